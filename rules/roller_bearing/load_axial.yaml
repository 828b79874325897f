# The axial load, which the rollers' ends pass to the ribs of the rings.
# Every row of the duty cycle must keep every limit, however short its share (ours).
lookups:
  - table: designs.csv
    match: {design: design}
  - table: lubrication.csv
    match: {method: lubrication}

values:
  peak_axial_force_n: max(phase_axial_force_n)
  axially_loaded: peak_axial_force_n > 0
  unaccompanied_axial_force_n: max(phase_axial_force_n if phase_radial_force_n == 0 else 0)
  axial_ratio: max(phase_axial_force_n / phase_radial_force_n if phase_radial_force_n > 0 else 0)

  mean_diameter_mm: (inner_diameter_mm + outer_diameter_mm) / 2
  type_factor: {formula: 28, source: "Permissible axial load, factor kB"}

  # The speed scales every bearing's limit alike, so one row is the worst for all of them.
  phase_heat: phase_axial_force_n / rib_heat_limit(1, 1, 1, phase_speed_rpm)
  hottest_speed_rpm: max(phase_speed_rpm if phase_heat == max(phase_heat) else 0)
  hottest_axial_force_n: max(phase_axial_force_n if phase_speed_rpm == hottest_speed_rpm else 0)
  axially_loaded_at_speed: max(phase_heat) > 0
  heat_limit_per_factor_n: >-
    design_factor * rib_heat_limit(1, type_factor, mean_diameter_mm, hottest_speed_rpm)
  heat_limit_n:
    formula: lubrication_factor_low * heat_limit_per_factor_n
    source: Permissible axial load; with the low end of the range of kS (ours)
  grease_factor: {formula: 7.5, source: "The lowest kS in lubrication.csv, for grease (ours)"}
  best_lubrication_factor: {formula: 16, source: The low end for cooled oil in the table of lubrication factors}

  pressure_limit_n: rib_pressure_limit(type_factor, mean_diameter_mm)
  tilted: misalignment_arcmin > 0 or (vibrating and not given(misalignment_arcmin))
  rib_strength_n: >-
    min(pressure_limit_n, rib_tilt_limit(mean_diameter_mm) if given(tilted) and tilted else inf)

rules:
  - id: axial.direction
    title: Axial load in one direction only
    when: axially_loaded
    require: min(duty_cycle.axial_force_n) >= 0 or max(duty_cycle.axial_force_n) <= 0
    message: >-
      The axial force runs from {min(duty_cycle.axial_force_n)} N to
      {max(duty_cycle.axial_force_n)} N, and the bearing takes it in one direction only. Give the
      other direction to a second bearing, and size each with its own forces.
    source: Semi-locating bearings

  - id: axial.needs_radial
    title: A radial load with every axial load
    when: axially_loaded
    require: unaccompanied_axial_force_n == 0
    message: >-
      An axial force of {unaccompanied_axial_force_n} N acts without a radial force; the bearing
      takes an axial force only together with a radial one.
    source: Axial load carrying capacity; applied to short phases too (ours)

  - id: axial.ratio
    title: Axial against radial force (Fa/Fr)
    when: axial_ratio > 0
    actual: axial_ratio
    at_most: axial_ratio_max
    message: The axial force is {actual} times the radial force; {model} allows {limit} times.
    source: Axial load carrying capacity

  - id: axial.permissible
    title: Axial load at speed (Fa per)
    when: axially_loaded_at_speed
    all:
      - actual: hottest_axial_force_n
        at_most: heat_limit_n
        unit: N
        message: >-
          Needs {actual} N axially at {hottest_speed_rpm} rpm; with {lubrication}, the ribs of
          {model} carry {limit} N at that speed without running hot.
        not_checked: The catalogue gives the permissible axial load for oil only, not for grease.
      # Grease removes no heat, so it carries no more than the poorest supply of oil (ours).
      - when: given(lubrication) and lubrication == "grease"
        actual: hottest_axial_force_n
        at_most: grease_factor * heat_limit_per_factor_n
        unit: N
        message: >-
          Needs {actual} N axially at {hottest_speed_rpm} rpm; with drip oil, the ribs of {model}
          carry {limit} N at that speed without running hot, and grease cools no better.
      # What the best lubrication does not carry, an unknown one does not carry either (ours).
      - when: >-
          not given(lubrication)
          and hottest_axial_force_n > best_lubrication_factor * heat_limit_per_factor_n
        actual: hottest_axial_force_n
        at_most: best_lubrication_factor * heat_limit_per_factor_n
        unit: N
        message: >-
          Needs {actual} N axially at {hottest_speed_rpm} rpm; even with cooled oil, the ribs of
          {model} carry only {limit} N at that speed without running hot.
    source: >-
      Permissible axial load; with the low end of the range of kS, and the lowest of all for grease
      (ours)

  - id: axial.max
    title: Largest axial load (Fa max)
    when: axially_loaded
    actual: peak_axial_force_n
    at_most: pressure_limit_n
    unit: N
    message: Needs {actual} N axially; the ribs of {model} carry {limit} N at most.
    source: Maximum axial load

  - id: axial.tilted
    title: Axial load on a tilted shaft (Fas)
    when: axially_loaded
    all:
      - when: tilted
        actual: peak_axial_force_n
        at_most: rib_tilt_limit(mean_diameter_mm)
        unit: N
        message: Needs {actual} N axially; on a tilted shaft, the inner rib of {model} carries {limit} N.
      - when: given(misalignment_arcmin) and misalignment_arcmin > 2
        require: unprinted("axial load beyond a tilt of 2 arcmin")
        not_checked: >-
          The catalogue gives the axial load for a tilt of up to 2′, not {misalignment_arcmin}′.
    source: Misalignment of the shaft; that of a vibrating machine tilts, unless you say not (ours)

results:
  axial_permissible_n:
    title: Permissible axial load in the worst phase (Fa per)
    unit: N
    when: axially_loaded_at_speed
    formula: min(heat_limit_n, pressure_limit_n)
  axial_max_n: {title: Largest axial load (Fa max), unit: N, formula: pressure_limit_n}
