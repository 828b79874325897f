"""Holds a stream's requests until they are answered, so that a new stream can send them again."""

import threading
from collections.abc import Iterable, Iterator

from google.protobuf.message import Message

_MOST_BYTES = 2**20
_BYTES_TO_HOLD_ONE = 100


class Backlog:
    """Reads the requests in a thread of its own, as the next may wait for the last one's answer."""

    def __init__(self, requests: Iterable[Message]) -> None:
        self._changed = threading.Condition()
        self._unanswered: dict[int, bytes] = {}  # as bytes, since a caller may reuse its message
        self._answered = self._bytes = self._stream = 0
        self._is_complete = self._is_closed = False
        self.error: BaseException | None = None  # that reading the requests raised
        threading.Thread(target=self._read, args=(iter(requests),), daemon=True).start()

    @property
    def is_done(self) -> bool:
        """Whether there are no more requests, and all have been answered."""
        return self._is_complete and not self._unanswered

    def wait(self, seconds: float) -> bool:
        """Wait until there is a request to send, or never will be. False if time runs out."""
        with self._changed:
            return bool(
                self._changed.wait_for(lambda: self._unanswered or self._is_complete, seconds)
            )

    def restart(self) -> Iterator[bytes]:
        """The requests from the first unanswered one on. This ends the previous such iterator."""
        with self._changed:
            self._stream += 1
            self._changed.notify_all()
            return self._from(self._answered, self._stream)

    def answer(self) -> bytes:
        """Let go of the first unanswered request, and return it."""
        with self._changed:
            request = self._unanswered.pop(self._answered)
            self._answered += 1
            self._bytes -= len(request) + _BYTES_TO_HOLD_ONE
            if self._bytes < _MOST_BYTES // 2:
                self._changed.notify_all()
            return request

    def close(self) -> None:
        """Read and send no more."""
        self._is_closed = True
        self.restart()

    def _read(self, requests: Iterator[Message]) -> None:
        try:
            for number, request in enumerate(requests):
                data = request.SerializeToString()
                with self._changed:
                    self._unanswered[number] = data
                    self._bytes += len(data) + _BYTES_TO_HOLD_ONE
                    self._changed.notify_all()
                    self._changed.wait_for(lambda: self._bytes < _MOST_BYTES or self._is_closed)
                if self._is_closed:
                    return
        except BaseException as error:
            self.error = error
        finally:
            with self._changed:
                self._is_complete = True
                self._changed.notify_all()

    def _from(self, number: int, stream: int) -> Iterator[bytes]:
        while (request := self._take(number, stream)) is not None:
            yield request
            number += 1

    def _take(self, number: int, stream: int) -> bytes | None:
        with self._changed:
            self._changed.wait_for(
                lambda: number in self._unanswered or self._is_complete or stream != self._stream
            )
            return self._unanswered.get(number) if stream == self._stream else None
