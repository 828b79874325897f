"""Builds a blank price list for the user to fill in."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from axisfit.domain.families import Families
from axisfit.domain.items import items
from axisfit.packs.files import find_packs
from axisfit.quoting.prices.columns import FOR_PEOPLE, OPTIONAL, REQUIRED
from axisfit.quoting.prices.pricelist import item_key


@np.errstate(all="ignore")
def price_template(
    roots: Sequence[Path], names: Sequence[str]
) -> tuple[list[list[str]], list[str]]:
    """A header and a row per item of the named families (or all); and notes on omitted items."""
    families = Families(find_packs(roots))
    rows: dict[str, list[str]] = {}
    notes = []
    columns = [*REQUIRED, *OPTIONAL]
    for name in dict.fromkeys(names or families.names):
        for line, described in items(families.compiled(name)):
            if described is None:
                notes.append(f"{name}: the items of {line.id} depend on inputs; add them by hand.")
            for item, description in described or ():
                blank = [item, *[""] * (len(columns) - 1), line.unit, name, description]
                row = rows.setdefault(item_key(item), blank)
                row[-1] = " ".join(word for word in row[-1].split() if word in description.split())
    return [[*columns, *FOR_PEOPLE], *rows.values()], notes
