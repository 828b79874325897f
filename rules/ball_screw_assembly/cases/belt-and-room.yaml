# LAN 81/120 has C 17,000 N and C0 24,700 N; bearing 6201 on 71/120 has 6,950 and 2,650 N.
# 300 mm of screw weigh 7.3 N. FEM-E-S 20x5 has a body of 33 mm and a flange of 58 mm.
shared:
  choices:
    {nut: FEM-E-S, size: 20x5Rx3-4, preload: 0, grade: T5, left_form: 81, left_version: 120,
     left_bearing: LAN, right_form: 41, right_version: 120, right_bearing: LAD}
  application:
    duty_cycle: [{force_n: 2000, speed_rpm: 1000, share_pct: 100}]
    life_h: 2500
    stroke_mm: 300
cases:
  A belt adds to the axial load:
    application: {belt_force_n: 500}  # (17,000 / (0.92 · 500 + 2,000))³ · 10⁶ / 60,000
    expect: {valid: true, passes: [bearing.life, bearing.static], results: {bearing_life_h: 5500}}
  And to the static load:
    application: {belt_force_n: 2600, static_force_n: 10000, life_h: null}  # 2 · 12,392 N
    expect: {fails: bearing.static}
  The factors are not printed for LAL:
    choices: {left_version: 122, left_bearing: LAL}
    application: {belt_force_n: 500}  # 2,575 h with those of LGN
    expect: {valid: true, not_checked: [bearing.life, bearing.static]}
  A belt without a journal:
    choices: {left_form: 51}
    application: {belt_force_n: 500}
    expect: {not_checked: drive.belt_force, results: {bearing_life_h: 10235}}

  A belt on a floating end spares the locating bearing:
    choices: {right_form: 71}
    application: {belt_force_n: 1300, drive_end: right}  # (6,950 / 1,307.3)³ · 10⁶ / 60,000 = 2,504 h
    expect:
      valid: true
      passes: [right_floating_bearing.static, right_floating_bearing.life]
      results: {bearing_life_h: 10235}
  The screw's weight counts too:
    like: A belt on a floating end spares the locating bearing
    application: {belt_force_n: 1320}  # 2 · 1,327.3 = 2,654.5 N, and 2,393 h
    expect: {valid: false, fails: [right_floating_bearing.static, right_floating_bearing.life]}
  On the left, the only journal has the belt:
    choices: {left_form: 71, left_bearing: LAD, right_form: 51, right_bearing: LAN}
    application: {belt_force_n: 1300}
    expect: {valid: true, passes: [left_floating_bearing.static, left_floating_bearing.life]}
  The second of two floating bearings takes none of it:
    like: On the left, the only journal has the belt
    choices: {left_form: 61}
    application: {belt_force_n: 1320}
    expect: {valid: false, fails: [left_floating_bearing.static, left_floating_bearing.life]}

  The flange may fill the room:
    choices: {left_form: 82}
    application: {nut_diameter_max_mm: 58, lubricant: grease}
    expect:
      valid: true
      passes: [nut.diameter, nut.lubricant]
      results:
        nut_diameter_mm: 33
        nut_flange_diameter_mm: 58
        nut_length_mm: 40
        left_end_length_mm: 60
        left_seat_diameter_mm: 12
        left_journal_diameter_mm: 10
        left_drive_length_mm: 25
        left_keyway_width_mm: 3
        left_keyway_length_mm: 20
        left_bearing_diameter_mm: 42
        left_bearing_width_mm: 25
        right_journal_diameter_mm: none
  The flange counts:
    application: {nut_diameter_max_mm: 57}
    expect: {fails: nut.diameter}
  No grease with solids:
    application: {lubricant: grease_with_solids}
    expect: {fails: nut.lubricant}
