# What is left out lets nothing pass that fails whatever it may be, and no input is dropped.
# 20x5R: root diameter 19.5 mm, a nut of 65 mm, 40 mm of excess travel.
shared:
  choices: {size: 20x5R}
cases:
  An unsupported length above the longest screw:
    application: {free_length_mm: 2501}
    expect: {valid: false, fails: length.max}
  Up to it, the length decides:
    application: {free_length_mm: 2500}
    expect: {valid: true, not_checked: length.max}
  One above the longest screw with a joined end, although the stroke is short:
    choices: {left_form: 832}
    application: {free_length_mm: 1701, stroke_mm: 300}
    expect: {valid: false, fails: joined_end.length}

  Without a stroke, a free end buckles over the nut, the excess travel and the bearing:
    choices: {left_form: 832, left_version: 251, right_form: 002}
    # 2.6 · 19.5⁴ / (65 + 2 · 40 + 7 + 26 + 89 / 2)² · 10⁴ / 2 = 37,968.4 N
    application: {static_force_n: 37969}
    expect: {fails: screw.buckling, says: "at best, held fixed-free over 222 mm"}
  Below that, the stroke decides:
    like: Without a stroke, a free end buckles over the nut, the excess travel and the bearing
    application: {static_force_n: 37968}
    expect: {valid: true, not_checked: screw.buckling}
  A floating end opposite a free one runs no faster than two fixed ends:
    choices: {left_form: 412, right_form: 002}
    application:  # 0.8 · 27.4 · 19.5 / 1,000² · 10⁷ = 4,274.4 rpm
      {free_length_mm: 1000, duty_cycle: [{force_n: 100, speed_rpm: 4275, share_pct: 100}]}
    expect: {fails: screw.critical_speed}
  Whether it runs as fast is not known:
    like: A floating end opposite a free one runs no faster than two fixed ends
    application: {duty_cycle: [{force_n: 100, speed_rpm: 4274, share_pct: 100}]}
    expect: {not_checked: screw.critical_speed, results: {critical_speed_rpm: none}}
  No ends make a metre of screw more rigid than 660 · 20² / 1,000 = 264 N/µm:
    application: {free_length_mm: 1000, rigidity_min_n_um: 265}
    expect: {count: 0, fails: axis.rigidity}

  Ends that hold the screw more firmly than the application says:
    choices: {left_form: 812, right_form: 412}
    application: {fixity: fixed-free}
    expect: {valid: true, advisories: [fixity.firmer, not fixity.not_used]}
  Ends that do not:
    like: Ends that hold the screw more firmly than the application says
    application: {fixity: fixed-floating}
    expect: {advisories: [fixity.not_used, not fixity.firmer]}

  The end that is to be driven gets the drive journal:
    application:
      {drive_end: left, stroke_mm: 800, duty_cycle: [{force_n: 5000, speed_rpm: 100, share_pct: 100}]}
    expect: {choices: {left_form: 812, right_form: 412}, passes: drive.torque}
  Even if that takes a larger size:
    like: The end that is to be driven gets the drive journal
    choices: {size: null}
    # 30,000 · 5 / (2000·π·0.8) = 29.8 Nm; the strongest journal of 20x5R carries 28.3 Nm.
    application: {stroke_mm: 200, duty_cycle: [{force_n: 30000, speed_rpm: 100, share_pct: 100}]}
    expect: {passes: drive.torque, advisories: not drive.left_no_journal}
