"""The service over gRPC: the server, and its counterpart for callers."""
