# The inputs that all screws have are in ../_screw/application.yaml.
inputs:
  fixity:
    title: How your own bearings hold the screw
    values: [fixed-fixed, fixed-floating, floating-floating, fixed-free]
    default: fixed-floating
  end_bearing_rigidity_n_um:
    title: Axial rigidity of your locating bearing
    description: With its housing; of two, the softer. Without it, the check of the rigidity cannot pass.
    unit: N/µm
    above: 0
    usual_max: 10000
  economy_series:
    title: The nut is of the eLINE or ECOplus series
    description: Lowers the limit on diameter x speed from 150,000 to 80,000.
    type: boolean
