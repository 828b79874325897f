# What can be ordered, with no application. Pages are those of R310EN 3308 (2011-09).
cases:
  Every combination of the code key and the tables of ends:
    expect:
      count: 781056
      available: {size: [20x5R, 30x5R, 30x10R, 48x5R, 48x10R], grade: [T5, T7, T9]}

  A code with a locating and a floating end:
    order_code: FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1
    choices: {left_bearing: LAN}
    source: Pages 12, 16 and 19 to 22; the thread is 1250 - 70 - 13, the mass 1.25 x 2.45
    expect:
      valid: true
      results: {thread_mm: 1167, screw_mass_kg: 3.0625, nut_life_h: none}
      bom: {R157C A10 01: 1, PSR 20x5R T7: 1.25, R159A 115 01: 1, R1590 612 00: 1}
      not_checked: [nut.life, nut.static, screw.buckling]

  Form 312 takes two bearing units:
    order_code: FEM-E-S 20x5R 1 0 T7 R 812Z150 312Z120 1250 1 1
    expect: {valid: true, bom: {R1590 612 00: 2}}

  Form 812 has no version 120 on the left:
    choices: {left_form: 812, left_version: 120}
    expect: {fails: left_end.version, count: 0}
  Nor on the right:
    choices: {right_form: 812, right_version: 120}
    expect: {fails: right_end.version, count: 0}
  Form 812 of size 30x5R has two versions:
    choices: {size: 30x5R, left_form: 812}
    expect: {available: {left_version: [205, 206], left_bearing: [LAF, LAN, LAS]}}
  A floating end takes no locating unit on the left:
    choices: {left_form: 412, left_bearing: LAF}
    expect: {fails: left_end.bearing}
  A locating end takes no floating unit on the right:
    choices: {right_form: 812, right_bearing: LAD}
    expect: {fails: right_end.bearing}

  The split nut is preloaded, in grade T5 or T7:
    choices: {nut: FDM-E-S}
    source: Pages 9 and 14
    expect: {valid: true, available: {grade: [T5, T7], preload: [1]}}
  The split nut in grade T9:
    choices: {nut: FDM-E-S, grade: T9}
    expect: {fails: nut.grade}
  The split nut with backlash:
    choices: {nut: FDM-E-S, preload: 0}
    expect: {fails: nut.preload, says: always preloaded}
  A single nut with preload:
    choices: {nut: ZEM-E-S, preload: 1}
    expect: {fails: nut.preload, says: has backlash}

  A joined end leaves grade T5 and no second joined end:
    choices: {left_form: 832}
    source: Page 16
    expect: {valid: true, available: {grade: [T5]}, unavailable: {right_form: [832, 842]}}
  Two joined ends:
    choices: {left_form: 832, right_form: 842}
    expect: {fails: joined_end.one_side}
  A joined end in grade T7:
    choices: {left_form: 832, grade: T7}
    expect: {fails: joined_end.grade}
  The longest thread with a joined end:
    order_code: FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 2045 1 1
    source: Page 16 allows 1800 mm of thread; the ends are 189 + 10 + 28 and 18 mm long
    expect: {valid: true, results: {thread_mm: 1800}}
  A millimetre more of thread:
    order_code: FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 2046 1 1
    expect: {fails: joined_end.length}

  The longest standard screw of size 20:
    choices: {size: 20x5R}
    application: {length_mm: 1500}
    source: Page 16
    expect: {valid: true, advisories: not length.on_request}
  The longest on request:
    like: The longest standard screw of size 20
    application: {length_mm: 2500}
    expect: {valid: true, advisories: length.on_request}
  Longer than that:
    like: The longest standard screw of size 20
    application: {length_mm: 2501}
    expect: {fails: length.max, unavailable: {size: 20x5R}}
