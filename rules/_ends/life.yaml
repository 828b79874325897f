# The life of the locating bearings. That of the nut is in ../_screw/life.yaml.
values:
  <side>_bearing_life_rev:
    formula: >-
      life_revolutions(<side>_bearing_dynamic_rating_n, load_factor * mean_working_force_n,
      life_exponent) if <side>_locating else inf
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
          {actual} h of running; {limit} h are needed.
    source: End bearings, PLSA page 57, formulas 22 to 25; each carries the whole axial load (ours)

results:
  bearing_life_h:
    title: Life of the weaker locating bearing in hours of running
    unit: h
    formula: min(left_bearing_life_h, right_bearing_life_h)
