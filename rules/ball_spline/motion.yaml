# From masses and moves to the duty cycle, as in example 2 of the life calculation. Positive is
# uphill, and each move starts and ends at rest. A name that starts with "move" has a value for each
# row of `moves`. Offsets lie across the shaft and overhangs along it.
input_checks:
  - field: moves
    require: not (given(moves) and given(duty_cycle))
    message: stands in place of a duty cycle; give only one of the two
  - field: moves
    require: sum(1 if given(moves.distance_mm) else 0) <= 200
    message: has {sum(1 if given(moves.distance_mm) else 0)} rows; expected 1 to 200
  - field: moves.distance_mm
    require: abs(moves.distance_mm) >= 0.001
    message: must be at least 0.001 mm, either way; give a rest with the move before it
  - field: moves
    require: span_of_moves_mm <= 1000000
    message: the moves span {span_of_moves_mm} mm; a stroke can be at most 1,000,000 mm
  - field: stroke_mm
    require: stroke_mm >= span_of_moves_mm
    message: >-
      {stroke_mm} mm is less than the {span_of_moves_mm} mm that the moves span; a move that goes
      back needs a minus sign
  - field: speed_mm_s
    require: speed_mm_s >= max(move_speed_mm_s)
    message: "{speed_mm_s} mm/s is less than the {max(move_speed_mm_s)} mm/s that the moves reach"
  - field: cycles_per_min
    require: cycles_per_min * moves_time_s <= 60
    message: >-
      the moves and their rests take {moves_time_s} s, so a minute holds only {60 / moves_time_s}
      cycles, not {cycles_per_min}
  - field: incline_deg
    when: vertical
    require: incline_deg == 90
    message: is {incline_deg}°, but vertical says 90°; give only one of the two

  # These two name an input that the screws have too, so that they do not stop a selection of screws.
  - field: moving_mass_kg
    when: given(moves)
    require: given(moving_mass_kg) or given(masses)
    message: is needed with moves, unless masses lists what moves
  - field: moving_mass_kg
    when: given(moves) and given(moving_mass_kg)
    require: mass_is_placed
    message: >-
      needs a place on the spline; give its offset or its overhang, which are 0 for a mass in
      the middle of the nuts
  - field: masses
    require: not (given(masses) and given(moving_mass_kg))
    message: stands in place of one moving mass; give only one of the two
  - field: masses
    require: given(moves) or not given(masses)
    message: &needs_moves is used only with moves; the loads of a duty cycle must include its effect
  - field: incline_deg
    require: given(moves) or not given(incline_deg)
    message: *needs_moves
  - field: drive_offset_mm
    require: given(moves) or not given(drive_offset_mm)
    message: *needs_moves
  - field: mass_<way>_mm
    when: given(mass_<way>_mm)
    require: given(moves) and given(moving_mass_kg)
    message: is used only with moves and one moving mass
  - field: payload_<way>_mm
    when: given(payload_<way>_mm)
    require: given(moves) and any(given(moves.payload_kg))
    message: is used only with a move that has a payload
  - field: payload_offset_mm
    when: given(masses) and max(move_payload_kg) > 0
    require: given(payload_offset_mm)
    message: is needed for a payload beside a list of masses

groups:
  way: [offset, overhang]

requirements:
  - id: moves.stroke
    when: given(moves) and not given(stroke_mm)
    input: stroke_mm
    at_least: span_of_moves_mm
    message: The moves need a stroke of {span_of_moves_mm} mm.
    source: The distance between the two farthest places that they reach (ours)

