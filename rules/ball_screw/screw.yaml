# The screw. Its ends and bearings are the user's, so it is all thread unless they have a length,
# and no torque includes the friction of a bearing.
lookups:
  - table: buckling_factors.csv
    prefix: buckling_
    match: {ends: fixity}

values:
  end_lengths_mm: first(own_ends_length_mm, 0)
  bearing_offsets_mm: end_lengths_mm
  bearing_distance_mm:
    formula: first(thread_mm, stroke_mm + nut_length_mm) + bearing_offsets_mm
    source: Bearings at the ends of the screw, whose thread is at least the stroke and the nut (ours)
  speed_fixity: fixity
  buckling_fixity: fixity
  has_bearing_seat: true
  has_drive_journal: true
