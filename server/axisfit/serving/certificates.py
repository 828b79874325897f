"""Loads and checks TLS files, since gRPC would report only that it cannot listen or connect."""

import ssl
from pathlib import Path
from typing import NamedTuple, NoReturn

from axisfit.errors import Fault, FileError
from axisfit.files.textfile import read_bytes


class Certificates(NamedTuple):
    """One side's certificate and key, and the authorities that it trusts, as PEM for gRPC."""

    certificate: bytes | None
    key: bytes | None
    authorities: bytes | None
    server_context: ssl.SSLContext


def load(certificate: Path | None, key: Path | None, authorities: Path | None) -> Certificates:
    """Read and check whichever of the files are given."""
    contents = [read_bytes(path) if path else None for path in (certificate, key, authorities)]
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)

    def refuse_password() -> NoReturn:
        raise FileError(Fault(str(key), "is encrypted; give a key that needs no password"))

    try:
        if certificate:
            context.load_cert_chain(certificate, key, refuse_password)
    except ssl.SSLError:
        message = "are not a certificate and its private key, both in PEM"
        raise FileError(Fault(f"{certificate} and {key}", message)) from None
    try:
        if authorities:
            context.load_verify_locations(authorities)
            context.verify_mode = ssl.CERT_REQUIRED
    except ssl.SSLError:
        raise FileError(Fault(str(authorities), "holds no certificate in PEM")) from None
    return Certificates(contents[0], contents[1], contents[2], context)
