"""Configuration models from elsewhere, which consist of nothing but tables."""
