# The shaft: its strength, twist, deflection, critical speed and length. Pages A3-12 to A3-20.
lookups:
  - table: sections.csv
    match: {profile: profile, diameter_mm: diameter_mm}
  - table: lengths.csv
    match: {profile: profile, diameter_mm: diameter_mm}
  - table: whirling_factors.csv
    match: {ends: fixity}

values:
  shaft_in_words: '"solid" if shaft == "solid" else "hollow K" if shaft == "K" else "hollow N"'
  one_end_free: given(fixity) and fixity == "fixed-free"
  free_length_mm: >-
    max_given(longest_overhang_mm, span_mm) if one_end_free and longest_overhang_mm > 0 else span_mm

  # In example 1 the force bends the shaft by its overhang alone. Any other shaft needs its span.
  bends_over_span: >-
    given(span_mm) or uniform_load_n_mm > 0 or (given(fixity) and not one_end_free)
    or any(phase_force_n > 0 and phase_overhang_mm == 0)
  force_over_span_nm: phase_force_n * free_length_mm / 1000
  spread_over_span_nm: uniform_load_n_mm * free_length_mm ** 2 / 1000
  phase_bending_nm:
    cases:
      - when: not bends_over_span
        then: phase_moment_nm
      - when: fixity == "fixed-free"
        then: phase_couple_nm + force_over_span_nm + spread_over_span_nm / 2
      - when: fixity == "floating-floating"
        then: phase_moment_nm + force_over_span_nm / 4 + spread_over_span_nm / 8
      - when: fixity == "fixed-floating"
        then: phase_moment_nm + force_over_span_nm * sqrt(3) / 9 + spread_over_span_nm / 8
      - else: phase_moment_nm + force_over_span_nm * 4 / 27 + spread_over_span_nm / 12
    source: Example 1; over a span, beam theory with the nuts at their worst place (ours)
  phase_bending_at_best_nm: first(phase_bending_nm, phase_moment_nm)
  bending_known: given(max(phase_bending_nm))
  equivalent_bending_nm:
    formula: max(equivalent_bending(phase_bending_at_best_nm, phase_torque_nm))
    source: Page A3-13, equation 3
  equivalent_torque_nm:
    formula: max(equivalent_torque(phase_bending_at_best_nm, phase_torque_nm))
    source: Page A3-13, equation 4
  bending_stress_n_mm2: {formula: 98, source: "Permissible bending stress, page A3-12, equation 1"}
  shear_stress_n_mm2: {formula: 49, source: "Permissible torsion stress, page A3-12, equation 2"}
  twist_deg_m: twist_per_metre(peak_torque_nm, polar_moment_mm4)

  # Tables 1 and 2, in their letters: force P, spread load p and moment M0 over the span l. The
  # loads act in the middle, or at the free end; their largest effects are added up (ours).
  P: phase_force_n
  p: uniform_load_n_mm
  M0: 1000 * phase_moment_nm
  l: free_length_mm
  phase_deflection_times_ei:
    cases:
      - when: fixity == "floating-floating"
        then: P * l ** 3 / 48 + 5 * p * l ** 4 / 384 + sqrt(3) * M0 * l ** 2 / 216
      - when: fixity == "fixed-fixed"
        then: P * l ** 3 / 192 + p * l ** 4 / 384 + M0 * l ** 2 / 216
      - when: fixity == "fixed-free"
        then: P * l ** 3 / 3 + p * l ** 4 / 8
      - else: unprinted("the deflection of a fixed-floating shaft")
    source: Deflection, pages A3-14 and A3-15; erratum, the printed 3/216 is √3/216
  phase_load_slope_times_ei:
    cases:
      - {when: fixity == "floating-floating", then: M0 * l / 12}
      - {when: fixity == "fixed-fixed", then: M0 * l / 16}
      - {when: fixity == "fixed-free", then: P * l ** 2 / 2 + p * l ** 3 / 6}
    source: Slope i1 at the load, pages A3-14 and A3-15
  phase_support_slope_times_ei:
    cases:
      - when: fixity == "floating-floating"
        then: P * l ** 2 / 16 + p * l ** 3 / 24 + M0 * l / 24
      - {when: 'fixity in ["fixed-fixed", "fixed-free"]', then: 0}
    source: Slope i2 at a support, pages A3-14 and A3-15
  deflection_at_best_mm: max(phase_deflection_times_ei) / bending_stiffness(second_moment_mm4)
  stiffness_n_mm2:
    cases:
      - when: one_end_free and any(phase_couple_nm > 0)
        then: unprinted("the deflection of a fixed-free shaft under a moment")
      - else: bending_stiffness(second_moment_mm4)
  deflection_mm: max(phase_deflection_times_ei) / stiffness_n_mm2

  critical_speed_rpm:
    formula: whirling_speed(whirling_factor, minor_diameter_mm, free_length_mm)
    source: Critical speed, page A3-16, equation 6

  # How the lengths add up is ours.
  nuts_length_mm: nut_spacing_mm + nut_length_mm if nuts_apart else nuts * nut_length_mm
  length_needed_mm: max(first(stroke_mm, 0) + nuts_length_mm, first(span_mm, 0))
  shortest_length_mm: ceil(max(length_needed_mm, longest_overhang_mm + nuts_length_mm / 2))
  overall_length_mm: first(length_mm, shortest_length_mm if stroke_mm > 0 else length_mm)
  longest_mm:
    cases:
      - {when: accuracy == "P", then: longest_p_mm}
      - {when: accuracy == "H", then: longest_h_mm}
      - {else: longest_normal_mm}

