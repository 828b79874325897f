"""INA's roller bearings LSL1923 and ZSL1923 in plain scalar formulas."""
