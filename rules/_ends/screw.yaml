# The screw: its length and its span.
lookups:
  - table: buckling_factors.csv
    prefix: fixity_
    match: {ends: buckling_fixity}

values:
  # How the lengths add up is ours: the dimensions are printed, but we had no drawings.
  <side>_end_length_mm: 0 if <side>_unmachined else <side>_journal_length_mm + <side>_collar_mm
  own_ends_mm: first(own_ends_length_mm, 0) if unmachined_ends > 0 else 0
  machined_ends_mm: left_end_length_mm + right_end_length_mm
  end_lengths_mm: machined_ends_mm + own_ends_mm
  counted_ends_mm: counted_machined_ends_mm + own_ends_mm
  length_on_request: overall_length_mm > standard_length_mm

  # From the end of the thread to the middle of the bearing unit. The user's own ends count in full.
  <side>_bearing_offset_mm: 0 if <side>_unmachined else <side>_collar_mm + <side>_bearing_centre_mm
  unit_offsets_mm: left_bearing_offset_mm + right_bearing_offset_mm
  bearing_offsets_mm: unit_offsets_mm + own_ends_mm
  bearing_distance_mm: first(thread_mm, stroke_mm + nut_length_mm) + bearing_offsets_mm
  span_exceeds_length: given(free_length_mm) and free_length_mm > first(overall_length_mm, 0)

  buckling_factor:
    formula: fixity_rigid_nut_factor if rigid_nut or not given(buckling_fixity) else fixity_factor
    source: Buckling, PLSA page 55; at best, ends that are not known also hold the nut rigidly (ours)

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
    source: Screws (in PLSA, page 16)
