"""A configurator for mechanical drive parts that gives a reason for every rejection."""

from typing import TYPE_CHECKING

from axisfit.errors import Fault, NoPriceListError, NotFoundError, RequestError, RevisionError

__all__ = ["Client", "Fault", "NoPriceListError", "NotFoundError", "RequestError", "RevisionError"]

if TYPE_CHECKING:
    from axisfit.client import Client
else:

    def __getattr__(name: str) -> object:
        # Importing gRPC takes longer than many a command that has no use for it.
        if name == "Client":
            from axisfit.client import Client

            return Client
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
