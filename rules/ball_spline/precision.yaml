# Preload and accuracy. Pages A3-30 to A3-35.
lookups:
  - table: clearances.csv
    match: {profile: profile, diameter_mm: diameter_mm}
  - table: tolerances.csv
    match: {diameter_mm: diameter_mm}
  - table: runouts.csv
    prefix: runout_
    match: {table: runout_table, sizes: runout_sizes}
    band: {of: overall_length_mm, above: above_mm, up_to: up_to_mm}
  - table: last_runouts.csv
    match: {table: runout_table, sizes: runout_sizes}

values:
  runout_um:
    cases:
      - {when: accuracy == "P", then: runout_p_um}
      - {when: accuracy == "H", then: runout_h_um}
      - {else: runout_normal_um}

  alternating: >-
    given(duty_cycle) and
    (any(duty_cycle.variation == "sine" and (phase_force_n > 0 or phase_torque_nm > 0))
    or any(min(duty_cycle.torque_nm, first(duty_cycle.end_torque_nm, 0)) < 0)
    and any(max(duty_cycle.torque_nm, first(duty_cycle.end_torque_nm, 0)) > 0)
    or any(min(duty_cycle.radial_force_n, first(duty_cycle.end_radial_force_n, 0)) < 0)
    and any(max(duty_cycle.radial_force_n, first(duty_cycle.end_radial_force_n, 0)) > 0))
  # Steps of preload: 0 is normal, 1 is CL and 2 is CM.
  preload_advised:
    cases:
      - {when: vibrating or (tilted and nuts == 1), then: 2}
      - {when: tilted or alternating, then: 1}
      - {else: 0}
    source: Guidelines for selecting a preload, page A3-31, table 18
  preload_shortfall: max(preload_advised - count(preload != "normal", preload == "CM"), 0)

rules:
  - id: preload.size
    title: Preload by size
    table: preloads.csv
    message: "{model} is not made with preload {preload}."
    source: Clearance, pages A3-32 and A3-33, tables 19 to 24

  - id: accuracy.runout
    title: Run-out of the nut
    when: given(runout_max_um)
    all:
      - actual: runout_um
        at_most: runout_max_um
        unit: µm
        message: >-
          {model} in grade {accuracy} runs out by up to {actual} µm on a shaft of
          {overall_length_mm} mm; {limit} µm is allowed.
        not_checked: The catalogue has no run-out for {model} in grade {accuracy} at this length.
      - when: first(overall_length_mm, 0) > first(last_runout_length_mm, inf)
        actual: last_runout_um
        at_most: runout_max_um
        unit: µm
        message: >-
          {model} in grade {accuracy} runs out by up to {actual} µm on a shaft of only
          {last_runout_length_mm} mm, where the maker's table ends; {limit} µm is allowed.
    source: >-
      Accuracy, pages A3-34 and A3-35, tables 25 and 26; a longer shaft runs no truer than the last
      one printed (ours)

advisories:
  - id: preload.light
    when: preload_advised == 1 and preload == "normal"
    message: Under an overhung or alternating load, the maker advises the light preload CL.
    source: Guidelines for selecting a preload, page A3-31, table 18
  - id: preload.medium
    when: preload_advised == 2 and preload != "CM"
    message: >-
      {"Under vibration or impact" if vibrating else "For a moment on a single nut"}, the maker
      advises the medium preload CM, in the sizes that have it.
    source: Guidelines for selecting a preload, page A3-31, table 18
