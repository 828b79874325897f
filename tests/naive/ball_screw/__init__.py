"""Rexroth's ball screws in plain scalar formulas, from its Spanish technical data."""
