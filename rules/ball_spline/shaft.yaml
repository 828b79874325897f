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
  # A load at the tip of a shaft that slides through its nuts overhangs them by the stroke or more.
  overhang_is_span: one_end_free and longest_overhang_mm > 0 and longest_overhang_mm >= first(stroke_mm, 0)
  free_length_mm: >-
    max_given(longest_overhang_mm, span_mm) if overhang_is_span or (one_end_free and given(span_mm))
    else span_mm
  radially_loaded: any(phase_force_n > 0)

  # In example 1 the force bends the shaft by its overhang alone. Any other shaft needs its span.
  bends_over_span: >-
    given(span_mm) or uniform_load_n_mm > 0 or any(phase_force_n > 0 and phase_overhang_mm == 0)
    or (radially_loaded and given(fixity) and not overhang_is_span)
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
        then: P * l ** 3 / 3 + p * l ** 4 / 8 + 1000 * phase_couple_nm * l ** 2 / 2
      - else: P * l ** 3 / (48 * sqrt(5)) + p * l ** 4 / 184.6 + M0 * l ** 2 / 72
    source: >-
      Deflection, pages A3-14 and A3-15; erratum, the printed 3/216 is √3/216. A fixed-floating
      shaft, and a moment at a free end, are by beam theory (ours)
  phase_load_slope_times_ei:
    cases:
      - {when: fixity == "floating-floating", then: M0 * l / 12}
      - {when: fixity == "fixed-fixed", then: M0 * l / 16}
      - when: fixity == "fixed-free"
        then: P * l ** 2 / 2 + p * l ** 3 / 6 + 1000 * phase_couple_nm * l
    source: Slope i1 at the load, pages A3-14 and A3-15; that of a moment at a free end (ours)
  phase_support_slope_times_ei:
    cases:
      - when: fixity == "floating-floating"
        then: P * l ** 2 / 16 + p * l ** 3 / 24 + M0 * l / 24
      - {when: 'fixity in ["fixed-fixed", "fixed-free"]', then: 0}
    source: Slope i2 at a support, pages A3-14 and A3-15
  stiffness_n_mm2: bending_stiffness(second_moment_mm4)
  deflection_mm: max(phase_deflection_times_ei) / stiffness_n_mm2

  critical_speed_rpm:
    formula: whirling_speed(whirling_factor, minor_diameter_mm, free_length_mm)
    source: Critical speed, page A3-16, equation 6

  # How the lengths add up is ours.
  nuts_length_mm: nut_spacing_mm + nut_length_mm if nuts_apart else nuts * nut_length_mm
  nuts_between_supports: given(fixity) and not one_end_free
  length_needed_mm: max(first(stroke_mm, 0) + nuts_length_mm, first(span_mm, 0))
  shortest_length_mm: ceil(max(length_needed_mm, longest_overhang_mm + nuts_length_mm / 2))
  overall_length_mm: first(length_mm, shortest_length_mm if stroke_mm > 0 else length_mm)
  free_end_mm: overall_length_mm - free_length_mm - (nuts_length_mm if one_end_free else 0)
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
      # Never decided: it names what is missing. Only on a fixed-free shaft is the overhang all.
      - when: given(duty_cycle) and (not bending_known or (radially_loaded and not given(fixity)))
        require: max(phase_bending_nm + force_over_span_nm) * whirling_factor >= 0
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
    actual: deflection_mm
    at_most: deflection_max_mm
    unit: mm
    message: >-
      The {shaft_in_words} shaft of {model}, held {fixity} over {free_length_mm} mm, bends by
      {actual} mm; {limit} mm is allowed.
    source: >-
      Deflection, pages A3-14 and A3-15, tables 1 and 2; the sum of their cases, and the cases that
      they lack (ours)

  - id: shaft.critical_speed
    title: Critical speed
    when: speed_rpm > 0
    all:
      - actual: speed_rpm
        at_most: 0.8 * critical_speed_rpm
        unit: rpm
        message: >-
          Needs {actual} rpm; the shaft of {model}, held {fixity} over {free_length_mm} mm, may run
          at {limit} rpm, which is 80 % of its critical speed.
      - when: not given(minor_diameter_mm)
        actual: speed_rpm
        at_most: 0.8 * whirling_speed(whirling_factor, diameter_mm, free_length_mm)
        unit: rpm
        message: >-
          Needs {actual} rpm; even without its grooves, the shaft of {model}, held {fixity} over
          {free_length_mm} mm, could run at only {limit} rpm.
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
    all:
      - actual: overall_length_mm
        at_most: longest_mm
        unit: mm
        message: The shaft is {actual} mm long; {model} in grade {accuracy} is made up to {limit} mm.
        not_checked: &no_row The maker's table of lengths has no row for size {diameter_mm}.
      - when: &span_only given(span_mm) and not given(length_mm) and not given(stroke_mm)
        actual: span_mm
        at_most: longest_mm
        unit: mm
        message: The span is {actual} mm; {model} in grade {accuracy} is made up to {limit} mm.
        not_checked: *no_row
    source: THK 511RU, pages A3-115 and A3-116

  - id: length.thin_wall
    title: Longest thin-walled shaft
    when: shaft == "N"
    all:
      - actual: overall_length_mm
        at_most: longest_p_mm
        unit: mm
        message: The shaft is {actual} mm long; hollow shaft N of {model} is made up to {limit} mm.
        not_checked: *no_row
      - when: *span_only
        actual: span_mm
        at_most: longest_p_mm
        unit: mm
        message: The span is {actual} mm; hollow shaft N of {model} is made up to {limit} mm.
        not_checked: *no_row
    source: THK 511RU, pages A3-115 and A3-116

  - id: span.min
    title: Unsupported length against the stroke
    when: given(span_mm) and (given(stroke_mm) or nuts_between_supports)
    actual: free_length_mm
    at_least: first(stroke_mm, 0) + (nuts_length_mm if nuts_between_supports else 0)
    unit: mm
    message: >-
      The unsupported length is {actual} mm; {nuts} × {model}[ with a stroke of {stroke_mm} mm]
      needs {limit} mm.
    source: The nuts cannot pass a support (ours)

