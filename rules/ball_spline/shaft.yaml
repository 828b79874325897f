# The shaft: its strength, twist, deflection and critical speed. Pages A3-12 to A3-20.
# A name that starts with "phase" has a value for each row of the duty cycle. Those, and the other
# loads, are in duty.yaml; the nuts' spacing is in nut.yaml, and lengths are in shaft_length.yaml.
# "Example 1" is the catalogue's.
lookups:
  - table: sections.csv  # The moments of area and the moduli of this shaft's cross-section.
    match: {profile: profile, diameter_mm: diameter_mm}
  - table: whirling_factors.csv  # The factor λ for the stated ends.
    match: {ends: fixity}
  - table: whirling_factors.csv  # The same for the shaft between two nuts.
    prefix: clamped_
    match: {ends: '"fixed-fixed"'}
  - table: whirling_factors.csv  # The same for an end that stands out.
    prefix: overhung_
    match: {ends: '"fixed-free"'}

# What stands in for a figure that is not known. A shaft that fails even then is rejected; one that
# passes is reported as not checked.
at_best:
  fixity:
    formula: '"fixed-fixed"'
    source: No ends hold a shaft more stiffly than two fixed ones (ours)
  free_length_mm:
    cases:
      - when: one_end_free  # It stands out by the stroke, and at least as far as the load.
        then: max(first(stroke_mm, 0), longest_overhang_mm)
      - when: given(fixity) or first(stroke_mm, 0) > longest_overhang_mm  # Supports span the stroke.
        then: first(stroke_mm, 0)
      - else: 0  # The shaft may be fixed-free, and then the overhang is all of its bending.
    source: No span is shorter than the stroke, unless an overhang that long stands for it (ours)
  minor_diameter_mm:
    formula: diameter_mm
    source: The grooves can only make a shaft thinner than its nominal diameter (ours)
  load_deflection_times_ei:
    formula: 0
    source: Without a duty cycle, only the spread load is known to bend the shaft (ours)

