# What can be ordered, and how it is written.
shared:
  choices:
    {nut: FEM-E-S, size: 20x5Rx3-4, preload: 0, grade: T7,
     left_form: 81, left_version: 120, right_form: 41, right_version: 120}
cases:
  The catalogue's example code:
    source: Pages 20 and 21
    choices: null
    order_code: SEM-E-S 20 x 5R x 3-4 1 2 T7 R 81Z120 41Z120 1250 1 1
    expect:
      valid: true
      order_code: SEM-E-S 20x5Rx3-4 1 2 T7 R 81Z120 41Z120 1250 1 1
      passes: [nut.size, nut.preload, left_end.version, right_end.version, left_end.face,
               right_end.face, left_end.bearing, right_end.bearing]
      results:
        preload_force_n: 715  # 5 % of 14,300 N
        thread_mm: 1177  # 1,250 - 60 - 13
        nut_diameter_mm: 33
        nut_flange_diameter_mm: 58
        nut_length_mm: 40
        left_end_length_mm: 60
        left_seat_diameter_mm: 12
        left_journal_diameter_mm: 10
        left_bearing_diameter_mm: 55
        left_bearing_width_mm: 25
        right_journal_diameter_mm: none
        right_bearing_diameter_mm: 32
      bom: {R1512 110 14: 1, R1511 117 00: 1.25, R1590 012 00: 1, R1590 612 00: 1, END 81 120: 1}

  A nut that this size lacks:
    choices: {nut: FEP-E-S}
    expect: {fails: nut.size}
  The special nuts for modules are not offered:
    choices: {nut: ZEM-E-S}
    expect: {fails: nut.size}
  A single nut takes up to 5 %:
    expect: {available: {preload: [0, 1, 3, 6, 2]}}
  A double nut takes 7 or 10 %, in T5 or T7:
    choices: {nut: FDM-E-S, preload: null}
    expect: {available: {preload: [5, 4], grade: [T5, T7]}}
  And no backlash:
    choices: {nut: FDM-E-S}
    expect: {fails: nut.preload}
  The nut for steep leads takes 2 %, and has its own edition's rating:
    choices: {nut: FEP-E-S, size: 20x40Rx3.5-1x4, preload: 3}
    expect: {available: {preload: [0, 1, 3]}, results: {preload_force_n: 160, nut_rigidity_n_um: none}}
  Below diameter 16 there is only 2 %:
    choices: {size: 12x5Rx2-3, preload: 6, left_version: "060", right_version: "060"}
    expect: {fails: nut.size_preload}
  A preload needs T5 or T7:
    choices: {preload: 3, grade: T9}
    expect: {fails: nut.grade}
  The miniature nut has backlash:
    choices: {nut: FEM-E-B, size: 12x5Rx2-3, left_version: "060", right_version: "060"}
    expect: {valid: true, available: {preload: [0, 1]}}
  And no T9:
    like: The miniature nut has backlash
    choices: {grade: T9}
    expect: {fails: nut.miniature_grade}
  Reinforced seals start at diameter 25:
    choices: {seal: 2}
    expect: {fails: nut.seal}

  A version of another size:
    choices: {left_version: 170}
    expect: {fails: left_end.version}
  On the right too:
    choices: {right_version: 170}
    expect: {fails: right_end.version}
  A form with a stub has a plain face:
    choices: {left_form: 91, left_face: Z}
    expect: {fails: left_end.face}
  Only an end without a seat can be just cut off:
    choices: {right_face: T}
    expect: {fails: right_end.face}
  Such an end has every face:
    choices: {right_form: "00", right_version: 200}
    expect: {available: {right_face: [Z, S, K, T], right_bearing: none}}
  A floating bearing on a locating end:
    choices: {left_bearing: LAD}
    expect: {fails: left_end.bearing}
  An end that has bearings listed takes one of them:
    choices: {right_bearing: none}
    expect: {fails: right_end.bearing}
  Two floating bearings are two units, or one pillow block:
    choices: {right_form: 31, right_version: 150, right_bearing: LAD}
    expect: {available: {right_bearing: [LAD, SEC-L]}, bom: {R1590 615 00: 2}}
  Loose bearings are ordered as parts:
    choices: {left_form: 11, left_bearing: LGN, right_form: "01"}
    expect: {bom: {R3414 004 06: 1, NMZ 10x1: 1, R3414 042 00: 1}}
  Two welded ends:
    choices: {left_form: 83, left_version: 200, right_form: 83, right_version: 200}
    expect: {fails: joined_end.one_side}
  A bearing that is wider than its seat needs review:
    choices: {size: 25x5Rx3-4, left_form: 83, left_version: 250, right_version: 170}
    expect: {valid: true, advisories: bearing.left_too_wide}
  So does a pillow block that its own table lacks:
    choices:
      {size: 32x5Rx3.5-4, left_form: 93, left_version: 300, left_bearing: SEB-F, right_version: 200}
    expect: {valid: true, advisories: bearing.left_number}
  So do ends without a drive journal:
    choices: {left_form: 51}
    expect: {valid: true, advisories: drive.no_journal}
