# The screw: its length, its span and its mass. Pages 16 and 55.
lookups:
  - table: buckling_factors.csv
    prefix: fixity_
    match: {ends: buckling_fixity}

values:
  # How the lengths add up is ours: the dimensions are printed, but we had no drawings.
  <side>_collar_mm: <side>_collar_lr_mm + <side>_collar_lf_mm if <side>_joined else 0
  <side>_end_length_mm: 0 if <side>_unmachined else <side>_journal_length_mm + <side>_collar_mm
  own_ends_mm: first(own_ends_length_mm, 0) if unmachined_ends > 0 else 0
  end_lengths_mm: left_end_length_mm + right_end_length_mm + own_ends_mm
  length_on_request: overall_length_mm > standard_length_mm

  # From the end of the thread to the middle of the bearing unit. The user's own ends count in full.
  <side>_bearing_offset_mm: 0 if <side>_unmachined else <side>_collar_mm + <side>_bearing_width_mm / 2
  bearing_offsets_mm: left_bearing_offset_mm + right_bearing_offset_mm + own_ends_mm
  bearing_distance_mm: thread_mm + bearing_offsets_mm
  span_exceeds_length: given(free_length_mm) and free_length_mm > first(overall_length_mm, 0)

  buckling_factor:
    formula: fixity_rigid_nut_factor if rigid_nut or not given(buckling_fixity) else fixity_factor
    source: Buckling, page 55; at best, ends that are not known also hold the nut rigidly (ours)

  screw_mass_kg:
    formula: screw_mass_kg_m * overall_length_mm / 1000
    source: Precision screw PSR, page 16; the ends count as plain screw (ours)

rules:
  - id: length.max
    title: Longest screw
    all:
      - actual: overall_length_mm
        at_most: on_request_length_mm
        unit: mm
        fit: true
        message: The screw is {actual} mm long; size {size} is made up to {limit} mm, even on request.
      - when: span_exceeds_length
        actual: free_length_mm
        at_most: on_request_length_mm
        unit: mm
        fit: true
        message: >-
          The unsupported length is {actual} mm; size {size} is made up to {limit} mm, even on
          request.
    source: Precision screw PSR, page 16