values:
  # Speeds and times, as for the screws.
  span_of_moves_mm: excursion(moves.distance_mm)
  move_length_mm: abs(moves.distance_mm)
  move_direction: 1 if moves.distance_mm > 0 else -1
  move_wanted_speed_mm_s:
    formula: first(moves.speed_mm_s, 1.5 * move_length_mm / moves.time_s)
    source: A move that is given by its time speeds up and slows down for a third of it each (ours)
  move_acceleration_m_s2: >-
    first(moves.acceleration_m_s2,
    move_wanted_speed_mm_s / 1000 / first(moves.ramp_time_s, moves.time_s / 3))
  move_deceleration_m_s2: first(moves.deceleration_m_s2, move_acceleration_m_s2)
  move_speed_mm_s: >-
    reached_speed(moves.distance_mm, move_wanted_speed_mm_s, move_acceleration_m_s2,
    move_deceleration_m_s2)
  move_ramp_up_s: move_speed_mm_s / 1000 / move_acceleration_m_s2
  move_ramp_down_s: move_speed_mm_s / 1000 / move_deceleration_m_s2
  move_ramps_mm: move_speed_mm_s * (move_ramp_up_s + move_ramp_down_s) / 2
  move_steady_s: (move_length_mm - move_ramps_mm) / move_speed_mm_s
  moves_time_s: sum(move_ramp_up_s + move_steady_s + move_ramp_down_s + first(moves.dwell_s, 0))
  way_back_mm: abs(sum(moves.distance_mm))

  # Where the masses are. The sums are Σm, Σm·y, Σm·x and Σm·x·y, with offsets y and overhangs x.
  mass_is_placed: given(masses) or given(mass_offset_mm) or given(mass_overhang_mm)
  single_<way>_mm: first(mass_<way>_mm, 0)
  farthest_own_mm: first(max(masses.overhang_mm), single_overhang_mm)
  carried_offset_mm:
    formula: first(payload_offset_mm, single_offset_mm)
    source: Unless it is given, the payload has the offset of the moving mass (ours)
  carried_overhang_mm:
    formula: first(payload_overhang_mm, farthest_own_mm)
    source: Unless it is given, the payload has the overhang of the farthest mass (ours)
  farthest_mass_mm: max(farthest_own_mm, carried_overhang_mm)
  move_payload_kg: first(moves.payload_kg, 0)
  move_mass_kg: first(sum(masses.mass_kg), moving_mass_kg) + move_payload_kg
  move_sum_my: >-
    first(sum(masses.mass_kg * masses.offset_mm), moving_mass_kg * single_offset_mm)
    + move_payload_kg * carried_offset_mm
  move_sum_mx: >-
    first(sum(masses.mass_kg * masses.overhang_mm), moving_mass_kg * single_overhang_mm)
    + move_payload_kg * carried_overhang_mm
  move_sum_mxy: >-
    first(sum(masses.mass_kg * masses.overhang_mm * masses.offset_mm),
    moving_mass_kg * single_overhang_mm * single_offset_mm)
    + move_payload_kg * carried_overhang_mm * carried_offset_mm
  # The centre of gravity.
  move_offset_mm: move_sum_my / move_mass_kg
  move_overhang_mm: move_sum_mx / move_mass_kg
  largest_mass_kg: max(move_mass_kg) if given(moves) else moving_mass_kg

  # The loads.
  slope_deg: first(incline_deg, 90 if vertical else 0)
  turning_rpm: first(speed_rpm, 0)
  move_lever_mm:
    cases:
      - {when: turning_rpm > 0, then: "abs(move_offset_mm) + abs(first(drive_offset_mm, 0))"}
      - {else: "abs(move_offset_mm - first(drive_offset_mm, 0))"}
    source: >-
      Example 2, from the line of thrust; masses that turn pass the side that is farthest from the
      drive (ours)
  move_cross_weight_n: weight_across(move_mass_kg, slope_deg)
  move_radial_force_n:
    formula: move_cross_weight_n + centrifugal_force(move_mass_kg, move_offset_mm, turning_rpm)
    source: Example 1; the masses turn with the shaft, at its top speed in every phase (ours)
  move_unbalance_moment_nm:
    formula: abs(move_sum_mxy - move_overhang_mm * move_sum_my) * (pi * turning_rpm / 30) ** 2 / 1e6
    source: >-
      The moment of the centrifugal forces about the centre of gravity, which even masses that
      balance can have (ours)
  move_torque_nm:
    formula: >-
      (abs(moves.torque_nm) + move_cross_weight_n * abs(move_offset_mm) / 1000)
      * (-1 if moves.torque_nm < 0 else 1)
    source: Example 1; every offset is taken as sideways, where its weight twists most (ours)

