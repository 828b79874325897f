# The longest length of some sizes is not printed, so length.max cannot judge them.
rules:
  - id: length.any_size
    title: Longest screw of any size
    when: not given(on_request_length_mm)
    actual: max(first(overall_length_mm, shortest_length_mm), first(free_length_mm, 0))
    at_most: 7500
    unit: mm
    fit: true
    message: The screw must be {actual} mm long; no size is made longer than {limit} mm, even on request.
    source: Screws, pages 50 and 51; a size without a printed length is made no longer than any other (ours)
