"""The server: gRPC, HTTP and the page, what every call passes, and the processes."""
