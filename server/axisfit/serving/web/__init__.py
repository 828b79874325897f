"""The HTTP transport: the service as JSON, and the browser page."""
