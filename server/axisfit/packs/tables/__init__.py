"""Reads a pack's CSV and XLSX tables, and binds them to its options."""
