# The level arm of a robot: a ball spline slides through two nuts and carries 50 kg at its tip.
# The loads and the layout are those of the first example in THK's catalogue.
#   axisfit configure examples/robot-spline.yaml
family: ball_spline
application:
  duty_cycle:
    - radial_force_n: 490  # 50 kg
      torque_nm: 24.5  # the mass hangs 50 mm beside the shaft
      distance_mm: 200
      variation: ramp  # the overhang grows as the arm extends
      overhang_mm: 200  # from midway between the nuts
      end_overhang_mm: 400
  nut_spacing_mm: 150
  fixity: fixed-free  # only the nuts hold the shaft
  stroke_mm: 200
  length_mm: 600
  cycles_per_min: 20
  speed_mm_s: 500  # sets the load factor to 1.5
  speed_rpm: 0  # the shaft does not turn
  life_h: 30000
  deflection_max_mm: 1  # at the tip, fully extended
