# A press: 80 kN over the last 5 of 200 mm, 20 strokes a minute, for 10 million strokes.
#   axisfit configure examples/press-axis.yaml
# Only motors whose inertia our list lacks are strong enough, so the answer says that their torques are not
# checked. A gearbox that would let a smaller motor do it runs too fast.
family: plsa_axis
application:
  moving_mass_kg: 100  # we add the ram's mass, and that it lies level
  moves:  # and how the 3 s of a stroke are shared
    - {distance_mm: 195, time_s: 1.3}
    - {distance_mm: 5, time_s: 0.4, force_n: 80 kN}
    - {distance_mm: -200, time_s: 1.3}
  life_cycles: 10000000
