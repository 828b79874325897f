"""The floor: a gRPC server with one call that takes nothing and does nothing."""

from concurrent.futures import ThreadPoolExecutor

import grpc

METHOD = "/bare.Bare/Nothing"

if __name__ == "__main__":
    nothing = grpc.unary_unary_rpc_method_handler(lambda request, context: b"")
    handlers = [grpc.method_handlers_generic_handler("bare.Bare", {"Nothing": nothing})]
    server = grpc.server(ThreadPoolExecutor(4), handlers=handlers)
    print(f"127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}", flush=True)
    server.start()
    server.wait_for_termination()
