"""Tools for pack authors: new, check, test, diff and schema."""
