"""What a PLM system needs: a bill of materials, a record, and what has become of a record."""
