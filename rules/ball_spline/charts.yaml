charts:
  speed:
    title: Permissible speed
    sweep: span_mm
    at: free_length_mm
    from: 100
    to: 3000
    logarithmic: true
    y_title: Shaft speed
    rules: [shaft.critical_speed]
  duty_force:
    title: "Duty cycle: force"
    width: duty_cycle.distance_mm
    x_title: Share of the distance
    y_title: Radial force
    unit: N
    lines:
      Largest in each phase: phase_force_n
  duty_moments:
    title: "Duty cycle: moment and torque"
    width: duty_cycle.distance_mm
    x_title: Share of the distance
    y_title: Largest in each phase
    unit: Nm
    lines:
      Tilting moment: phase_moment_nm
      Torque: phase_torque_nm
  speed_over_time:
    title: Speed over time
    when: given(moves)
    width: duty_cycle.time_s
    x_title: Time
    x_unit: s
    y_title: Linear speed
    unit: mm/s
    lines:
      Speed: {from: duty_cycle.start_speed_mm_s, to: duty_cycle.end_speed_mm_s}
