"""The answer to a line of a stream whose request is bad, so that the stream can go on."""

from axisfit.errors import RequestError
from axisfit.v1 import quoting_pb2 as api


def refused_line(error: RequestError, cause: "api.QuoteCause.ValueType") -> api.QuoteResponse:
    """An invalid line, with a reason for each fault."""
    # The error and its frames form a cycle, which would keep the caller's whole batch in memory.
    error.__traceback__ = None
    response = api.QuoteResponse(status=api.QUOTE_STATUS_INVALID, cause=cause)
    for fault in error.faults:
        response.reasons.add(rule="quote.request", message=str(fault))
    return response
