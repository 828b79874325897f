"""Rexroth's ball screws in plain scalar formulas, from catalogue R310ES 3301."""
