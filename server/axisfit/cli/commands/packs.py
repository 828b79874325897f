"""The commands for pack authors. Each imports its tool late, to keep start-up short."""

from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments
from axisfit.cli.output import authoring as report
from axisfit.cli.output import terminal

_targets = click.argument("targets", metavar="[PACK]...", nargs=-1)
_json = click.option("--json", "as_json", is_flag=True, help="Print the report as JSON.")


@click.group()
def pack() -> None:
    """Write, check, test and compare packs.

    A PACK is a pack root, the folder rules/<family> in one, the name of a family, or bundled:NAME.
    With none, a command takes the packs under --packs, or else those in the current folder.
    """


@pack.command()
@click.argument("name")
@click.option("--copy", "copies", is_flag=True, help="Copy the bundled family NAME, to correct it.")
@click.option(
    "--packs",
    "root",
    metavar="ROOT",
    default=".",
    type=click.Path(file_okay=False, path_type=Path),
    help="The pack root to write into, instead of the current folder.",
)
def new(name: str, copies: bool, root: Path) -> None:
    """Write a small working pack. It overwrites nothing."""
    from axisfit.authoring.creating import copy, create

    terminal.say(report.created((copy if copies else create)(arguments.text(name), root)))


@pack.command()
@_targets
@_json
@arguments.packs
def check(targets: Sequence[str], as_json: bool, packs: Sequence[Path]) -> int:
    """Report all of a pack's faults.

    These include values that can never be chosen and rules that can never fail. The exit status
    is 1 if there is any.
    """
    from axisfit.authoring import checking
    from axisfit.authoring.targets import find_all

    checked = [checking.check(files) for files in find_all(targets, packs)]
    terminal.say(report.as_json({"packs": checked}) if as_json else report.checked(checked))
    return 1 if any(each.faults for each in checked) else 0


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
    terminal.say(report.as_json({"packs": tested}) if as_json else report.tested(tested))
    return 1 if any(each.failures or each.uncovered for each in tested) else 0


@pack.command()
@click.argument("old")
@click.argument("new")
@arguments.flag("--details", "List every change, and each in full.")
@arguments.day
@_json
@arguments.packs
def diff(
    old: str, new: str, details: bool, day: str | None, as_json: bool, packs: Sequence[Path]
) -> int:
    """Say what changes from one pack to another.

    The exit status is 1 if anything does.
    """
    from axisfit.authoring.comparing import compare
    from axisfit.authoring.targets import find_pairs
    from axisfit.domain.days import read_day

    (pairs, lost, gained), on = find_pairs(old, new, packs), read_day(day or "")
    found = [compare(*pair, on) for pair in pairs]
    if len(found) == 1:
        terminal.say(report.as_json(found[0]) if as_json else report.compared(found[0], details))
        return 1 if found[0].differs else 0
    if as_json:
        terminal.say(report.as_json({"packs": found, "lost": lost, "gained": gained}))
    else:
        terminal.say(report.compared_roots(found, lost, gained, details))
    return 1 if lost or gained or any(each.differs for each in found) else 0


@pack.command()
@click.argument("kind", type=click.Choice(["pack", "cases"]), default="pack")
def schema(kind: str) -> None:
    """Print the JSON Schema of a pack's files, or of its cases."""
    from axisfit.authoring.schema import schema_text

    terminal.say(schema_text(kind))
