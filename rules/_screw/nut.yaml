# The other limits of the nut.
rules:
  - id: nut.static
    title: Static load on the nut
    actual: static_rating_needed_n
    at_most: rating_factor * nut_static_rating_n
    unit: N
    title_with: safety factor {static_safety}
    message: >-
      Needs a static load rating of {actual} N ({peak_force_n} N with a safety factor of
      {static_safety}); nut {nut} {size} in grade {grade} has {limit} N.
    source: >-
      Static load rating and correction factor, PLSA page 39; its use for ball screws, and a safety
      factor of 2 by default (ours)

  - id: nut.speed
    title: Speed of the nut
    actual: top_speed_rpm
    at_most: speed_characteristic / diameter_mm
    unit: rpm
    message: >-
      Needs {actual} rpm; a nut of size {size} runs at up to {limit} rpm
      (d0·n ≤ {speed_characteristic}).
    source: Characteristic speed (in PLSA, page 39)

  - id: nut.backlash
    title: Backlash
    actual: backlash_mm
    at_most: backlash_max_mm
    unit: mm
    message: Nut {nut} {size} has up to {actual} mm of backlash; {limit} mm is allowed.
    source: Preload and rigidity (in PLSA, page 45, and the nuts on pages 10 to 14)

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
    source: Permissible operating temperature (in PLSA, page 40)
