"""A plain HTTP client."""

import json
from contextlib import closing
from http.client import HTTPConnection, HTTPMessage, HTTPSConnection
from typing import NamedTuple

from prometheus_client.parser import text_string_to_metric_families


class Reply(NamedTuple):
    status: int
    headers: HTTPMessage
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def faults(self):
        details, _ = self.json["details"]
        return {each["field"]: each["description"] for each in details["field_violations"]}

    @property
    def reason(self):
        info = self.json["details"][-1]
        assert info["@type"] == "type.googleapis.com/google.rpc.ErrorInfo"
        return info["reason"]


class Web(NamedTuple):
    url: str
    tls: object = None

    def connect(self):
        address = self.url.partition("//")[2]
        if self.tls:
            return HTTPSConnection(address, timeout=60, context=self.tls)
        return HTTPConnection(address, timeout=60)

    def send(self, verb, path, body=None, headers=None):
        with closing(self.connect()) as connection:
            connection.request(verb, path, body, headers or {})
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read())

    def get(self, path, headers=None):
        return self.send("GET", path, None, headers)

    def call(self, method, body=b"", headers=None):
        data = json.dumps(body).encode() if isinstance(body, dict) else body
        headers = {"Content-Type": "application/json"} | (headers or {})
        return self.send("POST", f"/v1/{method}", data, headers)

    def metric(self, name, headers=None, **labels):
        """The sum of those series of one of our metrics that have these labels."""
        families = text_string_to_metric_families(self.get("/metrics", headers).body.decode())
        samples = (s for family in families for s in family.samples if s.name == f"axisfit_{name}")
        return sum(s.value for s in samples if labels.items() <= s.labels.items())
