# How the two ends hold the screw.
lookups:
  - table: critical_speed_factors.csv
    prefix: given_fixity_
    match: {ends: fixity}

values:
  unmachined_ends: count(left_unmachined, right_unmachined)
  locating_ends: count(left_locating, right_locating)
  has_bearing_seat: unmachined_ends < 2

  # Two floating bearings keep the end from tilting, but take no axial load.
  clamped_ends: count(left_locating or left_two_floating, right_locating or right_two_floating)

  # A floating end opposite a free one has no factor, so it has no case here.
  speed_fixity:
    cases:
      - {when: unmachined_ends == 2, then: fixity}
      - {when: clamped_ends == 2, then: '"fixed-fixed"'}
      - {when: clamped_ends == 1 and unmachined_ends == 0, then: '"fixed-floating"'}
      - {when: clamped_ends == 1, then: '"fixed-free"'}
      - {when: unmachined_ends == 0, then: '"floating-floating"'}
    source: >-
      Critical speed, PLSA page 54, where two floating bearings count as fixed; an end that is cut
      to length counts as free (ours)
  buckling_fixity:
    cases:
      - {when: unmachined_ends == 2, then: fixity}
      - {when: locating_ends == 2, then: '"fixed-fixed"'}
      - {when: locating_ends == 1 and unmachined_ends == 0, then: '"fixed-floating"'}
      - {when: locating_ends == 1, then: '"fixed-free"'}
      - {when: unmachined_ends == 0, then: '"floating-floating"'}
    source: >-
      Buckling, PLSA page 55; two floating bearings count as floating, and an end that is cut to
      length as free (ours)
  firmer_than_given: first(critical_speed_factor, 0) > given_fixity_factor

rules:
  - id: ends.locating_bearing
    title: A bearing that takes the axial force
    when: given(peak_force_n)
    require: locating_ends > 0 or (unmachined_ends == 2 and given(fixity))
    message: >-
      Neither end takes the axial force. One must have form {locating_forms}; or order form
      {unmachined_form} at both ends and give the fixity of your own bearings.
    source: Screw ends (in PLSA, pages 17 to 25); what follows from them (ours)
