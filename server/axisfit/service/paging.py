"""Pages of recommendations. A token holds a position and a hash of the question and revision."""

import hashlib
import re

from axisfit.errors import Fault, RequestError
from axisfit.v1.configurator_pb2 import ConfigureRequest

DEFAULT_SIZE = 3
MAX_SIZE = 100
MAX_RECOMMENDATIONS = 10_000

_TOKEN = re.compile(r"([0-9]{1,4})-[0-9a-f]{12}")


class Page:
    """The positions of the recommendations that a request asks for."""

    def __init__(self, request: ConfigureRequest, revision: str) -> None:
        self._request, self._revision = request, revision
        if not 0 <= request.page_size <= MAX_SIZE:
            message = f"must be from 1 to {MAX_SIZE}, not {request.page_size}"
            raise RequestError(Fault("page_size", message))
        self.start = self._position(request.page_token) if request.page_token else 0
        self.end = min(self.start + (request.page_size or DEFAULT_SIZE), MAX_RECOMMENDATIONS)

    def next_token(self) -> str:
        """The token for the next page; empty once MAX_RECOMMENDATIONS is reached."""
        return self._token(self.end) if self.end < MAX_RECOMMENDATIONS else ""

    def _position(self, token: str) -> int:
        match = _TOKEN.fullmatch(token)
        if not match or token != self._token(int(match[1])):
            message = "is not from an answer to this question and revision; start again without it"
            raise RequestError(Fault("page_token", message))
        return int(match[1])

    def _token(self, position: int) -> str:
        request = self._request
        question = ConfigureRequest(
            choices=request.choices,
            application=request.application,
            exclusions=request.exclusions,
            verified_only=request.verified_only,
            page_token=f"{self._revision} {position}",
        )
        digest = hashlib.sha256(question.SerializeToString(deterministic=True)).hexdigest()
        return f"{position}-{digest[:12]}"
