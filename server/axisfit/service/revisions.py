"""The revision of an answer, and the one that a request expects."""

import hashlib
from collections.abc import Sequence

from axisfit.errors import Fault, RevisionError, quote
from axisfit.packs.pack import Pack


def revision_of(packs: Sequence[Pack], expected: str) -> str:
    """The revision of some packs together. Refuses a request that expects another."""
    revision, *others = sorted(pack.revision for pack in packs)
    if others:
        joined = " ".join([revision, *others])
        revision = hashlib.sha256(joined.encode()).hexdigest()[: len(revision)]
    if expected and expected != revision:
        message = f'{quote(expected)} is not being served; the revision is now "{revision}"'
        raise RevisionError(Fault("revision", message))
    return revision
