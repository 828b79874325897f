# A belt or a gear on the drive journal. Its force is taken as the radial load on that end's bearing,
# the same in every phase. The locating bearings' checks are in bearings.yaml and life.yaml.
functions:
  combined_load_n:
    parameters: [radial_n, axial_n]
    formula: 0.92 * radial_n + axial_n if axial_n > 2.17 * radial_n else 1.9 * radial_n + 0.55 * axial_n
    source: Combined bearing load of series LGF and LGN, PLSA page 56, formula 20

values:
  has_belt_force: given(belt_force_n) and belt_force_n > 0
  <side>_under_belt:
    formula: has_belt_force and (drive_end == "<side>" if given(drive_end) else <side>_has_journal)
    source: Unless the application names the driven end, the belt may be on any journal (ours)
  <side>_belt_force_n: belt_force_n if <side>_under_belt else unprinted("a belt at this end")
  <side>_lacks_load_factors: <side>_under_belt and <side>_locating and not <side>_has_load_factors

  <side>_floating_under_belt: <side>_under_belt and not <side>_locating and not <side>_unmachined
  screw_weight_n:
    formula: >-
      7.85e-6 * 9.81 * pi / 4 * diameter_mm ** 2 * max_given(length_mm, stroke_mm, free_length_mm, 0)
    source: Solid steel of the nominal diameter, over the longest length that is stated (ours)
  floating_load_n:
    formula: belt_force_n + (0 if is_vertical else screw_weight_n)
    source: One floating bearing takes the belt and all of that weight, even if it has a twin (ours)

rules:
  - id: drive.belt_force
    title: Radial load on the driven end
    when: >-
      has_belt_force and (left_unmachined or not left_under_belt)
      and (right_unmachined or not right_under_belt)
    require: unprinted("the ratings of your own bearing and journal")
    not_checked: >-
      The maker machines no drive journal for the belt's {belt_force_n} N. The journal and its bearing
      are yours to check.
    source: Screw ends (in PLSA, pages 17 to 25)

  - id: <side>_floating_bearing.static
    title: Static load on the <side> floating bearing
    when: <side>_floating_under_belt
    actual: static_safety * floating_load_n
    at_most: <side>_bearing_static_rating_n
    unit: N
    title_with: safety factor {static_safety}
    message: >-
      Needs a static load rating of {actual} N ({floating_load_n} N from the belt and the screw's
      weight, with a safety factor of {static_safety}); bearing {<side>_bearing_designation} on the
      <side> end {<side>_form}/{<side>_version} has {limit} N.
    source: Floating bearings (in PLSA, page 30); PLSA page 57, formula 26; the load (ours)

  - id: <side>_floating_bearing.life
    title: Life of the <side> floating bearing
    when: <side>_floating_under_belt
    actual: >-
      running_hours(reliability_factor * life_revolutions(<side>_bearing_dynamic_rating_n,
      load_factor * floating_load_n, life_exponent), mean_speed_rpm)
    at_least: life_wanted_h
    unit: h
    message: >-
      Under {floating_load_n} N from the belt and the screw's weight, bearing
      {<side>_bearing_designation} on the <side> end {<side>_form}/{<side>_version} lasts {actual} h
      of running; {limit} h are needed.
    source: Floating bearings (in PLSA, page 30); PLSA page 57, formulas 24 and 25; the load (ours)

advisories:
  - id: drive.belt_bending
    when: has_belt_force
    message: >-
      The belt's {belt_force_n} N bend the drive journal, which is not checked. Set the pulley close
      to the bearing and ask the maker, or support the pulley separately.
    source: Mp, PLSA pages 23 and 25, which holds only without a radial load
    needs_review: true
