"""An example of each call's request, made from an example in the packs."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from google.protobuf.message import Message
from google.protobuf.struct_pb2 import Struct

from axisfit.errors import RequestError
from axisfit.messages.values import from_struct
from axisfit.service.calls import CALLS
from axisfit.service.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, GetFamilyRequest, ListFamiliesRequest
from axisfit.v1.tables_pb2 import ReadTableRequest

_QUANTITY = 10


def example_requests(service: Service) -> dict[str, Message]:
    """The requests by the name of their call. There are none if no example has a valid product."""
    for summary in service.list_families(ListFamiliesRequest()).families:
        for example in service.get_family(GetFamilyRequest(family=summary.name)).examples:
            asked: dict[str, Any] = {"family": summary.name, "application": example.application}
            request = ConfigureRequest(**asked, choices=example.choices)
            quick = ConfigureRequest(skip_reasons=True, page_size=1)
            quick.MergeFrom(request)
            with suppress(RequestError):
                for product in service.configure(quick).recommendations:
                    code = product.order_code
                    named = {"order_code": code} if code else {"choices": product.choices}
                    table = ReadTableRequest(family=summary.name, **_table(example.application))
                    return _about(asked | named) | {"Configure": request, "ReadTable": table}
    return {}


def _table(application: Struct) -> dict[str, Any]:
    """The first row of an application's first list, as a spreadsheet would paste it."""
    for name, rows in sorted(from_struct(application).items()):
        if isinstance(rows, Sequence) and not isinstance(rows, str):
            lines = zip(*sorted(rows[0].items()), strict=True)
            return {"input": name, "text": "\n".join("\t".join(map(str, line)) for line in lines)}
    return {}


def _about(product: dict[str, Any]) -> dict[str, Message]:
    """Each request takes the fields that it has."""
    line = product | {"quantity": _QUANTITY}
    fields = line | {"lines": [{"position": "1", "request": line}]}
    if code := product.get("order_code"):
        fields["products"] = [{"name": "1", "order_code": code}]
    found = {}
    for call in CALLS:
        own = call.request.DESCRIPTOR.fields_by_name
        found[call.name] = call.request(**{name: fields[name] for name in fields if name in own})
    return found
