"""Answers as text for the person who holds the drawing."""

from axisfit.cli.report.answers import configured, validated
from axisfit.cli.report.families import described, listed

__all__ = ["configured", "described", "listed", "validated"]
