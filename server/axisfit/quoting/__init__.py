"""Price lists, and the pricing of a bill of materials from them."""
