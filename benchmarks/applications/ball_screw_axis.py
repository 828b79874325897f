"""Applications of an axis with a ball screw."""

from functools import partial

from benchmarks.applications import _axis

application, optional = partial(_axis.application, force_n=10_000), _axis.optional
