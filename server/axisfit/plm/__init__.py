"""The calls for a PLM system: Export and Recheck."""
