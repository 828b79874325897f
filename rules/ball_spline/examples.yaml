# The figures are explained in robot-spline.yaml, turning-spline.yaml and lifting-spline.yaml in examples/.
examples:
  - title: A robot's level arm, with 50 kg at its tip
    application:
      duty_cycle:
        - radial_force_n: 490
          torque_nm: 24.5
          distance_mm: 200
          variation: ramp
          overhang_mm: 200
          end_overhang_mm: 400
      nut_spacing_mm: 150
      fixity: fixed-free
      stroke_mm: 200
      length_mm: 600
      cycles_per_min: 20
      speed_mm_s: 500
      speed_rpm: 0
      life_h: 30000
      deflection_max_mm: 1

  - title: A turning shaft that drives a sliding tool
    application:
      duty_cycle:
        - {torque_nm: 10, distance_mm: 500}
        - {torque_nm: 80, distance_mm: 200}
        - {torque_nm: 10, distance_mm: -700}
      fixity: fixed-floating
      span_mm: 1500
      stroke_mm: 700
      cycles_per_min: 4
      speed_mm_s: 250
      speed_rpm: 1200
      life_h: 20000

  - title: A lifting column, from its masses and moves
    application:
      vertical: true
      masses:
        - {mass_kg: 30, offset_mm: 0}
        - {mass_kg: 20, offset_mm: 500}
        - {mass_kg: 15, offset_mm: 1276}
      payload_offset_mm: 1276
      drive_offset_mm: -200
      moves:
        - {distance_mm: -700, speed_mm_s: 250, ramp_time_s: 0.7, dwell_s: 1}
        - {distance_mm: 700, speed_mm_s: 250, ramp_time_s: 0.7, payload_kg: 12, dwell_s: 7}
        - {distance_mm: -700, speed_mm_s: 250, ramp_time_s: 0.7, payload_kg: 12, dwell_s: 1}
        - {distance_mm: 700, speed_mm_s: 250, ramp_time_s: 0.7, dwell_s: 7}
      load_factor: 1.5
      life_h: 20000
