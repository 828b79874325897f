# The preload and the top speed of the nut. Named so that it follows the family's own nut.yaml.
lookups:
  - table: preload_classes.csv
    match: {preload: preload_class}
  - table: top_speeds.csv
    match: {size: size}

values:
  preloaded: preload_pct > 0
  sealed: seal_kind != "none"
  preload_force_n:
    formula: preload_pct / 100 * nut_dynamic_rating_n
    source: Preload of nut systems; it enters the life as on PLSA page 50 (ours)
  # Most printed top speeds are only d0·n, rounded. The others are a limit of their own.
  has_own_top_speed: >-
    given(nut_top_speed_m_min)
    and nut_top_speed_m_min + 0.5 < speed_characteristic / diameter_mm * lead_mm / 1000
  nut_speed_limit_rpm: 1000 * nut_top_speed_m_min / lead_mm if has_own_top_speed else inf
  # No printed top speed is above 6,000 rpm or 150 m/min, even where d0·n would allow more.
  top_speed_in_doubt: >-
    not given(nut_top_speed_m_min)
    and min(6000, 150000 / lead_mm) < first(top_speed_rpm, 0) <= speed_characteristic / diameter_mm

rules:
  - id: nut.grade
    title: Grades of a preloaded nut
    when: preloaded
    require: grade in ["T5", "T7"]
    message: A preloaded nut comes only on screws of grade T5 or T7.
    source: Preload and rigidity of single and double nuts

  - id: nut.linear_speed
    title: Linear speed of the nut
    when: has_own_top_speed or top_speed_in_doubt
    actual: top_speed_rpm * lead_mm / 1000
    at_most: nut_top_speed_m_min
    unit: m/min
    message: Needs {actual} m/min; a nut of size {size} is listed with up to {limit} m/min.
    not_checked: >-
      We have no top speed for size {size}. None that we have is above 6,000 rpm or 150 m/min, and
      this needs {top_speed_rpm} rpm.
    source: R310RU 3301, pages 22 to 45