advisories:
  - id: length.derived
    when: given(stroke_mm) and not given(length_mm)
    message: >-
      {overall_length_mm} mm is the shortest shaft that works. Add what your mountings and stops
      need, and give the sum as length_mm.
    source: Ours
  - id: shaft.held_by_nuts
    when: >-
      one_end_free and (uniform_load_n_mm > 0 or any(phase_force_n > 0 and phase_overhang_mm == 0)
      or (radially_loaded and span_mm > longest_overhang_mm + nuts_length_mm / 2))
    message: >-
      If the nuts are what holds this shaft, the load on its free length tilts them. That is checked
      only as far as the duty cycle gives it, as overhang_mm or moment_nm.
    source: Ours
    needs_review: true
  - id: length.overhang
    when: length_mm < longest_overhang_mm + nuts_length_mm / 2
    message: >-
      A shaft of {length_mm} mm does not reach a force {longest_overhang_mm} mm from the middle of
      the nuts. Unless an arm of yours carries it there, the shaft needs {shortest_length_mm} mm.
    source: Ours
    needs_review: true
  - id: shaft.free_end
    when: >-
      speed_rpm > 0 and free_end_mm > 0
      and speed_rpm > 0.8 * whirling_speed(1.875, first(minor_diameter_mm, diameter_mm), free_end_mm)
    message: >-
      {free_end_mm} mm of the shaft lie outside the length that was checked. If they stand out
      freely at one end, {speed_rpm} rpm is too close to their own critical speed, or above it.
    source: Critical speed, page A3-16, equation 6, with the factor of a fixed-free shaft (ours)
    needs_review: true
  - id: shaft.moment_off_centre
    when: given(deflection_max_mm) and tilted and nuts_between_supports
    message: >-
      The deflection is that with the nuts in the middle of the span. Elsewhere in their stroke, a
      moment can bend the shaft up to eight times as much.
    source: Beam theory (ours)
    needs_review: true
