"""Prints the ranges of the inputs that are part of the product, with the reason at each bound."""

from collections.abc import Sequence

from axisfit.cli.output import words
from axisfit.cli.output.page import Page
from axisfit.numbers import exact
from axisfit.v1.configurator_pb2 import Interval, Range
from axisfit.v1.family_pb2 import Family


def ranges(page: Page, family: Family, found: Sequence[Range], absent: Sequence[str]) -> None:
    """Print each input's intervals, and why a step beyond either end does not fit.

    An input of an `absent` part says nothing about the product, so its range is left out.
    """
    found = [each for each in found if not each.input.startswith(tuple(f"{n}." for n in absent))]
    page.heading("Ranges that fit, one input at a time")
    if not found:
        page.text("No input is part of the product.")
    units = {each.name: each.unit for each in family.inputs}
    for each in found:
        unit = f" {units[each.input]}".rstrip()
        steps = f", in steps of {exact(each.step)}{unit}" if each.step else ""
        if not each.intervals:
            page.text(f"{each.input}: no value fits", colour="red")
        for interval in each.intervals:
            page.text(f"{each.input}: {_span(interval, unit)}{steps}")
            for side, reasons in ("Below: ", interval.below), ("Above: ", interval.above):
                for number, reason in enumerate(reasons):
                    label = "+ ".rjust(len(side)) if number else side
                    page.text(words.cited(page, reason.message, reason.source), 4, label)


def _span(interval: Interval, unit: str) -> str:
    low, high = exact(interval.min), exact(interval.max)
    match interval.HasField("min"), interval.HasField("max"):
        case True, True:
            return f"only {low}{unit}" if low == high else f"{low} to {high}{unit}"
        case True, False:
            return f"from {low}{unit}"
        case False, True:
            return f"up to {high}{unit}"
    return "any value"
