"""Configuration models from elsewhere, as tables or as packs."""
