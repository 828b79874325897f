"""Start a server, send it a mass and its moves over gRPC, print the answer, and stop it."""

import subprocess
import sys
from pathlib import Path

AXISFIT = [sys.executable, "-m", "axisfit"]
EXAMPLE = Path(__file__).with_name("feed-axis.yaml")


def main() -> int:
    serve = [*AXISFIT, "serve", "--port", "0", "--no-log-calls"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout is not None
            # The line comes once the server takes calls, and ends with its address.
            ready = server.stdout.readline()
            if not ready:
                return server.wait() or 1
            address = ready.split()[-1]
            print(f"{ready}Sending {EXAMPLE.name} over gRPC.\n", flush=True)
            return subprocess.call([*AXISFIT, "configure", str(EXAMPLE), "--server", address])
        finally:
            server.terminate()


if __name__ == "__main__":
    sys.exit(main())
