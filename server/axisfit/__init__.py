"""A configurator for mechanical drive parts that gives a reason for every rejection."""

from importlib import import_module
from typing import TYPE_CHECKING

from axisfit.errors import (
    Fault,
    FileError,
    NoPriceListError,
    NotFoundError,
    RequestError,
    RevisionError,
)

__all__ = [
    "Client",
    "Fault",
    "FileError",
    "Local",
    "NoPriceListError",
    "NotFoundError",
    "RequestError",
    "RevisionError",
]

if TYPE_CHECKING:
    from axisfit.client import Client
    from axisfit.client.local import Local
else:
    # Importing these takes longer than many a command that has no use for them.
    _LATE = {"Client": "axisfit.client", "Local": "axisfit.client.local"}

    def __getattr__(name: str) -> object:
        if name not in _LATE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_LATE[name]), name)
