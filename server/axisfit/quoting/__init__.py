"""Prices, quotes for single products, and quotations for whole requests."""
