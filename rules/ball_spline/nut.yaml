# The most heavily loaded nut: its life, static safety and moment. Pages A3-21 to A3-29.
lookups:
  - table: ratings.csv
  - table: moment_factors.csv
  - table: contact_factors.csv
    match: {nuts: loaded_nuts}
  - table: support_bearings.csv
    match: {profile: profile, diameter_mm: diameter_mm}

# What stands in for a factor that is not known. A nut that fails even then is rejected; one that
# passes is reported as not checked.
at_best:
  <edge>_torque_load_n: {formula: 0, source: A load whose factor is not printed is left out (ours)}
  <edge>_moment_load_n: {formula: 0, source: A load whose factor is not printed is left out (ours)}
  load_factor_used: {formula: 1, source: "The least load factor, page A3-23, table 9"}
  temperature_factor: {formula: 1, source: Heat can only lower the rating (ours)}

values:
  spaced: given(nut_spacing_mm)
  # Nuts whose middles are just their length apart touch.
  nuts_apart: spaced and nut_spacing_mm != nut_length_mm
  nut_gap_mm: nut_spacing_mm - nut_length_mm
  loaded_nuts: 2 if spaced else nuts
  contact_factor:
    formula: 1 if nuts_apart else touching_factor
    source: Contact factor, page A3-23, table 8
  temperature_factor:
    formula: unprinted("the temperature factor above 100 °C") if too_hot_to_rate else 1
    source: Temperature factor, page A3-23; our copy lacks its curve

  # The equivalent load on a nut, at the start and at the end of each phase.
  equivalent_factor_per_mm:
    cases:
      - {when: nuts_apart, then: 1 / nut_spacing_mm}
      - {when: loaded_nuts == 1 and given(one_nut_factor_per_mm), then: one_nut_factor_per_mm}
      - {when: loaded_nuts > 1 and given(two_nut_factor_per_mm), then: two_nut_factor_per_mm}
      - {else: unprinted("the equivalent factor K")}
    source: >-
      Page A3-22, equation 10, and the lever of example 1; three or more nuts are given no more
      credit than two (ours)
  <edge>_moment_load_n: 1000 * equivalent_factor_per_mm * <edge>_moment_nm if tilted else 0
  <edge>_torque_load_n:
    cases:
      - {when: not twisted, then: 0}
      - when: given(ball_centre_diameter_mm)
        then: >-
          radial_load_of_torque(<edge>_torque_nm, loaded_rows, ball_centre_diameter_mm,
          contact_angle_deg)
      - else: unprinted("the ball centre diameter")
    source: Page A3-22, equation 9
  <edge>_load_n:
    formula: (<edge>_force_n + <edge>_torque_load_n) / loaded_nuts + <edge>_moment_load_n
    source: Page A3-22; the nuts share force and torque equally, as in example 1 (ours if they touch)
  peak_load_n: max(max(start_load_n, end_load_n))
  mean_load_n:
    formula: >-
      mean_load(phase_mean_share * ramp_mean(start_load_n, end_load_n), duty_cycle.distance_mm, 1, 3)
    source: Mean load, pages A3-25 and A3-26, equations 12 to 15
  nut_load_unknown: given(duty_cycle) and not given(peak_load_n)

  smooth_life_km:
    formula: >-
      min(travel_life(contact_factor * 1000 * dynamic_rating_kn, mean_load_n),
      travel_life(contact_factor * dynamic_torque_rating_nm, mean_torque_nm / loaded_nuts))
    source: Nominal life with a load factor of 1, page A3-21; the lower of equations 7 and 8 (ours)
  nominal_life_km: smooth_life_km * (temperature_factor / load_factor_used) ** 3
  machine_life_h: max_given(life_h, life_years * days_per_year * hours_per_day)
  hours_asked: given(life_h) or given(life_years)
  reliability_factor:
    formula: life_adjustment(first(reliability_pct, 90))
    source: >-
      HIWIN BS-08-2-EN-1704-K (2017), page 25, table 3.17; the curve between its steps, and its use
      for ball splines (ours)
  life_for_hours_km:
    formula: >-
      machine_life_h * operating_share_pct / 100
      / stroking_hours(1, cycle_travel_mm / 2, cycle_rate_per_min)
    source: Life in hours, page A3-22, equation 11
  life_wanted_km: (max_given(life_km, life_for_hours_km) if hours_asked else life_km) / reliability_factor
  safety:
    formula: >-
      temperature_factor * contact_factor * min(1000 * static_rating_kn / peak_load_n,
      static_torque_rating_nm * loaded_nuts / peak_torque_nm)
    source: Static safety factor, page A3-21; also of the torque against C0T (ours)

