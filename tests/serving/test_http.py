"""The HTTP transport of a real server."""

import json

import pytest
from google.protobuf.json_format import Parse

from axisfit.v1.configurator_pb2 import ConfigureResponse

APPLICATION = {
    "duty_cycle": [{"force_n": "20 kN", "speed_rpm": 300, "share_pct": 100}],
    "life_h": 2000,
    "stroke_mm": 400,
}
QUESTION = {"family": "plsa", "choices": {"size": "30x5R"}, "application": APPLICATION}


def test_both_transports_give_one_answer(web, client):
    reply = web.call("Configure", QUESTION)
    assert (reply.status, reply.headers["content-type"]) == (200, "application/json")
    assert Parse(reply.body, ConfigureResponse()) == client.configure(**QUESTION)


def test_false_is_spelt_out_under_the_protos_name(web):
    choices = {"nut": "FDM-E-S", "preload": "0"}
    answer = web.call("Validate", {"family": "plsa", "choices": choices}).json
    assert answer["valid"] is False
    assert "order_code" in answer["repairs"][0]


def test_names_in_camel_case_a_byte_order_mark_and_an_empty_body(web):
    body = b"\xef\xbb\xbf" + json.dumps(QUESTION | {"pageSize": 1}).encode()
    reply = web.call("Configure", body, {"Content-Type": "Application/JSON; charset=utf-8"})
    assert len(reply.json["recommendations"]) == 1
    assert "plsa" in [each["name"] for each in web.call("ListFamilies").json["families"]]


def test_every_faulty_field_is_named(web):
    reply = web.call("Configure", {"famly": "plsa", "choices": {"seal": 1}, "application": []})
    assert (reply.status, reply.json["code"]) == (400, 3)
    assert reply.faults == {
        "famly": 'no field "famly"; did you mean "family"?',
        "choices": "expected an object in which each value is text",
        "application": "expected an object",
    }


@pytest.mark.parametrize(
    ("body", "status", "code", "field"),
    [
        ({"family": "plsaa"}, 404, 5, "family"),
        ({"family": "plsa", "revision": "old"}, 400, 9, "revision"),
        ({"family": "plsa", "page_size": 101}, 400, 3, "page_size"),
        ({"family": "plsa", "page_size": 1, "pageSize": 2}, 400, 3, "pageSize"),
        ({"family": "plsa", "application": {"life_h": -1}}, 400, 3, "application.life_h"),
    ],
)
def test_the_services_errors(web, body, status, code, field):
    reply = web.call("Configure", body)
    assert (reply.status, reply.json["code"], list(reply.faults)) == (status, code, [field])


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (b'{"family": ', "line 1, column 12"),
        (b"[]", "must be a JSON object"),
        (b'{"family": "a", "family": "b"}', "given twice"),
        (b'{"application": {"life_h": NaN}}', "holds NaN"),
        (b'{"family": "\xff"}', "not UTF-8"),
        (b'{"family": "\\ud800"}', "expected text"),
        (b'{"page_size": ' + b"9" * 5000 + b"}", "whole number"),
        (b'{"a":' * 33 + b"1" + b"}" * 33, "32 levels"),
        (b"[" * 100_000, "32 levels"),
        (b'{"a": [' + b"0," * 600_000 + b"0]}", "600,000 values"),
    ],
    ids=lambda each: str(each[:20]),
)
def test_bodies_that_are_no_request(web, body, words):
    reply = web.call("Configure", body)
    assert reply.status == 400
    assert words in reply.json["message"]


def test_a_long_body_is_refused_whether_announced_or_not(web):
    announced = web.call("Configure", b"", {"Content-Length": str(8 * 2**20 + 1)})
    chunked = web.call("Configure", iter([b" " * 2**20] * 9))
    assert [(each.status, each.json["code"]) for each in (announced, chunked)] == [(413, 8)] * 2
    assert announced.reason == chunked.reason == "REQUEST_TOO_LONG"


def test_other_routes_and_verbs(web):
    reply = web.call("Configur")
    assert (reply.status, reply.reason) == (404, "UNKNOWN_ROUTE")
    reply = web.get("/v1/Configure")
    assert (reply.status, reply.headers["allow"], reply.json["code"]) == (405, "POST", 12)
    assert reply.reason == "WRONG_HTTP_METHOD"


@pytest.mark.parametrize("kind", ["text/plain", "application/x-www-form-urlencoded", ""])
def test_what_another_sites_form_can_send_is_refused(web, kind):
    reply = web.call("ListFamilies", b"{}", {"Content-Type": kind})
    assert (reply.status, reply.reason) == (415, "NOT_JSON")


def test_only_a_request_without_a_body_needs_no_type(web):
    assert web.send("POST", "/v1/ListFamilies").json["families"]
    for body in b"{}", iter([b"{}"]):
        assert web.send("POST", "/v1/ListFamilies", body).status == 415


def test_no_other_origin_is_allowed(web):
    asking = {"Origin": "http://other.test", "Access-Control-Request-Method": "POST"}
    reply = web.send("OPTIONS", "/v1/Configure", None, asking)
    assert reply.status == 405
    assert not [name for name in reply.headers if name.lower().startswith("access-control")]
    assert reply.headers["x-content-type-options"] == "nosniff"


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:1", 200), ("[::1]:80", 200), ("other.test", 403), ("127.0.0.1.other.test", 403)],
)
def test_a_rebound_name_is_refused(web, host, status):
    reply = web.call("ListFamilies", headers={"Host": host})
    assert reply.status == status
    assert status == 200 or reply.reason == "HOST_NOT_ALLOWED"


def test_the_request_id_comes_back_unless_it_is_odd(web):
    sent = ["order-17", 'a"b']
    back = [web.call("ListFamilies", headers={"X-Request-Id": each}).headers for each in sent]
    assert back[0]["x-request-id"] == "order-17"
    assert back[1]["x-request-id"].isalnum()
