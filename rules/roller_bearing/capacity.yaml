# Life, static load, least load and speed.
# A name that starts with "phase" has a value for each row of the cycle.
values:
  phase_radial_force_n: abs(duty_cycle.radial_force_n)
  phase_axial_force_n: abs(duty_cycle.axial_force_n)
  phase_speed_rpm: abs(duty_cycle.speed_rpm)
  phase_load_n:
    formula: equivalent_bearing_load(phase_radial_force_n, phase_axial_force_n, e=0.3, x=0.92, y=0.4)
    source: Equivalent dynamic load

  top_speed_rpm: max(phase_speed_rpm)
  mean_speed_rpm: mean_speed(phase_speed_rpm, duty_cycle.share_pct)
  peak_radial_force_n: max_given(abs(static_radial_force_n), max(phase_radial_force_n))
  lightest_radial_force_n: >-
    min(phase_radial_force_n if phase_speed_rpm > 0 and duty_cycle.share_pct > 0 else inf)
  minimum_load_n: {formula: static_rating_n / 60, source: Minimum radial load}

  life_exponent: {formula: 10 / 3, source: "ISO 281, roller bearings"}
  equivalent_load_n: mean_load(phase_load_n, phase_speed_rpm, duty_cycle.share_pct, life_exponent)
  rating_life_rev: life_revolutions(dynamic_rating_n, load_factor * equivalent_load_n, life_exponent)
  rating_life_h: running_hours(rating_life_rev, mean_speed_rpm)
  highest_turning_load_n: load_factor * max(phase_load_n if phase_speed_rpm > 0 else 0)
  beyond_life_formula:
    formula: given(duty_cycle) and highest_turning_load_n > 0.5 * dynamic_rating_n
    source: ISO 281, whose life holds up to P = 0.5·C; applied to every phase that turns (ours)

rules:
  - id: bearing.life
    title: Life
    all:
      - actual: rating_life_h
        at_least: life_h * operating_share_pct / 100
        unit: h
        message: "{model} lasts {actual} h of running; {limit} h are needed."
      - when: beyond_life_formula
        require: unprinted("the life above half the dynamic load rating")
        not_checked: >-
          The load reaches {highest_turning_load_n} N, which is {highest_turning_load_n /
          dynamic_rating_n} times the dynamic load rating of {model}. Above 0.5 times, the life
          formula does not hold; ask the maker.
    source: Equivalent dynamic load; basic rating life L10 to ISO 281, up to P = 0.5·C

  - id: bearing.static
    title: Static load
    actual: static_safety * peak_radial_force_n
    at_most: static_rating_n
    unit: N
    title_with: safety factor {static_safety}
    message: >-
      Needs a static load rating of {actual} N ({peak_radial_force_n} N with a safety factor of
      {static_safety}); {model} has {limit} N.
    source: Equivalent static load; the default safety factor of 2 is ours

  # The maker gives the order of this load, and decides case by case below it.
  - id: bearing.minimum_load
    title: Least radial load
    when: given(duty_cycle) and lightest_radial_force_n < minimum_load_n
    require: unprinted("the running under less than the minimum load")
    message: "{model} needs about {minimum_load_n} N in continuous running."
    not_checked: >-
      The catalogue covers {model} from a radial force of about {minimum_load_n} N; it turns under
      only {lightest_radial_force_n} N. Ask the maker.
    source: Minimum radial load, C0r/60; applied to every phase that turns (ours)

  - id: bearing.speed
    title: Limiting speed
    actual: top_speed_rpm
    at_most: limiting_speed_rpm
    unit: rpm
    message: Needs {actual} rpm; {model} runs at up to {limit} rpm.
    source: Dimension tables, limiting speed nG

results:
  life_h:
    title: Life in hours of running (L10h)
    unit: h
    formula: rating_life_h
    when: not beyond_life_formula
  life_rev: {title: Life (L10), unit: rev, formula: rating_life_rev, when: not beyond_life_formula}
  static_safety: {title: Static safety reached, formula: static_rating_n / peak_radial_force_n}
  equivalent_load_n: {title: "Mean equivalent load (P), before the load factor", unit: N}
  peak_radial_force_n: {title: Peak radial force, unit: N}
  mean_speed_rpm: {title: Mean speed, unit: rpm}
  top_speed_rpm: {title: Top speed, unit: rpm}
  limiting_speed_rpm: {title: Limiting speed (nG), unit: rpm}
  dynamic_rating_n: {title: Dynamic load rating (Cr), unit: N}
  static_rating_n: {title: Static load rating (C0r), unit: N}
  fatigue_limit_n: {title: Fatigue limit load (Cur), unit: N}
