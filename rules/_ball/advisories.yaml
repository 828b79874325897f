# Beside the advisories of all screws, in ../_screw/advisories.yaml.
advisories:
  - id: screw.root_diameter
    when: root_diameter_estimated
    message: >-
      We have no printed root diameter for {thread}. Critical speed and buckling use an estimate,
      {root_diameter_mm} mm.
    source: d2 = d0 − Dw − 0.3 mm (ours)
    needs_review: true

  - id: length.unknown
    when: given(stroke_mm) and not given(overall_length_mm)
    message: >-
      The catalogue prints no excess travel for a diameter of {diameter_mm} mm, so the length does
      not follow from the stroke. Give the overall length.
    source: Permissible travel deviation, excess travel
    needs_review: true

  - id: nut.high_preload
    when: nut_kind == "double" and preload_force_n > mean_working_force_n / 3
    message: >-
      The preload of {preload_force_n} N is above a third of the mean working load of
      {mean_working_force_n} N, which the maker advises against because it shortens the life.
    source: Preload of nut systems, double nut

  - id: seal.reinforced
    when: seal_kind == "reinforced"
    message: Reinforced seals rub harder than standard ones, so the nut runs warmer.
    source: Sealing
