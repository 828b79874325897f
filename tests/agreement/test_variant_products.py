"""Whole products of packs with variants and parts: their codes, ids, quotes and records."""

import collections

import pytest

from axisfit.service import Service
from axisfit.v1 import records_pb2 as records
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_QUOTED, QuoteRequest
from tests.agreement.cases import cases, generated
from tests.agreement.harness import show, validate
from tests.naive.judge import judge_validate
from tests.naive.judge.configurations import judge_configuration
from tests.naive.model import NO_VALUE
from tests.naive.packs import products
from tests.naive.packs.codes import fields_in
from tests.naive.packs.layouts import terse_order_code
from tests.naive.packs.model import PackModel
from tests.naive.packs.questions import any_model
from tests.naive.packs.variants import DAYS


def asking(model, choices):
    return {"family": "toy", "choices": choices, "application": model.application, "day": model.day}


def whole_products(rng, pack, space):
    """Valid ones where there are any, and one that need not be."""
    for _ in range(3):
        model = any_model(rng, pack, space)
        valid = model.rows(model.valid({}))
        for row in [*rng.sample(valid, min(2, len(valid))), rng.choice(space.rows)]:
            yield model, row


def present(row):
    return {name: value for name, value in row.items() if value != NO_VALUE}


def read_back(service, model, row, configuration):
    """The code is given all that it does not hold, and must then be the same product."""
    fields = fields_in(model.document["order_code"])
    rest = {n: v for n, v in present(row).items() if not {n, n.rpartition(".")[0]} & fields}
    request = asking(model, rest)
    # A code that states a length which was derived or required makes another application.
    stated = {
        n: model.application.get(n, model.inputs[n].get("default"))
        for n in fields & {*model.inputs}
    }
    if any(configuration.product_inputs[name] != value for name, value in stated.items()):
        return False
    request["application"] = {n: v for n, v in model.application.items() if n not in fields}
    coded = validate(service, order_code=configuration.order_code, **request)
    assert coded.valid == model.valid(row).any(), "wrong valid"
    assert (dict(coded.configuration.choices), coded.configuration.id) == (
        present(row),
        configuration.id,
    )
    return True


def test_a_product_has_one_id_and_its_code_reads_back(tmp_path):
    counts = collections.Counter()
    for kind, seed in cases(variants=12, assemblies=6):
        print(kind, seed)
        rng, pack, space = generated(kind, seed)
        service, named = Service([pack.write(tmp_path / f"{kind}{seed}")]), {}
        for model, row in whole_products(rng, pack, space):
            response = validate(service, **asking(model, present(row)))
            assert response.valid == model.valid(row).any(), "wrong valid"
            if not response.HasField("configuration"):
                assert not model.satisfying([], row).any(), "its parts exist, yet it is left out"
                continue
            judge_configuration(model, found := response.configuration)
            product = row, dict(found.product_inputs), [each.id for each in found.parts]
            assert not found.id or named.setdefault(found.id, product) == product
            if found.order_code and read_back(service, model, row, found):
                counts.update([kind, *{"absent" for value in row.values() if value == NO_VALUE}])
                counts["list"] += "+" in found.order_code
    assert min(counts[each] for each in ("variants", "assembly", "absent", "list")) >= 5, counts


def test_a_terse_code_reads_back_or_is_not_written(tmp_path):
    read = 0
    for kind, seed in cases(variants=8, assemblies=4):
        print(kind, seed)
        rng, pack, space = generated(kind, seed)
        pack = pack._replace(document=pack.document | {"order_code": terse_order_code(rng, pack)})
        service = Service([pack.write(tmp_path / f"{kind}{seed}")])
        model = any_model(rng, pack, space)
        for row in rng.sample(space.rows, min(10, len(space.rows))):
            found = validate(service, **asking(model, present(row))).configuration
            read += bool(found.order_code) and read_back(service, model, row, found)
    assert read >= 30


def ordered(lines):
    """A piece is ordered by the lines under it."""
    return [each for line in lines for each in (ordered(line.parts) if line.is_piece else [line])]


def is_beyond_doubt(configuration, lines):
    return (
        configuration.verified
        and not configuration.unchecked_requirements
        and not any(each.needs_review for each in configuration.advisories)
        and all((line.quantity or 0) > 0 for line in lines)
    )


def test_a_quote_prices_the_parts_and_assumes_no_extra(tmp_path):
    counts = collections.Counter()
    for kind, seed in cases(variants=10, assemblies=6):
        print(kind, seed)
        rng, pack, space = generated(kind, seed)
        model = any_model(rng, pack, space)
        # Nothing is said of the extras, so the best product must be one without them.
        unasked = {
            name: value for name, value in model.unasked.items() if value in model.options[name]
        }
        bare = [
            row
            for row in model.rows(model.valid({}))
            if all(row[n] in (v, NO_VALUE) for n, v in unasked.items())
        ]
        rows = bare[:2] + model.rows(model.valid({}))[-2:]
        items = {
            line.item for row in space.rows for line in ordered(products.bill(model.names, row))
        }
        (prices := tmp_path / f"{kind}{seed}.csv").write_text(
            "item,unit_price,currency\n" + "".join(f"{item},4,EUR\n" for item in sorted(items))
        )
        service = Service([pack.write(tmp_path / f"{kind}{seed}")], prices)
        for row in rows:
            choices = {n: v for n, v in present(row).items() if v != unasked.get(n)}
            verdict = validate(service, **asking(model, choices))
            judge_validate(model, choices, verdict)
            lines = ordered(products.bill(model.names, row))
            if model.row_of(verdict.configuration) == row and is_beyond_doubt(
                verdict.configuration, lines
            ):
                quote = service.quote(QuoteRequest(quantity=1, **asking(model, choices)))
                assert (quote.status, dict(quote.assumed)) == (QUOTE_STATUS_QUOTED, {}), quote
                assert float(quote.price.total) == pytest.approx(
                    4 * sum(each.quantity for each in lines), abs=0.02
                )
                counts.update([kind, *["unasked"] * (choices != present(row))])
    assert min(counts[each] for each in ("variants", "assembly", "unasked")) >= 2, counts


def test_a_record_is_rechecked_for_a_day(tmp_path):
    statuses = collections.Counter()
    for kind, seed in cases(variants=10, assemblies=5):
        print(kind, seed)
        rng, pack, space = generated(kind, seed)
        service, model = (
            Service([pack.write(tmp_path / f"{kind}{seed}")]),
            any_model(rng, pack, space),
        )
        valid = [
            row for row in model.rows(model.valid({})) if products.identifier(model.names, row)
        ]
        last = PackModel(pack, space, model.application, False, DAYS[-1])
        for row in rng.sample(valid, min(3, len(valid))):
            show(request := records.ExportRequest(**asking(model, present(row))))
            stored = [
                records.StoredProduct(record=service.export(request).files[0].content.decode())
            ]
            same, later = (
                service.recheck(records.RecheckRequest(products=stored, day=day)).results[0]
                for day in (model.day, last.day)
            )
            assert same.status == records.RECHECK_STATUS_UNCHANGED, same
            assert (later.status != records.RECHECK_STATUS_INVALID) == last.valid(row).any(), later
            statuses[later.status] += 1
    assert statuses[records.RECHECK_STATUS_INVALID] >= 2
