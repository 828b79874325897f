"""Random small packs, and a scalar reading of the pack format to say what they mean."""
