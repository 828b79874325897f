"""Industrial models and a tenfold catalogue: exact counts, loading, memory and `Configure`.

Each model in the folder is converted to a pack and loaded in a process of its own. Loading runs
from the pack's files to the first answer; memory is that process's peak over the whole trial.
Seeded users then make ten choices, each among the available values of an option that is still
open, with a `skip_reasons` call after each, and finally ask for the reasons of one option that has
lost values. Calls go straight to the service, and include three recommendations. Every count
under choices is compared with that of a search which shares no code with the engine.

A model that comes as a pack is loaded as it is. Each user makes ten choices, and then asks for
all reasons at once. Its count is compared with `pack-counts.csv` in the folder. If that does not
have it, the counts with no choices and with the first user's are compared with another counter's.

The yardstick is one cold CP-SAT solve: a new solver with one worker finds one configuration.
Building its model is not counted, and the quickest of several solves is taken.

The tenfold catalogue is PLSA with each size ten times over, and so with ten times the rows. It gets
the same requests as a copy of PLSA itself, with all reasons; its memory is what the pack adds.

All times are CPU time. A wrong count ends the run with an error; a missed target is only marked.
"""

import argparse
import random
import tempfile
from decimal import Decimal
from pathlib import Path
from statistics import median

from benchmarks import workload
from benchmarks.models import convert, pack_counter, packed, trials
from benchmarks.models.counter import SearchCounter
from benchmarks.models.enlarge import copy_of, enlarge
from benchmarks.models.trials import Call, Trial
from benchmarks.targets import at_least, at_most, cpu_seconds, positive

# That of renault_medium is published with the data; the others come from other exact counters.
KNOWN_COUNTS = {
    "pc_richmond": 3326549945784326553600,
    "renault_big": 24566537954855761920000,
    "renault_medium": 278744,
    "renault_megane": 2835456006272,
}
YARDSTICK = "renault_megane"
TIMES = 10


