# What the bundled list holds, and what it lacks.
cases:
  25 motors, of which 18 also come with a brake:
    expect: {count: 43}
  The motor with a fan has no brake:
    choices: {model: SGM7A-70A, brake: "yes"}
    expect: {fails: brake.offered}
  A brake without a printed torque is not checked:
    choices: {model: SGM7J-08A}
    application: {holding_torque_nm: 1}
    expect: {valid: true, verified: false, choices: {brake: "yes"}, not_checked: brake.torque}
  A motor without an inertia is never verified:
    choices: {model: SGM7G-44A}
    application: {top_speed_rpm: 1000, peak_torque_nm: 10, rms_torque_nm: 5, load_inertia_kg_cm2: 10}
    expect: {valid: true, verified: false, not_checked: [speed, peak_torque, rms_torque, inertia_ratio]}
  And ranks after a larger one that has it:
    application: {rms_torque_nm: 14}           # 0.8 · 18.6 would do
    expect: {choices: {model: SGM7A-70A}}
