# The room for the nut. Its type is no option here, so the check is decided only where all types agree.
inputs:
  nut_diameter_max_mm:
    title: Largest outer diameter of the nut, with its flange
    unit: mm
    above: 0
    usual_max: 1000
    requirement: true

lookups:
  - table: nut_diameters.csv

values:
  every_nut_fits: first(widest_nut_mm, inf) <= nut_diameter_max_mm

rules:
  - id: nut.diameter
    title: Outer diameter of the nut
    when: given(nut_diameter_max_mm)
    all:
      - when: given(slimmest_nut_mm)
        actual: widest_nut_mm if every_nut_fits else slimmest_nut_mm
        at_most: nut_diameter_max_mm
        unit: mm
        fit: true
        message: >-
          The slimmest {nut} nut that we have for size {size}, {slimmest_nut_type}, is {actual} mm
          across; {limit} mm is allowed.
      - when: not given(slimmest_nut_mm)
        actual: diameter_mm + ball_diameter_mm
        at_most: nut_diameter_max_mm
        unit: mm
        fit: true
        message: In size {size}, the balls alone are {actual} mm across; the nut may have {limit} mm.
      - when: not every_nut_fits
        require: unprinted("the diameter of a nut whose type is not chosen")
        not_checked: >-
          The nut's diameter depends on its type, which is not chosen here[: from {slimmest_nut_mm}
          mm ({slimmest_nut_type}) to {widest_nut_mm} mm]. The family of ball screw assemblies chooses one.
    source: Nuts, R310RU 3301, pages 22 to 45; the limit is the application's
