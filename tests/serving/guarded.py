"""A server with everything switched on: mutual TLS, tokens, prices, tight limits and a log."""

import ssl

import grpc
import trustme

import axisfit
from tests.serving.servers import RopeServer
from tests.waiting import eventually

# An envelope that takes until the call is stopped, however quick the machine is.
_ENDLESS = """
from axisfit.cancellation import checkpoint
from axisfit.service import fill
fill.envelope = lambda _: any(iter(checkpoint, "never"))
"""


def write_certificates(folder):
    """Our authority, its certificates for the server and a friend, and one from another."""
    ours, theirs = trustme.CA(), trustme.CA()
    ours.cert_pem.write_to_path(folder / "ca.pem")
    for name, issuer in ("server", ours), ("friend", ours), ("unknown", theirs):
        issued = issuer.issue_cert("127.0.0.1")
        issued.cert_chain_pems[0].write_to_path(folder / f"{name}.crt")
        issued.private_key_pem.write_to_path(folder / f"{name}.key")


class Guarded(RopeServer):
    """`holder` names the certificate that a client shows, or is None."""

    def __init__(self, folder):
        write_certificates(folder)
        files = {"tls-cert": "server.crt", "tls-key": "server.key", "client-ca": "ca.pem"}
        flags = [f"--{flag}={folder / name}" for flag, name in files.items()]
        flags += ["--health-port=0", "--max-calls=2", "--call-timeout-s=2"]
        super().__init__(folder, *flags, first=_ENDLESS)

    def client(self, token, holder="friend"):
        files = {"client_cert": "crt", "client_key": "key"} if holder else {}
        shown = {key: self.folder / f"{holder}.{ending}" for key, ending in files.items()}
        return axisfit.Client(self.address, token=token, server_ca=self.folder / "ca.pem", **shown)

    def channel(self, holder="friend"):
        names = ["ca.pem", *([f"{holder}.key", f"{holder}.crt"] if holder else [])]
        tls = grpc.ssl_channel_credentials(*((self.folder / name).read_bytes() for name in names))
        return grpc.secure_channel(self.address, tls, [("grpc.enable_http_proxy", 0)])

    def tls(self, holder="friend"):
        context = ssl.create_default_context(cafile=self.folder / "ca.pem")
        if holder:
            context.load_cert_chain(self.folder / f"{holder}.crt", self.folder / f"{holder}.key")
        return context

    def logged(self, request_id):
        """The line of a call, once it has ended."""
        [line] = eventually(lambda: [e for e in self.events("call") if request_id in e.values()])
        return line
