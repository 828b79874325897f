# The screw ends and how they hold the screw: pages 16 to 25, 54 and 55.
lookups:
  - table: joined_screws.csv
  - table: critical_speed_factors.csv
    prefix: given_fixity_
    match: {ends: fixity}

values:
  <side>_unmachined: <side>_form == "002"
  <side>_locating: <side>_form in ["812", "822", "832", "842"]
  <side>_joined: <side>_form in ["832", "842"]
  unmachined_ends: count(left_unmachined, right_unmachined)
  locating_ends: count(left_locating, right_locating)
  joined_ends: count(left_joined, right_joined)

  # The two bearings of form 312 keep the end from tilting, but take no axial load.
  clamped_ends: count(left_locating or left_form == "312", right_locating or right_form == "312")

  # A floating end opposite a free one has no factor, so it has no case here.
  speed_fixity:
    cases:
      - {when: unmachined_ends == 2, then: fixity}
      - {when: clamped_ends == 2, then: '"fixed-fixed"'}
      - {when: clamped_ends == 1 and unmachined_ends == 0, then: '"fixed-floating"'}
      - {when: clamped_ends == 1, then: '"fixed-free"'}
      - {when: unmachined_ends == 0, then: '"floating-floating"'}
    source: Critical speed, page 54, where form 312 counts as fixed; form 002 counts as free (ours)
  buckling_fixity:
    cases:
      - {when: unmachined_ends == 2, then: fixity}
      - {when: locating_ends == 2, then: '"fixed-fixed"'}
      - {when: locating_ends == 1 and unmachined_ends == 0, then: '"fixed-floating"'}
      - {when: locating_ends == 1, then: '"fixed-free"'}
      - {when: unmachined_ends == 0, then: '"floating-floating"'}
    source: Buckling, page 55; form 312 counts as floating and form 002 as free (ours)
  firmer_than_given: first(critical_speed_factor, 0) > given_fixity_factor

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

  - id: joined_end.length
    title: Length of a screw with a joined end
    when: joined_ends > 0
    all:
      - actual: overall_length_mm
        at_most: joined_length_max_mm
        unit: mm
        fit: true
        message: >-
          The screw is {actual} mm long; with a joined end (form 832 or 842), size {size} is listed
          up to {limit} mm. The maker may do more on request.
      - actual: thread_mm
        at_most: joined_thread_max_mm
        unit: mm
        fit: true
        message: >-
          The thread is {actual} mm long; with a joined end (form 832 or 842), size {size} is listed
          with up to {limit} mm. The maker may do more on request.
      - when: span_exceeds_length
        actual: free_length_mm
        at_most: joined_length_max_mm
        unit: mm
        fit: true
        message: >-
          The unsupported length is {actual} mm; with a joined end (form 832 or 842), size {size} is
          listed up to {limit} mm. The maker may do more on request.
    source: Screws with joined ends, page 16; taken to mean forms 832 and 842 (ours)

  - id: ends.locating_bearing
    title: A bearing that takes the axial force
    when: given(peak_force_n)
    require: locating_ends > 0 or (unmachined_ends == 2 and given(fixity))
    message: >-
      Neither end takes the axial force. One must have form 812, 822, 832 or 842; or order form 002
      at both ends and give the fixity of your own bearings.
    source: Screw ends, pages 17 to 25 (ours)