functions:
  move_moment_nm:
    parameters: [speeding_up_m_s2]
    formula: >-
      thrust_moment(move_mass_kg, move_direction * speeding_up_m_s2, slope_deg, move_lever_mm)
      + move_unbalance_moment_nm
    source: Example 2, equations a to c

derived_lists:
  duty_cycle:
    from: moves
    columns:
      time_s: {title: Time, unit: s}
      start_speed_mm_s: {title: Speed at the start, unit: mm/s}
      end_speed_mm_s: {title: Speed at the end, unit: mm/s}
    rows:
      - title: Move {row}, speeding up
        cells:
          radial_force_n: move_radial_force_n
          overhang_mm: move_overhang_mm
          moment_nm: move_moment_nm(move_acceleration_m_s2)
          torque_nm: move_torque_nm
          distance_mm: move_direction * move_speed_mm_s * move_ramp_up_s / 2
          time_s: move_ramp_up_s
          start_speed_mm_s: 0
          end_speed_mm_s: move_direction * move_speed_mm_s
      - title: Move {row}, steady
        when: move_length_mm > move_ramps_mm
        cells:
          radial_force_n: move_radial_force_n
          overhang_mm: move_overhang_mm
          moment_nm: move_moment_nm(0)
          torque_nm: move_torque_nm
          distance_mm: move_direction * (move_length_mm - move_ramps_mm)
          time_s: move_steady_s
          start_speed_mm_s: move_direction * move_speed_mm_s
          end_speed_mm_s: move_direction * move_speed_mm_s
      - title: Move {row}, slowing down
        cells:
          radial_force_n: move_radial_force_n
          overhang_mm: move_overhang_mm
          moment_nm: move_moment_nm(-move_deceleration_m_s2)
          torque_nm: move_torque_nm
          distance_mm: move_direction * move_speed_mm_s * move_ramp_down_s / 2
          time_s: move_ramp_down_s
          start_speed_mm_s: move_direction * move_speed_mm_s
          end_speed_mm_s: 0
      - title: Move {row}, rest
        when: first(moves.dwell_s, 0) > 0
        cells:
          radial_force_n: move_radial_force_n
          overhang_mm: move_overhang_mm
          moment_nm: move_moment_nm(0)
          torque_nm: move_torque_nm
          distance_mm: 0
          time_s: moves.dwell_s
          start_speed_mm_s: 0
          end_speed_mm_s: 0

advisories:
  - id: moves.no_return
    when: way_back_mm > sum(move_length_mm) / 1e9
    message: >-
      The moves end {way_back_mm} mm from where they began. The loads on the way back count in no
      check until you add it as a move.
    source: A nut must come back (ours)
    needs_review: true
  - id: moves.speed_not_reached
    when: any(move_speed_mm_s < move_wanted_speed_mm_s)
    message: >-
      A move is too short to reach its speed, so it only speeds up and slows down. The table of
      phases has the speed that it reaches.
    source: Motion at a constant acceleration
  - id: moves.turning
    when: given(moves) and turning_rpm > 0
    message: >-
      The masses are taken to turn with the shaft at {speed_rpm} rpm throughout. The torque that
      brings them to that speed counts only if you give it as a move's torque.
    source: Ours
  - id: mass.without_moves
    when: given(moving_mass_kg) and not given(moves)
    message: >-
      Without moves, the mass of {moving_mass_kg} kg counts only in the critical speed. Make sure
      that the duty cycle holds its weight and its inertia.
    source: Ours
    needs_review: true