def main() -> None:
    """Measure every model in a folder, and the tenfold catalogue."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    kinds = f"*{convert.SUFFIX} or *{packed.SUFFIX}"
    parser.add_argument("models", type=Path, nargs="?", help=f"a folder of {kinds} files")
    parser.add_argument("--users", type=positive, default=20, help="for each model")
    parser.add_argument("--solves", type=positive, default=3, help="for each model")
    parser.add_argument("--requests", type=positive, default=300, help="for PLSA")
    arguments = parser.parse_args()
    if arguments.models:
        paths = sorted(arguments.models.glob(f"*{convert.SUFFIX}"))
        archives = sorted(arguments.models.glob(f"*{packed.SUFFIX}"))
        if not paths and not archives:
            parser.error(f"{arguments.models} holds no {kinds} file")
        for archive in archives:
            _pack(archive, packed.known_counts(arguments.models), arguments.users)
        _models(list(map(convert.read, paths)), arguments.users, arguments.solves)
    _tenfold(arguments.requests)


def _pack(archive: Path, known: dict[str, int], users: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        family = packed.unpack(archive, Path(folder))
        trial = trials.apart(trials.first_choices, Path(folder), family, users)
        model = packed.read(Path(folder), family)
    for choices, count, _ in [trial.load] if family in known else [trial.load, trial.explained[0]]:
        if count != (expected := known.get(family) or pack_counter.count(model, choices)):
            raise SystemExit(f"{family} under {choices}: counted {count}, not {expected}")
    rules = len(model.tables) + len(model.conditions)
    print(f"{family}: {len(model.values)} options, {rules} rules")
    print(f"  count          {Decimal(trial.load.count):.9g}, as expected")
    print(f"  loading, s     {at_most(trial.load.seconds, 30)}")
    print(f"  memory, MiB    {at_most(trial.peak_mb, 500)}")
    plain = _median(trial.plain or [trial.load]) * 1000
    times = [call.seconds * 1000 for call in trial.explained]
    ratio = median(times) / plain
    print(f"  skip_reasons   {plain:.1f} ms")
    print(f"  all reasons    {median(times):.1f} ms; first {times[0]:.0f}, worst {max(times):.0f}")
    print(f"  their ratio    {at_most(ratio, 10) if family == 'automotive01' else f'{ratio:.1f}'}")


def _models(models: list[convert.TableModel], users: int, solves: int) -> None:
    # The trials' processes import this module, and must not hold CP-SAT in their memory.
    from benchmarks.models import cpsat

    cold = {}
    for model in models:
        built = cpsat.build(model)
        cold[model.family] = min(cpu_seconds(cpsat.solve, built)[0] for _ in range(solves))
    for model in models:
        with tempfile.TemporaryDirectory() as folder:
            convert.write(model, Path(folder))
            trial = trials.apart(trials.click_through, Path(folder), model.family, users)
        print(f"{model.family}: {len(model.values)} options, {len(model.tables)} tables")
        _check_counts(model, trial)
        _report(model.family, trial, cold)


def _check_counts(model: convert.TableModel, trial: Trial) -> None:
    counter = SearchCounter(model)
    for choices, count, _ in [trial.load, *trial.plain]:
        known = None if choices else KNOWN_COUNTS.get(model.family)
        if count != (expected := known or counter.count(choices)):
            raise SystemExit(f"{model.family} under {choices}: counted {count}, not {expected}")
    print(f"  count          {trial.load.count}, as expected")
    print(f"  under choices  all {len(trial.plain)} counts agree with the search")


def _report(family: str, trial: Trial, cold: dict[str, float]) -> None:
    solve, load = cold[family], trial.load.seconds
    print(f"  CP-SAT         {solve * 1000:.0f} ms")
    solves = f"; Megane solves: {at_most(load / cold[YARDSTICK], 3)}" if YARDSTICK in cold else ""
    print(f"  loading        {load:.2f} s{solves}")
    print(f"  memory, MiB    {at_most(trial.peak_mb, 1000)}")
    for name, calls, target in (("skip_reasons", trial.plain, 20), ("reasons", trial.explained, 1)):
        if calls:
            middle, worst = _median(calls), max(call.seconds for call in calls)
            ratio = solve / middle
            faster = at_least(ratio, target) if family.startswith("renault") else f"{ratio:.1f}"
            times = f"median {middle * 1000:.1f} ms, worst {worst * 1000:.1f} ms"
            print(f"  {name:15}{times}; median, times faster than CP-SAT: {faster}")


def _tenfold(count: int) -> None:
    small, large = (_enlarged(times, count) for times in (1, TIMES))
    if large.load.count != TIMES * small.load.count:
        raise SystemExit(f"counted {large.load.count}, not {TIMES} times {small.load.count}")
    print(f"PLSA, and PLSA with {TIMES} times the sizes")
    for name, (before, after) in {
        "loading, s": [t.load.seconds for t in (small, large)],
        "memory, MiB": [t.peak_mb - t.idle_mb for t in (small, large)],
        "Configure, ms": [_median(t.explained) * 1000 for t in (small, large)],
    }.items():
        print(f"  {name:15}{before:.2f} and {after:.2f}; growth: {at_most(after / before, TIMES)}")


def _enlarged(times: int, count: int) -> Trial:
    requests, rng = workload.requests("plsa", count), random.Random(1)
    for request in requests:
        if "size" in request.choices:
            request.choices["size"] = copy_of(request.choices["size"], rng.randrange(times))
    with tempfile.TemporaryDirectory() as folder:
        family = enlarge("plsa", "size", times, Path(folder))
        sent = [request.SerializeToString() for request in requests]
        return trials.apart(trials.replay, Path(folder), family, sent)


def _median(calls: list[Call]) -> float:
    return median(call.seconds for call in calls)


if __name__ == "__main__":
    main()
