# A feed axis: 400 kg over 800 mm at 30 m/min and 5 m/s², with 4 kN while it cuts, for 20,000 h.
#   axisfit configure examples/feed-axis.yaml
family: ball_screw_axis
application:
  moving_mass_kg: 400
  moves:  # we add that it cuts all the way out at 6 m/min, and returns at once
    - {distance_mm: 800, speed_mm_s: 6 m/min, acceleration_m_s2: 5, force_n: 4 kN}
    - {distance_mm: -800, speed_mm_s: 30 m/min, acceleration_m_s2: 5}
  life_h: 20000
