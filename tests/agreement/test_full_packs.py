"""The service against the scalar evaluator, on random packs that use the whole pack format."""

import collections
import copy

import pytest
from jsonschema import Draft7Validator

from axisfit.errors import RequestError
from axisfit.packs.spec import PACK
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from axisfit.v1 import reporting_pb2 as reporting
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_INVALID, QuoteRequest
from tests.agreement.cases import accepted_model, cases, full_case, generated, list_cases
from tests.agreement.harness import examine, seeds, validate
from tests.naive.judge import judge_validate
from tests.naive.judge.reasons import judge_own_reasons
from tests.naive.judge.repairs import judge_repairs
from tests.naive.packs.applications import refused
from tests.naive.packs.full import full_application
from tests.naive.packs.model import PackModel
from tests.naive.requests import mostly_solvable, random_request

PACKS = 60


def asking(model, choices, **changes):
    """The fields that all requests about one product have."""
    stated = {"application": model.application | changes, "verified_only": model.verified_only}
    return {"family": "toy", "choices": choices} | stated


def keys_in(schema):
    """Each key of each kind of entry. A kind is known by all the keys that it may have."""
    if isinstance(schema, list):
        return set().union(*map(keys_in, schema))
    if not isinstance(schema, dict):
        return set()
    kind = tuple(schema.get("properties", ()))
    return {(kind, key) for key in kind} | keys_in(list(schema.values()))


def keys_used(schema, content):
    if "$ref" in schema:
        return keys_used(PACK["definitions"][schema["$ref"].rpartition("/")[2]], content)
    if "if" in schema:
        branch = "then" if Draft7Validator(schema["if"]).is_valid(content) else "else"
        return keys_used(schema[branch], content)
    found = [keys_used(form, content) for form in schema.get("anyOf", ())]
    if isinstance(content, list) and "items" in schema:
        found += [keys_used(schema["items"], item) for item in content]
    if isinstance(content, dict) and (keys := schema.get("properties")):
        found += [{(tuple(keys), k)} | keys_used(keys[k], item) for k, item in content.items()]
    elif isinstance(content, dict) and (shape := schema.get("additionalProperties")):
        found += [keys_used(shape, item) for item in content.values()]
    return set().union(*found)


def test_the_packs_fit_the_schema_and_use_every_key_of_it():
    used, validator = set(), Draft7Validator(PACK)
    packs = [full_case(seed)[1] for seed in range(PACKS)]
    for pack in packs + [generated(*case)[1] for case in cases(range) + list_cases(range)]:
        for document in pack.document, *pack.included:
            validator.validate(document)
            used |= keys_used(PACK, document)
    assert used == keys_in(PACK)


@pytest.mark.parametrize("seed", seeds(PACKS))
def test_answers_agree(seed, tmp_path, merging):
    merging(seed)
    rng, pack, space = full_case(seed)
    service = Service([pack.write(tmp_path)])
    for _ in range(4):
        model = mostly_solvable(rng, lambda: accepted_model(rng, pack, space))
        examine(service, model, random_request(rng, "toy", model))


def test_the_same_applications_are_refused(tmp_path):
    fields = set()
    for seed in seeds(20):
        rng, pack, _ = full_case(seed)
        service = Service([pack.write(tmp_path / str(seed))])
        for _ in range(10):
            application = full_application(rng)
            try:
                validate(service, family="toy", application=application)
                places = set()
            except RequestError as error:
                places = {fault.where for fault in error.faults}
            assert places == {f"application.{name}" for name in refused(pack, application)}
            fields |= places
    assert "application.length" in fields


def in_need_of_repair(rng, pack, space):
    """Often a product that is wrong in nothing but its length, and else any."""
    for _ in range(rng.choice([1, 4, 4])):
        model = accepted_model(rng, pack, space)
        if rows := model.rows(model.satisfying({*model.rules} - {"length"}, {}) & ~model.valid({})):
            return model, rng.choice(rows)
    return model, rng.choice(space.rows)


def test_every_repair_validates(tmp_path, merging):
    counts = collections.Counter()
    for seed in seeds(90):
        merging(seed)
        rng, pack, space = full_case(seed)
        # The oracle is slow on a large pack, and a small one has the same kinds of repair.
        if not 0 < len(space.rows) <= 60:
            continue
        service = Service([pack.write(tmp_path / str(seed))])
        print("seed", seed)
        for _ in range(8):
            model, choices = in_need_of_repair(rng, pack, space)
            response = validate(service, **asking(model, choices))
            judge_own_reasons(model, choices, response)
            if not response.valid:
                judge_repairs(model, choices, response.repairs)
            for repair in response.repairs:
                counts.update(confirm(service, model, choices, repair))
    print(counts)
    assert counts["repair"] >= 200
    assert counts["code"] >= 150
    assert counts["input"] >= 50
    assert counts["past a requirement"] >= 5
    assert counts["short of a bound"] >= 5


