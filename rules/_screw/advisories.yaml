# Things to know that reject nothing. With `needs_review`, a person must settle it before ordering.
values:
  phase_moving_force_n: phase_force_n if duty_cycle.distance_mm != 0 else 0
  highest_moving_force_n: max(abs(move_steady_force_n)) if given(moves) else max(phase_moving_force_n)
  loaded_stroke_mm:
    cases:
      - when: given(moves)
        then: max(move_length_mm if abs(move_steady_force_n) >= highest_moving_force_n else 0)
      - else: max(abs(duty_cycle.distance_mm) if phase_moving_force_n >= highest_moving_force_n else 0)
    source: >-
      The longest move under the highest force, in a cycle of distances; the force of a ramp does
      not count (ours)
  sloping_sag_mm: sag_mm * cos(radians(incline_deg)) if given(incline_deg) else sag_mm
  own_ends_in_words: >-
    "The length has room for your ends." if given(own_ends_length_mm)
    else "The length is all thread: give the length of your own ends to add them."
  peak_of_move_rpm:
    formula: 1.5 * top_speed_rpm
    source: A move that speeds up and slows down for a third of its time each (ours)
  lowest_speed_limit_rpm: >-
    min(first(motor_speed_max_rpm / motor_turns, inf), speed_characteristic / diameter_mm,
    0.8 * at_best(critical_speed_rpm), part_speed_limit_rpm)

advisories:
  - id: stroke.short
    when: short_stroke and (given(stroke_mm) or given(duty_cycle))
    message: >-
      A stroke of at most {working_stroke_mm} mm is no longer than the nut ({nut_length_mm} mm). Ask
      the maker for the reduced load rating, and plan regular longer strokes with relubrication.
    source: Short stroke, PLSA page 40; also one that the length or the duty cycle implies (ours)
    needs_review: true

  - id: stroke.short_loaded
    when: not short_stroke and highest_moving_force_n > 0 and loaded_stroke_mm <= nut_length_mm
    message: >-
      The highest moving force, {highest_moving_force_n} N, acts over only {loaded_stroke_mm} mm,
      no more than the nut's length ({nut_length_mm} mm). Ask the maker whether the load rating
      must be reduced as for a short stroke.
    source: Short stroke, PLSA page 40; applied to the loaded part of a stroke (ours)
    needs_review: true

  - id: stroke.exceeded
    when: not given(moves) and excursion_mm > available_stroke_mm
    message: >-
      The moves of the duty cycle span {excursion_mm} mm, but the screw is sized for a stroke of
      {available_stroke_mm} mm. Unless some of them go back, which a minus sign says, the screw is
      too short.
    source: Excess travel (in PLSA, page 41); the comparison with the duty cycle (ours)
    needs_review: true

  - id: speed.averaged
    when: not given(moves) and given(excursion_mm) and peak_of_move_rpm > lowest_speed_limit_rpm
    message: >-
      The top speed of {top_speed_rpm} rpm is a row's distance over its time. A move that speeds up
      and slows down within its row peaks at about {peak_of_move_rpm} rpm, above the limit of
      {lowest_speed_limit_rpm} rpm. Make sure that the fastest row runs at a steady speed.
    source: Average speed, PLSA page 50, which takes each phase as steady; the 1.5 times (ours)
    needs_review: true

  - id: screw.sag
    when: >-
      not is_vertical and (given(peak_force_n) or given(stroke_mm) or given(free_length_mm))
      and sloping_sag_mm > span_mm / 2000
    message: >-
      {"On its incline" if slope_deg > 0 else "Lying level"}, the screw sags by {sloping_sag_mm} mm
      over {span_mm} mm under its own weight, which loads the nut and makes it whip. Support it, take
      a thicker one, or say that the axis is vertical.
    source: Beam theory; more than 0.5 mm in a metre counts as too much (ours)
    needs_review: true

  - id: nut.lift_off
    when: lifts_off and given(rigidity_min_n_um)
    message: >-
      The preload lifts off at {lift_off_force_n} N, and the peak force is {peak_force_n} N. Beyond
      that the nut is softer than printed. Take a higher preload or a larger nut, or ask the maker.
    source: Effective equivalent axial load, PLSA page 50; its bearing on the rigidity (ours)
    needs_review: true

  - id: axis.vertical
    when: load_can_fall
    message: >-
      A {screw_kind} is not self-locking, so
      {"a vertical load can fall" if is_vertical else "the load can run down its incline"}. It needs a
      brake[ that holds at least {holding_torque_nm} Nm at the screw]; ask the maker about a safety
      nut.
    source: Safety information (in PLSA, page 38); transmitted torque, PLSA page 51
    needs_review: true

  - id: span.shorter_than_thread
    when: not intermediate_supports and free_length_mm < thread_mm
    message: >-
      Critical speed, buckling and rigidity use the unsupported length given, {free_length_mm} mm,
      although the thread alone is {thread_mm} mm long. Check that length.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)
    needs_review: true

  - id: span.shorter_than_move
    when: not intermediate_supports and not given(stroke_mm) and free_length_mm < excursion_mm
    message: >-
      The moves of the duty cycle span {excursion_mm} mm, but the unsupported length given is only
      {free_length_mm} mm. Unless some of them go back, that needs intermediate supports.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)
    needs_review: true

  - id: span.longer_than_screw
    when: free_length_mm > overall_length_mm
    message: >-
      The screw is {overall_length_mm} mm long, and does not reach across the unsupported length
      given, {free_length_mm} mm. Check both, and give the overall length to order.
    source: The unsupported length lies between two bearings of the screw (ours)
    needs_review: true

  - id: span.supports_not_used
    when: intermediate_supports and not given(free_length_mm)
    message: The intermediate supports count only once the unsupported length says how far apart they are.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)

  - id: span.supports_clamp
    when: intermediate_supports and given(free_length_mm) and speed_fixity != "floating-floating"
    message: >-
      The unsupported length of {free_length_mm} mm is calculated as held {speed_fixity}. A support
      that lets the screw tilt is no fixed end, and gives lower limits.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)
    needs_review: true

  - id: screw.reversing_force
    when: >-
      tension_only and (any(duty_cycle.force_n > 0) or static_force_n > 0)
      and (any(duty_cycle.force_n < 0) or static_force_n < 0)
    message: >-
      Buckling is not checked, as the screw is stated to be in tension only. Yet there are forces in
      both directions. Make sure that the screw is never in compression.
    source: Buckling, PLSA page 55 (ours)
    needs_review: true

  - id: screw.two_fixed_ends
    when: tension_only and given(peak_force_n) and buckling_fixity == "fixed-fixed"
    message: >-
      Buckling is not checked, as the screw is stated to be in tension only. Yet between two fixed ends
      the nut pushes on one side of the screw. Stretch the screw enough to keep that side in tension.
    source: Buckling, PLSA page 55 (ours)
    needs_review: true

  - id: seal.none
    when: not sealed
    message: The nut has no seals, so covers or bellows must keep dirt off the screw.
    source: Sealing (in PLSA, page 40)

  - id: environment.special
    when: environment != "normal"
    message: >-
      The standard grease and preservative may not suit this environment ({environment}). Ask the
      maker before ordering.
    source: Lubrication, PLSA page 49
    needs_review: true
