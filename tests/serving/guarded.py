"""A server with everything switched on: mutual TLS, tokens, prices, tight limits and a log."""

import json
import ssl
import time

import grpc
import trustme

import axisfit
from tests.selection import hoists
from tests.serving.web import Web

SALES, DESIGN = "sales-0123456789abcdef", "design-0123456789abcdef"
PRICE = "4711"
ROPE = hoists.ROPE + "bom:\n  - {id: line, item: line, description: A line, quantity: 1}\n"


def eventually(probe):
    """What `probe` gives once it gives something."""
    end = time.monotonic() + 60
    while not (found := probe()):
        assert time.monotonic() < end
        time.sleep(0.01)
    return found


def bearer(token):
    return {"authorization": f"Bearer {token}"} if token else {}


class Guarded:
    def __init__(self, start_server, folder):
        self.folder = folder
        ours, theirs = trustme.CA(), trustme.CA()
        ours.cert_pem.write_to_path(folder / "ca.pem")
        for name, issuer in ("server", ours), ("friend", ours), ("unknown", theirs):
            issued = issuer.issue_cert("127.0.0.1")
            issued.cert_chain_pems[0].write_to_path(folder / f"{name}.crt")
            issued.private_key_pem.write_to_path(folder / f"{name}.key")
        hoists.write(folder, rope=ROPE)
        (folder / "tokens").write_text(f"sales {SALES} prices\ndesign {DESIGN}\n")
        (folder / "prices.csv").write_text(f"item,unit_price,currency\nline,{PRICE},EUR\n")
        files = {"tls-cert": "server.crt", "tls-key": "server.key", "client-ca": "ca.pem"}
        files |= {"tokens": "tokens", "prices": "prices.csv", "packs": "."}
        flags = [f"--{flag}={folder / name}" for flag, name in files.items()]
        flags += ["--http-port=0", "--health-port=0", "--max-calls=2", "--call-timeout-s=2"]
        with (folder / "log").open("w") as log:
            server = start_server(*flags, "--log-calls", stderr=log)
        self.process, self.address = server
        self.url, self.health_address = server.next_address(), server.next_address()

    def client(self, token, holder="friend"):
        files = {"client_cert": "crt", "client_key": "key"} if holder else {}
        shown = {key: self.folder / f"{holder}.{ending}" for key, ending in files.items()}
        return axisfit.Client(self.address, token=token, server_ca=self.folder / "ca.pem", **shown)

    def channel(self, holder="friend"):
        names = ["ca.pem", *([f"{holder}.key", f"{holder}.crt"] if holder else [])]
        tls = grpc.ssl_channel_credentials(*((self.folder / name).read_bytes() for name in names))
        return grpc.secure_channel(self.address, tls, [("grpc.enable_http_proxy", 0)])

    def web(self, holder="friend"):
        tls = ssl.create_default_context(cafile=self.folder / "ca.pem")
        if holder:
            tls.load_cert_chain(self.folder / f"{holder}.crt", self.folder / f"{holder}.key")
        return Web(self.url, tls)

    def logged(self, request_id):
        """The line of a call, once it has ended."""

        def find():
            lines = (self.folder / "log").read_text().splitlines()
            return [json.loads(line) for line in lines if f'"{request_id}"' in line]

        [line] = eventually(find)
        return line
