# The catalogue's worked example, and each of its limits from both sides.
shared:
  choices:
    {nut: FEM-E-S, size: 30x5R, grade: T5, seal: 1,
     left_form: 832, left_version: 350, right_form: 412, right_version: 200}
  application:
    duty_cycle:
      - {force_n: 50000, speed_rpm: 10, share_pct: 6}
      - {force_n: 25000, speed_rpm: 30, share_pct: 22}
      - {force_n: 8000, speed_rpm: 100, share_pct: 47}
      - {force_n: 2000, speed_rpm: 1000, share_pct: 25}
    life_h: 40000
    operating_share_pct: 60
    free_length_mm: 1200
    stroke_mm: 900

cases:
  The example's screw fits:
    expect:
      valid: true
      order_code: FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1
      results:
        mean_speed_rpm: 304.2       # 0.6 + 6.6 + 47 + 250
        mean_force_n: 8756
        nut_life_h: 53749           # (87000 / 8756)^3 x 10^6 / (60 x 304.2)
        critical_speed_rpm: 3872    # 18.9 x 29.5 / 1200^2 x 10^7
        buckling_load_n: 107300 ± 50  # 20.4 x 29.5^4 / 1200^2 x 10^4
        drive_torque_nm: 49.9       # 50000 x 5 / (2000 pi x 0.8) + 0.15
        length_mm: 1310             # 900 + 85 + 2 x 40 of thread, and ends of 227 and 18
        travel_deviation_um: 69     # 900 x 23 / 300
      not_checked: [bearing.speed, temperature.range]
  Only version 350 locates it:
    choices: {left_version: null}
    expect: {available: {left_version: [350], left_bearing: [FEC-F]}}
  The largest plain end is too weak:
    choices: {left_form: 812, left_version: 205, left_bearing: LAN}
    source: Pages 22 and 28; C0 is 94 kN and Mp 22.8 Nm
    expect:
      fails: [bearing.static, bearing.life, drive.torque]
      passes: [nut.life, nut.static]
      results: {bearing_life_h: 6047 ± 0.1 %}  # (42000 / 8756)^3 x 10^6 / (60 x 304.2)
  Two floating ends take no force:
    choices: {left_form: 412, left_version: 200}
    expect: {fails: ends.locating_bearing}

  Just within every limit:
    application:
      life_h: 89500             # 53,700 h of running
      static_force_n: 53600     # half the buckling load is 53,645 N
      length_mm: 1310
      travel_tolerance_um: 69
      backlash_max_mm: 0.03
      temperature_min_c: -10
      temperature_max_c: 80
      diameter_max_mm: 30
      lead_min_mm: 5
      lead_max_mm: 5
      motor_speed_max_rpm: 1000
      motor_torque_max_nm: 49.9
    expect: {valid: true}
  A longer life:
    application: {life_h: 89600}
    expect: {fails: nut.life}
  More force at rest:
    application: {static_force_n: 53700}
    expect: {fails: screw.buckling}
  The same force in tension:
    like: More force at rest
    application: {tension_only: true}
    expect: {valid: true}
  A shorter screw:
    application: {length_mm: 1309}
    expect: {fails: length.min}
  A span shorter than the stroke:
    application: {free_length_mm: 899}
    expect: {fails: span.min}
  A tighter travel tolerance:
    application: {travel_tolerance_um: 68}
    expect: {fails: screw.travel}
  Less backlash:
    application: {backlash_max_mm: 0.029}
    expect: {fails: nut.backlash}
  Too hot:
    application: {temperature_max_c: 81}
    expect: {fails: temperature.range}
  Too cold:
    application: {temperature_min_c: -11}
    expect: {fails: temperature.range}
  Less room:
    application: {diameter_max_mm: 29}
    expect: {fails: screw.diameter}
  A larger lead:
    application: {lead_min_mm: 6}
    expect: {fails: screw.lead}
  A smaller lead:
    application: {lead_max_mm: 4}
    expect: {fails: screw.lead}
  A slower motor:
    application: {motor_speed_max_rpm: 999}
    expect: {fails: motor.speed}
  A weaker motor:
    application: {motor_torque_max_nm: 49.8}
    expect: {fails: motor.torque}

  A machine tool needs 4 x 50 kN, and the nut has 178 kN:
    application: {machine_tool: true}
    expect: {requirements: machine_tool.static_safety, fails: nut.static}
  It takes size 48:
    like: A machine tool needs 4 x 50 kN, and the nut has 178 kN
    choices: null
    expect: {count: 13824, available: {size: [48x5R, 48x10R]}}

  Shares that do not add up:
    application:
      duty_cycle: [{force_n: 1000, speed_rpm: 100, share_pct: 90}]
    expect: {refused: the shares add up to 90 %}
