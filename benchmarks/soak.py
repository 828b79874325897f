"""Mixed calls from many threads while the server reloads. Each must equal its lone answer."""

import argparse
import os
import random
import shutil
import signal
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from pathlib import Path

import grpc
from google.protobuf.message import Message

from axisfit.service.calls import SERVICE_NAME, Call
from benchmarks import mix
from benchmarks.mix import Samples
from benchmarks.servers import Server, running

THREADS = 16
ROUNDS = 20
MOST_GROWTH = 0.1
# The rounds in which the caches and the threads' heaps fill.
_WARM_UP = 2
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


def soak(server: Server, root: Path, samples: Samples, calls: int) -> bool:
    """Print each round's memory, and say whether all went well."""
    lone = []
    for edition in 0, 1:
        reload(server, root, edition)
        lone.append([ask(server.channel, *sample) for sample in samples])
    assert lone[0] != lone[1], "a reload changes the answers"
    assert not any(isinstance(answer, str) for answer in lone[0]), "the samples are good"

    def is_right(index: int) -> bool:
        return ask(server.channel, *samples[index]) in (lone[0][index], lone[1][index])

    rng, memory, wrong, start = random.Random(1), [], Counter[str](), time.monotonic()
    with ThreadPoolExecutor(THREADS) as pool:
        for number in range(ROUNDS):
            drawn = rng.choices(range(len(samples)), k=calls // ROUNDS)
            verdicts = pool.map(is_right, drawn)
            reload(server, root, number % 2)
            pairs = zip(drawn, verdicts, strict=True)
            wrong.update(samples[index][0].name for index, right in pairs if not right)
            memory.append(server.memory_mb())
            print(f"{(number + 1) * len(drawn):9,} calls {memory[-1]:6.0f} MB", flush=True)
    growth = memory[-1] / memory[_WARM_UP - 1] - 1
    print(f"{time.monotonic() - start:.0f} s, {ROUNDS} reloads, wrong answers: {dict(wrong) or 0}")
    print(f"Memory grew by {growth:.1%} after the first {_WARM_UP / ROUNDS:.0%} of the calls")
    return not wrong and growth < MOST_GROWTH


def main() -> int:
    """The exit status is 1 for a wrong answer, or for too much growth."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=200_000)
    calls = parser.parse_args().calls
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        samples, prices = mix.samples(25, root)
        samples += copy_of_plsa(root, samples)
        print("The mix:", dict(Counter(call.name for call, _ in samples)))
        serve = "serve", "--port", "0", "--packs", folder, "--prices", str(prices)
        with running("axisfit", *serve) as server:
            return int(not soak(server, root, samples, calls))


if __name__ == "__main__":
    raise SystemExit(main())
