# A screw with an end that is joined on is made from a blank of limited length.
values:
  joined_ends: count(left_joined, right_joined)

rules:
  - id: joined_end.length
    title: Length of a screw with a joined end
    when: joined_ends > 0
    all:
      - actual: overall_length_mm
        at_most: joined_length_max_mm
        unit: mm
        fit: true
        message: >-
          The screw is {actual} mm long; with {joined_end_in_words}, size {size} is listed
          up to {limit} mm. The maker may do more on request.
      - actual: thread_mm
        at_most: joined_thread_max_mm
        unit: mm
        fit: true
        message: >-
          The thread is {actual} mm long; with {joined_end_in_words}, size {size} is listed
          with up to {limit} mm. The maker may do more on request.
      - when: span_exceeds_length
        actual: free_length_mm
        at_most: joined_length_max_mm
        unit: mm
        fit: true
        message: >-
          The unsupported length is {actual} mm; with {joined_end_in_words}, size {size} is
          listed up to {limit} mm. The maker may do more on request.
    source: Screws with joined ends (in PLSA, page 16); which forms these are (ours)
