"""What the descriptions of families tell."""

from collections.abc import Iterable

from axisfit.v1.family_pb2 import Family


def have_dates(families: Iterable[Family]) -> bool:
    """Whether any of them has a value that starts or ends, so that answers depend on the day."""
    values = (value for each in families for option in each.options for value in option.values)
    return any(value.valid_from or value.valid_until for value in values)
