# The room for the nut. The dimensions that are reported are in results_dimensions.yaml.
inputs:
  nut_diameter_max_mm:
    title: Largest outer diameter of the nut, with its flange
    unit: mm
    above: 0
    usual_max: 1000
    requirement: true

rules:
  - id: nut.diameter
    title: Outer diameter of the nut
    when: given(nut_diameter_max_mm)
    actual: first(nut_flange_diameter_mm, nut_diameter_mm)
    at_most: nut_diameter_max_mm
    unit: mm
    fit: true
    message: >-
      Nut {nut} {size} is {actual} mm across{" its flange" if given(nut_flange_diameter_mm) else ""};
      {limit} mm is allowed.
    source: Nuts (in PLSA, pages 11 to 15); the limit is the application's
