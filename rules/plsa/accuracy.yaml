# The rigidity of the nut: pages 44 and 45.
values:
  rigidity_diameter_mm: diameter_mm
  parts_with_rigidity: '"nut FDM-E-S and bearing units LAF and LAN"'
  nut_rigidity_n_um: >-
    preloaded_nut_rigidity_n_um if preloaded else unprinted("the rigidity of a nut with backlash")