values:
  shaft_in_words: '"solid" if shaft == "solid" else "hollow K" if shaft == "K" else "hollow N"'

  # The unsupported length: the span, or the overhang of a shaft that slides through its nuts.
  one_end_free: given(fixity) and fixity == "fixed-free"
  least_tip_overhang_mm:
    formula: first(stroke_mm, longest_move_mm) + first(nut_spacing_mm, 0) / 2
    source: >-
      The tip of a shaft that slides through its nuts overhangs the nearer one by the stroke or
      more, or by the longest move. Overhangs count from midway between two nuts (ours)
  overhang_is_span: >-
    one_end_free and longest_overhang_mm > 0 and longest_overhang_mm >= least_tip_overhang_mm
  free_length_mm:
    cases:
      - when: overhang_is_span or (one_end_free and given(span_mm))
        then: max_given(longest_overhang_mm, span_mm)
      - else: span_mm

  # The loads, in the letters of tables 1 and 2: a force P, a spread load p and a moment M0, over the
  # length l, all in N and mm. M0 is P times its overhang, plus a pure couple C. At a free end, P · l
  # already holds the overhang, so only C is added there.
  P: phase_force_n
  p: uniform_load_n_mm
  M0: 1000 * phase_moment_nm
  C: 1000 * phase_couple_nm
  l: free_length_mm

  # Strength. In example 1 the force bends the shaft by its overhang alone. Any other shaft is also
  # bent over its span.
  radially_loaded: any(phase_force_n > 0)
  loaded_within_span: uniform_load_n_mm > 0 or any(phase_force_n > 0 and phase_overhang_mm == 0)
  bends_over_span: given(span_mm) or loaded_within_span or (radially_loaded and not overhang_is_span)
  phase_span_bending_nm:
    needs: [fixity, free_length_mm]
    cases:
      - {when: not given(fixity), then: (C + P * l * 4 / 27) / 1000}  # No case below is less.
      - {when: fixity == "fixed-free", then: (C + P * l) / 1000}
      - {when: fixity == "floating-floating", then: (M0 + P * l / 4) / 1000}
      - {when: fixity == "fixed-floating", then: (M0 + P * l * sqrt(3) / 9) / 1000}
      - {when: fixity == "fixed-fixed", then: (M0 + P * l * 4 / 27) / 1000}
    source: Beam theory, with the nuts at their worst place (ours)
  spread_bending_nm:
    cases:
      - {when: fixity == "fixed-free", then: p * l ** 2 / 2 / 1000}
      - {when: fixity == "fixed-fixed", then: p * l ** 2 / 12 / 1000}
      - {else: p * l ** 2 / 8 / 1000}
    source: Beam theory (ours)
  phase_bending_nm:
    cases:
      - when: bends_over_span
        then: max(phase_span_bending_nm + spread_bending_nm, phase_moment_nm)
      - else: phase_moment_nm
    source: Example 1; the bending over a span (ours)
  equivalent_bending_nm:
    formula: max(equivalent_bending(phase_bending_nm, phase_torque_nm))
    source: Page A3-13, equation 3
  equivalent_torque_nm:
    formula: max(equivalent_torque(phase_bending_nm, phase_torque_nm))
    source: Page A3-13, equation 4
  bending_stress_n_mm2: {formula: 98, source: "Permissible bending stress, page A3-12, equation 1"}
  shear_stress_n_mm2: {formula: 49, source: "Permissible torsion stress, page A3-12, equation 2"}
  permissible_bending_nm: bending_stress_n_mm2 * section_modulus_mm3 / 1000
  permissible_torque_nm: shear_stress_n_mm2 * polar_modulus_mm3 / 1000

  twist_deg_m: twist_per_metre(peak_torque_nm, polar_moment_mm4)

  # Deflection and slope. The loads act in the middle, or at the free end, and their largest effects
  # are added up (ours).
  EI: bending_stiffness(second_moment_mm4)
  phase_deflection_times_ei:
    cases:
      - {when: fixity == "floating-floating", then: P * l ** 3 / 48 + sqrt(3) * M0 * l ** 2 / 216}
      - {when: fixity == "fixed-fixed", then: P * l ** 3 / 192 + M0 * l ** 2 / 216}
      - {when: fixity == "fixed-free", then: P * l ** 3 / 3 + C * l ** 2 / 2}
      - {when: fixity == "fixed-floating", then: P * l ** 3 / (48 * sqrt(5)) + M0 * l ** 2 / 72}
    source: >-
      Deflection, pages A3-14 and A3-15; erratum, the printed 3/216 is √3/216. A fixed-floating
      shaft, and a moment at a free end, are by beam theory (ours)
  load_deflection_times_ei: max(phase_deflection_times_ei)
  spread_factor:
    cases:
      - {when: fixity == "floating-floating", then: 5 / 384}
      - {when: fixity == "fixed-fixed", then: 1 / 384}
      - {when: fixity == "fixed-free", then: 1 / 8}
      - {when: fixity == "fixed-floating", then: 1 / 184.6}
    source: Deflection, pages A3-14 and A3-15; a fixed-floating shaft by beam theory (ours)
  deflection_mm: (load_deflection_times_ei + spread_factor * p * l ** 4) / EI
  # The tables have no fixed-floating shaft, so no slope is reported for one.
  phase_slope_at_load_rad:
    cases:
      - {when: fixity == "floating-floating", then: M0 * l / 12 / EI}
      - {when: fixity == "fixed-fixed", then: M0 * l / 16 / EI}
      - {when: fixity == "fixed-free", then: (P * l ** 2 / 2 + p * l ** 3 / 6 + C * l) / EI}
    source: Slope i1 at the load, pages A3-14 and A3-15; that of a moment at a free end (ours)
  phase_slope_at_support_rad:
    needs: [free_length_mm, EI]
    cases:
      - when: fixity == "floating-floating"
        then: (P * l ** 2 / 16 + p * l ** 3 / 24 + M0 * l / 24) / EI
      - {when: 'fixity in ["fixed-fixed", "fixed-free"]', then: 0}
    source: Slope i2 at a support, pages A3-14 and A3-15
  own_sag_mm:
    formula: own_weight_sag(spread_factor, diameter_mm, at_best(minor_diameter_mm), free_length_mm)
    source: Beam theory, for a solid shaft, which sags more than a hollow one (ours)

  # Critical speed: of the unsupported length, between two nuts, of what stands out, and with a mass.
  bare_critical_speed_rpm:
    formula: whirling_speed(whirling_factor, minor_diameter_mm, free_length_mm)
    source: Critical speed, page A3-16, equation 6
  carries_mass: given(moving_mass_kg) or given(masses)
  mass_sag_factor:
    cases:
      - {when: fixity == "floating-floating", then: 1 / 48}
      - {when: fixity == "fixed-fixed", then: 1 / 192}
      - {when: fixity == "fixed-free", then: 1 / 3}
      - {when: fixity == "fixed-floating", then: (17 - 12 * sqrt(2)) / 3}
    source: Beam theory, with the whole mass where the shaft is softest (ours)
  # A mass that overhangs its nuts also tilts them. The slope under a moment M is a factor times M·l/EI.
  mass_tilt_factor:
    cases:
      - {when: fixity == "floating-floating", then: 1 / 12}
      - {when: fixity == "fixed-fixed", then: 1 / 16}
      - {when: fixity == "fixed-free", then: 0}  # Its length holds the overhang.
      - {when: fixity == "fixed-floating", then: 5 / 64}
    source: Beam theory, with the nuts in the middle and the whole mass at the longest overhang (ours)
  worst_tilt_factor:
    cases:
      - {when: fixity == "floating-floating", then: 1 / 3}
      - {when: fixity == "fixed-fixed", then: 1 / 12}
      - {when: fixity == "fixed-free", then: 0}
      - {when: fixity == "fixed-floating", then: 1 / 4}
    source: Beam theory, with the nuts where they tilt most (ours)
  # As if the shaft lay level: a mass lowers the critical speed as much on a vertical one.
  mass_weight_n: weight_across(largest_mass_kg, 0)
  mass_sag_mm: >-
    mass_weight_n * (mass_sag_factor * l ** 3 + mass_tilt_factor * longest_overhang_mm ** 2 * l) / EI
  worst_mass_sag_mm:
    formula: >-
      mass_weight_n * l * (sqrt(mass_sag_factor) * l + sqrt(worst_tilt_factor) * longest_overhang_mm) ** 2 / EI
    source: At no place of the nuts can sag and tilt together give more (ours)
  lowest_critical_speed_rpm: >-
    combined_whirling_speed(bare_critical_speed_rpm, whirling_speed_of_mass(worst_mass_sag_mm))
  critical_speed_rpm:
    cases:
      - when: carries_mass
        then: combined_whirling_speed(bare_critical_speed_rpm, whirling_speed_of_mass(mass_sag_mm))
      - else: bare_critical_speed_rpm
    source: Critical speed, page A3-16; a stated mass lowers it by Dunkerley's rule (ours)
  gap_critical_speed_rpm: >-
    whirling_speed(clamped_whirling_factor, at_best(minor_diameter_mm), nut_gap_mm)
  free_end_critical_speed_rpm: >-
    whirling_speed(overhung_whirling_factor, at_best(minor_diameter_mm), free_end_mm)
  loaded_critical_speed_rpm:
    formula: >-
      combined_whirling_speed(at_best(bare_critical_speed_rpm), whirling_speed_of_mass(deflection_mm))
    source: Dunkerley's rule, with the loads as the weight of a mass that turns (ours)

