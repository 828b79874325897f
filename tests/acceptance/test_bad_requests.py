"""Bad requests over gRPC: a status that names the field, and never an internal error."""

import math
import random

import pytest

from axisfit import NotFoundError, RequestError
from axisfit.v1.family_pb2 import INPUT_TYPE_BOOLEAN

ROUNDS = 25
ROW = {"force_n": 1000, "speed_rpm": 100, "share_pct": 100}

# An application; then the path of its fault, and words of the message.
BAD = {
    "unknown input": ({"stroke": 1}, "stroke", '"stroke_mm"'),
    "unknown column": (
        {"duty_cycle": [ROW | {"forse_n": 1}]},
        "duty_cycle[0].forse_n",
        '"force_n"',
    ),
    "unknown text": ({"environment": "vacum"}, "environment", '"vacuum"'),
    "option as input": ({"size": "30x5R"}, "size", "is an option"),
    "NaN": ({"life_h": math.nan}, "life_h", "NaN"),
    "NaN in a row": ({"duty_cycle": [ROW | {"force_n": math.nan}]}, "duty_cycle[0].force_n", "NaN"),
    "infinity": ({"life_h": math.inf}, "life_h", "infinity"),
    "negative length": ({"length_mm": -5}, "length_mm", "above 0 mm"),
    "wrong unit": ({"stroke_mm": "5 kN"}, "stroke_mm", "a unit of force"),
    "ambiguous": ({"static_force_n": "1,200 N"}, "static_force_n", "ambiguous"),
    "true as a number": ({"stroke_mm": True}, "stroke_mm", "not true or false"),
    "not a boolean": ({"vertical": "maybe"}, "vertical", "true or false"),
    "shares": ({"duty_cycle": [ROW, ROW | {"share_pct": 1}]}, "duty_cycle", "101 %"),
    "never moves": ({"duty_cycle": [ROW | {"speed_rpm": 0}]}, "duty_cycle", "never moves"),
    "no rows": ({"duty_cycle": []}, "duty_cycle", "0 rows"),
    "two speeds": ({"duty_cycle": [ROW | {"speed_mm_s": 1}]}, "duty_cycle[0]", "a row needs"),
}


@pytest.mark.parametrize(("application", "path", "words"), BAD.values(), ids=BAD)
def test_bad_application(client, application, path, words):
    for call in client.configure, client.validate:
        with pytest.raises(RequestError) as refusal:
            call(family="plsa", application=application)
        [(where, message)] = refusal.value.faults
        assert where == f"application.{path}"
        assert words in message


@pytest.mark.parametrize(
    ("fields", "path", "words"),
    [
        ({"choices": {"sise": "30x5R"}}, "choices.sise", '"size"'),
        ({"choices": {"size": "30x5L"}}, "choices.size", '"30x5R"'),
        ({"choices": {"stroke_mm": 5}}, "choices.stroke_mm", "is an input"),
        ({"explain_options": ["nut", "grad"]}, "explain_options[1]", '"grade"'),
        ({"keep_choices": ["nut"]}, "keep_choices[0]", "not among the choices"),
        ({"page_size": -1}, "page_size", "100"),
        ({"page_size": 101}, "page_size", "100"),
        ({"page_token": "3"}, "page_token", "start again"),
    ],
)
def test_bad_field(client, fields, path, words):
    with pytest.raises(RequestError) as refusal:
        client.configure("plsa", **fields)
    [(where, message)] = refusal.value.faults
    assert where == path
    assert words in message


def test_unknown_family(client):
    with pytest.raises(NotFoundError, match='did you mean "plsa"'):
        client.configure("plsaa")


def test_other_spellings_give_the_same_answer(client, example):
    spelt = example | {"stroke_mm": "0,9 m", "life_h": "40 000 h", "vertical": "no", "fixity": None}
    one = client.validate(
        family="plsa", choices={"size": "30 × 5r", "left_form": 412.0}, application=spelt
    )
    other = {"size": "30x5R", "left_form": "412"}
    assert one.valid and one == client.validate(family="plsa", choices=other, application=example)


ODD = [0, -1, 1e-320, 1e-9, 1e15, 1e300, math.nan, -math.inf, True, None, "", "x", "1,200", "5 kN"]
ODD += ["\0", "\x1b[2J", "é" * 9000, [], [[]], [{}], {}, {"a": {"b": 1}}]


def drawn(rng, definition, oddness):
    """A value for an input: most often one that it allows, out to the ends of its range."""
    if rng.random() < oddness:
        return rng.choice(ODD)
    if definition.columns:
        columns = {column.name: column for column in definition.columns}
        form, count = rng.choice(definition.forms).columns, rng.choice([1, 2, 4])
        rows = [{name: drawn(rng, columns[name], oddness) for name in form} for _ in range(count)]
        return [row | {name: 100 / count for name in row if name.endswith("_pct")} for row in rows]
    if definition.values:
        return rng.choice(definition.values).value
    if definition.type == INPUT_TYPE_BOOLEAN:
        return rng.random() < 0.5
    number = rng.choice([0, 1e-300, 1e15, *(10 ** rng.uniform(-1, 5) for _ in range(9))])
    low = definition.min if definition.HasField("min") else definition.above + 1e-300
    return max(low, min(number, definition.max if definition.HasField("max") else math.inf))


def some_inputs(rng, family, share):
    """A share of the inputs and one of the lists, as a list may stand in for another."""
    lists = [each.name for each in family.inputs if each.columns]
    chosen = rng.sample(lists, min(len(lists), 1))
    chosen += ["moving_mass_kg"] * ("moves" in chosen)
    return [each for each in family.inputs if each.name in chosen or rng.random() < share]


def test_any_request_gets_an_answer_or_a_refusal(client):
    rng = random.Random(3)
    for family in (client.family(each.name) for each in client.families()):
        outcomes = set()
        for _ in range(ROUNDS):
            oddness, share = rng.choice([0, 0, 0.2]), rng.choice([0.02, 0.1, 0.3])
            inputs = some_inputs(rng, family, share)
            options = [each for each in family.options if rng.random() < share]
            request = {
                "family": family.name,
                "application": {each.name: drawn(rng, each, oddness) for each in inputs},
                "choices": {each.name: rng.choice(each.values).value for each in options},
                "verified_only": rng.random() < 0.2,
            }
            try:
                answer = client.configure(**request)
            except RequestError as error:
                assert all(where and message.isprintable() for where, message in error.faults)
                outcomes.add("refused")
                continue
            fits = answer.configuration_count != "0"
            assert client.validate(**request).valid == fits, request
            assert answer.recommendations if fits else answer.conflicts, request
            outcomes.add("answered")
        assert outcomes == {"refused", "answered"}, family.name


def test_any_damaged_code_gets_a_verdict_or_a_refusal(client):
    rng = random.Random(4)
    verdicts = 0
    for _ in range(5 * ROUNDS):
        code = list("FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1")
        for _ in range(rng.randrange(1, 3)):
            code[rng.randrange(len(code))] = rng.choice([*"0123456789 ,.-xZ²٣\0", "", "9" * 30])
        try:
            verdict = client.validate("".join(code))
        except RequestError as error:
            assert {fault.where for fault in error.faults} <= {"order_code", "family"}
            continue
        assert verdict.valid or verdict.conflicts
        assert all(client.validate(repair.order_code).valid for repair in verdict.repairs)
        verdicts += 1
    assert verdicts
