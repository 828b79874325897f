"""The calls of the API: a request message in, a response message out."""

from axisfit.service.service import Service

__all__ = ["Service"]
