"""The files and ports that a server takes before it forks, so that every worker starts alike."""

import os
import traceback
from collections.abc import Iterable

from axisfit.errors import AxisfitError
from axisfit.service import Service
from axisfit.serving import certificates
from axisfit.serving.middleware import log
from axisfit.serving.middleware.access import Tokens
from axisfit.serving.processes import memory
from axisfit.serving.processes.ports import Ports, address_of
from axisfit.serving.processes.settings import Settings
from axisfit.v1.configurator_pb2 import ListFamiliesRequest


class ServerState:
    """The compiled service, with the server's settings, tokens, certificates and ports."""

    def __init__(self, settings: Settings, service: Service) -> None:
        self.settings, self.service = settings, service
        self._first_pid = os.getpid()
        self.tokens = Tokens(settings.tokens)
        files = settings.tls_cert, settings.tls_key, settings.client_ca
        self.tls = certificates.load(*files) if settings.tls_cert else None
        memory.share_one_heap()
        # The bundled packs seldom change, so the collection after a reload can pass them over.
        self._exempt = service.prepare_bundled()
        memory.settle()
        service.prepare(done=self._exempt)
        self.ports = Ports(settings)
        memory.sweep()
        memory.collect_often()

    def revisions(self) -> dict[str, str]:
        """The revision of each family, by the family's name."""
        families = self.service.list_families(ListFamiliesRequest()).families
        return {family.name: family.revision for family in families}

    def start_message(self) -> str:
        """The start-up message, with the addresses. The first line ends in the gRPC address."""
        lines = [f"axisfit is listening on {self.ports.grpc}"]
        if self.ports.http:
            scheme = "https" if self.tls else "http"
            lines.append(f"The page and HTTP are at {scheme}://{address_of(self.ports.http)}")
        if self.ports.health:
            lines.append(f"Health checks without TLS are at {self.ports.health}")
        return "\n".join(lines)

    def reload_tokens(self) -> bool:
        """Admit only the tokens that are in the file now. Return False after logging faults."""
        self.tokens = tokens = Tokens(self.settings.tokens, is_reload=True)
        outcome = "every token is withdrawn" if tokens.is_empty else "only its sound lines count"
        if tokens.faults:
            _report(f"The token file has faults, and {outcome}.", tokens.faults)
        elif tokens.is_empty:
            log.write("warning", message=f"The token file holds no token, so {outcome}.")
        return not tokens.faults

    def reload_packs(self) -> str:
        """Reload the packs and prices. Return the message to print, or "" after logging faults."""
        try:
            revisions = self.service.reload()
        except Exception as error:
            faults = error.faults if isinstance(error, AxisfitError) else [traceback.format_exc()]
            _report("The packs were not reloaded, and the old ones stay in service.", faults)
            return ""
        if os.getpid() == self._first_pid:  # the workers would only repeat their supervisor
            for what, family, count, names in self.service.removed:
                log.write("reload_removed", what=what, family=family, count=count, names=names)
        if self._exempt.items() <= revisions.items():
            memory.sweep()
        else:
            self._exempt = revisions
            memory.settle()
        return "Reloaded " + ", ".join(map(" ".join, revisions.items()))


def _report(message: str, faults: Iterable[object]) -> None:
    log.write("reload_failed", message=message)
    for fault in faults:
        log.write("fault", message=str(fault))
