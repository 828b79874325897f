"""Server reflection. The library has only v1alpha, which v1 repeats under another name."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from google.protobuf import descriptor_pool
from google.protobuf.descriptor_pb2 import FileDescriptorProto
from google.protobuf.message import Message
from grpc_health.v1 import health
from grpc_reflection.v1alpha import reflection, reflection_pb2

from axisfit.service.calls import SERVICE_NAME, Call

_V1 = "grpc.reflection.v1.ServerReflection"
SERVICE_NAMES = _V1, reflection.SERVICE_NAME
CALL = Call(
    "reflection",
    "",
    reflection_pb2.ServerReflectionRequest,
    reflection_pb2.ServerReflectionResponse,
    streams=True,
)


def answerer() -> Callable[[Iterable[Message]], Iterator[Message]]:
    """The method that answers a stream of requests, in either version."""
    pool = descriptor_pool.Default()
    try:
        pool.FindServiceByName(_V1)
    except KeyError:  # A client asks for the description of each service that is listed.
        pool.AddSerializedFile(_v1_file().SerializeToString())
    names = [SERVICE_NAME, health.SERVICE_NAME, *SERVICE_NAMES]
    servicer: Any = reflection.ReflectionServicer(names)
    return lambda asked: servicer.ServerReflectionInfo(asked, None)


def _v1_file() -> FileDescriptorProto:
    file = FileDescriptorProto.FromString(reflection_pb2.DESCRIPTOR.serialized_pb)
    file.name, file.package = "grpc/reflection/v1/reflection.proto", "grpc.reflection.v1"
    file.ClearField("options")
    for message in file.message_type:
        for field in message.field:
            if field.type_name:
                field.type_name = field.type_name.replace("v1alpha", "v1")
    for method in file.service[0].method:
        method.input_type = method.input_type.replace("v1alpha", "v1")
        method.output_type = method.output_type.replace("v1alpha", "v1")
    return file
