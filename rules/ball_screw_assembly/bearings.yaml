# The end bearings: pages 88 to 95. Their limits are in ../_ends/bearings.yaml.
lookups:
  - table: bearings.csv
    prefix: <side>_bearing_
    match: {designation: <side>_bearing_designation}

values:
  <side>_screwed_down:
    formula: <side>_bearing in ["LAF", "LGF", "SEC-F"]
    source: Each of these has the bearing LGF, which holds half its static rating as in PLSA (ours)
  <side>_has_load_factors: <side>_bearing in ["LAF", "LAN", "SEB-F", "SEC-F", "LGF", "LGN"]
  <side>_bearing_centre_mm:
    formula: >-
      (<side>_seat_length_mm if <side>_two_floating
      else first(<side>_bearing_width_mm, <side>_seat_length_mm)) / 2
    source: The middle of the bearing; of two, or of one that is not listed, that of the seat (ours)