rules:
  - id: shaft.type
    title: Hollow shafts
    table: shaft_types.csv
    message: There is no hollow shaft of type {shaft} for {model}.
    source: Cross-sections, pages A3-17 to A3-20, tables 3 to 6

  - id: shaft.strength
    title: Strength of the shaft
    all:
      - actual: at_best(equivalent_torque_nm)
        at_most: permissible_torque_nm
        unit: Nm
        message: >-
          Bending and torque amount to a torque of {actual} Nm; the {shaft_in_words} shaft of
          {model} carries {limit} Nm.
      - actual: at_best(equivalent_bending_nm)
        at_most: permissible_bending_nm
        unit: Nm
        message: >-
          Bending and torque amount to a bending moment of {actual} Nm; the {shaft_in_words} shaft
          of {model} carries {limit} Nm.
      - when: not given(duty_cycle) and at_best(spread_bending_nm) > 0
        actual: at_best(spread_bending_nm)
        at_most: min(permissible_torque_nm, permissible_bending_nm)
        unit: Nm
        message: >-
          The spread load alone amounts to a bending moment of {actual} Nm; the {shaft_in_words}
          shaft of {model} carries {limit} Nm.
      - when: given(duty_cycle) and bends_over_span
        needs: [fixity, free_length_mm]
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
    at_best: >-
      Even at best, held {fixity} over {free_length_mm} mm, the {shaft_in_words} shaft of {model}
      bends by {actual} mm; {limit} mm is allowed.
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
          Needs {actual} rpm; the shaft of {model}, held {fixity} over {free_length_mm} mm[ with
          {largest_mass_kg} kg on it], may run at {limit} rpm, which is 80 % of its critical speed.
        at_best: >-
          Needs {actual} rpm; even at best, held {fixity} over {free_length_mm} mm[ with
          {largest_mass_kg} kg on it], the shaft of {model} could run at only {limit} rpm.
      - when: >-
          carries_mass and longest_overhang_mm > 0 and not one_end_free
          and first(speed_rpm > 0.8 * lowest_critical_speed_rpm, false)
        require: unprinted("the critical speed with an overhung mass near a support")
        not_checked: >-
          The critical speed is that with the nuts in the middle of the span. Nearer a support, a mass
          that overhangs them by {longest_overhang_mm} mm may allow as little as
          {0.8 * lowest_critical_speed_rpm} rpm on {model}.
      - when: spaced and nut_gap_mm > 0
        actual: speed_rpm
        at_most: 0.8 * gap_critical_speed_rpm
        unit: rpm
        message: >-
          Needs {actual} rpm; over the {nut_gap_mm} mm between its nuts, the shaft of {model} could
          run at only {limit} rpm, even if they clamp it.
    source: >-
      Critical speed, page A3-16, equation 6; its use between two nuts, and a stated mass by
      Dunkerley's rule (ours)

  - id: shaft.diameter
    title: Largest diameter
    when: given(diameter_max_mm)
    actual: diameter_mm
    at_most: diameter_max_mm
    fit: true
    unit: mm
    message: "{model} has a nominal diameter of {actual} mm; {limit} mm is allowed."
    source: Models; the limit is the application's

