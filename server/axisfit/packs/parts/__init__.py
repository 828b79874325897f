"""Builds a pack from other packs. An assembly is one flat pack, with its parts' entries renamed."""