def confirm(service, model, choices, repair):
    """Validates a repair and its order code, and names the kinds of case that it is."""
    inputs, repaired = dict(repair.input_changes), choices | dict(repair.changes)
    request = asking(model, repaired, **inputs)
    response = validate(service, **request)
    assert response.valid, repair
    assert response.configuration.order_code == repair.order_code
    yield "repair"

    # A code that states a length which was derived or required makes another application.
    length = request["application"].pop("length", None)
    if repair.order_code and response.configuration.product_inputs["length"] == length:
        code = model.document["order_code"]
        template = code.get("template") or code["templates"][-1]
        request["choices"] = {n: v for n, v in repaired.items() if f"{{{n}}}" not in template}
        coded = validate(service, order_code=repair.order_code, **request)
        assert coded.valid, repair
        assert coded.configuration.id == response.configuration.id
        yield "code"
    if inputs:
        yield "input"
        if any(model.with_inputs(dict([start])).refused for start in model.starts(repaired)):
            yield "short of a bound"
        # Under the old requirements, the new input alone would have been a repair.
        lax = model.pack._replace(document=model.document | {"requirements": []})
        unaware = PackModel(lax, model.space, model.in_force | inputs, model.verified_only)
        if repair.changes and unaware.count(choices):
            yield "past a requirement"


def grown(application, growth, factor):
    application = copy.deepcopy(application)
    factors = dict.fromkeys(growth["multiplies"], factor)
    for name, by in (factors | dict.fromkeys(growth.get("divides", []), 1 / factor)).items():
        owner, _, key = name.rpartition(".")
        for record in application.get(owner, []) if owner else [application]:
            if key in record:
                record[key] *= by
    return application


def test_an_envelope_ends_where_validate_does(tmp_path):
    ends = collections.Counter()
    for seed in seeds(30):
        rng, pack, space = full_case(seed)
        service = Service([pack.write(tmp_path / str(seed))])
        for _ in range(3):
            model = accepted_model(rng, pack, space)
            found = validate(service, with_envelope=True, **asking(model, {})).configuration
            choices = dict(found.choices)
            for headroom in (each for each in found.envelope if each.HasField("factor")):
                growth = pack.document["envelope"][headroom.name]
                last, beyond = (
                    grown(model.application, growth, round(headroom.factor + step, 3))
                    for step in (0, 0.001)
                )
                assert validate(service, **asking(model, choices, **last)).valid, headroom
                past = PackModel(pack, space, beyond, model.verified_only)
                causes = {f"application.{name}" for name in past.refused} or {
                    name
                    for name, rule in past.rules.items()
                    if not past.admits(rule.verdict(choices))
                }
                assert headroom.rule in causes, (seed, headroom)
                ends["refused" if past.refused else "rejected"] += 1
    print(ends)
    assert min(ends["refused"], ends["rejected"]) >= 5


@pytest.mark.parametrize("seed", seeds(20))
def test_the_other_calls_agree_with_validate(seed, tmp_path):
    rng, pack, space = full_case(seed)
    (prices := tmp_path / "prices.csv").write_text("item,unit_price,currency\nPART left,2,EUR\n")
    service, document = Service([pack.write(tmp_path)], prices), pack.document
    family = service.get_family(api.GetFamilyRequest(family="toy"))
    assert len(family.examples) == len(document.get("examples", []))

    for _ in range(3):
        model = accepted_model(rng, pack, space)
        if "length" not in model.application:
            continue
        choices = rng.choice(model.rows(model.valid({})) * 9 + space.rows or [{}])
        request = asking(model, choices)
        verdict = validate(service, **request)
        exported = service.export(records.ExportRequest(**request))
        judge_validate(model, choices, exported)
        assert exported.reasons == verdict.reasons
        if verdict.HasField("configuration"):
            assert verdict.configuration.bom[0].item == f"TOY {choices['a']}"
            assert service.get_report(reporting.GetReportRequest(**request)).valid == verdict.valid
            charts = service.get_charts(reporting.GetChartsRequest(**request)).charts
            assert {chart.id for chart in charts} <= set(document.get("charts", []))
        if verdict.valid:
            stored = records.StoredProduct(record=exported.files[0].content.decode())
            [result] = service.recheck(records.RecheckRequest(products=[stored])).results
            assert (result.status, list(result.reasons)) == (records.RECHECK_STATUS_UNCHANGED, [])
        if not request.pop("verified_only"):
            quote = service.quote(QuoteRequest(quantity=1, **request))
            assert (quote.status != QUOTE_STATUS_INVALID) == verdict.valid
            assert verdict.valid or quote.reasons == verdict.reasons
        if "selection" in document and "load" in model.application:
            wanted = api.SelectRequest(
                families=["toy"], application=model.application, verified_only=model.verified_only
            )
            [found] = service.select(wanted).families
            assert found.configuration_count == str(model.count({}))
