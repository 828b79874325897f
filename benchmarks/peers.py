"""axisfit beside PySAT's Glucose and OR-Tools' CP-SAT, on the same PLSA requests.

The work is the available values of all options, and one conflict for each other value. No two
requests have the same loads, hardly two the same set of optional inputs, and they have zero to six
choices.

Each side starts from a typed application and ends with sets of rule and choice numbers. Each pays
for evaluating the formulas, with the same numpy code, and for turning the outcome into bitsets or
clauses; each remembers that step for outcomes that it has met before. Nobody pays for loading the
pack or building the model.

The peers get the tables in the support encoding, and each rule as a few short clauses behind a
literal. Rules and choices are assumptions. A solution settles every value that it holds, and the
solvers are steered towards values not yet seen. Glucose is one incremental solver for the whole
run, and its cores are made minimal. CP-SAT has one worker and its cores are taken as they come. It
runs twice: as it is shipped, and tuned, with hints and without the preprocessing of each call.

First, on the warm-up requests, the answers are compared: the available values must be the same,
each peer's conflicts must hold in axisfit, and axisfit's must hold and be minimal in Glucose. Then
new requests are timed, in turns, and their answers are compared too. Times are medians of CPU time;
a ratio is over the requests that both sides answered.
"""

import argparse
from collections.abc import Callable
from functools import partial
from statistics import median
from typing import NamedTuple

import numpy as np

from axisfit.domain.families import Families
from axisfit.domain.inputs import Reader
from axisfit.engine.evaluate.application import Application
from axisfit.engine.explain.mus import Conflicts
from axisfit.engine.model import Model
from axisfit.engine.solve.instance import Instance
from axisfit.messages.values import from_struct
from axisfit.packs.files import find_packs
from axisfit.v1.configurator_pb2 import ConfigureRequest
from benchmarks.solvers.cpsat import CpSat
from benchmarks.solvers.glucose import Glucose
from benchmarks.solvers.peer import Peer, Rejections, evaluate
from benchmarks.targets import at_least, cpu_seconds, positive
from benchmarks.workload import requests

FAMILY = "plsa"
_IN_A_ROW = 50


class Job(NamedTuple):
    """A request, and the same as the engine takes it."""

    request: ConfigureRequest
    application: Application
    choices: dict[int, int]


class Rival(NamedTuple):
    """A peer, how many times faster we mean to be, and of how many requests it answers one."""

    peer: Peer
    target: int
    step: int


def answer(model: Model, job: Job) -> Rejections:
    """The work, done by axisfit."""
    instance = Instance(model, job.application)
    conflicts = Conflicts(instance, job.choices)
    return {
        (option, code): conflicts.of_value(option, code, most=1)[0]
        for option, available in enumerate(instance.available(job.choices))
        for code in range(model.vocabulary.sizes[option])
        if code not in available
    }


def main() -> None:
    """Compare the answers, and then the times."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--warm-up", type=positive, default=200, help="requests that are not timed")
    parser.add_argument("--requests", type=positive, default=1000, help="requests that are timed")
    parser.add_argument("--step", type=positive, default=25, help="CP-SAT gets one in so many")
    arguments = parser.parse_args()
    family = Families(find_packs([])).compiled(FAMILY)
    model, reader = family.model, Reader(family.pack)
    jobs = [
        Job(r, reader.application(from_struct(r.application)), model.vocabulary.encode(r.choices))
        for r in requests(FAMILY, arguments.warm_up + arguments.requests, run=1)
    ]
    glucose = Glucose(model)
    rivals = {
        "Glucose": Rival(glucose, 10, 1),
        "CP-SAT as shipped": Rival(CpSat(model, tuned=False), 300, arguments.step),
        "CP-SAT tuned": Rival(CpSat(model, tuned=True), 300, arguments.step),
    }
    ours: dict[str, Callable[[Job], object]] = {
        "axisfit": partial(answer, model),
        "formulas alone": lambda job: evaluate(model, job.application),
    }
    for number, job in enumerate(jobs[: arguments.warm_up]):
        _confirm(model, job, glucose)
        for name, (peer, _, step) in rivals.items():
            peer.suspects(job.application, job.choices)
            if not number % step:
                _compare(model, job, name, peer.answer(job.application, job.choices))
    print("The answers agree.")
    _report(_race(model, jobs[arguments.warm_up :], ours, rivals), rivals)


def _compare(model: Model, job: Job, name: str, theirs: Rejections) -> None:
    if differing := answer(model, job).keys() ^ theirs.keys():
        raise SystemExit(f"{name} disagrees on the values {differing} of\n{job.request}")
    solver = Instance(model, job.application).solver
    for value, conflict in theirs.items():
        if not solver.dead(conflict | model.tree.pin(*value)):
            raise SystemExit(f"{name}'s conflict does not rule out {value} in\n{job.request}")


def _confirm(model: Model, job: Job, peer: Peer) -> None:
    suspects = peer.suspects(job.application, job.choices)
    for value, conflict in answer(model, job).items():
        core = [literal for literal, bit in suspects.items() if bit & conflict]
        smaller = ([literal for literal in core if literal != one] for one in core)
        if peer.admits(*value, core) or not all(peer.admits(*value, each) for each in smaller):
            raise SystemExit(f"our conflict for {value} is no minimal one in\n{job.request}")


def _race(
    model: Model,
    jobs: list[Job],
    ours: dict[str, Callable[[Job], object]],
    rivals: dict[str, Rival],
) -> dict[str, list[float]]:
    times: dict[str, list[float]] = {name: [] for name in [*ours, *rivals]}
    for start in range(0, len(jobs), _IN_A_ROW):
        batch = jobs[start : start + _IN_A_ROW]
        for name, work in ours.items():
            times[name] += [cpu_seconds(work, job)[0] for job in batch]
        for name, (peer, _, step) in rivals.items():
            own = batch[-start % step :: step]
            results = [cpu_seconds(peer.answer, job.application, job.choices) for job in own]
            for job, (seconds, theirs) in zip(own, results, strict=True):
                times[name].append(seconds)
                _compare(model, job, name, theirs)
    return times


def _report(times: dict[str, list[float]], rivals: dict[str, Rival]) -> None:
    print(f"{'':20}{'requests':>9}{'median ms':>11}  axisfit is so many times faster")
    for name, each in times.items():
        ratio = ""
        if rival := rivals.get(name):
            ratio = at_least(median(each) / median(times["axisfit"][:: rival.step]), rival.target)
        print(f"{name:20}{len(each):9}{median(each) * 1000:11.2f}  {ratio}".rstrip())


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
