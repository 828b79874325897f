"""Applications of an axis with a planetary screw."""

from functools import partial

from benchmarks.applications import _axis

application, optional = partial(_axis.application, force_n=20_000), _axis.optional
