# The screw: its length, critical speed and buckling. Pages 16, 41, 54 and 55.
lookups:
  - table: critical_speed_factors.csv
    prefix: critical_speed_
    match: {ends: speed_fixity}
  - table: buckling_factors.csv
    prefix: buckling_
    match: {ends: buckling_fixity}

values:
  # How the lengths add up is ours: the dimensions are printed, but we had no drawings.
  <side>_collar_mm: <side>_collar_lr_mm + <side>_collar_lf_mm if <side>_joined else 0
  <side>_end_length_mm: 0 if <side>_unmachined else <side>_journal_length_mm + <side>_collar_mm
  end_lengths_mm: left_end_length_mm + right_end_length_mm
  thread_beside_stroke_mm: nut_length_mm + 2 * excess_travel_mm
  thread_for_stroke_mm: stroke_mm + thread_beside_stroke_mm
  thread_needed_mm: first(thread_for_stroke_mm, thread_beside_stroke_mm)
  shortest_length_mm: ceil(thread_needed_mm) + end_lengths_mm
  overall_length_mm: first(length_mm, ceil(thread_for_stroke_mm) + end_lengths_mm)
  thread_mm: max(overall_length_mm - end_lengths_mm, 0)
  length_on_request: overall_length_mm > standard_length_mm

  # From the end of the thread to the middle of the bearing unit.
  <side>_bearing_offset_mm: 0 if <side>_unmachined else <side>_collar_mm + <side>_bearing_width_mm / 2
  bearing_distance_mm: thread_mm + left_bearing_offset_mm + right_bearing_offset_mm
  span_mm: first(free_length_mm, bearing_distance_mm)

  critical_speed_rpm:
    formula: critical_speed(critical_speed_factor, root_diameter_mm, span_mm)
    source: Critical speed, page 54, formula 12
  buckling_load_n:
    formula: >-
      buckling_load(buckling_rigid_nut_factor if rigid_nut else buckling_factor, root_diameter_mm,
      span_mm)
    source: Buckling, page 55, formula 14

  screw_mass_kg:
    formula: screw_mass_kg_m * overall_length_mm / 1000
    source: Precision screw PSR, page 16; the ends count as plain screw (ours)
  screw_inertia_kg_cm2:
    formula: screw_inertia_kg_cm2_m * overall_length_mm / 1000
    source: Precision screw PSR, page 16; the ends count as plain screw (ours)

rules:
  - id: length.min
    title: Enough thread
    actual: thread_mm
    at_least: thread_needed_mm
    unit: mm
    message: >-
      A length of {overall_length_mm} mm leaves {actual} mm of thread between the ends;
      [the stroke of {stroke_mm} mm, ]the nut and the excess travel at both ends need {limit} mm.
    source: Excess travel, page 41; nuts and screw ends, pages 10 to 25; how they add up (ours)

  - id: length.max
    title: Longest screw
    actual: overall_length_mm
    at_most: on_request_length_mm
    unit: mm
    message: The screw is {actual} mm long; size {size} is made up to {limit} mm, even on request.
    source: Precision screw PSR, page 16

  - id: span.min
    title: Unsupported length against the stroke
    when: given(free_length_mm) and given(stroke_mm) and not intermediate_supports
    actual: free_length_mm
    at_least: stroke_mm
    unit: mm
    message: >-
      An unsupported length of {actual} mm is shorter than the stroke of {limit} mm, which needs
      intermediate supports.
    source: Critical speed and buckling, pages 54 and 55 (ours)

  - id: screw.critical_speed
    title: Critical speed
    actual: top_speed_rpm
    at_most: 0.8 * critical_speed_rpm
    unit: rpm
    message: >-
      Needs {actual} rpm; screw {size}, held {speed_fixity} over {span_mm} mm, may run at {limit}
      rpm, which is 80 % of its critical speed.
    not_checked: >-
      The catalogue has no critical speed for a screw with ends of forms {left_form} and
      {right_form}.
    source: Critical speed, page 54; the span, unless it is given (ours)

  - id: screw.buckling
    title: Buckling
    when: not tension_only
    actual: peak_force_n
    at_most: buckling_load_n / 2
    unit: N
    message: >-
      Needs {actual} N; screw {size}, held {buckling_fixity} over {span_mm} mm, may carry {limit} N
      in compression, which is half its buckling load.
    not_checked: >-
      The catalogue has no buckling load for a screw with ends of forms {left_form} and
      {right_form}.
    source: Buckling, page 55, formulas 14 and 15; the span, unless it is given (ours)

  - id: screw.diameter
    title: Largest diameter
    when: given(diameter_max_mm)
    actual: diameter_mm
    at_most: diameter_max_mm
    unit: mm
    message: Size {size} has a nominal diameter of {actual} mm; {limit} mm is allowed.
    source: Sizes, page 3; the limit is the application's

  - id: screw.lead
    title: Range of leads
    when: given(lead_min_mm) or given(lead_max_mm)
    all:
      - when: given(lead_min_mm)
        actual: lead_mm
        at_least: lead_min_mm
        unit: mm
        message: Size {size} has a lead of {actual} mm; at least {limit} mm is needed.
      - when: given(lead_max_mm)
        actual: lead_mm
        at_most: lead_max_mm
        unit: mm
        message: Size {size} has a lead of {actual} mm; {limit} mm is allowed.
    source: Sizes, page 3; the limits are the application's

results:
  length_mm: {title: Overall length, unit: mm, formula: overall_length_mm}
  thread_mm: {title: Length of the thread, unit: mm}
  span_mm: {title: Unsupported length, unit: mm}
  critical_speed_rpm: {title: "Critical speed, before its safety factor", unit: rpm}
  buckling_load_n: {title: "Buckling load, before its safety factor", unit: N}
  screw_mass_kg: {title: Mass of the screw, unit: kg}
  screw_inertia_kg_cm2: {title: Moment of inertia of the screw, unit: kg cm²}
