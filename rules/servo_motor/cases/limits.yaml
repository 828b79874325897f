# Worked by hand on SGM7A-20A: 6.36 Nm rated and 19.1 Nm peak, 3,000 and 6,000 rpm, a rotor of 2.47 kg cm²
# or 2.72 with its brake of 7.84 Nm, and an inertia ratio of 10. The cases hold for the bundled list only.
shared:
  choices: {model: SGM7A-20A}
  application: {top_speed_rpm: 3000, peak_torque_nm: 15.28, rms_torque_nm: 5.088, load_inertia_kg_cm2: 24.7}
cases:
  A motor at each of its limits:
    expect:
      valid: true
      verified: true
      order_code: MOTOR SGM7A-20A
      results: {inertia_ratio: 10, rated_power_kw: 2, brake_torque_nm: none}
      bom: {SGM7A-20A: 1}
      advisories: [designation.incomplete, figures.caution]
  Just past them, in either direction:
    choices: {brake: "no"}
    application: {top_speed_rpm: -6001, peak_torque_nm: -15.29, rms_torque_nm: 5.09, load_inertia_kg_cm2: 24.8}
    expect: {fails: [speed, peak_torque, rms_torque, inertia_ratio], says: leaves 20 % of its 19.1 Nm}
  Without a reserve, the whole torque can be used:
    application: {peak_torque_nm: 19.1, rms_torque_nm: 6.36, torque_reserve_pct: 0}
    expect: {valid: true}
  Above the rated speed the torques are not checked:
    application: {top_speed_rpm: 3001}
    expect: {valid: true, verified: false, passes: speed, not_checked: [peak_torque, rms_torque]}
  But a failure stands:
    application: {top_speed_rpm: 3001, peak_torque_nm: 15.29}
    expect: {fails: peak_torque}
  Nor are they checked without a speed:
    application: {top_speed_rpm: null}
    expect: {not_checked: [speed, peak_torque, rms_torque]}
  Nor without the accelerations:
    application: {loads_incomplete: true}
    expect: {valid: true, verified: false, not_checked: [peak_torque, rms_torque, inertia_ratio]}
  The application's inertia ratio goes before the maker's:
    application: {load_inertia_kg_cm2: 49, inertia_ratio_max: 20}
    expect: {valid: true}
  The maker's goes before 10:
    choices: {model: SGM7A-30A, brake: "no"}
    application: {load_inertia_kg_cm2: 35.1}   # 5 · 7.00 = 35
    expect: {fails: inertia_ratio}
  Without either it is 10:
    choices: {model: SGM7G-20A, brake: "no"}
    application: {load_inertia_kg_cm2: 261}    # 10 · 26.0 = 260
    expect: {fails: inertia_ratio, says: 10 times is allowed}
  A negative inertia passes nothing:
    application: {load_inertia_kg_cm2: -1}
    expect: {fails: inertia_ratio}
  A load that can fall gets a brake:
    application: {holding_torque_nm: 5.2}      # 1.5 · 5.2 = 7.8
    expect:
      valid: true
      order_code: MOTOR SGM7A-20A BRAKE
      results: {inertia_ratio: 9.08}           # 24.7 / 2.72
      bom: {SGM7A-20A BRAKE: 1}
  It cannot do without:
    choices: {brake: "no"}
    application: {holding_torque_nm: 5.2}
    expect: {fails: brake.needed}
  Without its torque, the brake is not checked:
    application: {load_can_fall: true}
    expect: {choices: {brake: "yes"}, not_checked: brake.torque}
  The brake can be too weak:
    choices: {brake: "yes"}
    application: {holding_torque_nm: 5.3}
    expect: {fails: brake.torque}
