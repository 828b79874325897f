"""Rewrites what reads too many combinations of options, so that it reads hidden variables."""
