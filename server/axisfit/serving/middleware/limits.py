"""Limits on a request's size and nesting. `messages.counts` limits the values in it."""

from axisfit.messages.counts import MAX_MESSAGE_BYTES

MAX_REQUEST_BYTES = MAX_MESSAGE_BYTES
# The deepest Struct that protobuf's binary decoder accepts.
MAX_NESTING = 32
