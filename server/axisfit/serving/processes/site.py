"""The state that a server loads before it forks, so that every worker starts alike."""

import traceback

from axisfit.errors import AxisfitError
from axisfit.service import Service
from axisfit.serving import certificates
from axisfit.serving.middleware import log
from axisfit.serving.middleware.access import Tokens
from axisfit.serving.processes import memory
from axisfit.serving.processes.ports import Ports, address_of
from axisfit.serving.processes.settings import Settings
from axisfit.v1.configurator_pb2 import ListFamiliesRequest


class Site:
    """The compiled service, with the server's settings, tokens, certificates and ports."""

    def __init__(self, settings: Settings, service: Service) -> None:
        self.settings, self.service = settings, service
        self.tokens = Tokens(settings.tokens)
        self.tls = settings.tls_cert and certificates.load(
            settings.tls_cert, settings.tls_key, settings.client_ca
        )
        memory.share_one_heap()
        service.prepare()
        self.ports = Ports(settings)
        memory.settle()

    def revisions(self) -> dict[str, str]:
        """The revision of each family, by the family's name."""
        families = self.service.list_families(ListFamiliesRequest()).families
        return {family.name: family.revision for family in families}

    def greeting(self) -> str:
        """The start-up message, with the addresses. The first line ends in the gRPC address."""
        lines = [f"axisfit is listening on {self.ports.grpc}"]
        if self.ports.http:
            scheme = "https" if self.tls else "http"
            lines.append(f"The page and HTTP are at {scheme}://{address_of(self.ports.http)}")
        if self.ports.health:
            lines.append(f"Health checks without TLS are at {self.ports.health}")
        return "\n".join(lines)

    def reload_tokens(self) -> None:
        """Reload the tokens separately, so that a broken pack cannot keep an old token alive."""
        try:
            self.tokens = Tokens(self.settings.tokens)
        except AxisfitError as error:
            _report("tokens", [str(fault) for fault in error.faults])

    def reload_packs(self) -> bool:
        """Reload the packs and prices, and return whether that worked. A failure is logged."""
        try:
            self.service.reload()
        except AxisfitError as error:
            _report("packs", [str(fault) for fault in error.faults])
        except Exception:
            _report("packs", [traceback.format_exc()])
        else:
            memory.settle()
            return True
        return False

    def reloaded(self) -> str:
        """The message to print after a reload."""
        return "Reloaded " + ", ".join(map(" ".join, self.revisions().items()))


def _report(what: str, faults: list[str]) -> None:
    message = f"The {what} were not reloaded, and the old ones stay in service."
    log.write("reload_failed", message=message)
    for fault in faults:
        log.write("fault", message=fault)
