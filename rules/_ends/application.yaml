# The inputs that all screws have are in ../_screw/application.yaml.
inputs:
  fixity:
    title: How your own bearings hold the screw
    description: Only for two ends that you machine yourself. Otherwise the ends decide.
    values: [fixed-fixed, fixed-floating, floating-floating, fixed-free]
