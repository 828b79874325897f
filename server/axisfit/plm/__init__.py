"""Exports for PLM systems: bills of materials and records, and rechecks of stored records."""
