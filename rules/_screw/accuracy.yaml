# Travel deviation and rigidity.
lookups:
  - table: travel_deviations.csv
    prefix: short_travel_
    band: {of: "first(stroke_mm, 1)", above: above_mm, up_to: up_to_mm}  # Without a stroke, the first band.

# An infinite term drops out of formula 16, and each term that is known can only lower the result.
at_best:
  nut_rigidity_n_um: inf
  stretched_length_mm: span_mm
  screw_rigidity_n_um:
    formula: rigidity_fixed_at_both_ends(rigidity_diameter_mm, stretched_length_mm)
    source: Formula 19; no bearings hold a screw more rigidly than two fixed ones (ours)

values:
  travel_deviation_um:
    formula: >-
      short_travel_deviation_um if stroke_mm <= 315 else stroke_mm * deviation_per_300_mm_um / 300
    source: Permissible travel deviation (in PLSA, page 41); the stroke is the useful travel
  thermal_growth_um:
    formula: 0.0115 * stroke_mm * (temperature_max_c - temperature_min_c)
    source: Steel grows by about 11.5 µm in a metre for each kelvin (ours)

  lift_off_force_n:
    formula: lift_off_force(preload_force_n)
    source: Effective equivalent axial load, PLSA page 50
  lifts_off: preloaded and first(peak_force_n, 0) > lift_off_force_n
  rigidity_lacks_preload: given(rigidity_min_n_um) and (lifts_off or not preloaded)

  # Intermediate supports keep the screw from whirling, but not from stretching.
  stretched_length_mm: max(bearing_distance_mm, span_mm) if intermediate_supports else span_mm
  screw_rigidity_n_um:
    cases:
      - when: buckling_fixity == "fixed-fixed"
        then: rigidity_fixed_at_both_ends(rigidity_diameter_mm, stretched_length_mm)
      - when: buckling_fixity in ["fixed-floating", "fixed-free"]
        then: rigidity_fixed_at_one_end(rigidity_diameter_mm, stretched_length_mm)
    source: >-
      Rigidity of the screw, formulas 17 to 19 (in PLSA, page 44); the nut at its worst place (ours)
  rigidity_n_um:
    formula: rigidity_in_series(bearing_rigidity_n_um, screw_rigidity_n_um, nut_rigidity_n_um)
    source: Overall axial rigidity, formula 16 (in PLSA, page 44)

rules:
  - id: screw.travel
    title: Travel deviation
    all:
      - actual: travel_deviation_um
        at_most: travel_tolerance_um
        unit: µm
        message: >-
          Grade {grade} deviates by up to {actual} µm over a stroke of {stroke_mm} mm; {limit} µm is
          allowed.
      - when: given(travel_tolerance_um) and not given(stroke_mm)
        actual: short_travel_deviation_um
        at_most: travel_tolerance_um
        unit: µm
        message: >-
          Grade {grade} deviates by up to {actual} µm even over the shortest stroke; {limit} µm is
          allowed.
    source: Permissible travel deviation (in PLSA, page 41)

  - id: axis.rigidity
    title: Axial rigidity
    all:
      - actual: at_best(rigidity_n_um)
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
          The catalogue prints a rigidity only for {parts_with_rigidity}, so that of this axis is
          unknown.
      - when: given(rigidity_min_n_um) and lifts_off
        require: unprinted("the rigidity beyond lift-off")
        not_checked: >-
          The nut's rigidity is printed for its preload, which lifts off at {lift_off_force_n} N; the
          peak force is {peak_force_n} N.
    source: >-
      Rigidity (in PLSA, pages 44 and 45); the nut at its worst place, the softer bearing, and no
      figure beyond lift-off (ours)

advisories:
  - id: screw.thermal_growth
    when: travel_deviation_um + thermal_growth_um > travel_tolerance_um
    message: >-
      From {temperature_min_c} to {temperature_max_c} °C the screw grows by {thermal_growth_um} µm
      over the stroke, which the travel deviation leaves out. The tolerance of {travel_tolerance_um} µm
      holds only if you compensate for that, or measure the travel directly.
    source: Ours
    needs_review: true
