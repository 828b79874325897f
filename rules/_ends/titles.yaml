# What a report calls the figures and values whose names would not read well.
titles:
  fixity_factor: Buckling factor
  fixity_rigid_nut_factor: Buckling factor with a rigid nut
  locating_ends: Number of locating ends
  clamped_ends: Number of fixed ends
  unmachined_ends: Number of unmachined ends
  driven_side: Driven end
  machined_ends_mm: Length of the machined ends
  counted_machined_ends_mm: Length of the ends, as counted
  own_ends_mm: Length of your own ends
  unit_offsets_mm: Offsets of both bearings
  stroke_and_own_ends_mm: Stroke with your own ends
  fixed_length_mm: Length beyond the stroke
  force_limit_n: Highest permissible force
  on_request_length_mm: Longest screw on request
  joined_length_max_mm: Longest screw with a joined end
  joined_thread_max_mm: Longest thread with a joined end
  <side>_journal_length_mm: Length of the <side> journal
  <side>_collar_mm: Length of the <side> collar
  <side>_bearing_centre_mm: Middle of the <side> bearing
  <side>_bearing_offset_mm: Offset of the <side> bearing
  <side>_bearing_static_rating_n: Static load rating of the <side> bearing
  <side>_bearing_dynamic_rating_n: Dynamic load rating of the <side> bearing
  <side>_bearing_speed_limit_rpm: Limiting speed of the <side> bearing
  <side>_bearing_friction_nm: Friction torque of the <side> bearing
  <side>_bearing_life_rev: Life of the <side> bearing in revolutions
  <side>_bearing_life_h: Life of the <side> bearing in hours
  <side>_torque_limit_nm: Permissible torque of the <side> journal
  <side>_under_belt: Belt at the <side> end
  <side>_screwed_down: The <side> bearing is screwed down
