"""A gRPC server in this process, which stands in for an older or a misbehaving one."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import grpc

from axisfit.v1.configurator_pb2_grpc import add_ConfiguratorServicer_to_server


@contextmanager
def fake_server(servicer, add=add_ConfiguratorServicer_to_server):
    """The address at which the servicer answers."""
    server = grpc.server(ThreadPoolExecutor(2))
    add(servicer, server)
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        yield f"127.0.0.1:{port}"
    finally:
        server.stop(None)
