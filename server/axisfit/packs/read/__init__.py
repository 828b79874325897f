"""One reader for each part of a pack's YAML."""
