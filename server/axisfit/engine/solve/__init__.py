"""Finds the available values and the count, by propagation on the junction tree."""
