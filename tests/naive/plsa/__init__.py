"""Rexroth's planetary screws in plain scalar formulas, from catalogue R310EN 3308 (2011-09)."""
