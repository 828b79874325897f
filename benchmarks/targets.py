"""What the comparisons share: a clock, the size of a run, and figures beside their targets."""

import time
from argparse import ArgumentTypeError
from collections.abc import Callable
from typing import TypeVar

_T = TypeVar("_T")


def cpu_seconds(call: Callable[..., _T], *arguments: object) -> tuple[float, _T]:
    """How long a call keeps the processor busy, and its result."""
    start = time.process_time()
    result = call(*arguments)
    return time.process_time() - start, result


def positive(text: str) -> int:
    """A flag that says how many."""
    if int(text) < 1:
        raise ArgumentTypeError(f"must be at least 1, not {text}")
    return int(text)


def at_least(figure: float, target: float) -> str:
    """A figure that should be high."""
    return f"{figure:.1f} (at least {target}: {_verdict(figure >= target)})"


def at_most(figure: float, target: float, digits: int = 1) -> str:
    """A figure that should be low."""
    return f"{figure:.{digits}f} (at most {target}: {_verdict(figure <= target)})"


def _verdict(is_met: bool) -> str:
    return "met" if is_met else "MISSED"
