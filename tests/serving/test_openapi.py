"""The OpenAPI document says what the server takes and gives, and stays true as the API grows."""

import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from axisfit import RequestError
from axisfit.service.calls import CALLS
from axisfit.serving.web import bodies
from tests.selection import hoists
from tests.serving.servers import SALES, RopeServer, bearer
from tests.serving.web import Web

UNARY = {call.name: call for call in CALLS if not call.streams}
PRICES = Path(__file__).parents[2] / "examples" / "invented-prices.csv"
ENUM_VALUE = re.compile("[A-Z]+(_[A-Z]+)+")
VALUES = [None, True, 2, 2.0, 2.5, "2", "2.0", "1e2", "text", [], ["text"], [2], [None], [{}], {}]
VALUES += [{"key": "text"}, {"key": 2}, {"key": None}, ["EXPORT_FORMAT_CSV"], [{"option": None}]]
VALUES += [[True], [2.5]]


@pytest.fixture(scope="module")
def web(start_server):
    return Web(start_server("--http-port=0", f"--prices={PRICES}").next_address())


@pytest.fixture(scope="module")
def document(web):
    return web.get("/openapi.json").json


def part(document, call, status=""):
    operation = document["paths"][f"/v1/{call}"]["post"]
    found = operation["responses"][status] if status else operation["requestBody"]
    return found["content"]["application/json"]


def validator(document, call, status=""):
    return Draft202012Validator(part(document, call, status)["schema"] | document)


def objects(data):
    """Every dict within some JSON data."""
    if isinstance(data, dict):
        yield data
    for each in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from objects(each)


@pytest.fixture(scope="module")
def closed(document):
    """A copy that takes no field and no value of an enum that it does not list."""
    copy = json.loads(json.dumps(document))
    for schema in objects(copy["components"]):
        if "properties" in schema:
            schema["additionalProperties"] = False
        if "enum" in schema.get("anyOf", [{}])[0]:
            del schema["anyOf"][1:]
    return copy


def test_it_has_every_unary_call_and_sound_schemas(document):
    assert set(document["paths"]) == {f"/v1/{name}" for name in UNARY}
    for schema in document["components"]["schemas"].values():
        Draft202012Validator.check_schema(schema)


def test_everything_is_described_as_in_the_protos(document):
    schemas = document["components"]["schemas"]
    fields = [each for s in schemas.values() for each in s["properties"].values()]
    calls = [path["post"] for path in document["paths"].values()]
    assert len(fields) > 300
    assert [each for each in [*fields, *schemas.values(), *calls] if not each["description"]] == []
    page_size = schemas["ConfigureRequest"]["properties"]["page_size"]["description"]
    assert page_size == "The number of recommendations wanted: 3 if unset, and at most 100."
    status = schemas["QuoteResponse"]["properties"]["status"]["description"]
    assert "`QUOTE_STATUS_QUOTED`: It is valid and has a price." in status


@pytest.mark.parametrize("call", UNARY)
def test_the_example_is_answered_and_all_of_the_answer_is_described(web, document, closed, call):
    example = part(document, call)["example"]
    validator(closed, call).validate(example)
    reply = web.call(call, example)
    assert reply.status == 200, reply.json
    assert reply.json.get("valid", True)
    validator(closed, call, "200").validate(reply.json)
    for error in web.call(call, {"famly": 1}).json, part(document, call, "default")["example"]:
        validator(closed, call, "default").validate(error)


@pytest.mark.parametrize("call", UNARY)
def test_an_answer_may_gain_fields_and_values_anywhere(web, document, closed, call):
    for status, body in ("200", part(document, call)["example"]), ("default", {"famly": 1}):
        answer = web.call(call, body).json
        for each in list(objects(answer)):
            enums = [key for key, value in each.items() if ENUM_VALUE.fullmatch(str(value))]
            each |= dict.fromkeys(enums, "A_NEW_VALUE")
            if each:  # with a value like the others, as this may be a map
                each["a_new_field"] = next(iter(each.values()))
        validator(document, call, status).validate(answer)
        assert not validator(closed, call, status).is_valid(answer)


def bodies_for(message):
    """A body for each value in each field, in both spellings, also within the inner messages."""
    for field in message.fields:
        inner = field.message_type
        is_ours = inner and inner.file.package == "axisfit.v1" and not inner.GetOptions().map_entry
        for name in {field.name, field.json_name}:
            yield from ({name: value} for value in VALUES)
        yield {field.name: None, field.json_name: None}
        for body in bodies_for(inner) if is_ours else ():
            yield {field.name: [body] if field.is_repeated else body}


def is_read(call, body):
    try:
        bodies.decode(json.dumps(body).encode(), UNARY[call].request)
    except RequestError:
        return False
    return True


@pytest.mark.parametrize("call", UNARY)
def test_a_request_is_valid_just_if_the_server_can_read_it(document, call):
    is_valid = validator(document, call).is_valid
    tried = [{}, {"famly": "plsa"}, *bodies_for(UNARY[call].request.DESCRIPTOR)]
    differing = [body for body in tried if is_valid(body) != is_read(call, body)]
    # Answers hold parties and surcharges too, so the schemas of those are open.
    differing = [body for body in differing if not (is_valid(body) and "terms" in body)]
    # Protobuf reads an enum's number as text too, which generated clients need not offer.
    assert differing in ([], [{"format": "2"}])


def test_the_examples_follow_a_reload(tmp_path):
    def pack(application):
        return (
            hoists.ROPE + f"examples:\n  - {{title: One, application: {json.dumps(application)}}}\n"
        )

    def example():
        return part(server.web.get("/openapi.json", bearer(SALES)).json, "Configure").get("example")

    with RopeServer(tmp_path) as server:
        server.await_start()
        assert example() is None
        hoists.write(tmp_path, rope=pack(hoists.lifting(60)))
        server.reload()
        assert example() == {"family": "rope", "application": hoists.lifting(60)}
