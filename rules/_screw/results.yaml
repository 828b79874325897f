# What is reported, the most important first. Files are read in the order of their names, so the
# lives and the motor come before these, and the run-outs after them.
results:
  drive_torque_nm: {title: "Highest drive torque, without the inertia of what turns", unit: Nm}
  top_speed_rpm: {title: Top speed, unit: rpm}
  drive_power_kw: {title: "Highest drive power, without the inertia of what turns", unit: kW}
  holding_torque_nm: {title: Torque that holds the peak force, unit: Nm}
  critical_speed_rpm:
    title: Critical speed, before its safety factor
    unit: rpm
    when: not span_too_short
  buckling_load_n:
    title: Buckling load, before its safety factor
    unit: N
    when: not span_too_short
  length_mm: {title: Overall length, unit: mm, formula: overall_length_mm}
  thread_mm: {title: Length of the thread, unit: mm}
  span_mm: {title: Unsupported length, unit: mm, when: not span_too_short}
  sag_mm:
    title: Sag of the screw under its own weight, if it lies level
    unit: mm
    when: not is_vertical and not span_too_short
  peak_force_n: {title: Peak force, unit: N}
  mean_force_n: {title: "Mean load on the nut, before the load factor", unit: N}
  mean_speed_rpm: {title: Mean speed, unit: rpm}
  nut_life_rev: {title: Life of the nut, unit: rev}
  travel_deviation_um: {title: Tolerance on the mean travel over the stroke (ep), unit: µm}
  backlash_mm: {title: Largest backlash, unit: mm}
  rigidity_n_um: {title: "Axial rigidity of bearing, screw and nut", unit: N/µm, when: not lifts_off}
  lift_off_force_n: {title: Force at which the preload lifts off, unit: N, when: preloaded}
  screw_rigidity_n_um: {title: Axial rigidity of the screw, unit: N/µm, when: not span_too_short}
  screw_inertia_kg_cm2: {title: Moment of inertia of the screw, unit: kg cm²}
