"""Long requests for quotation: through the command, and streamed beside empty gRPC calls."""

import argparse
import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from statistics import median

from axisfit.files import sheets
from axisfit.quoting.prices.template import price_template
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_INVALID, QuoteRequest
from benchmarks import bare_server
from benchmarks.servers import milliseconds, running

BROKEN_ONE_IN = 25
PRODUCTS = 500  # of each family, before their lengths are varied
STREAMED = 300  # lines in a round
ROUNDS = 7

_LENGTH = 777  # which stands in for the length in a code


def products(service: Service, family: str) -> list[str]:
    """Order codes of valid configurations, from random choices."""
    rng, found = random.Random(1), set()
    has_length = family != "roller_bearing"
    for _ in range(PRODUCTS):
        request = ConfigureRequest(family=family, skip_reasons=True, page_size=1)
        request.application.update({"length_mm": _LENGTH} if has_length else {})
        for _ in range(5):
            option = rng.choice(service.configure(request).options)
            request.choices[option.name] = rng.choice(
                [v.value for v in option.values if v.available]
            )
        found.add(service.configure(request).recommendations[0].order_code)
    return sorted(found - {""})


def distinct(codes: list[str]) -> Iterator[str]:
    """The codes in turn, for ever, and each time with a length that none has had."""
    for number in range(sys.maxsize):
        yield codes[number % len(codes)].replace(str(_LENGTH), f"{_LENGTH - number / 1000:.3f}1")


def write_rfq(path: Path, families: dict[str, list[str]], lines: int) -> None:
    """Mixed families, with some lines mistyped, too long or of no proper quantity."""
    rng, sources = random.Random(2), [distinct(codes) for codes in families.values()]
    rows: list[list[sheets.Value]] = [["pos", "order_code", "quantity"]]
    for position in range(lines):
        code, quantity = next(rng.choice(sources)), str(rng.randint(1, 40))
        if not rng.randrange(BROKEN_ONE_IN):
            wrong = [(code[:6] + "?", quantity), (code, "2.5"), (code.replace(" 7", " 97"), "1")]
            code, quantity = rng.choice(wrong)
        rows.append([position, code, quantity])
    sheets.write(path, rows)


def run_command(rfq: Path, prices: Path, lines: int) -> tuple[float, float, float]:
    """Seconds on the clock and of CPU, and the peak MiB of the largest process."""
    out = rfq.with_name("out.csv")
    command = ["-m", "axisfit", "quote", rfq, "--prices", prices, "--out", out]
    # A child inherits its parent's peak memory, so a small process starts the command.
    measure = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:]);"
        "u = resource.getrusage(resource.RUSAGE_CHILDREN); print(u[0] + u[1], u.ru_maxrss / 1024)"
    )
    start = time.perf_counter()
    ended = subprocess.run(
        [sys.executable, "-c", measure, sys.executable, *command], capture_output=True, check=True
    )
    seconds = time.perf_counter() - start
    with out.open(encoding="utf-8-sig", newline="") as file:
        rows = [(int(row["pos"]), row["status"]) for row in csv.DictReader(file)]
    assert [position for position, _ in rows] == list(range(lines)), "not complete and in order"
    cpu, memory = map(float, ended.stdout.split())
    counts = dict(Counter(status for _, status in rows))
    print(f"{lines:9,} lines {seconds:7.1f} s {cpu:7.1f} s of CPU {memory:5.0f} MiB  {counts}")
    return seconds, cpu, memory


def stream(families: dict[str, list[str]], prices: Path) -> None:
    """Each family in turns with the floor, so that a busy machine slows all alike."""
    sources = {family: distinct(codes) for family, codes in families.items()}
    times: dict[str, list[float]] = {name: [] for name in ["empty call", *families]}
    serve = "axisfit", "serve", "--port", "0", "--prices", str(prices)
    with running(*serve) as ours, running(bare_server.__name__) as bare:
        quote_lines = ConfiguratorStub(ours.channel).QuoteLines
        nothing = bare.channel.unary_unary(bare_server.METHOD)
        for _ in range(ROUNDS):
            times["empty call"].append(median(milliseconds(nothing, b"") for _ in range(STREAMED)))
            for family, codes in sources.items():
                lines = [QuoteRequest(order_code=c, quantity=3) for c in islice(codes, STREAMED)]
                answers: list = []
                times[family].append(
                    milliseconds(answers.extend, quote_lines(iter(lines))) / STREAMED
                )
                assert sum(each.status != QUOTE_STATUS_INVALID for each in answers) == STREAMED
    print(f"{'streamed line':16}{'median ms':>10}{'x empty':>10}")
    for name, each in times.items():
        print(f"{name:16}{median(each):10.2f}{median(each) / median(times['empty call']):10.1f}")


def main() -> None:
    """Every item costs the same here, with one quantity break."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=100_000, help="0 leaves out the command")
    lines, service = parser.parse_args().lines, Service()
    names = "plsa", "ball_screw", "ball_spline", "roller_bearing"
    families = {name: products(service, name) for name in names}
    with tempfile.TemporaryDirectory() as folder:
        prices, rfq = Path(folder, "prices.csv"), Path(folder, "rfq.csv")
        (header, *items), _ = price_template([], [])
        rows = [[item[0], *terms] for item in items for terms in ([10, "EUR", 1], [9, "EUR", 10])]
        sheets.write(prices, [header[:4], *rows])
        stream(families, prices)
        if lines:
            print(f"axisfit quote, on {os.cpu_count()} cores")
            figures = []
            for count in lines // 10, lines:
                write_rfq(rfq, families, count)
                figures.append(run_command(rfq, prices, count))
            ratios = (large / small for small, large in zip(*figures, strict=True))
            print(
                "Ten times the lines: {:.1f} x time, {:.1f} x CPU, {:.2f} x memory".format(*ratios)
            )


if __name__ == "__main__":
    main()
