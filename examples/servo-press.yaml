# A 30 kN joining press that makes a stroke every 4 s, with its servo motor on the screw:
#   axisfit configure examples/servo-press.yaml
family: ball_screw
application:
  duty_cycle:
    - {force_n: 400, distance_mm: 170, time_s: 0.8}  # rapid approach
    - {force_n: 30000, distance_mm: 30, time_s: 1.0}  # pressing
    - {force_n: 30000, distance_mm: 0, time_s: 0.3}  # dwell under load
    - {force_n: -600, distance_mm: -200, time_s: 0.9}  # return, lifting the tool
    - {force_n: -400, distance_mm: 0, time_s: 1.0}  # the part is changed
  life_cycles: 3000000
  load_factor: 1.2  # the force builds up sharply on contact
  static_force_n: 45000  # the drive trips here if a part jams
  stroke_mm: 250
  fixity: fixed-free  # the nut drives a guided ram, and the screw has one bearing
  vertical: true
  motor_speed_max_rpm: 3000
  motor_torque_max_nm: 80
  backlash_max_mm: 0.05
  travel_tolerance_um: 60
  temperature_min_c: 15
  temperature_max_c: 50
