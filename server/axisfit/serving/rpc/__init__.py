"""The gRPC transport: the service's calls, health and reflection."""
