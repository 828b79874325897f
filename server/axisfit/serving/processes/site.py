"""What a server has read and reserved. Workers inherit it, so a new one is like the others."""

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
    """The service, compiled, with its tokens, certificates and ports."""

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
        """Of each family."""
        families = self.service.list_families(ListFamiliesRequest()).families
        return {family.name: family.revision for family in families}

    def greeting(self) -> str:
        """Where the server listens. The first line ends in the gRPC address."""
        lines = [f"axisfit is listening on {self.ports.grpc}"]
        if self.ports.http:
            scheme = "https" if self.tls else "http"
            lines.append(f"The page and HTTP are at {scheme}://{address_of(self.ports.http)}")
        if self.ports.health:
            lines.append(f"Health checks without TLS are at {self.ports.health}")
        return "\n".join(lines)

    def reload_tokens(self) -> None:
        """Read the tokens again. A broken pack must not keep a withdrawn token alive."""
        try:
            self.tokens = Tokens(self.settings.tokens)
        except AxisfitError as error:
            _report("tokens", [str(fault) for fault in error.faults])

    def reload_packs(self) -> bool:
        """Swap in the service's files, or log why not."""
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
        """What to say after a reload."""
        return "Reloaded " + ", ".join(map(" ".join, self.revisions().items()))


def _report(what: str, faults: list[str]) -> None:
    message = f"The {what} were not reloaded, and the old ones stay in service."
    log.write("reload_failed", message=message)
    for fault in faults:
        log.write("fault", message=fault)
