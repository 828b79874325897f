"""Settles options one after another, each at its preferred value first."""

from collections.abc import Iterator, Sequence

from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.solve.solver import Solver


def branches(
    solver: Solver, assumptions: Assumptions, options: Sequence[int]
) -> Iterator[tuple[int, dict[int, int]]]:
    """Every way to pin these options that leads to a solution, as assumptions and as codes.

    The search is depth first, and tries each option's preferred value first.
    """
    tree, path = solver.tree, list[int]()
    untried: list[tuple[int, int, Assumptions]] = []  # a position in `options`, and a code to try
    while True:
        for option in options[len(path) :]:
            if (code := tree.pinned(option, assumptions)) is None:
                code, *others = solver.codes(option, assumptions)
                # The only value left needs no pin, which would make the solver redo its messages.
                if others:
                    untried += [(len(path), other, assumptions) for other in reversed(others)]
                    assumptions |= tree.pin(option, code)
            path.append(code)
        yield assumptions, dict(zip(options, path, strict=True))
        if not untried:
            return
        position, code, assumptions = untried.pop()
        assumptions |= tree.pin(options[position], code)
        path[position:] = [code]
