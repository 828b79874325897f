# The rigidity of the nut.
values:
  parts_with_rigidity: '"preloaded nuts and the bearings LGF and LGN"'
  nut_rigidity_n_um:
    formula: >-
      preloaded_nut_rigidity_n_um if size != "20x40Rx3.5-1x4"
      else unprinted("the rigidity of this nut")
    source: >-
      Preload and rigidity of single and double nuts; not taken over for 20x40, which is a stronger
      nut in that edition (ours)
