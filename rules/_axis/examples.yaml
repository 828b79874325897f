examples:
  - title: A feed axis, 400 kg over 800 mm with 4 kN of cutting force
    application:
      moving_mass_kg: 400
      moves:
        - {distance_mm: 800, speed_mm_s: 100, acceleration_m_s2: 5, force_n: 4000}
        - {distance_mm: -800, speed_mm_s: 500, acceleration_m_s2: 5, dwell_s: 1}
      life_h: 20000
  - title: A lift, 250 kg by 600 mm in 1.5 s
    application:
      moving_mass_kg: 250
      vertical: true
      moves:
        - {distance_mm: 600, time_s: 1.5, dwell_s: 3.5}
        - {distance_mm: -600, time_s: 1.5, dwell_s: 3.5}
      life_years: 8
      hours_per_day: 16
      days_per_year: 250
  - title: A slow press, 30 kN over the last 10 of 150 mm
    application:
      moving_mass_kg: 100
      moves:
        - {distance_mm: 140, speed_mm_s: 70, ramp_time_s: 0.1}
        - {distance_mm: 10, time_s: 1, force_n: 30000, dwell_s: 0.5, dwell_force_n: 30000}
        - {distance_mm: -150, speed_mm_s: 70, ramp_time_s: 0.1, dwell_s: 4}
      life_cycles: 2000000
