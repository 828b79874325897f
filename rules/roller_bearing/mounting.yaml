# The bearing's place in the machine: its room, its tilt and its temperature.
lookups:
  - table: clearances.csv
    band: {of: inner_diameter_mm, above: above_mm, up_to: up_to_mm}

values:
  # A bore that was given in inches may be off by its rounding.
  bore_wanted_mm: inner_diameter_mm if abs(inner_diameter_mm - bore_mm) < 0.001 else bore_mm

rules:
  - id: bearing.bore
    title: Bore
    all:
      # As two limits, so that a miss has a size and the nearest bores can be named.
      - when: given(bore_mm)
        actual: inner_diameter_mm
        at_least: bore_wanted_mm
        fit: true
        unit: mm
        message: &other_bore Needs a bore of {limit} mm; {model} has {actual} mm.
      - when: given(bore_mm)
        actual: inner_diameter_mm
        at_most: bore_wanted_mm
        fit: true
        unit: mm
        message: *other_bore
      - when: given(bore_min_mm)
        actual: inner_diameter_mm
        at_least: bore_min_mm
        fit: true
        unit: mm
        message: Needs a bore of at least {limit} mm; {model} has {actual} mm.
      - when: given(bore_max_mm)
        actual: inner_diameter_mm
        at_most: bore_max_mm
        fit: true
        unit: mm
        message: Needs a bore of at most {limit} mm; {model} has {actual} mm.
    source: Dimension tables, d

  - id: bearing.outer_diameter
    title: Outer diameter
    when: given(outer_diameter_max_mm)
    actual: outer_diameter_mm
    at_most: outer_diameter_max_mm
    fit: true
    unit: mm
    message: "{model} has an outer diameter of {actual} mm; there is room for {limit} mm."
    source: Dimension tables, D

  - id: bearing.width
    title: Width
    when: given(width_max_mm)
    actual: width_mm
    at_most: width_max_mm
    fit: true
    unit: mm
    message: "{model} is {actual} mm wide; there is room for {limit} mm."
    source: Dimension tables, B

  - id: bearing.misalignment
    title: Tilt
    actual: misalignment_arcmin
    at_most: 3
    unit: arcmin
    message: >-
      Needs a tilt of {actual}′; the bearing keeps its life up to {limit}′. Ask the maker how much
      the crowned raceway BIR allows.
    source: Permissible skewing; applied to BIR too, for which no figure is printed (ours)

  - id: temperature.range
    title: Operating temperature
    all:
      - actual: temperature_max_c
        at_most: 120
        unit: °C
        message: &too_warm Needs {actual} °C; the bearing runs at up to {limit} °C.
      - actual: temperature_min_c
        at_least: -30
        unit: °C
        message: &too_cold Needs {actual} °C; the bearing runs down to {limit} °C.
      # One temperature alone can lie beyond the far end of the range.
      - when: given(temperature_min_c) and not given(temperature_max_c)
        actual: temperature_min_c
        at_most: 120
        unit: °C
        message: *too_warm
      - when: given(temperature_max_c) and not given(temperature_min_c)
        actual: temperature_max_c
        at_least: -30
        unit: °C
        message: *too_cold
    source: Operating temperature

results:
  clearance_min_um: {title: Least radial clearance before mounting, unit: µm}
  clearance_max_um: {title: Largest radial clearance before mounting, unit: µm}
  bore_mm: {title: Bore (d), unit: mm, formula: inner_diameter_mm}
  outer_diameter_mm: {title: Outer diameter (D), unit: mm}
  width_mm: {title: Width (B), unit: mm}
  mass_kg: {title: Mass, unit: kg}
  axial_displacement_mm: {title: Axial displacement of the rings in the free direction (s), unit: mm}
  chamfer_mm: {title: Least chamfer (r), unit: mm}
  inner_rib_diameter_mm: {title: Diameter of the inner ring's rib (d1), unit: mm}
  outer_rib_diameter_mm: {title: Diameter of the outer ring's ribs (D1), unit: mm}
  raceway_diameter_mm: {title: Diameter of the inner raceway (F), unit: mm}
