# The end bearings: pages 26 to 36, 56 and 57.
# Each locating bearing is taken to carry the whole axial load, even if there are two (ours).
lookups:
  - table: bearing_units.csv
    prefix: <side>_bearing_
    match: {unit_number: <side>_unit_number}
  - table: slotted_nuts.csv
    prefix: <side>_slotted_nut_
    match: {designation: <side>_bearing_slotted_nut}

values:
  <side>_bearing_units:
    formula: 2 if <side>_form == "312" else 1
    source: End bearings for form 312, page 19
  bearing_mean_force_n:
    formula: mean_load(phase_force_n, phase_speed_rpm, phase_duration, life_exponent)
    source: Average bearing load, page 57, formula 22; without the bearing's own preload (ours)
  <side>_bearing_life_rev:
    formula: >-
      life_revolutions(<side>_bearing_dynamic_rating_n, load_factor * bearing_mean_force_n,
      life_exponent) if <side>_locating else inf
    source: Nominal life, page 57, formula 24
  <side>_bearing_life_h: running_hours(<side>_bearing_life_rev, mean_speed_rpm)

rules:
  - id: bearing.life
    title: Life of the locating bearings
    when: locating_ends > 0
    all:
      - when: <side>_locating
        actual: <side>_bearing_life_h
        at_least: life_wanted_h
        unit: h
        message: >-
          Bearing unit {<side>_bearing} on the <side> end {<side>_form}/{<side>_version} lasts
          {actual} h of running; {limit} h are needed.
    source: End bearings, page 57, formulas 22 to 25; each carries the whole axial load (ours)

  - id: bearing.static
    title: Static load on the locating bearings
    when: locating_ends > 0
    all:
      - when: <side>_locating
        actual: static_rating_needed_n
        at_most: <side>_bearing_static_rating_n
        unit: N
        message: >-
          Needs a static load rating of {actual} N ({peak_force_n} N with a safety factor of
          {static_safety}); bearing unit {<side>_bearing} on the <side> end
          {<side>_form}/{<side>_version} has {limit} N.
      - when: <side>_bearing == "LAF"
        actual: peak_force_n
        at_most: <side>_bearing_static_rating_n / 2
        unit: N
        message: >-
          Needs {actual} N; bearing unit LAF on the <side> end {<side>_form}/{<side>_version} holds
          {limit} N against its fastening screws.
    source: End bearings, pages 56 and 57, formula 26; each carries the whole axial load (ours)

  - id: bearing.speed
    title: Speed of the locating bearings
    when: locating_ends > 0
    all:
      - when: <side>_locating
        actual: top_speed_rpm
        at_most: <side>_bearing_speed_limit_rpm
        unit: rpm
        message: >-
          Needs {actual} rpm; bearing unit {<side>_bearing} on the <side> end
          {<side>_form}/{<side>_version} runs at up to {limit} rpm.
        not_checked: The catalogue prints no limiting speed for bearing unit {<side>_bearing}.
    source: Limiting speed with grease, pages 26 and 28

results:
  bearing_life_h:
    title: Life of the weaker locating bearing in hours of running
    unit: h
    formula: min(left_bearing_life_h, right_bearing_life_h)
  <side>_slotted_nut_torque_nm: {title: Tightening torque of the <side> slotted nut, unit: Nm}
  <side>_slotted_nut_set_screw_torque_nm:
    title: Tightening torque of the set screws in the <side> slotted nut
    unit: Nm
