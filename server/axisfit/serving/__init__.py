"""The server: gRPC, HTTP and the page, the middleware around every call, and the processes."""
