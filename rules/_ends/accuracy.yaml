# The rigidity of the bearings.
values:
  # An infinite term drops out of formula 16.
  <side>_support_n_um: <side>_bearing_rigidity_n_um if <side>_locating else inf
  bearing_rigidity_n_um:
    cases:
      - when: locating_ends > 0
        then: min(left_support_n_um, right_support_n_um)
    source: Rigidity of the bearing, PLSA page 44; of two locating bearings, the softer alone (ours)

at_best:
  <side>_support_n_um: inf
  bearing_rigidity_n_um: inf
