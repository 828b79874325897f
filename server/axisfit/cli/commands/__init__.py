"""The commands. Each returns its exit status."""

import click

from axisfit.cli.commands import configuring, packs, quoting, records, serving

_COMMANDS = [
    *(configuring.configure, configuring.validate, configuring.select, configuring.families),
    *(records.export, records.report, records.recheck),
    *(quoting.quote, quoting.prices, packs.pack, serving.serve),
]


@click.group(commands=_COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="axisfit", message="%(prog)s %(version)s")
def axisfit() -> None:
    """Configure mechanical drive parts, with a reason for every rejection.

    The exit status is 0 if something fits or the product is valid, 1 if not, and 2 for bad input.
    """
