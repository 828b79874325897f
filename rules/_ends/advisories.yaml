# Beside the advisories of all screws, in ../_screw/advisories.yaml.
advisories:
  - id: length.on_request
    when: length_on_request
    message: >-
      {overall_length_mm} mm is above the standard length of size {size}, {standard_length_mm} mm.
      Ask the maker for it.
    source: Screws (in PLSA, page 16)
    needs_review: true

  - id: drive.belt
    when: belt_drive and not has_belt_force
    message: >-
      The journal's torque limit holds only without a radial load, and the bearing lives leave that
      load out unless you give the belt's pull. Support the pulley separately, or ask the maker.
    source: Mp, PLSA pages 23 and 25; combined bearing load, page 56
    needs_review: true

  - id: drive.<side>_assumed
    when: >-
      not given(drive_end) and given(peak_force_n) and driven_side == "<side>"
      and left_torque_limit_nm != right_torque_limit_nm
    message: >-
      The torque is checked at the <side> end, which is the stronger. State the driven end if you drive
      the other.
    source: Mp, PLSA pages 22 and 24; the choice of the end (ours)

  - id: drive.<side>_too_weak
    when: >-
      not given(drive_end) and driven_side != "<side>" and <side>_torque_limit_nm
      < max(first(drive_torque_nm, 0), 0 if load_held_elsewhere else holding_torque_nm)
    message: >-
      The <side> end has a drive journal too, but carries only {<side>_torque_limit_nm} Nm, which is
      too little. Make sure that you drive the {driven_side} end, and state it as the driven end.
    source: Mp, PLSA pages 22 and 24; the choice of the end (ours)
    needs_review: true

  - id: drive.<side>_no_journal
    when: <side>_driven_without_journal
    message: >-
      The <side> end is driven, but form {<side>_form} is only cut to length. The journal that you
      machine there is yours to check. Forms {journal_forms} come with one.
    source: Screw ends (in PLSA, pages 17 to 25)
    needs_review: true

  - id: drive.<side>_holding_torque
    when: >-
      load_held_elsewhere and driven_side == "<side>" and holding_torque_nm > <side>_torque_limit_nm
    message: >-
      Holding {peak_force_n} N takes {holding_torque_nm} Nm, and end
      {<side>_form}/{<side>_version} carries {<side>_torque_limit_nm} Nm. Do not hold that force
      through the drive journal.
    source: Transmitted torque, PLSA page 51, formula 10

  - id: bearing.preload
    when: locating_ends > 0 and given(duty_cycle)
    message: >-
      The bearing life leaves out the bearing's own preload, so it is too high, most of all under
      light loads.
    source: Resulting bearing load, PLSA page 56, printed only as a chart; left out (ours)

  - id: ends.own_bearings
    when: unmachined_ends == 2
    message: >-
      Both ends come without a bearing seat. The journals that you machine and their bearings are
      yours to check. {own_ends_in_words}
    source: Ends that are cut to length (in PLSA, page 17); bearing design, PLSA page 48
    needs_review: true

  - id: ends.own_length_not_used
    when: own_ends_length_mm > 0 and unmachined_ends == 0
    message: >-
      The maker machines both of these ends, so the {own_ends_length_mm} mm for ends of your own are
      not part of the length.
    source: Ours

  - id: ends.<side>_free
    when: <side>_unmachined and unmachined_ends == 1
    message: The <side> end has form {<side>_form} and no bearing, so it is calculated as free.
    source: Ends that are cut to length (in PLSA, page 17); counted as free (ours)

  - id: ends.not_located
    when: locating_ends == 0 and unmachined_ends < 2 and not given(peak_force_n)
    message: Neither end has a locating bearing, so this screw can take no axial force.
    source: Screw ends (in PLSA, pages 17 to 25); what follows from them (ours)
    needs_review: true

  - id: fixity.not_used
    when: unmachined_ends < 2 and not firmer_than_given
    message: >-
      The fixity given, {fixity}, applies only to two ends of form {unmachined_form}. Here forms
      {left_form} and {right_form} decide[: {speed_fixity} for the critical speed][,
      {buckling_fixity} for buckling].
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)

  - id: fixity.firmer
    when: firmer_than_given
    message: >-
      The fixity given is {fixity}, but forms {left_form} and {right_form} count as
      {speed_fixity} for the critical speed. The screw's limits hold only if the machine takes the
      bearings of these ends.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)
    needs_review: true
