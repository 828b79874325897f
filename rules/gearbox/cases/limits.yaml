# Worked by hand on TQ 070 1 5: 70 Nm rated and 100 Nm in acceleration, 3,000 and 6,000 rpm at the input.
# The cases hold for the bundled list only.
shared:
  choices: {model: TQ 070 1 5}
  application: {peak_torque_nm: 100, mean_torque_nm: 70, top_speed_rpm: 1200, mean_speed_rpm: 600}
cases:
  A gearbox at each of its limits:
    application: {ratio_min: 5, ratio_max: 5}
    expect:
      valid: true
      verified: true
      order_code: GEARBOX TQ 070 1 5
      results: {top_input_speed_rpm: 6000, mean_input_speed_rpm: 3000, input_inertia_kg_cm2: 0.83}
      bom: {TQ 070 1 5: 1}
      advisories: [designation.incomplete, factors.left_out]
  Just past them, in either direction:
    application: {peak_torque_nm: -101, mean_torque_nm: 71, top_speed_rpm: -1201, mean_speed_rpm: 601, ratio_min: 6}
    expect: {fails: [peak_torque, mean_torque, top_speed, mean_speed, ratio]}
  A ratio can be too high:
    application: {ratio_max: 4}
    expect: {fails: ratio}
  Without the accelerations, the torques are not checked:
    application: {loads_incomplete: true}
    expect: {valid: true, verified: false, not_checked: [peak_torque, mean_torque]}
  Ratios that contradict each other:
    application: {ratio_min: 5, ratio_max: 4}
    expect: {refused: is above the largest ratio}
  The lightest that does it comes first, with the lowest ratio:
    choices: {model: null}
    expect: {choices: {model: TQ 070 1 4}}
  No gearbox is no answer:
    choices: {model: none}
    expect: {fails: wanted}
  Unless the drive may do without:
    choices: {model: null}
    application: {may_be_none: true}
    expect: {valid: true, choices: {model: none}, advisories: not designation.incomplete}
  Five sizes in five ratios:
    choices: {model: null}
    application: {peak_torque_nm: null, mean_torque_nm: null, top_speed_rpm: null, mean_speed_rpm: null}
    expect: {count: 25}
