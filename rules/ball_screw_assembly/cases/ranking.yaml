# What is recommended first.
shared:
  application:
    duty_cycle: [{force_n: 1500, speed_rpm: 1000, share_pct: 100}]
    life_h: 5000  # 300 million revolutions, for which C must be 10,041 N
    stroke_mm: 400
cases:
  A driven locating end and a floating one, on the smallest screw that lasts:
    expect: {order_code: FEM-E-C 16x5Rx3-4 1 0 T7 R 81Z100 41Z100 540 0 1}
  The locating end goes where the drive is:
    application: {drive_end: right}
    expect: {choices: {left_form: 41, right_form: 81}}
  A larger screw comes before a welded end:
    # On diameter 16, only a welded end takes LAF.
    choices: {left_bearing: LAF}
    expect: {choices: {size: 20x5Rx3-4, left_form: 81}}
  Two floating bearings are taken where one does not do:
    choices: {size: 20x5Rx3-4}
    application: {stroke_mm: 1500}
    expect: {choices: {left_form: 81, right_form: 31}}
  A welded end is taken where nothing else locates:
    choices: {size: 8x2.5Rx1.588-3}
    application: {duty_cycle: null, life_h: null, static_force_n: 100}
    expect: {choices: {left_form: 83, left_bearing: LAN, right_form: 41}}
