"""The bounds on a request's form. Those on its content are the service's."""

MAX_REQUEST_BYTES = 8 * 2**20
# As deep as protobuf's binary decoder lets a Struct be.
MAX_NESTING = 32
# Turning JSON into a message takes microseconds a value, and cannot be interrupted.
MAX_JSON_VALUES = 400_000
