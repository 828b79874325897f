# A light, fast axis on the preloaded nut.
shared:
  choices:
    {nut: FDM-E-S, size: 30x5R, grade: T5,
     left_form: 812, left_version: 205, left_bearing: LAF, right_form: 412, right_version: 200}
  application: {free_length_mm: 1000, stroke_mm: 600}

cases:
  At the limiting speed of bearing unit LAF:
    source: Page 26
    application: {duty_cycle: [{force_n: 1000, speed_rpm: 3000, share_pct: 100}]}
    expect: {valid: true}
  Above it:
    application: {duty_cycle: [{force_n: 1000, speed_rpm: 3001, share_pct: 100}]}
    expect: {fails: bearing.speed, passes: [nut.speed, screw.critical_speed]}

  At 80 % of the critical speed:
    source: Page 54; 0.8 x 18.9 x 29.5 / 1000^2 x 10^7 is 4460.4 rpm
    choices: {left_version: 206, left_bearing: LAS}
    application: {duty_cycle: [{force_n: 1000, speed_rpm: 4460, share_pct: 100}]}
    expect: {valid: true, verified: false, not_checked: bearing.speed}
  Above that:
    like: At 80 % of the critical speed
    application: {duty_cycle: [{force_n: 1000, speed_rpm: 4461, share_pct: 100}]}
    expect: {fails: screw.critical_speed}
  Unit LAS has no printed speed limit to verify:
    like: At 80 % of the critical speed
    verified_only: true
    expect: {valid: false, says: prints no limiting speed}

  At the characteristic speed:
    source: Page 39; 150000 / 30
    like: At 80 % of the critical speed
    application:
      free_length_mm: 800
      duty_cycle: [{force_n: 1000, speed_rpm: 5000, share_pct: 100}]
    expect: {valid: true}
  Faster than the nut runs:
    like: At the characteristic speed
    application: {duty_cycle: [{force_n: 1000, speed_rpm: 5001, share_pct: 100}]}
    expect: {fails: nut.speed}

  Rigid enough:
    source: Pages 26, 44 and 45; 1 / (1/1150 + 1/148 + 1/620) is 108.2 N/µm
    application: {rigidity_min_n_um: 108}
    expect: {valid: true, results: {rigidity_n_um: 108.2 ± 0.5 %}}
  Not rigid enough:
    application: {rigidity_min_n_um: 109}
    expect: {fails: axis.rigidity}
