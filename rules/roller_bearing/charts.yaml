charts:
  duty_force:
    title: "Duty cycle: forces"
    width: duty_cycle.share_pct
    x_title: Share of the time
    y_title: Force
    unit: N
    lines:
      Radial force: phase_radial_force_n
      Axial force: phase_axial_force_n
      Mean equivalent load: equivalent_load_n
  duty_speed:
    title: "Duty cycle: speed"
    width: duty_cycle.share_pct
    x_title: Share of the time
    y_title: Speed
    unit: rpm
    lines:
      In each phase: phase_speed_rpm
      Mean speed: mean_speed_rpm
