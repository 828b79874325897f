# The figures are explained in examples/feed-axis.yaml and press-axis.yaml.
examples:
  - title: A feed axis, 400 kg over 800 mm with 4 kN of cutting force
    application:
      moving_mass_kg: 400
      vertical: false
      moves:
        - {distance_mm: 800, speed_mm_s: 6 m/min, acceleration_m_s2: 5, force_n: 4 kN}
        - {distance_mm: -800, speed_mm_s: 30 m/min, acceleration_m_s2: 5}
      life_h: 20000
  - title: A press, 80 kN over the last 5 of 200 mm
    application:
      moving_mass_kg: 100
      moves:
        - {distance_mm: 195, time_s: 1.3}
        - {distance_mm: 5, time_s: 0.4, force_n: 80 kN}
        - {distance_mm: -200, time_s: 1.3}
      life_cycles: 10000000
