# What the duty cycle amounts to, whatever the model. A name that starts with "phase", "start" or
# "end" has a value for each row. All are magnitudes, so loads in unknown directions add up (ours).
groups:
  edge: [start, end]

lookups:
  - table: load_factors.csv
    band: {of: linear_speed_mm_s, above: above_mm_s, up_to: up_to_mm_s}
  - table: load_factors.csv
    prefix: peak_
    band: {of: 1.5 * linear_speed_mm_s, above: above_mm_s, up_to: up_to_mm_s}

values:
  phase_has_end: >-
    given(duty_cycle.end_radial_force_n) or given(duty_cycle.end_overhang_mm)
    or given(duty_cycle.end_moment_nm) or given(duty_cycle.end_torque_nm)
  start_force_n: abs(duty_cycle.radial_force_n)
  start_couple_nm: abs(duty_cycle.moment_nm)
  start_torque_nm: abs(duty_cycle.torque_nm)
  end_force_n: abs(first(duty_cycle.end_radial_force_n, start_force_n))
  end_couple_nm: abs(first(duty_cycle.end_moment_nm, start_couple_nm))
  end_torque_nm: abs(first(duty_cycle.end_torque_nm, start_torque_nm))
  end_overhang_mm: first(duty_cycle.end_overhang_mm, duty_cycle.overhang_mm)
  start_moment_nm: start_force_n * duty_cycle.overhang_mm / 1000 + start_couple_nm
  end_moment_nm: end_force_n * end_overhang_mm / 1000 + end_couple_nm

  # The largest of each load in a phase.
  phase_force_n: max(start_force_n, end_force_n)
  phase_couple_nm: max(start_couple_nm, end_couple_nm)
  phase_moment_nm: max(start_moment_nm, end_moment_nm)
  phase_torque_nm: max(start_torque_nm, end_torque_nm)
  phase_overhang_mm: max(duty_cycle.overhang_mm, end_overhang_mm)
  phase_mean_share:
    cases:
      - {when: duty_cycle.variation == "raised_sine", then: 0.65}
      - {when: duty_cycle.variation == "sine", then: 0.75}
      - {else: 1}
    source: Mean load, page A3-26, equations 14 and 15; which wave is which, from their means (ours)

  peak_moment_nm: max(phase_moment_nm)
  peak_torque_nm: max(phase_torque_nm)
  longest_overhang_mm: farthest_mass_mm if given(moves) else first(max(phase_overhang_mm), 0)
  longest_move_mm: first(max(abs(duty_cycle.distance_mm)), 0)
  excursion_mm: excursion(duty_cycle.distance_mm)
  kinds_of_load: count(max(phase_force_n) > 0, peak_moment_nm > 0, peak_torque_nm > 0)
  loaded: first(kinds_of_load, 0) > 0
  tilted: first(peak_moment_nm, 0) > 0
  twisted: first(peak_torque_nm, 0) > 0
  mean_torque_nm:
    formula: >-
      mean_load(phase_mean_share * ramp_mean(start_torque_nm, end_torque_nm),
      duty_cycle.distance_mm, 1, 3)
    source: Mean load, pages A3-25 and A3-26, equations 12 to 15

  cycle_travel_mm:
    cases:
      - when: given(moves)
        then: sum(move_length_mm) + (way_back_mm if given(cycles_per_min) else 0)
      - else: max(2 * stroke_mm, first(sum(abs(duty_cycle.distance_mm)), 0))
    source: >-
      Page A3-22, equation 11, has two strokes; moves count as they are, and so does a duty cycle
      that travels further (ours)
  cycle_rate_per_min: 60 / moves_time_s if given(moves) and not given(cycles_per_min) else cycles_per_min
  linear_speed_mm_s:
    cases:
      - {when: given(moves), then: "first(speed_mm_s, max(move_speed_mm_s))"}
      - {else: "max_given(cycle_travel_mm * cycles_per_min / 60, speed_mm_s)"}
  load_factor_used:
    formula: first(load_factor, highest_load_factor, load_factor)
    source: Load factor, page A3-23, table 9; the top of the band (ours)
  static_safety_advised:
    cases:
      - {when: not vibrating, then: 3}
      - {when: "first(kinds_of_load, 0) < 2", then: 4}
      - {else: 5}
    source: >-
      Static safety factor, page A3-21, table 7; loads are combined if there are two of force,
      moment and torque (ours)
  static_safety_used: first(static_safety, static_safety_advised)
  too_hot_to_rate: given(temperature_max_c) and temperature_max_c > 100

advisories:
  - id: load_factor.low
    when: load_factor < lowest_load_factor
    message: >-
      The load factor of {load_factor} is below the {lowest_load_factor} to {highest_load_factor}
      that the maker gives for {linear_speed_mm_s} mm/s.
    source: Load factor, page A3-23, table 9
  - id: load_factor.mean_speed
    when: linear_speed_mm_s > first(speed_mm_s, 0) and not (given(load_factor) or given(moves))
    message: >-
      The load factor of {load_factor_used} follows from the mean speed of {linear_speed_mm_s} mm/s.
      If the axis rests between strokes, give its top speed.
    source: Load factor, page A3-23, table 9
  - id: speed.averaged
    follows: [load_factor.mean_speed]
    when: at_best(smooth_life_km) / peak_highest_load_factor ** 3 < life_wanted_km
    message: >-
      A stroke that speeds up and slows down peaks at about {1.5 * linear_speed_mm_s} mm/s. That has a
      load factor of {peak_highest_load_factor}, under which the life falls short. Give the top speed.
    source: Load factor, page A3-23, table 9; the 1.5 times (ours)
    needs_review: true
  - id: load_factor.vibrating
    when: vibrating and not given(load_factor) and load_factor_used < 2
    message: >-
      The load factor of {load_factor_used} follows from the speed alone, and covers weak vibration
      at most. For stronger vibration or impact the maker gives 1.5 to 3.5; state it as the load factor.
    source: Load factor, page A3-23, table 9
    needs_review: true
  - id: static_safety.low
    when: static_safety < static_safety_advised
    message: >-
      The static safety factor of {static_safety} is below the {static_safety_advised} that the
      maker advises for these conditions.
    source: Static safety factor, page A3-21, table 7
  - id: temperature.design
    when: too_hot_to_rate
    message: >-
      Above 100 °C a ball spline must be of the maker's design for high temperatures, which the
      order code does not show. Ask the maker.
    source: Temperature factor, page A3-23
    needs_review: true
  - id: temperature.seals
    when: temperature_max_c > 80
    message: Above 80 °C the nut needs special seals; ask the maker.
    source: Temperature factor, page A3-23
    needs_review: true
