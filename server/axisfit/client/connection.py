"""Makes calls to a server or its replicas, and sends them again where gRPC's retries end."""

import math
import random
import threading
import time
from collections.abc import Callable
from typing import Any, TypeVar, cast

import grpc

from axisfit.client import failures
from axisfit.client.channels import Channels, Credentials

_Answer = TypeVar("_Answer")

# How long a call waits for a place on a full server, unless its timeout is shorter.
_PATIENCE_S = 60
_FIRST_PAUSE_S = 0.1
_LONGEST_PAUSE_S = 2
# gRPC's own attempts take up to this long, and one that ends in a timeout would hide the cause.
_ATTEMPTS_S = 1


class Connection:
    """The channels, the token and the timeout. Its methods raise our errors, and never gRPC's."""

    def __init__(self, address: str, timeout_s: float | None, credentials: Credentials) -> None:
        self.address, self._timeout_s, self._credentials = address, timeout_s, credentials
        self._metadata = credentials.metadata()
        self.channels = Channels([each.strip() for each in address.split(",")], credentials)
        self._has_answered = False
        self.closed = threading.Event()

    def close(self) -> None:
        """End the calls that are running or waiting."""
        self.closed.set()
        for channel in self.channels.all:
            channel.close()

    def deadline(self) -> float:
        """When a call that starts now is given up, by `time.monotonic`."""
        return math.inf if self._timeout_s is None else time.monotonic() + self._timeout_s

    def call(self, attempt: Callable[..., _Answer], deadline: float, tries: int = 1) -> _Answer:
        """What `attempt` returns, given a channel and the keywords of a gRPC call.

        Each channel has `tries` to reach a server. One that is full is tried until patience ends.
        """
        end = min(deadline, time.monotonic() + _PATIENCE_S) - _ATTEMPTS_S
        channels = self.channels.in_order((deadline - time.monotonic()) / 4)
        losses = refusals = 0
        while True:
            try:
                answer = attempt(channels[losses // tries], **self._keywords(deadline))
            except grpc.RpcError as error:
                if failures.is_lost(error) and losses + 1 < tries * len(channels):
                    pause_s, losses = _pause_s(losses % tries), losses + 1
                # gRPC makes five attempts at most, and all may meet the one replica that is full.
                elif failures.is_full(error) and time.monotonic() + _pause_s(refusals) < end:
                    pause_s, refusals = _pause_s(refusals), refusals + 1
                else:
                    raise self.failure(error) from error
                # A random share of it, so that callers do not all come back at once.
                if self.closed.wait(pause_s * random.SystemRandom().uniform(0.5, 1)):
                    raise self.failure(error) from error
            else:
                self._has_answered = True
                return answer

    def failure(self, error: grpc.RpcError) -> Exception:
        """Our error for a failed call."""
        call = cast(grpc.Call, error)
        if call.code() == grpc.StatusCode.DEADLINE_EXCEEDED:
            return self.timeout(call.details())
        return failures.error_of(error, self.address, self._credentials, self._has_answered)

    def timeout(self, details: str = "") -> TimeoutError:
        """The error for a call that is past its deadline."""
        # If the server's own time limit was shorter, its message gives that limit.
        is_theirs = details.startswith("no answer")
        cause = details if is_theirs else f"no answer within {self._timeout_s} s"
        return TimeoutError(f"{self.address}: {cause}")

    def _keywords(self, deadline: float) -> dict[str, Any]:
        left_s = None if deadline == math.inf else deadline - time.monotonic()
        return {"timeout": left_s, "metadata": self._metadata}


def _pause_s(earlier_pauses: int) -> float:
    return min(_FIRST_PAUSE_S * 2.0**earlier_pauses, _LONGEST_PAUSE_S)
