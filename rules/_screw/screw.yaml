# The screw: its length, critical speed and buckling.
lookups:
  - table: critical_speed_factors.csv
    prefix: critical_speed_
    match: {ends: speed_fixity}

# What stands in for a figure that is not known. A screw that fails even then is rejected; one that
# passes is reported as not checked.
at_best:
  speed_fixity: &firmest
    formula: '"fixed-fixed"'
    source: No ends hold a screw more firmly than two fixed ones (ours)
  buckling_fixity: *firmest
  span_mm:
    formula: least_thread_mm + bearing_offsets_mm
    source: The span without any stroke (ours)

values:
  # How the lengths add up is ours.
  thread_beside_stroke_mm: nut_length_mm + 2 * excess_travel_mm
  thread_for_stroke_mm: stroke_mm + thread_beside_stroke_mm
  thread_needed_mm: first(thread_for_stroke_mm, thread_beside_stroke_mm)
  stroke_and_nut_mm: first(stroke_mm + nut_length_mm, nut_length_mm)
  least_thread_mm: first(thread_needed_mm, stroke_and_nut_mm)
  shortest_length_mm: ceil(least_thread_mm) + counted_ends_mm
  overall_length_mm: first(length_mm, ceil(thread_for_stroke_mm) + end_lengths_mm)
  thread_mm: max(overall_length_mm - end_lengths_mm, 0)
  available_stroke_mm:
    formula: first(stroke_mm, max(thread_mm - nut_length_mm - 2 * first(excess_travel_mm, 0), 0))
    source: Without a stroke, the most that the thread leaves for one (ours)
  span_mm: first(free_length_mm, bearing_distance_mm)
  # Without a printed excess travel, the span is only the least that it can be. A check that fails
  # on it stands; one that passes is not checked.
  span_too_short: not given(excess_travel_mm) and not given(length_mm) and not given(free_length_mm)

  critical_speed_rpm:
    formula: critical_speed(critical_speed_factor, root_diameter_mm, span_mm)
    source: Critical speed, PLSA page 54, formula 12
  buckling_load_n:
    formula: buckling_load(buckling_factor, root_diameter_mm, span_mm)
    source: Buckling, PLSA page 55, formula 14
  sag_factor:
    cases:
      - {when: speed_fixity == "fixed-fixed", then: 1 / 384}
      - {when: speed_fixity == "fixed-floating", then: 1 / 184.6}
      - {when: speed_fixity == "floating-floating", then: 5 / 384}
      - {when: speed_fixity == "fixed-free", then: 1 / 8}
  sag_mm:
    formula: own_weight_sag(sag_factor, diameter_mm, root_diameter_mm, span_mm)
    source: Beam theory, with the nut at an end of its stroke, where it supports nothing (ours)
  screw_inertia_kg_cm2:
    formula: screw_inertia_kg_cm2_m * overall_length_mm / 1000
    source: Screws (in PLSA, page 16); the ends count as plain screw (ours)
  driven_inertia_kg_cm2:
    formula: screw_inertia_kg_cm2_m * max(overall_length_mm, first(free_length_mm, 0)) / 1000
    source: &spanning As the screw's inertia, over at least the unsupported length (ours)
  turning_inertia_kg_cm2:
    formula: >-
      screw_inertia_kg_cm2_m * max(first(length_mm, ceil(thread_for_stroke_mm) + counted_ends_mm),
      first(free_length_mm, 0)) / 1000
    source: *spanning

rules:
  - id: length.min
    title: Enough thread
    when: given(length_mm)  # A length that we derive always has enough.
    all:
      - actual: thread_mm
        at_least: thread_needed_mm
        unit: mm
        fit: true
        message: >-
          A length of {overall_length_mm} mm leaves {actual} mm of thread between the ends;
          [the stroke of {stroke_mm} mm, ]the nut and the excess travel at both ends need {limit}
          mm.
        not_checked: The catalogue prints no excess travel for size {size}.
      - when: not given(excess_travel_mm)
        actual: thread_mm
        at_least: stroke_and_nut_mm
        unit: mm
        fit: true
        message: >-
          The thread is {actual} mm long; [the stroke of {stroke_mm} mm and ]the nut alone take
          {limit} mm.
    source: Excess travel (in PLSA, page 41); how it adds up with the nut and the ends (ours)

  - id: span.min
    title: Unsupported length against the stroke
    when: given(free_length_mm) and given(stroke_mm) and not intermediate_supports
    actual: free_length_mm
    at_least: stroke_mm
    unit: mm
    fit: true
    message: >-
      An unsupported length of {free_length_mm} mm is shorter than the stroke of {stroke_mm} mm,
      which needs intermediate supports.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)

  - id: screw.critical_speed
    title: Critical speed
    all:
      - actual: top_speed_rpm
        at_most: 0.8 * critical_speed_rpm
        unit: rpm
        message: >-
          Needs {actual} rpm; screw {size}, held {speed_fixity} over {span_mm} mm, may run at
          {limit} rpm, which is 80 % of its critical speed.
        not_checked: The catalogue has no critical speed for a floating end opposite a free one.
        at_best: >-
          Needs {actual} rpm; screw {size} may run at {limit} rpm at best, held {speed_fixity} over
          {span_mm} mm.
      - when: span_too_short and given(top_speed_rpm)
        require: unprinted("the excess travel")
        not_checked: Size {size} has no printed excess travel; give the overall or the unsupported length.
    source: Critical speed, PLSA page 54; the span, unless it is given (ours)

  - id: screw.buckling
    title: Buckling
    when: not tension_only
    all:
      - actual: peak_force_n
        at_most: buckling_load_n / 2
        unit: N
        message: >-
          Needs {actual} N; screw {size}, held {buckling_fixity} over {span_mm} mm, may carry
          {limit} N in compression, which is half its buckling load.
        not_checked: The catalogue has no buckling load for a floating end opposite a free one.
        at_best: >-
          Needs {actual} N; screw {size} may carry {limit} N in compression at best, held
          {buckling_fixity} over {span_mm} mm.
      - when: span_too_short and given(peak_force_n)
        require: unprinted("the excess travel")
        not_checked: Size {size} has no printed excess travel; give the overall or the unsupported length.
    source: Buckling, PLSA page 55, formulas 14 and 15; the span, unless it is given (ours)

  - id: screw.diameter
    title: Largest diameter
    when: given(diameter_max_mm)
    actual: diameter_mm
    at_most: diameter_max_mm
    unit: mm
    fit: true
    message: Size {size} has a nominal diameter of {actual} mm; {limit} mm is allowed.
    source: Sizes (in PLSA, page 3); the limit is the application's

  - id: screw.lead
    title: Range of leads
    when: given(lead_min_mm) or given(lead_max_mm)
    all:
      - when: given(lead_min_mm)
        actual: lead_mm
        at_least: lead_min_mm
        unit: mm
        fit: true
        message: Size {size} has a lead of {actual} mm; at least {limit} mm is needed.
      - when: given(lead_max_mm)
        actual: lead_mm
        at_most: lead_max_mm
        unit: mm
        fit: true
        message: Size {size} has a lead of {actual} mm; {limit} mm is allowed.
    source: Sizes (in PLSA, page 3); the limits are the application's
