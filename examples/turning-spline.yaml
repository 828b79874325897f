# A spline shaft between two bearings drives a tool that slides along it, at 1,200 rpm:
#   axisfit configure examples/turning-spline.yaml
family: ball_spline
application:
  duty_cycle:
    - {torque_nm: 10, distance_mm: 500}  # approach
    - {torque_nm: 80, distance_mm: 200}  # cutting
    - {torque_nm: 10, distance_mm: -700}  # return
  fixity: fixed-floating
  span_mm: 1500  # between the bearings
  stroke_mm: 700
  cycles_per_min: 4
  speed_mm_s: 250
  speed_rpm: 1200
  life_h: 20000
