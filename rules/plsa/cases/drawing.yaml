# Dimensions, pages 11 to 35; slotted and housing nuts, pages 36 and 37; lubrication, page 49.
cases:
  A flanged nut, and a joined end with a keyway:
    order_code: FEM-E-S 30x10R 1 0 T5 R 842Z351 412Z200 1250 1 1
    expect:
      results:
        nut_diameter_mm: 64
        nut_flange_diameter_mm: 98
        nut_length_mm: 85
        nut_bolt_circle_mm: 81
        nut_bolt_hole_mm: 9
        nut_bolt_torque_nm: 23
        left_end_length_mm: 227  # 189 + 10 + 28
        left_seat_diameter_mm: 35
        left_journal_diameter_mm: 30
        left_drive_length_mm: 55
        left_keyway_width_mm: 8
        left_keyway_length_mm: 45
        left_bearing_diameter_mm: 80
        left_bearing_width_mm: 110
        left_housing_diameter_mm: 100
        left_housing_flange_diameter_mm: 140
        right_end_length_mm: 18
        right_seat_diameter_mm: 20
        right_journal_diameter_mm: none
        right_bearing_diameter_mm: 47
        right_bearing_width_mm: 14
        excess_travel_mm: 40
        deviation_per_300_mm_um: 23
        deviation_per_turn_um: 8
        relubrication_interval_years: 2
        relubrication_grease_cm3: 10
      advisories: [not nut.housing_nut, not bearing.left_housing_nut]
  A cylindrical nut and unit LAN are clamped by housing nuts:
    order_code: ZEM-E-S 48x5R 1 0 T7 R 002Z480 812Z351 1250 1 1
    choices: {right_bearing: LAN}
    expect:
      results:
        nut_diameter_mm: 100
        nut_flange_diameter_mm: none
        nut_bolt_torque_nm: none
        left_end_length_mm: none
        left_bearing_diameter_mm: none
        right_keyway_width_mm: none
        right_bearing_diameter_mm: 72
      advisories: [nut.housing_nut, bearing.right_housing_nut]
      says: [GWR 112x2 (R1507 740 11), GWR 92x2 (R1507 640 09)]

  A flange may fill the room:
    choices: {nut: FEM-E-S}
    application: {nut_diameter_max_mm: 98}
    expect: {valid: true, passes: nut.diameter, available: {size: [20x5R, 30x5R, 30x10R]}}
  The flange counts:
    choices: {nut: FEM-E-S, size: 30x5R}
    application: {nut_diameter_max_mm: 97}
    expect: {fails: nut.diameter, says: is 98 mm across its flange}
  A cylindrical nut has none:
    choices: {size: 30x5R}
    application: {nut_diameter_max_mm: 64}
    expect: {available: {nut: [ZEM-E-S]}}

  Slotted nut NMA 50x1.5 holds 450 kN:
    choices: {size: 48x5R, grade: T5, left_form: 832, left_version: 503, right_form: 412}
    application: {static_force_n: 230000, static_safety: 1.5, load_held_elsewhere: true}
    expect: {valid: true, passes: left_slotted_nut.load}
  And no more:
    like: Slotted nut NMA 50x1.5 holds 450 kN
    application: {static_force_n: 450001, static_safety: 1}
    expect: {fails: left_slotted_nut.load}
  On the right, too:
    like: Slotted nut NMA 50x1.5 holds 450 kN
    choices: {left_form: 412, left_version: 350, right_form: 832, right_version: 503}
    expect: {valid: true, passes: right_slotted_nut.load}
  And no more on the right:
    like: On the right, too
    application: {static_force_n: 450001, static_safety: 1}
    expect: {fails: right_slotted_nut.load}

  The standard grease:
    application: {lubricant: grease}
    expect: {valid: true, passes: nut.lubricant, advisories: lubricant.compatible}
  No grease with solids:
    application: {lubricant: grease_with_solids}
    expect: {valid: false, fails: nut.lubricant}
  We have no ratings for another grease:
    application: {lubricant: other_grease}
    expect: {valid: true, not_checked: nut.lubricant}
  The travel in a year follows from the duty cycle:
    choices: {size: 30x10R}
    application:  # 600 mm in every 10 s, for half of 16 h on 250 days
      moves: [{distance_mm: 300, time_s: 1}, {distance_mm: -300, time_s: 1, dwell_s: 8}]
      moving_mass_kg: 100
      life_years: 5
      hours_per_day: 16
      days_per_year: 250
      operating_share_pct: 50
    expect: {results: {yearly_travel_km: 432}}
