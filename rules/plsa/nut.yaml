# The nut: pages 10 to 15, 39, 40, 45, 50 and 51.
lookups:
  - table: nuts.csv
  - table: rigidity.csv

values:
  preloaded: nut == "FDM-E-S"
  preload_force_n:
    formula: 0.03 * 1000 * nut_dynamic_rating_kn if preloaded else 0
    source: Average load, page 50; Xpr = 0.03, for FDM-E-S only and on the uncorrected C
  mean_force_n:
    formula: >-
      mean_load(effective_load(phase_force_n, preload_force_n), phase_speed_rpm, phase_duration,
      life_exponent)
    source: Average load, page 50, formulas 2 and 3
  nut_life_rev:
    formula: >-
      life_revolutions(rating_factor * 1000 * nut_dynamic_rating_kn, load_factor * mean_force_n,
      life_exponent)
    source: Nominal life, page 51, formula 4; correction factor, page 39
  nut_life_h: running_hours(nut_life_rev, mean_speed_rpm)
  short_stroke:
    formula: given(stroke_mm) and stroke_mm <= nut_length_mm
    source: Short stroke, page 40
  backlash_mm: 0 if preloaded else single_nut_backlash_mm

rules:
  - id: nut.grade
    title: Grades of the preloaded nut
    when: preloaded
    require: grade in ["T5", "T7"]
    message: Nut FDM-E-S comes only on screws of grade T5 or T7.
    source: Flanged single nut FDM-E-S, page 14

  - id: nut.preload
    title: Preload of the nut
    all:
      - when: preloaded
        require: preload == "1"
        message: Nut FDM-E-S is always preloaded, so it takes preload 1.
      - when: not preloaded
        require: preload == "0"
        message: Nut {nut} has backlash, so it takes preload 0; only FDM-E-S is preloaded.
    source: Order code, page 9; nuts, pages 10 to 14

  - id: nut.life
    title: Life of the nut
    all:
      - actual: nut_life_h
        at_least: life_wanted_h
        unit: h
        message: Nut {nut} {size} in grade {grade} lasts {actual} h of running; {limit} h are needed.
      - when: short_stroke and given(life_wanted_h)
        require: unprinted("the load rating on a short stroke")
        not_checked: >-
          A stroke of {stroke_mm} mm is no longer than the nut ({nut_length_mm} mm), which lowers
          its load rating by an amount that the catalogue does not print.
    source: Nominal life, pages 50 and 51; correction factor, page 39; short stroke, page 40

  - id: nut.static
    title: Static load on the nut
    actual: static_rating_needed_n
    at_most: rating_factor * 1000 * nut_static_rating_kn
    unit: N
    message: >-
      Needs a static load rating of {actual} N ({peak_force_n} N with a safety factor of
      {static_safety}); nut {nut} {size} in grade {grade} has {limit} N.
    source: Static load rating and correction factor, page 39; a safety factor of 2 by default (ours)

  - id: nut.speed
    title: Speed of the nut
    actual: top_speed_rpm
    at_most: 150000 / diameter_mm
    unit: rpm
    message: Needs {actual} rpm; a nut of size {size} runs at up to {limit} rpm (d0·n ≤ 150,000).
    source: Characteristic speed, page 39

  - id: nut.backlash
    title: Backlash
    actual: backlash_mm
    at_most: backlash_max_mm
    unit: mm
    message: Nut {nut} has up to {actual} mm of backlash; {limit} mm is allowed.
    source: Nuts, pages 10 to 14; preload, page 45

  - id: temperature.range
    title: Operating temperature
    all:
      - actual: temperature_max_c
        at_most: 80
        unit: °C
        message: Needs {actual} °C; the assembly runs continuously at up to {limit} °C.
      - actual: temperature_min_c
        at_least: -10
        unit: °C
        message: Needs {actual} °C; the assembly runs down to {limit} °C.
      # One temperature alone can lie beyond the far end of the range.
      - when: given(temperature_min_c) and not given(temperature_max_c)
        actual: temperature_min_c
        at_most: 80
        unit: °C
        message: Needs {actual} °C; the assembly runs continuously at up to {limit} °C.
      - when: given(temperature_max_c) and not given(temperature_min_c)
        actual: temperature_max_c
        at_least: -10
        unit: °C
        message: Needs {actual} °C; the assembly runs down to {limit} °C.
    source: Permissible operating temperature, page 40

results:
  mean_force_n: {title: "Mean load on the nut, before the load factor", unit: N}
  nut_life_h: {title: Life of the nut in hours of running, unit: h}
  nut_life_rev: {title: Life of the nut, unit: rev}
  backlash_mm: {title: Largest backlash, unit: mm}
