# Formula 20 on page 56. LAN 812/150 has C 17,900 N and C0 28,000 N; LAD 412/120 has 6,950 and 2,650 N.
shared:
  choices:
    {size: 20x5R, left_form: 812, left_version: 150, left_bearing: LAN, right_form: 412, right_version: 120}
  application:
    duty_cycle: [{force_n: 2000, speed_rpm: 1000, share_pct: 100}]
    life_h: 5000
    stroke_mm: 300
cases:
  Without a belt:
    # (17,900 / 2,000)³ · 10⁶ / 60,000
    expect: {valid: true, verified: true, results: {bearing_life_h: 11949}}
  A belt without a force is only advice:
    application: {belt_drive: true}
    expect: {verified: true, results: {bearing_life_h: 11949}, advisories: drive.belt}
  A force of 0 is no belt:
    application: {belt_force_n: 0}
    expect: {verified: true, results: {bearing_life_h: 11949}, advisories: not drive.belt_bending}
  A light belt adds to the axial load, and leaves the journal's limit unknown:
    application: {belt_drive: true, belt_force_n: 500}  # 0.92 · 500 + 2,000 = 2,460 N
    expect:
      valid: true
      verified: false
      passes: [bearing.life, bearing.static]
      not_checked: [drive.torque, drive.holding_torque]
      results: {bearing_life_h: 6421}
      advisories: [drive.belt_bending, not drive.belt]
  A heavy belt has the other factors:
    application: {belt_force_n: 1000}  # 1.9 · 1,000 + 0.55 · 2,000 = 3,000 N
    expect: {fails: bearing.life, says: "lasts 3,540 h of running with the belt's 1,000 N"}
  Each phase takes its own factors:
    application:  # 4,920 and 1,900 N, with turns as 1 to 3: a mean of 3,268.5 N at 400 rpm
      duty_cycle:
        - {force_n: 4000, speed_rpm: 200, share_pct: 50}
        - {force_n: 0, speed_rpm: -600, share_pct: 50}
      belt_force_n: 1000
    expect: {results: {bearing_life_h: 6844}}
  A journal that is too weak without a belt is too weak with one:
    application:  # 12,500 · 5 / (2,000 · π · 0.8) + 0.1 = 12.5 Nm, against 12.1
      {duty_cycle: [{force_n: 12500, speed_rpm: 1, share_pct: 100}], life_h: null, belt_force_n: 100}
    expect: {fails: drive.torque}
  A reliability of 95 % leaves 0.62 of the bearing's life:
    application: {reliability_pct: 95}
    expect: {results: {bearing_life_h: 7408 ± 0.5 %}}

  The static load just fits:
    application: {static_force_n: 12000, belt_force_n: 2000, life_h: null}  # 2 · 13,840 N
    expect: {valid: true, passes: bearing.static}
  A little more belt does not:
    like: The static load just fits
    application: {belt_force_n: 2200}
    expect: {fails: bearing.static, says: "a combined load of 14,024 N"}
  A belt alone can be too much:
    application: {duty_cycle: null, belt_force_n: 7400}  # 2 · 1.9 · 7,400 = 28,120 N
    expect: {fails: bearing.static}
  Below that, the axial force decides:
    application: {duty_cycle: null, belt_force_n: 7300}
    expect: {valid: true, not_checked: bearing.static}
  The factors are not printed for LAS:
    choices: {left_version: 153, left_bearing: LAS}
    application: {belt_force_n: 500}
    expect: {valid: true, not_checked: [bearing.life, bearing.static], says: only for bearings LGF and LGN}

  Of two journals, either may have the belt:
    choices: {right_form: 812, right_version: 153}
    application: {belt_force_n: 1000}
    expect: {fails: bearing.life}
  Unless the driven end is named:
    like: Of two journals, either may have the belt
    application: {drive_end: right}
    expect: {valid: true, results: {bearing_life_h: 11949}}
  A belt on a journal of your own:
    choices: {right_form: 002, right_version: 200}
    application: {drive_end: right, belt_force_n: 1000}
    expect: {valid: true, passes: bearing.life, not_checked: drive.belt_force}

  # No floating end of a planetary screw has a journal, so drive.journal fails in all of these.
  # A metre of screw weighs 24.2 N. Under 1,324.2 N, the bearing lasts 2,410 h.
  A floating bearing takes the belt and the screw's weight:
    application: {drive_end: right, belt_force_n: 1300, stroke_mm: 1000, life_h: 2400}
    choices: {right_bearing: LAD}
    expect: {fails: drive.journal, passes: [right_floating_bearing.static, right_floating_bearing.life]}
  But no more:
    like: A floating bearing takes the belt and the screw's weight
    application: {belt_force_n: 1303}
    expect: {fails: [right_floating_bearing.static, right_floating_bearing.life]}
  An upright screw does not weigh on it:
    like: But no more
    application: {vertical: true}
    expect: {passes: [right_floating_bearing.static, right_floating_bearing.life]}
  Nor does one that is inclined by 90°:
    like: But no more
    application:
      {duty_cycle: null, moves: [{distance_mm: 1000, time_s: 20}], moving_mass_kg: 10, incline_deg: 90}
    expect: {passes: right_floating_bearing.static}
  The same on the left:
    like: A floating bearing takes the belt and the screw's weight
    choices:
      {left_form: 412, left_version: 120, left_bearing: LAD, right_form: 812, right_version: 150, right_bearing: LAN}
    application: {drive_end: left}
    expect: {passes: [left_floating_bearing.static, left_floating_bearing.life]}
  And no more on the left:
    like: The same on the left
    application: {belt_force_n: 1303}
    expect: {fails: [left_floating_bearing.static, left_floating_bearing.life]}
