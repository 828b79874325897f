"""Applications of a ball screw assembly, which are those of a bare ball screw."""

from benchmarks.applications import ball_screw

application, optional = ball_screw.application, ball_screw.optional
