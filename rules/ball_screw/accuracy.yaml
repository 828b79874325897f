# The rigidity of screw and nut. That of the bearings is the user's to give.
values:
  parts_with_rigidity: >-
    "a screw with a fixed end and a preloaded nut" if given(end_bearing_rigidity_n_um)
    else "screws and preloaded nuts, and not for your bearings, unless you give theirs"
  nut_rigidity_n_um: preloaded_nut_rigidity_n_um
  bearing_rigidity_n_um: first(end_bearing_rigidity_n_um, unprinted("the rigidity of the bearings"))

at_best:
  bearing_rigidity_n_um: inf
