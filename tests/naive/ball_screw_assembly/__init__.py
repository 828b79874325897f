"""Rexroth's ball screws with their ends and bearings, in plain scalar formulas."""