rules:
  - id: nut.life
    title: Life
    all:
      - actual: at_best(nominal_life_km)
        at_least: life_wanted_km
        unit: km
      # It passes only if the life is known, and hours can be turned into a travel.
      - when: not given(nominal_life_km) or (hours_asked and not given(life_for_hours_km))
        actual: nominal_life_km
        at_least: (life_for_hours_km if hours_asked else life_km) / reliability_factor
        unit: km
    message: >-
      {loaded_nuts} × {model} reaches {actual} km; {limit} km is needed[ for a reliability of
      {reliability_pct} %].
    source: Nominal life, pages A3-21 to A3-26, equations 7 to 15

  - id: nut.static
    title: Static safety
    actual: safety
    at_least: static_safety_used
    message: "{loaded_nuts} × {model} has a static safety of {actual}; {limit} is needed."
    at_best: true
    source: Static safety factor, page A3-21, table 7; also of the torque against C0T (ours)

  - id: nut.moment
    title: Permissible moment
    when: tilted and not nuts_apart
    actual: peak_moment_nm
    at_most: one_nut_moment_nm if loaded_nuts == 1 else two_nut_moment_nm
    unit: Nm
    message: Needs a moment of {actual} Nm; {loaded_nuts} × {model} may carry {limit} Nm.
    not_checked: The catalogue has no permissible moment for nuts {model} that touch.
    source: Permissible moment, page A3-22; three or more nuts carry as much as two (ours)

  - id: nut.moment_seals
    title: Moment on compact nuts without seals
    when: tilted and not nuts_apart and profile == "LT-X" and loaded_nuts > 1 and seal != "UU"
    require: unprinted("the moment figures without seals")
    message: Nuts {model} that touch carry less moment without seals UU.
    not_checked: >-
      The moment figures of nuts {model} that touch hold with seals UU. Without them the nuts
      stand closer, and carry less.
    source: Equivalent factors, page A3-29, note to table 17

  - id: nut.pair
    title: Two nuts apart
    when: spaced
    require: nuts == 2
    message: A nut spacing is for two nuts, not for {nuts}.
    source: Example 1 of the life calculation

  - id: nut.spacing
    title: Room for the nuts
    when: spaced
    actual: nut_length_mm
    at_most: nut_spacing_mm
    fit: true
    unit: mm
    message: Nuts {model} are {actual} mm long, so their middles cannot be {limit} mm apart.
    source: The length of the nut (ours)

  - id: nut.diameter
    title: Outer diameter of the nut
    when: given(nut_diameter_max_mm)
    all:
      - when: given(nut_diameter_mm)
        actual: nut_diameter_mm
        at_most: nut_diameter_max_mm
        fit: true
        unit: mm
        message: The body of nut {model} is {actual} mm across; {limit} mm is allowed.
      - when: not given(nut_diameter_mm)
        actual: ball_centre_diameter_mm
        at_most: nut_diameter_max_mm
        fit: true
        unit: mm
        message: In {model}, the balls alone lie on a circle of {actual} mm; the nut may have {limit} mm.
      - when: nut_form != "cylindrical"
        require: unprinted("the size over the nut's flange or corners")
        not_checked: >-
          We have no size over the {"corners" if nut_form == "square" else "flange"} of nut
          {model}[, whose body is {nut_diameter_mm} mm across]. Take it from the maker's drawing.
    source: THK 511RU, the tables of the models; the limit is the application's

  - id: temperature.max
    title: Operating temperature
    when: given(temperature_max_c)
    actual: temperature_max_c
    at_most: 80
    fit: true  # A ratio of two temperatures in °C is no margin.
    unit: °C
    message: >-
      Needs {actual} °C; a standard ball spline runs at up to {limit} °C. Ask the maker for a design
      for high temperatures, which the order code does not show.
    source: Temperature factor, page A3-23, and its note

  - id: rotary.speed
    title: Speed of the support bearings
    when: rotary and speed_rpm > 0
    actual: speed_rpm
    at_most: speed_with_grease_rpm if lubrication == "grease" else speed_with_oil_rpm
    unit: rpm
    message: >-
      Needs {actual} rpm; the support bearings of {model} may run at {limit} rpm with
      {"grease" if lubrication == "grease" else "oil"}.
    not_checked: We have no top speed for the support bearings of {model}.
    source: THK 511RU, page A3-114

advisories:
  - id: nut.more_than_two
    when: tilted and nuts > 2
    message: >-
      The maker rates moments for one nut and for two. These {nuts} nuts are checked with the
      figures for two, which is on the safe side.
    source: Equivalent factors, pages A3-27 to A3-29 (ours)
  - id: nut.small_gap
    when: loaded and nuts_apart and nut_gap_mm > 0 and nut_gap_mm < nut_length_mm / 2
    message: >-
      With a gap of only {nut_gap_mm} mm, the nuts are still calculated as apart. Nuts that touch
      are rated much lower, so check them without a spacing too, or ask the maker.
    source: Contact factor, page A3-23, and example 1; a gap under half a nut counts as small (ours)
    needs_review: true
  - id: rotary.bearings
    when: rotary
    message: >-
      The load on the support bearings of {model}, and on a gear, is not checked; do so with the
      maker's tables.
    source: Ours
    needs_review: true
