# What the screw families have in common. Each of them has the options nut, size and grade, its
# edition of the tables that catalogs/_screw lacks, and the values that are read here but not defined.
#
# In a source, "PLSA page" is a page of Bosch Rexroth R310EN 3308 (2011-09), whose formulas serve
# all of them. A section followed by "(in PLSA, page ...)" stands in each family's own catalogue.
# "(ours)" marks a reading or an assumption that the maker does not print.
lookups:
  - table: grades.csv

# For a family that defines no such values.
fallbacks:
  counted_ends_mm: end_lengths_mm  # The ends' length in the torques and in a short stroke.
  part_speed_limit_rpm: inf
  bearing_friction_nm: 0
  lacks_bearing_friction: true

selection:
  when: given(moves) or given(peak_force_n)
  needs: an axial force, in a duty cycle or at rest, or a mass with its moves
  option: size
  by: diameter_mm

envelope:
  load:
    multiplies:
      [duty_cycle.force_n, static_force_n, moving_mass_kg, guide_drag_n, moves.payload_kg,
       moves.force_n, moves.dwell_force_n]
  speed:
    multiplies: [duty_cycle.speed_rpm, duty_cycle.speed_mm_s, moves.speed_mm_s]
    divides: [duty_cycle.time_s, moves.time_s]
  stroke: {multiplies: [stroke_mm, moves.distance_mm]}

repair_effects:
  The nominal diameter: "{diameter_mm} mm"
  The lead: "{lead_mm} mm"
  The top feed rate: "{top_speed_rpm * lead_mm / 60} mm/s"
  The motor's top speed: "{motor_speed_rpm} rpm"
  The motor's torque: >-
    {peak_torque_nm if given(moves) else drive_torque_nm / (motor_turns * gearing_efficiency)} Nm
  The backlash: "{backlash_mm} mm"
