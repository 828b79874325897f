"""Configure calls a second from one worker and from two, and where the processor's time went."""

import argparse
import os
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from benchmarks.nuisances import CONFIGURE, own_channel
from benchmarks.servers import Server, running
from benchmarks.workload import requests

# The kernel deals out connections by a hash, so it takes a good many to load every worker.
CONNECTIONS = 16
TURNS = 5


def cpu_s(pid: int) -> float:
    """The processor time of a process and its running children. Linux only."""
    user, system = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    own = (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")
    return own + sum(cpu_s(int(child)) for child in children)


def load(server: Server, bodies: list[bytes], seconds: float) -> tuple[float, float, float]:
    """Calls a second, and the cores that the server and the load generator kept busy."""

    def hammer(first: int) -> int:
        with own_channel(server.address) as channel:
            configure, calls = channel.unary_unary(CONFIGURE), 0
            while time.monotonic() < start + seconds:
                configure(bodies[(first + calls * CONNECTIONS) % len(bodies)])
                calls += 1
        return calls

    start, theirs, ours = time.monotonic(), cpu_s(server.pid), time.process_time()
    with ThreadPoolExecutor(CONNECTIONS) as pool:
        calls = sum(pool.map(hammer, range(CONNECTIONS)))
    took = time.monotonic() - start
    return calls / took, (cpu_s(server.pid) - theirs) / took, (time.process_time() - ours) / took


def main() -> None:
    """Load the two servers in turns, so that a busy machine slows both alike."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=5, help="of each turn")
    seconds = parser.parse_args().seconds
    bodies = [request.SerializeToString() for request in requests("plsa", 320)]
    with ExitStack() as stack:
        serve = "axisfit", "serve", "--port", "0", "--workers"
        servers = [stack.enter_context(running(*serve, count)) for count in "12"]
        turns = [[load(server, bodies, seconds) for server in servers] for _ in range(TURNS + 1)]
    print(f"{'workers':8}{'calls/s':>10}{'server cores':>15}{'generator cores':>18}")
    for index in 0, 1:
        rate, theirs, ours = map(median, zip(*(turn[index] for turn in turns[1:]), strict=True))
        print(f"{index + 1:<8}{rate:10.0f}{theirs:15.2f}{ours:18.2f}")
    ratio = median(two[0] / one[0] for one, two in turns[1:])
    print(f"Two workers serve {ratio:.2f} times as much as one, on {os.cpu_count()} cores")


if __name__ == "__main__":
    main()
