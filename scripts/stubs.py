"""Generate the Python stubs from the protos, or check that those in the tree are current."""

import argparse
import re
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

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
        for arguments in (
            [f"--python_out={out}", f"--mypy_out=quiet:{out}", *protos],
            [f"--grpc_python_out={out}", f"--mypy_grpc_out=quiet:{out}", *services],
        ):
            if subprocess.run([*protoc, *arguments]).returncode:
                sys.exit("protoc failed; the stubs are unchanged.")
        return {"__init__.py": b"", **read(Path(out) / PACKAGE)}


def read(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.glob("*.py*")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    check = parser.parse_args().check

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
