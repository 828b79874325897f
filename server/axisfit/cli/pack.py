"""The commands for those who write packs. Each imports its tool, to keep the start short."""

from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments, terminal
from axisfit.cli.report import authoring as report
from axisfit.jsontext import records_to_json

_targets = click.argument("targets", metavar="[PACK]...", nargs=-1)
_json = click.option("--json", "as_json", is_flag=True, help="Print the report as JSON.")


@click.group()
def pack() -> None:
    """Write, check, test and compare packs.

    A PACK is a pack root, the folder rules/<family> in one, or the name of a family. With none,
    a command takes the packs under --packs, or else those in the current folder.
    """


@pack.command()
@_targets
@_json
@arguments.packs
def test(targets: Sequence[str], as_json: bool, packs: Sequence[Path]) -> int:
    """Run the cases kept beside a pack.

    The exit status is 1 unless all pass and every rule is seen both passing and failing.
    """
    from axisfit.authoring.targets import find_all
    from axisfit.authoring.testing import run_cases

    tested = [run_cases(files) for files in find_all(targets, packs)]
    terminal.say(records_to_json({"packs": tested}) if as_json else report.tested(tested))
    return 1 if any(each.failures or each.uncovered for each in tested) else 0
