# Named so that it follows results.yaml. Our sources print no interval by travel or by load.
values:
  relubrication_interval_years:
    formula: 2
    source: Lubrication, PLSA page 49 and BASA page 157; see lubrication.yaml

results:
  relubrication_interval_years:
    title: Longest time to a relubrication, however little the screw runs
    unit: years
