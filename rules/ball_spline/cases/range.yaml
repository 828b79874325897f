# What is made, and what the catalogue prints no figure for.
cases:
  The catalogue's code of a straight nut:
    order_code: 2 LBS40 UU CL +1000L P K
    expect:
      valid: true
      choices: {model: LBS40, nuts: 2, seal: UU, preload: CL, accuracy: P, shaft: K}
      results: {runout_um: 38, clearance_min_um: -18, clearance_max_um: -6}
  The catalogue's code of a rotary nut:
    order_code: 2 LTR32 K UU ZZ CL A +500L P K
    expect:
      valid: true
      choices: {model: LTR32A, flange: inverted, bearing_seal: ZZ}
      passes: [rotary.flange, rotary.bearing_seal]

  LT13 has no medium preload:
    order_code: LT13 CM +500L
    expect: {fails: preload.size}
  SLS70 has no hollow shaft:
    order_code: SLS70 +500L K
    expect: {fails: shaft.type}
  LBF50 has felt seals:
    order_code: LBF50 DD +500L
    expect: {valid: true, passes: seal.felt}
  LBF60 has none:
    order_code: LBF60 DD +500L
    expect: {fails: seal.felt}
  A straight nut has no inverted flange:
    choices: {model: LF20, flange: inverted}
    expect: {fails: rotary.flange}
  Nor has it support bearings to seal:
    choices: {model: LF20, bearing_seal: Z}
    expect: {fails: rotary.bearing_seal}
  Nor any to turn in:
    choices: {model: LF20}
    application: {rotary_nut: true}
    expect: {fails: rotary.nut}

  LT25 is made up to 1,500 mm in grade H:
    order_code: LT25 +1500L H
    expect: {valid: true, passes: length.max}
  And no longer:
    order_code: LT25 +1501L H
    expect: {fails: length.max}
  Its thin-walled shaft ends at the 1,000 mm of grade P:
    order_code: LT25 +1000L N
    expect: {valid: true, passes: length.thin_wall}
  Whatever its own grade:
    order_code: LT25 +1001L N
    expect: {fails: length.thin_wall, passes: length.max}

  LTR20 turns at 3,600 rpm with grease:
    order_code: LTR20 +500L
    application: {rotary_nut: true, speed_rpm: 3600}
    expect: {valid: true, passes: [rotary.nut, rotary.speed], advisories: rotary.bearings}
  And no faster:
    like: LTR20 turns at 3,600 rpm with grease
    application: {speed_rpm: 3601}
    expect: {fails: rotary.speed}
  With oil it turns at 4,900 rpm:
    like: LTR20 turns at 3,600 rpm with grease
    application: {speed_rpm: 4900, lubrication: oil_bath}
    expect: {valid: true}

  The moment of compact nuts that touch is printed for nuts with seals:
    order_code: 2 LT20X UU +300L
    application: {duty_cycle: [{moment_nm: 50, distance_mm: 100}]}
    expect: {valid: true, verified: true, results: {peak_load_n: 1250}}  # 0.025 · 50,000
  Without them it is not checked:
    like: The moment of compact nuts that touch is printed for nuts with seals
    order_code: 2 LT20X +300L
    expect: {not_checked: nut.moment_seals, verified: false}
  LBR15 has no factor K:
    order_code: LBR15 +200L
    application: {duty_cycle: [{moment_nm: 5, distance_mm: 100}]}
    expect: {not_checked: nut.static, passes: nut.moment, verified: false}
