"""The server as any gRPC client sees it."""

import signal
import socket
import subprocess
import sys

import grpc
import pytest
from google.protobuf.descriptor_pb2 import FileDescriptorProto
from google.rpc.error_details_pb2 import BadRequest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.reflection_pb2 import ServerReflectionRequest, ServerReflectionResponse
from grpc_status import rpc_status

from axisfit.v1.configurator_pb2 import ConfigureRequest, GetFamilyRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from tests.serving.servers import only

SERVICE = "axisfit.v1.Configurator"


@pytest.fixture
def channel(server_address):
    with grpc.insecure_channel(server_address, [("grpc.enable_http_proxy", 0)]) as opened:
        yield opened


def refusal(method, request):
    """The status code and the field violations of a call that must fail."""
    with pytest.raises(grpc.RpcError) as raised:
        method(request)
    details = BadRequest()
    assert rpc_status.from_call(raised.value).details[0].Unpack(details)
    return raised.value.code(), [(v.field, v.description) for v in details.field_violations]


@pytest.mark.parametrize("service", ["", SERVICE])
def test_health(channel, service):
    request = health_pb2.HealthCheckRequest(service=service)
    answer = health_pb2_grpc.HealthStub(channel).Check(request)
    assert answer.status == health_pb2.HealthCheckResponse.SERVING


@pytest.mark.parametrize("version", ["v1", "v1alpha"])
def test_reflection_describes_every_service_that_it_lists(channel, version):
    request, response = ServerReflectionRequest, ServerReflectionResponse
    path = f"/grpc.reflection.{version}.ServerReflection/ServerReflectionInfo"
    ask = channel.stream_stream(path, request.SerializeToString, response.FromString)
    [listed] = ask(iter([request(list_services="")]))
    names = [service.name for service in listed.list_services_response.service]
    methods = {}
    for name, answer in zip(
        names, ask(request(file_containing_symbol=n) for n in names), strict=True
    ):
        file = FileDescriptorProto.FromString(
            answer.file_descriptor_response.file_descriptor_proto[0]
        )
        methods[name] = [(each.name, each.input_type) for each in file.service[0].method]
    assert methods.pop(SERVICE)[0] == ("ListFamilies", ".axisfit.v1.ListFamiliesRequest")
    assert methods.pop("grpc.health.v1.Health")[0][0] == "Check"
    assert methods == {
        f"{package}.ServerReflection": [
            ("ServerReflectionInfo", f".{package}.ServerReflectionRequest")
        ]
        for package in ("grpc.reflection.v1", "grpc.reflection.v1alpha")
    }


def test_unknown_family_is_not_found(channel):
    code, [(field, description)] = refusal(
        ConfiguratorStub(channel).GetFamily, GetFamilyRequest(family="plsaa")
    )
    assert (code, field) == (grpc.StatusCode.NOT_FOUND, "family")
    assert '"plsa"' in description


def test_each_fault_is_a_violation(channel):
    request = ConfigureRequest(
        family="plsa", choices={"size": "31x5R"}, application={"stroke_mm": -1}
    )
    code, violations = refusal(ConfiguratorStub(channel).Configure, request)
    assert code == grpc.StatusCode.INVALID_ARGUMENT
    assert sorted(field for field, _ in violations) == ["application.stroke_mm", "choices.size"]


def test_a_flood_of_faults_still_arrives(channel):
    request = ConfigureRequest(family="plsa", choices={f"{'ö' * 50}{n}": "x" for n in range(300)})
    code, violations = refusal(ConfiguratorStub(channel).Configure, request)
    assert code == grpc.StatusCode.INVALID_ARGUMENT
    assert violations[0][0].startswith("choices.ö")
    assert "more" in violations[-1][1]


def test_undecodable_request_is_an_invalid_argument(channel):
    code, [(_, description)] = refusal(channel.unary_unary(f"/{SERVICE}/Configure"), b"\xff\xff")
    assert code == grpc.StatusCode.INVALID_ARGUMENT
    assert "not a ConfigureRequest" in description


def test_listens_on_loopback(server_address):
    assert server_address.startswith("127.0.0.1:")


def test_busy_port_is_one_line_of_error():
    # A holder that allows sharing is the case in which gRPC by default would start silently.
    with socket.create_server(("127.0.0.1", 0), reuse_port=True) as holder:
        port = holder.getsockname()[1]
        command = [sys.executable, "-m", "axisfit", "serve", "--port", str(port), *only()]
        ended = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert (ended.returncode, ended.stdout) == (2, "")
    assert ended.stderr == (
        f"error: 127.0.0.1:{port}: cannot listen: address already in use; "
        "choose another port, or 0 for a free one\n"
    )


def test_port_is_not_shared_with_a_later_server(server_address):
    port = int(server_address.rpartition(":")[2])
    with pytest.raises(OSError, match="in use"):
        socket.create_server(("127.0.0.1", port), reuse_port=True).close()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_signal_stops_it_quietly(start_server, stop):
    process = start_server(*only("plsa"), stderr=subprocess.PIPE).process
    process.send_signal(stop)
    assert process.communicate(timeout=120) == ("", "")
    assert process.returncode == 0
