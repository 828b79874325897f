"""Reads and writes files as people save them: text, YAML, CSV and XLSX."""