advisories:
  - id: shaft.held_by_nuts
    when: >-
      one_end_free and (loaded_within_span
      or (radially_loaded and span_mm > longest_overhang_mm + nuts_length_mm / 2))
    message: >-
      If the nuts are what holds this shaft, the load on its free length tilts them. That is checked
      only as far as the application gives it, as an overhang or a moment.
    source: Ours
    needs_review: true
  - id: span.from_overhang
    when: overhang_is_span and not given(span_mm) and not any(given(duty_cycle.end_overhang_mm))
    message: >-
      The overhang of {longest_overhang_mm} mm is taken as the whole unsupported length, as on a
      shaft that slides through its nuts. If the nuts slide along a clamped shaft, give the unsupported length.
    source: Example 1; its use for an overhang that does not change (ours)
    needs_review: true
  - id: shaft.free_end
    when: speed_rpm > 0 and free_end_mm > 0 and speed_rpm > 0.8 * free_end_critical_speed_rpm
    message: >-
      Up to {free_end_mm} mm of the shaft lie outside the length that was checked. If they stand
      out freely at one end, {speed_rpm} rpm is too close to their own critical speed, or above it.
    source: Critical speed, page A3-16, equation 6, with the factor of a fixed-free shaft (ours)
    needs_review: true
  - id: shaft.turning_mass
    when: >-
      speed_rpm > 0 and not carries_mass and ((one_end_free and (radially_loaded or tilted))
      or ((radially_loaded or uniform_load_n_mm > 0) and speed_rpm > 0.8 * loaded_critical_speed_rpm))
    message: >-
      The critical speed is that of the bare shaft, and a mass that turns with it lowers it.[ With
      a mass whose weight is the load given, it is about {loaded_critical_speed_rpm} rpm.]
      Give it as the moving mass, to have {speed_rpm} rpm checked with it.
    source: Critical speed, page A3-16, which has no term for a mass; the estimate (ours)
    needs_review: true
  - id: shaft.own_weight
    when: slope_deg < 90 and uniform_load_n_mm == 0 and deflection_mm + own_sag_mm > deflection_max_mm
    message: >-
      The deflection leaves out the shaft's own weight, which adds up to {own_sag_mm} mm if it lies
      level. Unless it is vertical, give that weight as the load spread over the span.
    source: Deflection, pages A3-14 and A3-15; the shaft's weight as a spread load (ours)
    needs_review: true
  - id: shaft.moment_off_centre
    when: given(deflection_max_mm) and tilted and nuts_between_supports
    message: >-
      The deflection is that with the nuts in the middle of the span. Elsewhere in their stroke, a
      moment can bend the shaft up to eight times as much.
    source: Beam theory (ours)
    needs_review: true
