# The limits of the end bearings.
# Each locating bearing is taken to carry the whole axial load, even if there are two (ours).
values:
  <side>_bearing_kind: '"a bearing of your own" if <side>_bearing == "none" else "bearing unit"'
  <side>_unit_series: <side>_bearing if <side>_bearing != "none" else unprinted("a bearing unit")
  bearing_friction_nm:
    formula: first(left_bearing_friction_nm, 0) + first(right_bearing_friction_nm, 0)
    source: Friction torque MRL (in PLSA, pages 26 and 28)
  <side>_lacks_friction: <side>_locating and not given(<side>_bearing_friction_nm)
  lacks_bearing_friction: left_lacks_friction or right_lacks_friction or unmachined_ends == 2
  part_speed_limit_rpm: >-
    min(nut_speed_limit_rpm, first(left_bearing_speed_limit_rpm, inf) if left_locating else inf,
    first(right_bearing_speed_limit_rpm, inf) if right_locating else inf)
  peak_combined_load_n:
    formula: combined_load_n(belt_force_n, first(peak_force_n, 0))
    source: PLSA page 56, formula 20; its use for the static load (ours)

rules:
  - id: bearing.static
    title: Static load on the bearings
    when: locating_ends > 0
    all:
      - when: <side>_locating and not <side>_under_belt
        actual: static_rating_needed_n
        at_most: <side>_bearing_static_rating_n
        unit: N
        title_with: safety factor {static_safety}
        message: >-
          Needs a static load rating of {actual} N ({peak_force_n} N with a safety factor of
          {static_safety}); bearing unit {<side>_bearing} on the <side> end
          {<side>_form}/{<side>_version} has {limit} N.
      - when: <side>_locating and <side>_under_belt
        actual: static_safety * peak_combined_load_n
        at_most: <side>_bearing_static_rating_n
        unit: N
        title_with: safety factor {static_safety}
        needs: [static_rating_needed_n]
        message: >-
          Needs a static load rating of {actual} N (a combined load of {peak_combined_load_n} N with
          the belt's {belt_force_n} N, and a safety factor of {static_safety}); bearing unit
          {<side>_bearing} on the <side> end {<side>_form}/{<side>_version} has {limit} N.
      - when: <side>_lacks_load_factors
        require: unprinted("the factors for a radial load")
        not_checked: >-
          The factors for a radial load are printed only for bearings LGF and LGN, not for that on the
          <side> end[, {<side>_bearing_designation}].
      - when: <side>_screwed_down
        actual: peak_force_n
        at_most: <side>_bearing_static_rating_n / 2
        unit: N
        message: >-
          Needs {actual} N; bearing unit {<side>_bearing} on the <side> end
          {<side>_form}/{<side>_version} holds {limit} N against its fastening screws.
    source: >-
      End bearings, PLSA pages 56 and 57, formulas 20 and 26; each carries the whole axial load (ours)

  - id: bearing.speed
    title: Speed of the locating bearings
    when: locating_ends > 0
    all:
      - when: <side>_locating
        actual: top_speed_rpm
        at_most: <side>_bearing_speed_limit_rpm
        unit: rpm
        message: >-
          Needs {actual} rpm; bearing unit {<side>_bearing} on the <side> end
          {<side>_form}/{<side>_version} runs at up to {limit} rpm.
        not_checked: >-
          The catalogue prints no limiting speed for {<side>_bearing_kind}[ {<side>_unit_series}].
    source: Limiting speed with grease (in PLSA, pages 26 and 28)
