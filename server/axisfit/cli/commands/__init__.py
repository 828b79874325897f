"""The commands. Each returns its exit status."""

import click

from axisfit.cli.commands import configuring, packs, quoting, records, serving

_COMMANDS = [
    *(configuring.configure, configuring.validate, configuring.select, configuring.families),
    *(records.export, records.report, records.recheck),
    *(quoting.quote, quoting.prices, packs.pack, serving.serve),
]


def _show_version(context: click.Context, _: click.Parameter, is_asked: bool) -> None:
    if is_asked and not context.resilient_parsing:
        from importlib.metadata import version

        from axisfit.inference.chaining import is_durable

        engine = f"durable-rules {version('durable-rules')}" if is_durable() else "plain chaining"
        click.echo(f"axisfit {version('axisfit')}\ninference: {engine}")
        context.exit()


@click.group(commands=_COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and the inference engine, and exit.",
)
def axisfit() -> None:
    """Configure mechanical drive parts, with a reason for every rejection.

    The exit status is 0 if something fits or the product is valid, 1 if not, and 2 for bad input.
    """
