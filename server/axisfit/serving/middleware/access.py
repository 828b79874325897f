"""Identifies callers by their tokens, and decides who may see prices."""

import hashlib
import hmac
import ipaddress
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from axisfit.errors import Fault, FileError
from axisfit.files import textfile
from axisfit.serving.middleware.error_reasons import ErrorReason
from axisfit.serving.middleware.refusals import RefusalError

# Any call that is not listed needs the right to prices, so a new call is restricted by default.
WITHOUT_PRICES = frozenset(
    {"ListFamilies", "GetFamily", "Configure", "Validate", "Select", "Export", "Recheck"}
    | {"GetCharts", "GetReport", "ReadTable"}
    | {"reflection", "metrics", "openapi", "schema"}
)

_NAME = re.compile(r"[\w.@-]{1,64}")
TOKEN = re.compile(r"[A-Za-z0-9._~+/=-]{16,512}")
TOKEN_FORM = "a token has 16 to 512 letters, digits and ._~+/=-"


class Caller(NamedTuple):
    """The holder of a token."""

    name: str
    sees_prices: bool

    def require_prices(self) -> None:
        """Refuse the call unless the caller may see prices."""
        if not self.sees_prices:
            message = 'this needs a token with the right "prices"'
            raise RefusalError(ErrorReason.NO_RIGHT_TO_PRICES, message)


class Tokens:
    """The tokens in a file. Without a file, every caller has every right."""

    def __init__(self, path: Path | None, is_reload: bool = False) -> None:
        """Refuses a faulty or empty file, unless it is reloaded.

        Then only its sound lines count, as the old tokens might include one that was withdrawn.
        """
        self._callers: dict[bytes, Caller] | None = None
        self.faults: list[Fault] = []
        if path is not None:
            self._callers, self.faults = _read(path)
        self.is_empty = self._callers == {}
        if (self.faults or self.is_empty) and not is_reload:
            raise FileError(*self.faults or [Fault(str(path), "holds no token")])

    def identify(self, authorization: str) -> Caller:
        """The caller who sent this Authorization header."""
        if self._callers is None:
            return Caller("", sees_prices=True)
        scheme, _, token = authorization.partition(" ")
        if scheme.lower() != "bearer":
            message = 'this server needs a token: send "Authorization: Bearer TOKEN"'
            raise RefusalError(ErrorReason.NO_TOKEN, message)
        # Compare equal-length digests, and all of them, so that timing reveals nothing.
        digest = _digest(token.strip())
        found = [who for known, who in self._callers.items() if hmac.compare_digest(known, digest)]
        if not found:
            raise RefusalError(ErrorReason.UNKNOWN_TOKEN, "this server does not know that token")
        return found[0]


def is_loopback(address: str) -> bool:
    """Whether a HOST or HOST:PORT is a loopback address or "localhost". DNS is not consulted."""
    name = re.sub(r":\d*$", "", address).strip("[]").lower()
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return name == "localhost"


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()


def _read(path: Path) -> tuple[dict[bytes, Caller], list[Fault]]:
    try:
        text = textfile.decode(textfile.read_bytes(path), str(path))
    except FileError as error:
        return {}, list(error.faults)
    except OSError as error:
        return {}, [Fault(str(path), f"cannot be read: {error.strerror}")]
    callers: dict[bytes, Caller] = {}
    faults: list[Fault] = []
    in_doubt: set[bytes] = set()
    for number, line in enumerate(text.splitlines(), 1):
        if not (words := line.partition("#")[0].split()):
            continue
        if objection := next(_objections(words, callers), None):
            faults.append(Fault(f"{path}:{number}", objection))
            # This line may have been meant to take a right from a token on another.
            in_doubt.update(map(_digest, words))
        else:
            callers[_digest(words[1])] = Caller(words[0], sees_prices=len(words) > 2)
    return {known: who for known, who in callers.items() if known not in in_doubt}, faults


def _objections(words: list[str], earlier: dict[bytes, Caller]) -> Iterator[str]:
    # Messages quote nothing from the line: any word may be a token in the wrong column.
    if len(words) < 2 or words[2:] not in ([], ["prices"]):
        yield 'expected "NAME TOKEN" or "NAME TOKEN prices"'
    if not _NAME.fullmatch(words[0]):
        yield "a name has up to 64 letters, digits and ._@-"
    if not TOKEN.fullmatch(words[1]):
        yield TOKEN_FORM
    if _digest(words[1]) in earlier:
        yield "this token is on an earlier line too"
