"""The calls of the API, read from the protos, so that no transport keeps a list of its own."""

import re
from typing import NamedTuple

from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from axisfit.v1 import configurator_pb2

_SERVICE = configurator_pb2.DESCRIPTOR.services_by_name["Configurator"]
SERVICE_NAME: str = _SERVICE.full_name


class Call(NamedTuple):
    """One call. `method` is the name of the Service's method that answers it."""

    name: str
    method: str
    request: type[Message]
    response: type[Message]
    streams: bool  # whether both requests and responses are streams


CALLS = [
    Call(
        each.name,
        re.sub("(?<=.)(?=[A-Z])", "_", each.name).lower(),
        GetMessageClass(each.input_type),
        GetMessageClass(each.output_type),
        each.client_streaming,
    )
    for each in _SERVICE.methods
]
