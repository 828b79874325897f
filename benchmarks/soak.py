"""Mixed calls from many threads, while the server reloads and a crowd of callers misbehaves.

Each answer must equal the one that the same request gets alone. A request is light if it then takes
under `LIGHT_MS`, and no light call may take over `MOST_MEDIANS` times the median of its method.
"""

import argparse
import os
import random
import shutil
import signal
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from pathlib import Path
from statistics import median

import grpc
from google.protobuf.message import Message

from axisfit.service.calls import SERVICE_NAME, Call
from benchmarks import mix
from benchmarks.crowd import WRONG, Addresses, misbehaving
from benchmarks.mix import Samples
from benchmarks.servers import Server, milliseconds, running

THREADS = 16
ROUNDS = 20
MOST_GROWTH = 0.1
LIGHT_MS = 10
MOST_MEDIANS = 20
_RETRY_AFTER_S = 0.05
_ROOT = Path(__file__).parents[1]
_COPY = "changing"
_EDITED = Path("rules", "_screw", "duty.yaml")


def ask(channel: grpc.Channel, call: Call, request: Message) -> Message | str:
    """The answer, or the status that came instead."""
    name, body = f"/{SERVICE_NAME}/{call.name}", request.SerializeToString()
    try:
        if call.streams:
            [data] = channel.stream_stream(name)(iter([body]), timeout=120)
        else:
            data = channel.unary_unary(name)(body, timeout=120)
    except grpc.RpcError as error:
        return str(error.code().name)
    return call.response.FromString(data)


def copy_of_plsa(root: Path, samples: Samples) -> Samples:
    """Write a pack for the reloads to change, and give the Configure calls for it."""
    shutil.copytree(_ROOT / _EDITED.parent, root / _EDITED.parent)
    for part in "rules", "catalogs":
        shutil.copytree(_ROOT / part / "plsa", root / part / _COPY)
    file = root / "rules" / _COPY / "family.yaml"
    file.write_text(file.read_text().replace("family: plsa", f"family: {_COPY}"))
    copies = [(call, copy(each)) for call, each in samples if call.name == "Configure"]
    copies = [(call, each) for call, each in copies if each.family == "plsa"]
    for _, request in copies:
        request.family = _COPY
    return copies


def reload(server: Server, root: Path, edition: int) -> None:
    """Swap in one of two editions of the copy, which differ in their life exponent."""
    text = (_ROOT / _EDITED).read_text()
    (root / _EDITED).write_text(text.replace("formula: 3\n", f"formula: 3.{edition}\n"))
    os.kill(server.pid, signal.SIGHUP)
    assert server.next_line().startswith("Reloaded")


class Callers:
    """Those who behave. They know each sample's lone answers, and keep the time of each call."""

    def __init__(self, server: Server, root: Path, samples: Samples) -> None:
        self._channel, self._samples, self._lone = server.channel, samples, []
        for edition in 0, 1:
            reload(server, root, edition)
            self._lone.append([ask(server.channel, *sample) for sample in samples])
        assert self._lone[0] != self._lone[1], "a reload changes the answers"
        assert not any(isinstance(answer, str) for answer in self._lone[0]), "the samples are good"
        alone = [milliseconds(ask, server.channel, *sample) for sample in samples]
        self.light: dict[int, list[float]] = {n: [] for n, ms in enumerate(alone) if ms < LIGHT_MS}
        self.wrong, self.refused = Counter[str](), Counter[str]()

    def call(self, index: int) -> None:
        """Send a sample until it is not refused. The refusals count towards its time."""
        (call, request), start = self._samples[index], time.perf_counter()
        while (answer := ask(self._channel, call, request)) == "RESOURCE_EXHAUSTED":
            self.refused["light" if index in self.light else "other"] += 1
            time.sleep(_RETRY_AFTER_S)
        self.light.get(index, []).append((time.perf_counter() - start) * 1000)
        if answer not in (self._lone[0][index], self._lone[1][index]):
            self.wrong[f"{call.name}: {answer if isinstance(answer, str) else WRONG}"] += 1

    def slowest_light_call(self) -> float:
        """Print the light calls' times, and give the slowest in medians of its own method."""
        by_method, worst = defaultdict[str, list[float]](list), 0.0
        for index, times in self.light.items():
            by_method[self._samples[index][0].name] += times
        for name, times in sorted(by_method.items()):
            if times:
                middle, most = median(times), max(times)
                worst = max(worst, most / middle)
                line = f"{name:13} {len(times):6,} light calls, median {middle:4.0f} ms"
                print(f"{line}, slowest {most:4.0f} ms: {most / middle:4.1f} medians")
        return worst


def soak(server: Server, root: Path, samples: Samples, calls: int) -> bool:
    """Print each round's memory, and say whether all went well."""
    addresses = Addresses(server.address, *(server.next_line().split()[-1] for _ in range(2)))
    callers, rng, memory = Callers(server, root, samples), random.Random(1), []
    code = next(request.order_code for call, request in samples if call.streams)
    with misbehaving(addresses, code) as outcomes, ThreadPoolExecutor(THREADS) as pool:
        start = time.monotonic()
        for number in range(ROUNDS):
            drawn = rng.choices(range(len(samples)), k=calls // ROUNDS)
            done = pool.map(callers.call, drawn)
            reload(server, root, number % 2)
            list(done)
            memory.append(server.memory_mb())
            print(f"{(number + 1) * len(drawn):9,} calls {memory[-1]:6.0f} MiB", flush=True)
        print(f"{time.monotonic() - start:.0f} s, {ROUNDS} reloads")
    print("The crowd's calls:", dict(sorted(outcomes.items())))
    print(f"Refused and sent again: {dict(callers.refused) or 0}")
    wrong = callers.wrong + Counter({k: n for k, n in outcomes.items() if not _is_fine(k)})
    print(f"Wrong answers and failures: {dict(wrong) or 0}")
    slowest = callers.slowest_light_call()
    # Medians, since a reading also has whatever the costly calls hold at that moment.
    quarter = ROUNDS // 4
    growth = median(memory[-quarter:]) / median(memory[quarter : 2 * quarter]) - 1
    print(f"Memory grew by {growth:.1%} from the second quarter to the last")
    print(f"Its peak was {server.peak_memory_mb():.0f} MiB")
    return not wrong and slowest <= MOST_MEDIANS and growth < MOST_GROWTH


def _is_fine(outcome: str) -> bool:
    kind, _, status = outcome.partition(": ")
    refusals = "INVALID_ARGUMENT", "RESOURCE_EXHAUSTED", "DEADLINE_EXCEEDED"
    return status == "OK" or (kind != "health" and status in refusals)


def main() -> int:
    """The exit status is 1 for a wrong answer, a slow light call, or too much growth."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=20_000)
    calls = parser.parse_args().calls
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        samples, prices = mix.samples(10, root)
        samples += copy_of_plsa(root, samples) + mix.assemblies(4)
        print("The mix:", dict(Counter(call.name for call, _ in samples)))
        ports = "--port=0", "--http-port=0", "--health-port=0"
        with running("axisfit", "serve", *ports, f"--packs={root}", f"--prices={prices}") as server:
            return int(not soak(server, root, samples, calls))


if __name__ == "__main__":
    raise SystemExit(main())
