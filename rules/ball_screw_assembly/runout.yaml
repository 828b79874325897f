# These follow the run-outs in ../_screw/runout.yaml.
lookups:
  - table: runout_nut.csv
    prefix: nut_face_
    band: {of: nut_flange_diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_nut.csv
    prefix: nut_diameter_
    band: {of: nut_diameter_mm, above: above_mm, up_to: up_to_mm}

results:
  nut_face_runout_um:
    title: Axial run-out of the nut's face (t9p)
    unit: µm
    when: preloaded
  nut_diameter_runout_um:
    title: Radial run-out of the nut's centring diameter (t10p)
    unit: µm
    when: preloaded
