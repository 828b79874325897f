"""Limits on a request's size and nesting. The service has the limits on its content."""

MAX_REQUEST_BYTES = 8 * 2**20
# The deepest Struct that protobuf's binary decoder accepts.
MAX_NESTING = 32
# Turning JSON into a message takes microseconds a value, and cannot be interrupted.
MAX_JSON_VALUES = 400_000
