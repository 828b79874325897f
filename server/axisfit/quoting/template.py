"""A price list that is still to be filled in."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from pathlib import Path

import numpy as np

from axisfit.domain.families import Families
from axisfit.engine.compile.bills import TopLine
from axisfit.engine.model import Model
from axisfit.engine.optimize.items import is_listable, occurrences
from axisfit.expr.types import Part, Template
from axisfit.packs.files import find_packs
from axisfit.quoting.pricecolumns import FOR_PEOPLE, OPTIONAL, REQUIRED
from axisfit.quoting.pricelist import item_key


@np.errstate(all="ignore")
def price_template(
    roots: Sequence[Path], names: Sequence[str]
) -> tuple[list[list[str]], list[str]]:
    """The header and a row for each item of some families or of all; and what is left out."""
    families = Families(find_packs(roots))
    rows: dict[str, list[str]] = {}
    notes = []
    columns = [*REQUIRED, *OPTIONAL]
    for name in dict.fromkeys(names or families.names):
        model = families.compiled(name).model
        for top in model.top_lines:
            if not is_listable(top):
                notes.append(
                    f"{name}: the items of {top.line.id} depend on inputs; add them by hand."
                )
                continue
            for item, description in _described(model, top):
                blank = [item, *[""] * (len(columns) - 1), top.line.unit, name, description]
                row = rows.setdefault(item_key(item), blank)
                row[-1] = _in_common(row[-1], description)
    return [[*columns, *FOR_PEOPLE], *rows.values()], notes


def _described(model: Model, top: TopLine) -> Iterator[tuple[str, str]]:
    """Each item with its descriptions, which end where they turn to something else than it."""
    description = top.line.description
    vocabulary, fields = model.vocabulary, description.fields
    foreign = [f for f in fields if f.inputs or not vocabulary.scope(f.options) <= top.item_scope]
    pieces = (piece for part in description.parts for piece in part.pieces)
    if foreign:
        description = Template((Part(tuple(takewhile(lambda p: p not in foreign, pieces)), False),))
    for item, view in occurrences(model, top):
        text = view.render(description)
        yield item, _whole_clauses(text) if foreign else text


def _in_common(one: str, other: str) -> str:
    return " ".join(word for word in one.split() if word in other.split())


def _whole_clauses(text: str) -> str:
    return re.sub("[,;][^,;]*$", "", text).strip()
