# Things to know that reject nothing. With `needs_review`, a person must settle it before ordering.
values:
  # The heat that a load makes goes by the load times the speed.
  fastest_heavy_rpm: >-
    max(phase_speed_rpm
    if phase_load_n * phase_speed_rpm > 0.05 * static_rating_n * reference_speed_rpm else 0)

results:
  minimum_load_n: {title: Least radial force in continuous running, unit: N}
  reference_speed_rpm: {title: Reference speed (nB), unit: rpm}

advisories:
  - id: load.minimum
    when: lightest_radial_force_n < minimum_load_n
    message: >-
      The radial force falls to {lightest_radial_force_n} N while the bearing turns; in continuous
      running {model} needs about {minimum_load_n} N. Ask the maker.
    source: Minimum radial load, C0r/60
    needs_review: true

  - id: speed.reference
    when: top_speed_rpm > reference_speed_rpm
    message: >-
      {top_speed_rpm} rpm is above the reference speed of {model}, {reference_speed_rpm} rpm. Check
      that the lubrication removes the heat.
    source: Dimension tables, reference speed nB; the advice is ours
    needs_review: true

  - id: speed.reference_load
    when: top_speed_rpm <= reference_speed_rpm and fastest_heavy_rpm > reference_speed_rpm / 2
    message: >-
      The reference speed of {model}, {reference_speed_rpm} rpm, holds for a load of
      {0.05 * static_rating_n} N. It runs at {fastest_heavy_rpm} rpm under more, so check that the
      lubrication removes the heat.
    source: >-
      ISO 15312, whose reference load is 0.05·C0; load times speed, above half of the reference
      speed (ours)
    needs_review: true

  - id: axial.shocks
    when: load_factor * peak_axial_force_n > rib_strength_n and peak_axial_force_n <= rib_strength_n
    message: >-
      With the load factor, the axial force reaches {load_factor * peak_axial_force_n} N; the ribs
      of {model} carry {rib_strength_n} N. Make sure that no shock takes it above that.
    source: Maximum axial load; misalignment of the shaft; the load factor as a peak (ours)
    needs_review: true

  - id: axial.strength_analysis
    when: axially_loaded and misalignment_arcmin > 2
    message: >-
      With an axial load and a tilt of {misalignment_arcmin}′, above 2′, the rib of the inner ring
      needs a strength analysis of its own. Ask the maker.
    source: Misalignment of the shaft
    needs_review: true

  - id: axial.grease
    when: axially_loaded_at_speed and lubrication == "grease"
    message: >-
      Ask the maker whether the ribs carry {hottest_axial_force_n} N at {hottest_speed_rpm} rpm
      with grease, or lubricate with oil.
    source: Factor kS, page 453, which lists oil only
    needs_review: true

  - id: axial.oil
    when: axially_loaded_at_speed and lubrication != "grease"
    message: The permissible axial load assumes an oil with additives, such as CLP or HLP in ISO VG 32 to 460.
    source: Factor kS, page 453, footnote

  - id: axial.shoulders
    when: axially_loaded
    message: >-
      Support the loaded ribs over their whole height: the shaft's shoulder up to
      {inner_rib_diameter_mm} mm, the housing's down to {outer_rib_diameter_mm} mm.
    source: Axial location; the diameters are d1 and D1 of the dimension tables (ours)

  - id: raceway.vibrating
    when: vibrating and raceway != "BIR"
    message: >-
      In a vibrating machine the shaft tilts under load. The maker offers the crowned raceway BIR
      for that, on request.
    source: Special design for vibratory machinery

  - id: load_factor.vibrating
    when: vibrating and load_factor == 1
    message: >-
      The machine vibrates, yet the life allows for no shocks beyond the duty cycle. Give a
      load factor above 1, or make sure that the forces hold them all.
    source: Ours
    needs_review: true

  - id: suffix.on_request
    when: clearance != "CN" or raceway == "BIR" or coating == "BR"
    message: BIR, BR and the clearances C3 to C5 are made on request. Ask the maker for this design.
    source: Suffixes
    needs_review: true
