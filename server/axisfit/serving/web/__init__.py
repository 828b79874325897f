"""The service over HTTP, as JSON."""
