# INVENTED: a made-up application for a made-up range.
# Push 60 kg up a ramp of 30°, in a dusty place.
family: cylinder_unit
day: 2026-12-01
choices:
  control: onboard
  sensor.count: 2
  cylinder.accessories.bellows: yes
exclusions:
  cylinder.mounting: [B, G]     # the frame has no face to bolt to
  valve.pilot: [P]              # there is no pilot air
application:
  load_kg: 60
  incline_deg: 30
  speed_mm_s: 0.4 m/s
  cylinder.stroke_mm: 500
  unit_mass_max_kg: 4
