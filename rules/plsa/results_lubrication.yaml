# These follow the results in ../_screw/results_lubrication.yaml.
results:
  initial_grease_cm3: {title: Grease for the first filling, unit: cm³}
  relubrication_grease_cm3: {title: Grease for each relubrication, unit: cm³}
