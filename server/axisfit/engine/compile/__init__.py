"""Turns options and tables into a junction tree, once for each pack."""
