"""A seller's price list: `pricelist` holds it, `reader` reads it, and `template` starts one."""
