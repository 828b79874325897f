# The rigidity of nut and bearings: pages 44 and 45.
values:
  rigidity_diameter_mm: diameter_mm
  parts_with_rigidity: '"nut FDM-E-S and bearing units LAF and LAN"'
  nut_rigidity_n_um: >-
    preloaded_nut_rigidity_n_um if preloaded else unprinted("the rigidity of a nut with backlash")
  # An infinite term drops out of formula 16.
  <side>_support_n_um: <side>_bearing_rigidity_n_um if <side>_locating else inf
  bearing_rigidity_n_um:
    cases:
      - when: locating_ends > 0
        then: min(left_support_n_um, right_support_n_um)
    source: Rigidity of the bearing, page 44; of two locating bearings, the softer alone (ours)

at_best:
  <side>_support_n_um: inf
  bearing_rigidity_n_um: inf
