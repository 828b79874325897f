# Named so that it follows results.yaml. Our sources print no interval by travel or by load.
values:
  relubrication_interval_years:
    formula: 2
    source: Lubrication, PLSA page 49 and R999001185 page 157

results:
  relubrication_interval_years:
    title: Longest time to a relubrication, however little the screw runs
    unit: years
  yearly_travel_km:
    title: Travel of the nut in a year; with it, ask the maker for a shorter interval
    unit: km
    formula: >-
      mean_speed_rpm * 60 * lead_mm / 1e6 * hours_per_day * days_per_year * operating_share_pct / 100
