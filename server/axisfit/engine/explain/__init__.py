"""Finds why a value is not available, and puts it into words."""