rules:
  - id: shaft.type
    title: Hollow shafts
    table: shaft_types.csv
    message: "{model} has no hollow shaft of type {shaft}."
    source: Cross-sections, pages A3-17 to A3-20, tables 3 to 6

  - id: shaft.strength
    title: Strength of the shaft
    all:
      - actual: equivalent_torque_nm
        at_most: shear_stress_n_mm2 * polar_modulus_mm3 / 1000
        unit: Nm
        message: >-
          Bending and torque amount to a torque of {actual} Nm; the {shaft_in_words} shaft of
          {model} carries {limit} Nm.
      - actual: equivalent_bending_nm
        at_most: bending_stress_n_mm2 * section_modulus_mm3 / 1000
        unit: Nm
        message: >-
          Bending and torque amount to a bending moment of {actual} Nm; the {shaft_in_words} shaft
          of {model} carries {limit} Nm.
      - when: given(duty_cycle) and not bending_known
        require: max(phase_bending_nm + force_over_span_nm) >= 0  # never decided: names what is missing
        message: The bending over the span is unknown.
    source: Strength, pages A3-12 and A3-13, equations 1 to 4; the bending over a span (ours)

  - id: shaft.twist
    title: Twist of the shaft
    when: twisted
    actual: twist_deg_m
    at_most: 0.25
    unit: °/m
    message: >-
      {peak_torque_nm} Nm twists the {shaft_in_words} shaft of {model} by {actual}° a metre;
      {limit}° is allowed.
    source: Rigidity, page A3-13, equation 5

  - id: shaft.deflection
    title: Deflection
    when: given(deflection_max_mm)
    all:
      - actual: deflection_at_best_mm
        at_most: deflection_max_mm
        unit: mm
        message: >-
          The {shaft_in_words} shaft of {model}, held {fixity} over {free_length_mm} mm, bends by
          {actual} mm; {limit} mm is allowed.
      - when: not given(deflection_mm)
        actual: deflection_mm
        at_most: deflection_max_mm
        unit: mm
        message: The shaft bends by {actual} mm; {limit} mm is allowed.
    source: Deflection, pages A3-14 and A3-15, tables 1 and 2; the sum of their cases (ours)

  - id: shaft.critical_speed
    title: Critical speed
    when: speed_rpm > 0
    actual: speed_rpm
    at_most: 0.8 * critical_speed_rpm
    unit: rpm
    message: >-
      Needs {actual} rpm; the shaft of {model}, held {fixity} over {free_length_mm} mm, may run at
      {limit} rpm, which is 80 % of its critical speed.
    source: Critical speed, page A3-16, equation 6

  - id: shaft.diameter
    title: Largest diameter
    when: given(diameter_max_mm)
    actual: diameter_mm
    at_most: diameter_max_mm
    unit: mm
    message: "{model} has a nominal diameter of {actual} mm; {limit} mm is allowed."
    source: Models; the limit is the application's

  - id: length.min
    title: Enough shaft
    when: given(length_mm)
    actual: length_mm
    at_least: length_needed_mm
    unit: mm
    message: >-
      The shaft is {actual} mm long; {nuts} × {model}[ with a stroke of {stroke_mm} mm][ on a span
      of {span_mm} mm] needs {limit} mm.
    source: The lengths of the nuts; how they add up (ours)

  - id: length.max
    title: Longest shaft
    actual: overall_length_mm
    at_most: longest_mm
    unit: mm
    message: The shaft is {actual} mm long; {model} in grade {accuracy} is made up to {limit} mm.
    not_checked: The maker's table of lengths has no row for size {diameter_mm}.
    source: THK 511RU, pages A3-115 and A3-116

  - id: length.thin_wall
    title: Longest thin-walled shaft
    when: shaft == "N"
    actual: overall_length_mm
    at_most: longest_p_mm
    unit: mm
    message: The shaft is {actual} mm long; hollow shaft N of {model} is made up to {limit} mm.
    not_checked: The maker's table of lengths has no row for size {diameter_mm}.
    source: THK 511RU, page A3-116

  - id: span.min
    title: Unsupported length against the stroke
    when: given(span_mm) and given(stroke_mm)
    actual: free_length_mm
    at_least: stroke_mm
    unit: mm
    message: An unsupported length of {actual} mm is shorter than the stroke of {limit} mm.
    source: The nuts cannot pass a support (ours)

advisories:
  - id: length.derived
    when: given(stroke_mm) and not given(length_mm)
    message: >-
      {overall_length_mm} mm is the shortest shaft that works. Add what your mountings and stops
      need, and give the sum as length_mm.
    source: Ours
  - id: shaft.held_by_nuts
    when: one_end_free and (uniform_load_n_mm > 0 or any(phase_force_n > 0 and phase_overhang_mm == 0))
    message: >-
      If the nuts are what holds this shaft, the load on its free length tilts them. That is checked
      only as far as the duty cycle gives it, as overhang_mm or moment_nm.
    source: Ours
    needs_review: true
