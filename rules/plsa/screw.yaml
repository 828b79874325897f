# The mass of the screw. Its length and its span are in ../_ends/screw.yaml.
values:
  counted_machined_ends_mm: machined_ends_mm
  screw_mass_kg:
    formula: screw_mass_kg_m * overall_length_mm / 1000
    source: Precision screw PSR, page 16; the ends count as plain screw (ours)
