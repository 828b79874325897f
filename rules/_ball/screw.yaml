# The rolled screw.
lookups:
  - table: screws.csv
    match: {thread: thread}
  - table: excess_travels.csv
    match: {diameter_mm: diameter_mm}

values:
  root_diameter_estimated: not given(printed_root_diameter_mm)
  root_diameter_mm:
    formula: first(printed_root_diameter_mm, diameter_mm - ball_diameter_mm - 0.3)
    source: R310RU 3301, page 50; else an estimate, which no printed d2 falls short of (ours)
  rigidity_diameter_mm:
    formula: diameter_mm - 0.71 * ball_diameter_mm
    source: Rigidity of the screw, formulas 17 to 19
