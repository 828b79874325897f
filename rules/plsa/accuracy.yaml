# Travel deviation, run-outs and rigidity: pages 41 to 45.
lookups:
  - table: nut_dimensions.csv
  - table: travel_deviations.csv
    prefix: short_travel_
    band: {of: stroke_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_screw.csv
    prefix: screw_section_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_long_screw.csv
    prefix: whole_screw_
    band: {of: thread_mm / diameter_mm, above: above_ratio, up_to: up_to_ratio}
  - table: runout_bearing_seat.csv
    prefix: bearing_seat_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_journal.csv
    prefix: journal_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_shoulder.csv
    prefix: shoulder_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_nut_face.csv
    prefix: nut_face_
    band: {of: nut_d5_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_nut_diameter.csv
    prefix: nut_diameter_
    band: {of: nut_d1_mm, above: above_mm, up_to: up_to_mm}

values:
  travel_deviation_um:
    formula: >-
      short_travel_deviation_um if stroke_mm <= 315 else stroke_mm * deviation_per_300_mm_um / 300
    source: Permissible travel deviation, page 41; the stroke is the useful travel

  # Intermediate supports keep the screw from whirling, but not from stretching.
  stretched_length_mm: bearing_distance_mm if intermediate_supports else span_mm
  screw_rigidity_n_um:
    cases:
      - when: buckling_fixity == "fixed-fixed"
        then: rigidity_fixed_at_both_ends(diameter_mm, stretched_length_mm)
      - when: buckling_fixity in ["fixed-floating", "fixed-free"]
        then: rigidity_fixed_at_one_end(diameter_mm, stretched_length_mm)
    source: Rigidity of the screw, page 44, formulas 17 to 19; with the nut at its worst place (ours)
  nut_rigidity_n_um: >-
    preloaded_nut_rigidity_n_um if preloaded else unprinted("the rigidity of a nut with backlash")
  # An infinite term drops out of formula 16.
  <side>_support_n_um: <side>_bearing_rigidity_n_um if <side>_locating else inf
  bearing_rigidity_n_um:
    cases:
      - when: locating_ends > 0
        then: min(left_support_n_um, right_support_n_um)
    source: Rigidity of the bearing, page 44; of two locating bearings, the softer alone (ours)
  rigidity_n_um:
    formula: rigidity_in_series(bearing_rigidity_n_um, screw_rigidity_n_um, nut_rigidity_n_um)
    source: Overall axial rigidity, page 44, formula 16
  rigidity_at_best_n_um:
    formula: >-
      rigidity_in_series(min(first(left_support_n_um, inf), first(right_support_n_um, inf)),
      first(screw_rigidity_n_um, inf), first(nut_rigidity_n_um, inf))
    source: Formula 16 with the known terms alone; each further term can only lower it

rules:
  - id: screw.travel
    title: Travel deviation
    actual: travel_deviation_um
    at_most: travel_tolerance_um
    unit: µm
    message: >-
      Grade {grade} deviates by up to {actual} µm over a stroke of {stroke_mm} mm; {limit} µm is
      allowed.
    source: Permissible travel deviation, page 41

  - id: axis.rigidity
    title: Axial rigidity
    all:
      - actual: rigidity_at_best_n_um
        at_least: rigidity_min_n_um
        unit: N/µm
        message: >-
          Screw {size}, nut {nut} and the bearings reach at most {actual} N/µm together; {limit}
          N/µm is needed.
      - when: given(rigidity_min_n_um) and not given(rigidity_n_um)
        actual: rigidity_n_um
        at_least: rigidity_min_n_um
        unit: N/µm
        message: The axis reaches {actual} N/µm; {limit} N/µm is needed.
        not_checked: >-
          The catalogue prints a rigidity only for nut FDM-E-S and bearing units LAF and LAN, so
          that of this axis is unknown.
    source: Rigidity, pages 44 and 45; the nut at its worst place, and the softer bearing (ours)

results:
  travel_deviation_um: {title: Tolerance on the mean travel over the stroke (ep), unit: µm}
  rigidity_n_um: {title: "Axial rigidity of bearing, screw and nut", unit: N/µm}
  screw_rigidity_n_um: {title: Axial rigidity of the screw, unit: N/µm}
  screw_section_runout_um: {title: Radial run-out of a section of the screw (t5p), unit: µm}
  screw_section_reference_mm: {title: Length of that section (l5), unit: mm}
  whole_screw_runout_um:
    title: Radial run-out of the whole screw (t5pmax)
    unit: µm
    when: thread_mm >= 4 * screw_section_reference_mm
  bearing_seat_runout_um:
    title: Radial run-out of a bearing seat within its reference length (t6p)
    unit: µm
    when: unmachined_ends < 2
  bearing_seat_reference_mm:
    title: Reference length of t6p
    unit: mm
    when: unmachined_ends < 2
  journal_runout_um:
    title: Run-out of the drive journal within its reference length (t7p)
    unit: µm
    when: locating_ends > 0
  journal_reference_mm:
    title: Reference length of t7p
    unit: mm
    when: locating_ends > 0
  shoulder_runout_um:
    title: Axial run-out of a bearing shoulder (t8p)
    unit: µm
    when: unmachined_ends < 2
  nut_face_runout_um:
    title: Axial run-out of the nut's face (t9p)
    unit: µm
    when: preloaded
  nut_diameter_runout_um:
    title: Radial run-out of the nut's centring diameter (t10p)
    unit: µm
    when: preloaded
