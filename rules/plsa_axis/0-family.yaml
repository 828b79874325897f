# All but the screw is in ../_axis.
format: 1
family: plsa_axis
gives_way: true
include: [axis]
title: Axes with a planetary screw
description: >-
  Rexroth's planetary screw assembly PLSA, a gearbox if it takes one, and a servo motor, chosen together from
  masses and moves. Confirm the result against the makers' current data before ordering.
source: The catalogues of the planetary screw assemblies, the gearboxes and the servo motors

parts:
  screw:
    family: plsa
    title: Screw
    # These are for a motor of the user's own.
    inputs:
      motor_speed_max_rpm: null
      motor_torque_max_nm: null
      motor_rated_torque_nm: null
      motor_inertia_kg_cm2: null
      inertia_ratio_max: null
      gear_ratio: null
      gear_efficiency: null
      drive_inertia_kg_cm2: null
    hide:
      [motor_speed_rpm, peak_torque_nm, rms_torque_nm, load_inertia_kg_cm2, inertia_ratio, cycle_time_s,
       motor.no_rotor, axis.vertical]

values:
  screw_drawbacks: count(screw.locating_ends == 0)
  screw_layout_rank: screw.unmachined_ends
