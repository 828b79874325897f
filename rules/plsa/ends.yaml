# The screw ends: pages 16 to 25. What follows from them is in ../_ends.
lookups:
  - table: joined_screws.csv

values:
  <side>_unmachined: <side>_form == "002"
  <side>_locating: <side>_form in ["812", "822", "832", "842"]
  <side>_joined: <side>_form in ["832", "842"]
  <side>_two_floating: <side>_form == "312"
  <side>_has_journal: <side>_locating
  <side>_collar_mm: <side>_collar_lr_mm + <side>_collar_lf_mm if <side>_joined else 0
  left_is_stronger: left_torque_limit_nm >= right_torque_limit_nm

  unmachined_form: '"002"'
  journal_forms: '"812 to 842"'
  locating_forms: '"812, 822, 832 or 842"'
  joined_end_in_words: '"a joined end (form 832 or 842)"'

rules:
  - id: <side>_end.version
    title: Forms and versions of the <side> end
    table: ends.csv
    prefix: <side>_
    message: >-
      The catalogue has no <side> end[ of form {<side>_form}][ in version {<side>_version}][ for
      size {size}].
    source: Screw ends, pages 17 to 24

  - id: <side>_end.bearing
    title: Bearing units of the <side> end
    table: end_bearings.csv
    prefix: <side>_
    message: >-
      The catalogue has no <side> end[ of form {<side>_form}][ in version {<side>_version}][ for
      size {size}][ with bearing unit {<side>_bearing}].
    source: End bearings for screw ends, pages 19 to 25

  - id: joined_end.one_side
    title: One joined end at most
    require: joined_ends <= 1
    message: Only one end can be joined on (form 832 or 842); the maker may do more on request.
    source: Screws with joined ends, page 16; taken to mean forms 832 and 842 (ours)

  - id: joined_end.grade
    title: Grade of a screw with a joined end
    when: joined_ends > 0
    require: grade == "T5"
    message: >-
      A screw with a joined end (form 832 or 842) is listed only in grade T5; the maker may do more
      on request.
    source: Screws with joined ends, page 16; taken to mean forms 832 and 842 (ours)
