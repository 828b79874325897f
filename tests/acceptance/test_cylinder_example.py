"""The commands in the README of examples/cylinder, against values worked out from its tables.

The range, its figures and its prices are invented.
"""

import csv
import json
import math
import re
import shlex
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[2] / "examples" / "cylinder"
EXIT_STATUS = {
    "configure": 0,
    "validate": 1,
    "quote": 1,
    "export": 0,
    "recheck": 1,
    "pack check": 0,
    "pack test": 0,
}


@dataclass(frozen=True)
class Command:
    line: str
    shown: str


def readme_commands() -> dict[str, Command]:
    text = (EXAMPLE / "README.md").read_text(encoding="utf-8")
    found = re.findall(r"^\$ axisfit (((?:pack )?\w+).*)\n((?:[^$`].*\n)*)", text, re.MULTILINE)
    assert [name for _, name, _ in found] == list(EXIT_STATUS)
    return {name: Command(line, shown) for line, name, shown in found}


COMMANDS = readme_commands()
Runs = dict[str, subprocess.CompletedProcess[str]]


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return shutil.copytree(EXAMPLE, tmp_path_factory.mktemp("example") / "cylinder")


@pytest.fixture(scope="module")
def runs(folder: Path) -> Runs:
    """Each command, run once. The pack tools write nothing, so they go beside the others."""

    def run(name: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [sys.executable, "-m", "axisfit", *shlex.split(COMMANDS[name].line)],
            cwd=folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=120,
            check=False,
        )

    with ThreadPoolExecutor(1) as pool:
        tools = {name: pool.submit(run, name) for name in COMMANDS if name.startswith("pack ")}
        others = {name: run(name) for name in COMMANDS if name not in tools}
        return others | {name: future.result() for name, future in tools.items()}


def rows(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_prints_what_the_readme_shows(runs: Runs, name: str) -> None:
    pieces = re.split(r"\.\.\.\n?", COMMANDS[name].shown)
    output = runs[name].stdout
    assert re.fullmatch(".*".join(map(re.escape, pieces)), output, re.DOTALL), output
    assert runs[name].returncode == EXIT_STATUS[name]


def test_the_count(runs: Runs) -> None:
    # Bore 32 cannot stop the load and bore 50 is too heavy. Bore 40 seats only valve size 10,
    # which has no mains coil, and no closed centre for a rod lock.
    rod_ends = 4 + 3  # with feet: none, eye, fork or coupler; a clevis takes no coupler
    scrapers, air_cushions, seals, valves = 2, 2, 3, 2
    sensor_pairs = 2 * 2 + 2 * 2 + 1  # PNP or NPN, each with a plug or a cable; reed
    count = rod_ends * scrapers * air_cushions * seals * valves * sensor_pairs
    assert f": {count:,} configurations fit" in runs["configure"].stdout


def test_the_force(runs: Runs) -> None:
    load_n = 60 * 9.81 * (0.5 + 0.1 * math.sqrt(3) / 2)
    usable_n = 0.7 * 0.6 * math.pi * 20**2
    assert re.search(rf"Thrust.* {load_n:.0f} N, max {usable_n:.0f} N", runs["configure"].stdout)


def test_the_strokes_that_fit(runs: Runs) -> None:
    # The lightest unit: body, short cushion, clevis, bellows, valve and two sensors.
    fixed_g = 800 + 50 + 160 + 80 + 60 + 2 * 10
    longest_mm = (4000 - fixed_g) // 4 // 5 * 5  # 4 g for each mm, in steps of 5 mm
    found = re.findall(r"cylinder\.stroke_mm: (\d+) to (\d+) mm", runs["configure"].stdout)
    # Two cushions of 15 mm set the first bound, and the bellows the next two.
    assert [(int(low), int(high)) for low, high in found] == [(30, 250), (400, longest_mm)]


@pytest.mark.usefixtures("runs")
def test_the_prices(folder: Path) -> None:
    unit, typed, ended, _, spares = rows(folder / "quote.csv")

    # Ten units reach the breaks of the body (10) and of the sensors (20).
    cylinder = sum(map(Decimal, ["54", "36", "6", "14", "5", "14.40", "36"]))
    valve, sensors, pipes, assembly = 32 + 12, 2 * 18, 18, 25
    assert Decimal(unit["total"]) == 10 * (cylinder + valve + sensors + pipes + assembly)

    # Body, 0.21 m of barrel, cutting, 0.04 m of rod, seals, cushion, clevis and eye.
    lines = ["75", "18.90", "15", "1.60", "6", "20", "27", "15"]
    assert Decimal(typed["total"]) == 2 * sum(map(Decimal, lines))

    assert Decimal(spares["total"]) == 5 * 21
    assert (ended["status"], ended["suggested_code"]) == ("invalid", "PC 63x100-G-P-H2")


@pytest.mark.usefixtures("runs")
def test_the_bill_nests_under_the_parts(folder: Path) -> None:
    record = json.loads((folder / "gate.json").read_text(encoding="utf-8"))
    parent = {row["item"]: row["parent"] for row in rows(folder / "gate.csv")}
    assert parent["PC-BUSH-20"] == "PC-BODY-50"
    assert parent["PC-BODY-50"] == parent["PC-FORK-50"] == "PC 50x320-C-AS-K1-M+FK"
    assert parent["PC 50x320-C-AS-K1-M+FK"] == parent["PS RK"] == record["id"]


def test_recheck_gives_each_ended_seal_its_successor(runs: Runs) -> None:
    found = re.findall(
        r"^(\S+): (\w+)\n.*\n  Why: .*\n  Repair: .*\n +(.*)", runs["recheck"].stdout, re.MULTILINE
    )
    assert found == [
        ("gate.json", "invalid", "CU 50x320-C-AS-K2-M+FK/X/1-RK"),
        ("installed.csv:4", "invalid", "PC 63x100-G-P-H2"),
    ]
