"""Answers as text for the person who holds the drawing."""

from axisfit.cli.report.answers import configured, validated
from axisfit.cli.report.families import described, listed
from axisfit.cli.report.selection import selected

__all__ = ["configured", "described", "listed", "selected", "validated"]
