# Things to know that reject nothing. With `needs_review`, a person must settle it before ordering.
values:
  phase_moving_force_n: phase_force_n if duty_cycle.distance_mm != 0 else 0
  highest_moving_force_n: max(phase_moving_force_n)
  loaded_stroke_mm:
    formula: max(abs(duty_cycle.distance_mm) if phase_moving_force_n >= highest_moving_force_n else 0)
    source: The longest move under the highest force, in a cycle of distances (ours)

advisories:
  - id: stroke.short
    when: short_stroke
    message: >-
      A stroke of {stroke_mm} mm is no longer than the nut ({nut_length_mm} mm). Ask the maker for
      the reduced load rating, and plan regular longer strokes with relubrication.
    source: Short stroke, page 40
    needs_review: true

  - id: stroke.short_loaded
    when: not short_stroke and highest_moving_force_n > 0 and loaded_stroke_mm <= nut_length_mm
    message: >-
      The highest moving force, {highest_moving_force_n} N, acts over only {loaded_stroke_mm} mm,
      no more than the nut's length ({nut_length_mm} mm). Ask the maker whether the load rating
      must be reduced as for a short stroke.
    source: Short stroke, page 40; applied to the loaded part of a stroke (ours)
    needs_review: true

  - id: axis.vertical
    when: vertical
    message: >-
      A planetary screw is not self-locking, so a vertical load can fall. It needs a brake[ that
      holds at least {holding_torque_nm} Nm at the screw]; ask the maker about a safety nut.
    source: Safety information, page 38; transmitted torque, page 51
    needs_review: true

  - id: length.on_request
    when: length_on_request
    message: >-
      {overall_length_mm} mm is above the standard length of size {size}, {standard_length_mm} mm.
      Ask the maker for it.
    source: Precision screw PSR, page 16
    needs_review: true

  - id: drive.belt
    when: belt_drive
    message: >-
      The journal's torque limit holds only without a radial load, and the bearing lives leave that
      load out. Support the pulley separately, or ask the maker.
    source: Mp, pages 23 and 25; combined bearing load, page 56
    needs_review: true

  - id: drive.<side>_assumed
    when: >-
      not given(drive_end) and given(duty_cycle) and driven_side == "<side>"
      and left_torque_limit_nm != right_torque_limit_nm
    message: >-
      The torque is checked at the <side> end, which is the stronger. Give drive_end if you drive
      the other.
    source: Mp, pages 22 and 24; the choice of the end (ours)

  - id: drive.<side>_no_journal
    when: drive_end == "<side>" and not <side>_locating and unmachined_ends < 2
    message: >-
      The <side> end is driven, but form {<side>_form} has no drive journal, so its torque is not
      checked. Forms 812 to 842 have one.
    source: Screw ends, pages 17 to 25
    needs_review: true

  - id: drive.<side>_holding_torque
    when: driven_side == "<side>" and holding_torque_nm > <side>_torque_limit_nm
    message: >-
      Holding {peak_force_n} N takes {holding_torque_nm} Nm, and end
      {<side>_form}/{<side>_version} carries {<side>_torque_limit_nm} Nm. Do not hold that force
      through the drive journal.
    source: Transmitted torque, page 51, formula 10
    needs_review: true

  - id: bearing.preload
    when: locating_ends > 0 and given(duty_cycle)
    message: >-
      The bearing life leaves out the bearing's own preload, so it is too high, most of all under
      light loads.
    source: Resulting bearing load, page 56, printed only as a chart; left out (ours)

  - id: ends.own_bearings
    when: unmachined_ends == 2
    message: >-
      Both ends come without a bearing seat. The journals that you machine, their bearings and the
      length that they take from the thread are yours to check.
    source: Form 002, page 17; bearing design, page 48
    needs_review: true

  - id: ends.<side>_free
    when: <side>_unmachined and unmachined_ends == 1
    message: The <side> end has form 002 and no bearing, so it is calculated as free.
    source: Form 002, page 17; counted as free (ours)

  - id: ends.not_located
    when: locating_ends == 0 and unmachined_ends < 2 and not given(peak_force_n)
    message: Neither end has a locating bearing, so this screw can take no axial force.
    source: Screw ends, pages 17 to 25 (ours)
    needs_review: true

  - id: fixity.not_used
    when: given(fixity) and unmachined_ends < 2
    message: >-
      The fixity given, {fixity}, applies only to two ends of form 002. Here forms {left_form} and
      {right_form} decide[: {speed_fixity} for the critical speed][, {buckling_fixity} for buckling].
    source: Critical speed and buckling, pages 54 and 55 (ours)

  - id: span.shorter_than_thread
    when: not intermediate_supports and free_length_mm < thread_mm
    message: >-
      Critical speed, buckling and rigidity use the unsupported length given, {free_length_mm} mm,
      although the thread alone is {thread_mm} mm long. Check that length.
    source: Critical speed and buckling, pages 54 and 55 (ours)
    needs_review: true

  - id: span.supports_not_used
    when: intermediate_supports and not given(free_length_mm)
    message: The intermediate supports count only once free_length_mm says how far apart they are.
    source: Critical speed and buckling, pages 54 and 55 (ours)

  - id: screw.reversing_force
    when: tension_only and any(duty_cycle.force_n > 0) and any(duty_cycle.force_n < 0)
    message: >-
      Buckling is not checked because of tension_only, yet the duty cycle has forces in both
      directions. Make sure that the screw is never in compression.
    source: Buckling, page 55 (ours)
    needs_review: true

  - id: seal.none
    when: seal == "0"
    message: The nut has no seals, so covers or bellows must keep dirt off the screw.
    source: Sealing, page 40

  - id: lubrication.preserved_only
    when: lubrication == "2"
    message: The nut comes ungreased. Fill it with {initial_grease_cm3} cm³ of grease before it runs.
    source: Condition as delivered, page 46; lubrication, page 49

  - id: environment.special
    when: environment != "normal"
    message: >-
      The standard grease and preservative may not suit this environment ({environment}). Ask the
      maker before ordering.
    source: Lubrication, page 49
    needs_review: true
