# Things to know that reject nothing. With `needs_review`, a person must settle it before ordering.
values:
  phase_moving_force_n: phase_force_n if duty_cycle.distance_mm != 0 else 0
  highest_moving_force_n: max(phase_moving_force_n)
  loaded_stroke_mm:
    formula: >-
      max(abs(duty_cycle.distance_mm) if phase_moving_force_n >= highest_moving_force_n else 0)
    source: The longest move under the highest force, in a cycle of distances (ours)

advisories:
  - id: stroke.short
    when: short_stroke
    message: >-
      A stroke of {stroke_mm} mm is no longer than the nut ({nut_length_mm} mm). Ask the maker for
      the reduced load rating, and plan regular longer strokes with relubrication.
    source: Short stroke, PLSA page 40
    needs_review: true

  - id: stroke.short_loaded
    when: not short_stroke and highest_moving_force_n > 0 and loaded_stroke_mm <= nut_length_mm
    message: >-
      The highest moving force, {highest_moving_force_n} N, acts over only {loaded_stroke_mm} mm,
      no more than the nut's length ({nut_length_mm} mm). Ask the maker whether the load rating
      must be reduced as for a short stroke.
    source: Short stroke, PLSA page 40; applied to the loaded part of a stroke (ours)
    needs_review: true

  - id: axis.vertical
    when: vertical
    message: >-
      A {screw_kind} is not self-locking, so a vertical load can fall. It needs a brake[ that
      holds at least {holding_torque_nm} Nm at the screw]; ask the maker about a safety nut.
    source: Safety information (in PLSA, page 38); transmitted torque, PLSA page 51
    needs_review: true

  - id: span.shorter_than_thread
    when: not intermediate_supports and free_length_mm < thread_mm
    message: >-
      Critical speed, buckling and rigidity use the unsupported length given, {free_length_mm} mm,
      although the thread alone is {thread_mm} mm long. Check that length.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)
    needs_review: true

  - id: span.supports_not_used
    when: intermediate_supports and not given(free_length_mm)
    message: The intermediate supports count only once free_length_mm says how far apart they are.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)

  - id: screw.reversing_force
    when: tension_only and any(duty_cycle.force_n > 0) and any(duty_cycle.force_n < 0)
    message: >-
      Buckling is not checked because of tension_only, yet the duty cycle has forces in both
      directions. Make sure that the screw is never in compression.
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
