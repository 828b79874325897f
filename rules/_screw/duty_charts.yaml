# Named so that these come after the charts of the family's own charts.yaml.
charts:
  duty_force:
    title: "Duty cycle: force"
    width: phase_duration
    x_title: Share of the time
    y_title: Axial force
    unit: N
    lines:
      In each phase: duty_cycle.force_n
      Mean load, without preload: mean_working_force_n
  duty_speed:
    title: "Duty cycle: speed"
    when: not given(moves)
    width: phase_duration
    x_title: Share of the time
    y_title: Screw speed
    unit: rpm
    lines:
      In each phase: phase_speed_rpm
      Mean speed: mean_speed_rpm
