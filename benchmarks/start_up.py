"""A whole `axisfit validate CODE` process, beside one that only imports numpy and grpc."""

import os
import subprocess
import sys
import tempfile
from statistics import median

from benchmarks.servers import milliseconds
from benchmarks.targets import at_most

CODE = "ZEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1"
RUNS = 20


def main() -> None:
    """Run the two in turns, with bytecode as an installation has it."""
    commands = {
        "import numpy, grpc": ["-c", "import numpy, grpc"],
        "axisfit validate": ["-m", "axisfit", "validate", CODE],
    }
    times: dict[str, list[float]] = {name: [] for name in commands}
    with tempfile.TemporaryDirectory() as bytecode:
        settings = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}

        def run(arguments: list[str]) -> None:
            command = [sys.executable, *arguments]
            subprocess.run(command, stdout=subprocess.DEVNULL, env=settings, check=True)

        for _ in range(1 + RUNS):
            for name, arguments in commands.items():
                times[name].append(milliseconds(run, arguments))
    floor, ours = medians = [median(each[1:]) for each in times.values()]
    for name, middle in zip(times, medians, strict=True):
        print(f"{name:20}{middle:6.0f} ms")
    print(f"The ratio: {at_most(ours / floor, 3)}")


if __name__ == "__main__":
    main()
