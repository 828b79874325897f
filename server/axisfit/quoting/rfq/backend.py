"""The service that a request is quoted by, in process or on a server."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from axisfit.v1.configurator_pb2 import GetFamilyRequest, ListFamiliesRequest, ListFamiliesResponse
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse


class Backend(Protocol):
    """The calls that an RFQ needs."""

    def list_families(self, request: ListFamiliesRequest, /) -> ListFamiliesResponse: ...
    def get_family(self, request: GetFamilyRequest, /) -> Family: ...
    def quote_lines(self, requests: Iterable[QuoteRequest], /) -> Iterator[QuoteResponse]: ...
