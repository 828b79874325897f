# What an axis reads of its screw, beside the options and results.
exports:
  - lead_mm
  - diameter_mm
  - driving_efficiency
  - back_driving_efficiency
  - turning_drag_nm
  - screw_inertia_kg_cm2_m
  - driven_inertia_kg_cm2
  - stated_length_mm
  - stroke_and_own_ends_mm
  - fixed_length_mm
  - largest_mass_kg
  - load_can_fall
  - life_asked
  - sealed
  - length_on_request
  - on_request_length_mm
  - joined_ends
  - unmachined_ends
  - locating_ends
  - lacks_bearing_friction
  - rigidity_lacks_preload
  - can_be_driven
  - driven_end_has_journal
  - journal_diameter_mm
  - journal_torque_limit_nm
  - force_limit_n

values:
  stated_length_mm: length_mm
  stroke_and_own_ends_mm: ceil(stroke_mm) + first(own_ends_length_mm, 0)
  # What does not grow with the stroke: the nut, the excess travel and the ends.
  fixed_length_mm: ceil(thread_beside_stroke_mm) + counted_machined_ends_mm
  can_be_driven: has_drive_journal or unmachined_ends > 0
  driven_end_has_journal: left_has_journal if driven_side == "left" else right_has_journal
  journal_diameter_mm: left_journal_diameter_mm if driven_side == "left" else right_journal_diameter_mm
  journal_torque_limit_nm: left_torque_limit_nm if driven_side == "left" else right_torque_limit_nm
  <side>_bearing_force_limit_n: first(<side>_bearing_static_rating_n, inf) if <side>_locating else inf
  force_limit_n:
    formula: >-
      min(min(rating_factor * nut_static_rating_n, left_bearing_force_limit_n,
      right_bearing_force_limit_n) / static_safety,
      inf if tension_only else first(buckling_load_n / 2, inf))
    source: The least of the limits on nut, bearings and buckling that are known (ours)
