# The second example of THK's ball spline catalogue: a column that fetches 12 kg and puts it back.
# Offsets count from the shaft's axis, and the drive pushes 200 mm behind it. On two nuts LBF60 the
# catalogue finds a life of 7,630 km.
family: ball_spline
application:
  vertical: true
  masses:
    - {mass_kg: 30, offset_mm: 0}       # housing
    - {mass_kg: 20, offset_mm: 500}     # arm
    - {mass_kg: 15, offset_mm: 1276}    # head
  payload_offset_mm: 1276
  drive_offset_mm: -200
  moves:
    - {distance_mm: -700, speed_mm_s: 250, ramp_time_s: 0.7, dwell_s: 1}
    - {distance_mm: 700, speed_mm_s: 250, ramp_time_s: 0.7, payload_kg: 12, dwell_s: 7}
    - {distance_mm: -700, speed_mm_s: 250, ramp_time_s: 0.7, payload_kg: 12, dwell_s: 1}
    - {distance_mm: 700, speed_mm_s: 250, ramp_time_s: 0.7, dwell_s: 7}
  load_factor: 1.5
  life_h: 20000                         # ours; 6,720 km
