"""Reads and checks the packs in rules/ and catalogs/."""
