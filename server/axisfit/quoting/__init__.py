"""Price lists, and what a bill of materials costs by them."""
