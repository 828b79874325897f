"""What only the model of a generated pack can predict: ids, parts, lines and advisories."""

import pytest

from tests.naive.packs import products

# These are about the request or the pack's text, not about the product.
_OTHER_ADVISORIES = ("application.decimal_mark", "pack.units")


def judge_requirements(model, requirements):
    assert [each.id for each in requirements] == model.requirements_applied(), "wrong requirements"


def judge_product(model, row, configuration):
    names = model.names
    known = {n: v for n, v in products.product_inputs(names, row).items() if v is not None}
    numbers = {name: value for name, value in known.items() if name in model.inputs}
    assert dict(configuration.product_inputs) == numbers, f"wrong product inputs on {row}"
    assert configuration.id == products.identifier(names, row), f"wrong id on {row}"

    parts = [(each.name, each.family, each.id, each.order_code) for each in configuration.parts]
    expected = [
        (
            each.prefix[:-1],
            each.pack.family,
            products.identifier(each, row),
            products.order_code(each, row),
        )
        for each in model.pieces(row)
        if each.is_listed(row)
    ]
    assert sorted(parts) == sorted(expected), f"wrong parts on {row}"

    tables = {
        t.id: [(r.title, dict(r.values)) for r in t.rows] for t in configuration.result_tables
    }
    assert tables == {
        name: [(title, pytest.approx(cells)) for title, cells in rows]
        for name, rows in model.tables(row).items()
    }, f"wrong tables on {row}"

    shown = [_shown(line) for line in configuration.bom]
    assert _plain(shown) == _plain(products.bill(names, row)), f"wrong bill of materials on {row}"
    advisories = [each.id for each in configuration.advisories if each.id not in _OTHER_ADVISORIES]
    assert sorted(advisories) == sorted(model.advisories(row)), f"wrong advisories on {row}"


def _shown(line):
    quantity = line.quantity if line.HasField("quantity") else None
    return products.Line(line.item, quantity, line.unit, [_shown(each) for each in line.parts])


def _plain(lines):
    """In an order of its own, as that of lines from several files is not prescribed."""
    return sorted(
        (
            each.item,
            "" if each.quantity is None else f"{each.quantity:.9g}",
            each.unit,
            _plain(each.parts),
        )
        for each in lines
    )
