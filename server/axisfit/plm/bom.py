"""A bill of materials as the rows that a PLM system imports."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal

from axisfit import numbers
from axisfit.cancellation import with_checkpoints
from axisfit.domain import Line
from axisfit.domain.product import Product
from axisfit.errors import MAX_FAULTS, Fault, RequestError, quote, unknown
from axisfit.files import sheets
from axisfit.packs.model import PIECES

_COLUMNS = ["level", "parent", "item", "description", "quantity", "unit"]
_LONGEST_HEADING = 200


def header(renamed: Mapping[str, str]) -> list[str]:
    """The column headings, with the user's renamings applied."""
    headings = [renamed.get(column, column).strip() for column in _COLUMNS]
    faults = []
    for column, heading in sorted(renamed.items())[: len(_COLUMNS) + MAX_FAULTS]:
        if column not in _COLUMNS:
            faults.append(Fault("columns", unknown("column", column, _COLUMNS)))
        elif not 0 < len(heading.strip()) <= _LONGEST_HEADING:
            faults.append(Fault(f"columns.{column}", f"needs 1 to {_LONGEST_HEADING} characters"))
        elif [each.casefold() for each in headings].count(heading.strip().casefold()) > 1:
            faults.append(Fault(f"columns.{column}", f"another column is also {quote(heading)}"))
    if faults:
        raise RequestError(*faults[:MAX_FAULTS])
    return headings


def rows(product: Product, title: str) -> Iterator[list[sheets.Value]]:
    """The product at level 0, and under it each line followed by its parts."""
    top = Line(product.id, product.order_code or title, 1, PIECES, product.conclusions()[0])
    for path, line in walk([top]):
        quantity = None if line.quantity is None else Decimal(numbers.exact(line.quantity))
        parent = path[-2] if len(path) > 1 else ""
        yield [len(path) - 1, parent, line.item, line.description, quantity, line.unit]


def walk(lines: Iterable[Line]) -> Iterator[tuple[tuple[str, ...], Line]]:
    """Every line, parents first, with the path of items from the top down to the line."""
    return _paths(_merged(lines), ())


def _paths(lines: Iterable[Line], above: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Line]]:
    for line in with_checkpoints(lines):
        path = (*above, line.item)
        yield path, line
        yield from _paths(line.parts, path)


def _merged(lines: Iterable[Line]) -> Iterator[Line]:
    """Merge the lines of one item, as a PLM import would drop or double a repeated item."""
    alike: dict[object, list[Line]] = {}
    for line in with_checkpoints(lines):
        below = list(_merged(line.parts))
        key = line.item, line.unit, _structure(below)
        alike.setdefault(key, []).append(line._replace(parts=below))
    for same in with_checkpoints(alike.values()):
        known = [line.quantity for line in same if line.quantity is not None]
        yield same[0]._replace(
            description="; ".join(dict.fromkeys(line.description for line in same)),
            quantity=sum(known) if len(known) == len(same) else None,
        )


def _structure(lines: Iterable[Line]) -> tuple[object, ...]:
    return tuple((e.item, e.quantity or 0, e.unit, _structure(e.parts)) for e in lines)
