# The length of the shaft: what it needs, and what is made.
lookups:
  - table: lengths.csv
    match: {profile: profile, diameter_mm: diameter_mm}

values:
  # How the lengths add up is ours.
  nuts_length_mm: nut_spacing_mm + nut_length_mm if spaced else nuts * nut_length_mm
  nuts_between_supports: given(fixity) and not one_end_free
  length_needed_mm: max(first(stroke_mm, 0) + nuts_length_mm, first(span_mm, 0))
  shortest_length_mm: ceil(max(length_needed_mm, longest_overhang_mm + nuts_length_mm / 2))
  overall_length_mm: first(length_mm, shortest_length_mm if stroke_mm > 0 else length_mm)
  room_on_shaft_mm: length_mm - nuts_length_mm
  room_in_span_mm: free_length_mm - (nuts_length_mm if nuts_between_supports else 0)
  available_stroke_mm: >-
    first(stroke_mm, max(0, min(first(room_on_shaft_mm, inf), room_in_span_mm if given(span_mm) else inf)))
  # What is drawn in at the front of a shaft that slides through its nuts stands out at the rear.
  free_end_mm: >-
    overall_length_mm - free_length_mm
    + (first(stroke_mm, longest_move_mm) - nuts_length_mm if one_end_free else 0)
  longest_mm:
    cases:
      - {when: accuracy == "P", then: longest_p_mm}
      - {when: accuracy == "H", then: longest_h_mm}
      - {else: longest_normal_mm}

rules:
  - id: length.min
    title: Enough shaft
    when: given(length_mm)
    actual: length_mm
    at_least: length_needed_mm
    fit: true
    unit: mm
    message: >-
      The shaft is {actual} mm long; {nuts} × {model}[ with a stroke of {stroke_mm} mm][ on a span
      of {span_mm} mm] needs {limit} mm.
    source: The lengths of the nuts; how they add up (ours)

  - id: length.max
    title: Longest shaft
    all:
      - actual: overall_length_mm
        at_most: longest_mm
        fit: true
        unit: mm
        message: The shaft is {actual} mm long; {model} in grade {accuracy} is made up to {limit} mm.
        not_checked: &no_row The maker's table of lengths has no row for size {diameter_mm}.
      - when: &span_only given(span_mm) and not given(length_mm) and not given(stroke_mm)
        actual: span_mm
        at_most: longest_mm
        fit: true
        unit: mm
        message: The span is {actual} mm; {model} in grade {accuracy} is made up to {limit} mm.
        not_checked: *no_row
      - when: not given(longest_mm)
        actual: first(overall_length_mm, span_mm, 0)
        at_most: 4000
        fit: true
        unit: mm
        message: Needs {actual} mm of shaft; no size in the maker's table is longer than {limit} mm.
    source: THK 511RU, pages A3-115 and A3-116; the bound on a size without a row (ours)

  - id: length.thin_wall
    title: Longest thin-walled shaft
    when: shaft == "N"
    all:
      - actual: overall_length_mm
        at_most: longest_p_mm
        fit: true
        unit: mm
        message: The shaft is {actual} mm long; hollow shaft N of {model} is made up to {limit} mm.
        not_checked: *no_row
      - when: *span_only
        actual: span_mm
        at_most: longest_p_mm
        fit: true
        unit: mm
        message: The span is {actual} mm; hollow shaft N of {model} is made up to {limit} mm.
        not_checked: *no_row
    source: THK 511RU, pages A3-115 and A3-116

  - id: span.min
    title: Unsupported length against the stroke
    when: given(span_mm) and (given(stroke_mm) or nuts_between_supports)
    actual: free_length_mm
    at_least: first(stroke_mm, 0) + (nuts_length_mm if nuts_between_supports else 0)
    fit: true
    unit: mm
    message: >-
      The unsupported length is {actual} mm; {nuts} × {model}[ with a stroke of {stroke_mm} mm]
      needs {limit} mm.
    source: The nuts cannot pass a support (ours)

advisories:
  - id: length.derived
    when: given(stroke_mm) and not given(length_mm)
    message: >-
      {overall_length_mm} mm is the shortest shaft that works. Add what your mountings and stops
      need, and give the sum as the shaft's length.
    source: Ours
  - id: stroke.exceeded
    when: excursion_mm > available_stroke_mm
    message: >-
      The moves of the duty cycle span {excursion_mm} mm, but the shaft is sized for a stroke of
      {available_stroke_mm} mm. Unless some of them go back, which a minus sign says, the shaft is
      too short.
    source: Ours
    needs_review: true
  - id: stroke.short
    when: (given(life_km) or hours_asked) and stroke_mm < nut_length_mm
    message: >-
      A stroke of {stroke_mm} mm is shorter than the nut ({nut_length_mm} mm), so the balls do not
      go all the way round and the life may be shorter than calculated. Ask the maker.
    source: Ours
    needs_review: true
  - id: length.overhang
    when: length_mm < longest_overhang_mm + nuts_length_mm / 2
    message: >-
      A shaft of {length_mm} mm does not reach a force {longest_overhang_mm} mm from the middle of
      the nuts. Unless an arm of yours carries it there, the shaft needs {shortest_length_mm} mm.
    source: Ours
    needs_review: true
