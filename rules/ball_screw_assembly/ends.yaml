# The screw ends: pages 50 to 79. What follows from them is in ../_ends.
lookups:
  - table: lengths.csv
    match: {thread: thread}

values:
  <side>_unmachined: <side>_form == "00"
  <side>_locating: >-
    <side>_form in ["11", "12", "51", "53", "81", "82", "83", "84", "91", "92", "93", "94"]
  <side>_two_floating: <side>_form in ["31", "61", "62"]
  <side>_has_journal: <side>_form not in ["00", "21", "31", "41", "51", "53"]
  <side>_joined: <side>_form in ["53", "83", "84", "93", "94"]
  <side>_collar_mm: <side>_collar_lr_mm + <side>_collar_lf_mm if <side>_joined else 0
  # The torques and the nut's life read every detail of the nut. With each pair of ends beside
  # that, they would have to be worked out for over 400,000 combinations.
  counted_machined_ends_mm:
    formula: 50 * ceil(machined_ends_mm / 50)
    source: For the torques and for a short stroke, the ends are rounded up to the next 50 mm (ours)
  left_is_stronger:
    formula: left_locating or not right_locating
    source: Of two drive journals, the one at a locating bearing is driven, or else the left (ours)

  unmachined_form: '"00"'
  journal_forms: '"01 to 12 and 61 to 94"'
  locating_forms: '"11, 12, 51, 53 or 81 to 94"'
  joined_end_in_words: '"a welded end (form 53, 83, 84, 93 or 94)"'

rules:
  - id: <side>_end.version
    title: Forms and versions of the <side> end
    table: ends.csv
    prefix: <side>_
    message: >-
      The catalogue has no <side> end[ of form {<side>_form}][ in version {<side>_version}][ for
      size {size}].
    source: Screw ends, pages 54 to 79

  - id: <side>_end.face
    title: Faces of the <side> end
    table: faces.csv
    prefix: <side>_
    message: >-
      The catalogue has no <side> end[ of form {<side>_form}][ in version {<side>_version}][ with
      face {<side>_face}].
    source: Screw ends, pages 54 to 79; Z and S only where their size is printed (ours)

  - id: <side>_end.bearing
    title: Bearings of the <side> end
    table: end_bearings.csv
    prefix: <side>_
    message: >-
      The catalogue has no <side> end[ of form {<side>_form}][ in version {<side>_version}][ for
      size {size}][ with bearing unit {<side>_bearing}].
    source: End bearings for screw ends, pages 57 to 79

  - id: joined_end.one_side
    title: One welded end at most
    require: joined_ends <= 1
    message: >-
      Only one end can be welded on (form 53, 83, 84, 93 or 94); ask the maker if you need two.
    source: Blanks with a welded end, page 51; taken to have one such end, as PLSA's do (ours)
