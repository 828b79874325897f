# From masses and moves to the duty cycle. Positive is uphill, and each move starts and ends at
# rest. A name that starts with "move" has a value for each row of `moves`.
input_checks:
  - field: moves
    require: number_of_moves <= 200
    message: has {number_of_moves} rows; expected 1 to 200
  - field: moves.distance_mm
    require: abs(moves.distance_mm) >= 0.001
    message: must be at least 0.001 mm, either way; give a rest with the move before it
  - field: moves.dwell_force_n
    require: first(moves.dwell_force_n, 0) == 0 or first(moves.dwell_s, 0) > 0
    message: needs a rest of more than 0 s, for which it is held
  - field: moves
    require: span_of_moves_mm <= 1000000
    message: the moves span {span_of_moves_mm} mm; a stroke can be at most 1,000,000 mm
  - field: moving_mass_kg
    require: given(moving_mass_kg) or not given(moves)
    message: is needed with moves
  - field: stroke_mm
    require: stroke_mm >= span_of_moves_mm
    message: >-
      {stroke_mm} mm is less than the {span_of_moves_mm} mm that the moves span; a move that goes
      back needs a minus sign
  - field: incline_deg
    when: vertical
    require: incline_deg == 90
    message: is {incline_deg}°, but vertical says 90°; give only one of the two
  - field: moving_mass_kg
    require: given(moves) or not given(moving_mass_kg)
    message: &needs_moves is used only with moves; the forces of a duty cycle must include its effect
  - field: incline_deg
    require: given(moves) or not given(incline_deg)
    message: *needs_moves
  - field: friction_coefficient
    require: given(moves) or not given(friction_coefficient)
    message: *needs_moves
  - field: guide_drag_n
    require: given(moves) or not given(guide_drag_n)
    message: *needs_moves

requirements:
  - id: moves.stroke
    when: given(moves) and not given(stroke_mm)
    input: stroke_mm
    at_least: span_of_moves_mm
    message: The moves need a stroke of {span_of_moves_mm} mm.
    source: The distance between the two farthest places that they reach (ours)

values:
  slope_deg: first(incline_deg, 90 if vertical else 0)
  is_vertical: slope_deg == 90
  guide_friction:
    formula: first(friction_coefficient, 0.01)
    source: Unless it is given, that of a rolling guide (ours)
  load_can_fall:
    formula: is_vertical or tan(radians(slope_deg)) > guide_friction
    source: The slope is steeper than friction holds; no drag is counted on (ours)
  number_of_moves: sum(abs(move_direction))
  span_of_moves_mm: excursion(moves.distance_mm)
  largest_mass_kg: max(move_mass_kg)

  move_length_mm: abs(moves.distance_mm)
  move_direction: 1 if moves.distance_mm > 0 else -1
  move_mass_kg: moving_mass_kg + first(moves.payload_kg, 0)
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
  move_signed_speed_mm_s: move_direction * move_speed_mm_s
  move_ramp_up_s: move_speed_mm_s / 1000 / move_acceleration_m_s2
  move_ramp_down_s: move_speed_mm_s / 1000 / move_deceleration_m_s2
  move_ramps_mm: move_speed_mm_s * (move_ramp_up_s + move_ramp_down_s) / 2
  move_resistance_n: first(guide_drag_n, 0) + first(moves.force_n, 0)
  move_steady_force_n: move_force_n(0)
  move_rest_force_n:
    formula: axial_force(move_mass_kg, 0, slope_deg, move_direction, 0, first(moves.dwell_force_n, 0))
    source: At rest, the payload stays on, and friction holds nothing (ours)

functions:
  move_force_n:
    parameters: [speeding_up_m_s2]
    formula: >-
      axial_force(move_mass_kg, move_direction * speeding_up_m_s2, slope_deg, move_direction,
      guide_friction, move_resistance_n)
    source: THK General Catalog (2006), pages A-722 to A-746; an incline between 0° and 90° (ours)

derived_lists:
  duty_cycle:
    from: moves
    columns:
      start_speed_mm_s: {title: Speed at the start, unit: mm/s}
      end_speed_mm_s: {title: Speed at the end, unit: mm/s}
      acceleration_m_s2: {title: Acceleration, unit: m/s²}
    rows:
      - title: Move {row}, speeding up
        cells:
          force_n: move_force_n(move_acceleration_m_s2)
          distance_mm: move_signed_speed_mm_s * move_ramp_up_s / 2
          time_s: move_ramp_up_s
          start_speed_mm_s: 0
          end_speed_mm_s: move_signed_speed_mm_s
          acceleration_m_s2: move_direction * move_acceleration_m_s2
      - title: Move {row}, steady
        when: move_length_mm > move_ramps_mm
        cells:
          force_n: move_steady_force_n
          distance_mm: move_direction * (move_length_mm - move_ramps_mm)
          time_s: (move_length_mm - move_ramps_mm) / move_speed_mm_s
          start_speed_mm_s: move_signed_speed_mm_s
          end_speed_mm_s: move_signed_speed_mm_s
          acceleration_m_s2: 0
      - title: Move {row}, slowing down
        cells:
          force_n: move_force_n(-move_deceleration_m_s2)
          distance_mm: move_signed_speed_mm_s * move_ramp_down_s / 2
          time_s: move_ramp_down_s
          start_speed_mm_s: move_signed_speed_mm_s
          end_speed_mm_s: 0
          acceleration_m_s2: -move_direction * move_deceleration_m_s2
      - title: Move {row}, rest
        when: first(moves.dwell_s, 0) > 0
        cells:
          force_n: move_rest_force_n
          distance_mm: 0
          time_s: moves.dwell_s
          start_speed_mm_s: 0
          end_speed_mm_s: 0
          acceleration_m_s2: 0

advisories:
  - id: moves.no_return
    when: given(moves) and not cycle_returns
    message: >-
      The moves end {abs(sum(moves.distance_mm))} mm from where they began. The way back counts in no
      life, speed or torque until you add it as a move.
    source: A screw's nut must come back (ours)
    needs_review: true

  - id: moves.speed_not_reached
    when: any(move_speed_mm_s < move_wanted_speed_mm_s)
    message: >-
      A move is too short to reach its speed, so it only speeds up and slows down. The table of
      phases has the speed that it reaches.
    source: Motion at a constant acceleration

  - id: moves.helping_force
    when: any(first(moves.force_n, 0) < 0 or first(moves.dwell_force_n, 0) < 0)
    message: >-
      A force with a minus sign pushes its move along, as a spring or a counterweight may. One that
      resists the move is positive, whichever way the move goes.
    source: Ours
    needs_review: true

  - id: moves.dwell_force
    when: any(first(moves.dwell_force_n, 0) > max(first(moves.force_n, 0), 0))
    message: >-
      A force during a rest is above the force of its move, and counts only as held. If the screw builds
      that force up, which takes more torque, add a short move with that force.
    source: Drive torque and transmitted torque, PLSA page 51, formulas 9 and 10 (ours)
    needs_review: true
