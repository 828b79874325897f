"""Generate the Python stubs and comments.json from the protos, or check that they are current."""

import argparse
import json
import re
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from google.protobuf.descriptor_pb2 import FileDescriptorSet

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = Path("axisfit/v1")
STUBS = ROOT / "server" / PACKAGE


def generate() -> dict[str, bytes]:
    """Return the files that the package should hold, by name."""
    protos = sorted((ROOT / "proto" / PACKAGE).glob("*.proto"))
    services = [p for p in protos if re.search(rb"^\s*service\s+\w+\s*\{", p.read_bytes(), re.M)]
    plugins = Path(sysconfig.get_path("scripts"))
    protoc = [
        *(sys.executable, "-m", "grpc_tools.protoc", f"-I{ROOT / 'proto'}"),
        *(f"--plugin={plugins / name}" for name in ("protoc-gen-mypy", "protoc-gen-mypy_grpc")),
    ]
    with tempfile.TemporaryDirectory() as out:
        described = Path(out) / "descriptors"
        for arguments in (
            [f"--descriptor_set_out={described}", "--include_source_info", *protos],
            [f"--python_out={out}", f"--mypy_out=quiet:{out}", *protos],
            [f"--grpc_python_out={out}", f"--mypy_grpc_out=quiet:{out}", *services],
        ):
            if subprocess.run([*protoc, *arguments]).returncode:
                sys.exit("protoc failed; the stubs are unchanged.")
        files = FileDescriptorSet.FromString(described.read_bytes()).file
        text = json.dumps(dict(sorted(each for f in files for each in comments(f))), indent=0)
        own = {"__init__.py": b"", "comments.json": f"{text}\n".encode()}
        return own | read(Path(out) / PACKAGE)


def comments(file: Any) -> Iterator[tuple[str, str]]:
    """The full name and the comment of each thing in a file. The stubs' descriptors have none."""
    for place in file.source_code_info.location:
        if place.leading_comments:
            names, thing = [file.package], file
            for number, index in zip(place.path[::2], place.path[1::2], strict=True):
                thing = getattr(thing, thing.DESCRIPTOR.fields_by_number[number].name)[index]
                names.append(thing.name)
            paragraphs = place.leading_comments.split("\n\n")
            yield ".".join(names), "\n\n".join(" ".join(each.split()) for each in paragraphs)


def read(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.glob("*") if path.is_file()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    check = parser.parse_args().check
    if not find_spec("grpc_tools"):
        sys.exit("The pinned grpcio-tools has no wheel for this Python; use 3.11 to 3.14.")

    wanted, present = generate(), read(STUBS)
    differing = sorted(name for name in wanted | present if wanted.get(name) != present.get(name))
    for name in differing:
        path = STUBS / name
        if check:
            fault = "extra" if name not in wanted else "stale" if name in present else "missing"
            print(f"{path.relative_to(ROOT)} is {fault}", file=sys.stderr)
        elif name in wanted:
            STUBS.mkdir(exist_ok=True)
            path.write_bytes(wanted[name])
        else:
            path.unlink()
    if check and differing:
        sys.exit("Run `make stubs` and commit the result.")


if __name__ == "__main__":
    main()
