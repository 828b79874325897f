# The life of the locating bearings. That of the nut is in ../_screw/life.yaml.
values:
  mean_combined_load_n:
    formula: >-
      mean_load(combined_load_n(belt_force_n, phase_force_n), phase_speed_rpm, phase_duration,
      life_exponent)
    source: Average bearing load, PLSA pages 56 and 57, formulas 20 and 22
  <side>_bearing_load_n: mean_combined_load_n if <side>_under_belt else mean_working_force_n
  <side>_bearing_life_rev:
    formula: >-
      reliability_factor * life_revolutions(<side>_bearing_dynamic_rating_n,
      load_factor * <side>_bearing_load_n, life_exponent) if <side>_locating else inf
    source: Nominal life, PLSA page 57, formula 24; without the bearing's own preload (ours)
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
          {actual} h of running[ with the belt's {<side>_belt_force_n} N]; {limit} h are needed.
      - when: <side>_lacks_load_factors
        require: unprinted("the factors for a radial load")
        not_checked: >-
          The factors for a radial load are printed only for bearings LGF and LGN, not for that on the
          <side> end[, {<side>_bearing_designation}]. Its life is worked out with theirs.
    source: >-
      End bearings, PLSA pages 56 and 57, formulas 20 to 25; each carries the whole axial load (ours)

results:
  bearing_life_h:
    title: Life of the weaker locating bearing in hours of running
    unit: h
    formula: min(left_bearing_life_h, right_bearing_life_h)
