# The run-outs of a preloaded nut: pages 42 and 43.
lookups:
  - table: nut_dimensions.csv
  - table: runout_nut_face.csv
    prefix: nut_face_
    band: {of: nut_d5_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_nut_diameter.csv
    prefix: nut_diameter_
    band: {of: nut_d1_mm, above: above_mm, up_to: up_to_mm}

results:
  nut_face_runout_um:
    title: Axial run-out of the nut's face (t9p)
    unit: µm
    when: preloaded
  nut_diameter_runout_um:
    title: Radial run-out of the nut's centring diameter (t10p)
    unit: µm
    when: preloaded
