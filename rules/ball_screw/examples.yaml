# The figures are explained in examples/servo-press.yaml and examples/vertical-lift.yaml.
examples:
  - title: A 30 kN joining press
    application:
      duty_cycle:
        - {force_n: 400, distance_mm: 170, time_s: 0.8}
        - {force_n: 30000, distance_mm: 30, time_s: 1.0}
        - {force_n: 30000, distance_mm: 0, time_s: 0.3}
        - {force_n: -600, distance_mm: -200, time_s: 0.9}
        - {force_n: -400, distance_mm: 0, time_s: 1.0}
      life_cycles: 3000000
      load_factor: 1.2
      static_force_n: 45000
      stroke_mm: 250
      fixity: fixed-free
      vertical: true
      motor_speed_max_rpm: 3000
      motor_torque_max_nm: 80
      backlash_max_mm: 0.05
      travel_tolerance_um: 60
      temperature_min_c: 15
      temperature_max_c: 50

  - title: A vertical lift for 400 kg
    application:
      duty_cycle:
        - {force_n: 4400, speed_mm_s: 125, share_pct: 2}
        - {force_n: 4000, speed_mm_s: 250, share_pct: 36}
        - {force_n: 3600, speed_mm_s: 125, share_pct: 2}
        - {force_n: 1200, speed_mm_s: -250, share_pct: 40}
        - {force_n: 4000, speed_mm_s: 0, share_pct: 20}
      life_h: 20000
      operating_share_pct: 50
      load_factor: 1.2
      static_force_n: 10000
      stroke_mm: 1200
      fixity: fixed-floating
      tension_only: true
      vertical: true
      motor_speed_max_rpm: 3000
      motor_torque_max_nm: 20
      backlash_max_mm: 0.1
      travel_tolerance_um: 300
      temperature_min_c: 5
      temperature_max_c: 40
