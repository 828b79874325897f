# A lift that raises 400 kg by 1.2 m at 0.25 m/s, and comes down with its empty 120 kg carriage:
#   axisfit configure examples/vertical-lift.yaml
family: ball_screw
application:
  duty_cycle:  # the weight acts the same way up and down
    - {force_n: 4400, speed_mm_s: 125, share_pct: 2}  # starting upwards, at 1 m/s²
    - {force_n: 4000, speed_mm_s: 250, share_pct: 36}
    - {force_n: 3600, speed_mm_s: 125, share_pct: 2}  # stopping
    - {force_n: 1200, speed_mm_s: -250, share_pct: 40}  # down, empty
    - {force_n: 4000, speed_mm_s: 0, share_pct: 20}  # loading and unloading
  life_h: 20000  # five years of two shifts
  operating_share_pct: 50
  load_factor: 1.2
  static_force_n: 10000  # an emergency stop with the full load
  stroke_mm: 1200
  fixity: fixed-floating
  tension_only: true  # the load hangs from the fixed bearing at the top
  vertical: true
  motor_speed_max_rpm: 3000
  motor_torque_max_nm: 20
  backlash_max_mm: 0.1
  travel_tolerance_um: 300
  temperature_min_c: 5
  temperature_max_c: 40
