# Recorded from the release. Never edit it.
'ball_screw: nothing chosen':
  packs: ''
  call: Configure
  request:
    family: ball_screw
    page_size: 1
  answer:
    configuration_count: '2272'
    recommendations[0].family: ball_screw
    recommendations[0].id: ''
    recommendations[0].order_code: ''
    available size: 6x1Rx0.8-4, 6x2Rx0.8-4, 8x1Rx0.8-4, 8x2Rx1.2-4, 8x2.5Rx1.588-3, 12x2Rx1.2-4, 12x5Rx2-3, 12x10Rx2-2, 16x5Rx3-4, 16x5Lx3-4, 16x10Rx3-3, 16x16Rx3-2, 16x16Rx3-3, 20x5Rx3-4, 20x5Lx3-4, 20x5Rx3-5, 20x10Rx3-4, 20x20Rx3.5-2, 20x20Lx3.5-2, 20x20Rx3.5-3, 20x40Rx3.5-1x4, 25x5Rx3-4, 25x5Lx3-4, 25x10Rx3-4, 25x25Rx3.5-2, 25x25Lx3.5-2, 25x25Rx3.5-3, 25x25Rx3.5-1.2x4, 32x5Rx3.5-4, 32x5Lx3.5-4, 32x10Rx3.969-5, 32x20Rx3.969-2, 32x20Rx3.969-3, 32x32Rx3.969-2, 32x32Rx3.969-3, 32x32Rx3.969-1.2x4, 32x64Rx3.969-1x4, 40x5Rx3.5-5, 40x5Lx3.5-5, 40x10Rx6-4, 40x10Lx6-4, 40x10Rx6-6, 40x12Rx6-4, 40x16Rx6-4, 40x20Rx6-3, 40x20Rx6-4x2, 40x40Rx6-2, 40x40Rx6-3, 40x40Rx6-3x2, 50x5Rx3.5-5, 50x10Rx6-4, 50x10Rx6-6, 50x12Rx6-6, 50x16Rx6-6, 50x20Rx6.5-3, 50x20Rx6.5-5, 50x20Rx6.5-4x2, 50x25Rx6.5-3x2, 50x40Rx6.5-2, 50x40Rx6.5-3, 50x40Rx6.5-3x2, 63x10Rx6-4, 63x10Rx6-6, 63x20Rx6.5-3, 63x20Rx6.5-5, 63x20Rx6.5-4x2, 63x40Rx6.5-2, 63x40Rx6.5-3, 63x40Rx6.5-3x2, 80x10Rx6.5-6, 80x20Rx12.7-6
    available nut: single, double
    available preload: standard, reduced, 2, 3, 5, 7, 10
    available grade: T5, T7, T9
    available seal: none, standard, reinforced, low_friction
'ball_screw: its example':
  packs: ''
  call: Validate
  request:
    family: ball_screw
    application: &id001
      motor_torque_max_nm: 80.0
      fixity: fixed-free
      temperature_min_c: 15.0
      motor_speed_max_rpm: 3000.0
      duty_cycle:
      - force_n: 400.0
        time_s: 0.8
        distance_mm: 170.0
      - force_n: 30000.0
        time_s: 1.0
        distance_mm: 30.0
      - force_n: 30000.0
        time_s: 0.3
        distance_mm: 0.0
      - force_n: -600.0
        time_s: 0.9
        distance_mm: -200.0
      - force_n: -400.0
        time_s: 1.0
        distance_mm: 0.0
      backlash_max_mm: 0.05
      vertical: true
      stroke_mm: 250.0
      load_factor: 1.2
      temperature_max_c: 50.0
      static_force_n: 45000.0
      travel_tolerance_um: 60.0
      life_cycles: 3000000.0
    with_envelope: true
  answer:
    valid: true
    configuration.family: ball_screw
    configuration.id: XDCNVJT6V3FTVGE5
    configuration.order_code: single 50x10Rx6-6 reduced T5 standard 500
    configuration.envelope[0].name: load
    configuration.envelope[0].factor: 1.064
    configuration.envelope[0].rule: nut.life
    configuration.envelope[1].name: speed
    configuration.envelope[1].factor: 2.25
    configuration.envelope[1].rule: motor.speed
    configuration.envelope[2].name: stroke
    configuration.envelope[2].factor: 3.124
    configuration.envelope[2].rule: screw.buckling
    family: ball_screw
'ball_screw: its price':
  packs: ''
  call: Quote
  request:
    family: ball_screw
    application: *id001
    quantity: 12
    price_day: '2030-01-15'
  answer:
    status: QUOTE_STATUS_REVIEW
    reasons[quote.assumed].rule: quote.assumed
    reasons[stroke.short_loaded].rule: stroke.short_loaded
    reasons[axis.vertical].rule: axis.vertical
    reasons[ends.own_bearings].rule: ends.own_bearings
    reasons[catalogue.edition].rule: catalogue.edition
    family: ball_screw
    id: XDCNVJT6V3FTVGE5
    order_code: single 50x10Rx6-6 reduced T5 standard 500
    price.currency: EUR
    price.unit_price: '540.00'
    price.total: '6480.00'
    price.lead_time_days: 25
    price.price_list: 059b9e1dd607
    price.valid_until: ''
'ball_screw: its charts':
  packs: ''
  call: GetCharts
  request:
    family: ball_screw
    application: *id001
  answer:
    charts[speed].id: speed
    charts[load].id: load
    charts[duty_force].id: duty_force
    charts[duty_speed].id: duty_speed
'ball_screw: an unknown input':
  packs: ''
  call: Configure
  request:
    family: ball_screw
    application:
      no_such: 1
  answer:
    error: RequestError
    fields: application.no_such
'ball_screw: another revision':
  packs: ''
  call: Configure
  request:
    family: ball_screw
    revision: '0'
  answer:
    error: RevisionError
    fields: revision
'ball_spline: nothing chosen':
  packs: ''
  call: Configure
  request:
    family: ball_spline
    page_size: 1
  answer:
    configuration_count: '103590'
    recommendations[0].family: ball_spline
    recommendations[0].id: ''
    recommendations[0].order_code: ''
    available model: LBS6, LBS8, LBS10, LBS15, LBS20, LBS25, LBS30, LBS40, LBS50, LBS70, LBS85, LBS100, LBST20, LBST25, LBST30, LBST40, LBST50, LBST60, LBST70, LBST85, LBST100, LBST120, LBST150, LBF15, LBF20, LBF25, LBF30, LBF40, LBF50, LBF60, LBF70, LBF85, LBF100, LBR15, LBR20, LBR25, LBR30, LBR40, LBR50, LBR60, LBR70, LBR85, LBR100, LBH15, LBH20, LBH25, LBH30, LBH40, LBH50, LT4, LT5, LT6, LT8, LT10, LT13, LT16, LT20, LT25, LT30, LT40, LT50, LT60, LT80, LT100, LF6, LF8, LF10, LF13, LF16, LF20, LF25, LF30, LF40, LF50, LT4X, LT5X, LT5XL, LT6X, LT6XL, LT8X, LT8XL, LT10X, LT13X, LT16X, LT20X, LT25X, LT30X, LF4X, LF5X, LF5XL, LF6X, LF6XL, LF8X, LF8XL, LF10X, LF13X, LF16X, LF20X, LF25X, LF30X, SLS25, SLS30, SLS40, SLS50, SLS60, SLS70, SLS80, SLS100, SLS25L, SLS30L, SLS40L, SLS50L, SLS60L, SLS70L, SLS80L, SLS100L, SLF25, SLF30, SLF40, SLF50, SLF60, SLF70, SLF80, SLF100, LTR16, LTR20, LTR25, LTR32, LTR40, LTR50, LTR60, LTR8A, LTR10A, LTR16A, LTR20A, LTR25A, LTR32A, LTR40A, LBG20, LBG25, LBG30,
      LBG40, LBG50, LBG60, LBG85, LBGT20, LBGT25, LBGT30, LBGT40, LBGT50, LBGT60, LBGT85
    available nuts: 1, 2, 3, 4, 5
    available preload: normal, CL, CM
    available accuracy: normal, H, P
    available shaft: solid, K, N
    available seal: none, UU, U, DD, D
    available flange: standard, inverted
    available bearing_seal: none, ZZ, Z
'ball_spline: its example':
  packs: ''
  call: Validate
  request:
    family: ball_spline
    application: &id002
      fixity: fixed-free
      nut_spacing_mm: 150.0
      length_mm: 600.0
      duty_cycle:
      - overhang_mm: 200.0
        variation: ramp
        torque_nm: 24.5
        end_overhang_mm: 400.0
        distance_mm: 200.0
        radial_force_n: 490.0
      speed_mm_s: 500.0
      deflection_max_mm: 1.0
      speed_rpm: 0.0
      cycles_per_min: 20.0
      stroke_mm: 200.0
      life_h: 30000.0
    with_envelope: true
  answer:
    valid: true
    configuration.family: ball_spline
    configuration.id: YQ7AFR3OCEHUIW7L
    configuration.order_code: 2 LBS40 UU CL +600L
    configuration.envelope[0].name: load
    configuration.envelope[0].factor: 1.215
    configuration.envelope[0].rule: shaft.deflection
    configuration.envelope[1].name: speed
    configuration.envelope[1].factor: 2.017
    configuration.envelope[1].rule: nut.life
    configuration.envelope[2].name: stroke
    configuration.envelope[2].factor: 1.8
    configuration.envelope[2].rule: length.min
    family: ball_spline
'ball_spline: its price':
  packs: ''
  call: Quote
  request:
    family: ball_spline
    application: *id002
    quantity: 12
    price_day: '2030-01-15'
  answer:
    status: QUOTE_STATUS_REVIEW
    reasons[quote.assumed].rule: quote.assumed
    family: ball_spline
    id: YQ7AFR3OCEHUIW7L
    order_code: 2 LBS40 UU CL +600L
    price.currency: EUR
    price.unit_price: '696.00'
    price.total: '8352.00'
    price.lead_time_days: 20
    price.price_list: 059b9e1dd607
    price.valid_until: ''
'ball_spline: its charts':
  packs: ''
  call: GetCharts
  request:
    family: ball_spline
    application: *id002
  answer:
    charts[duty_force].id: duty_force
    charts[duty_moments].id: duty_moments
'ball_spline: an unknown input':
  packs: ''
  call: Configure
  request:
    family: ball_spline
    application:
      no_such: 1
  answer:
    error: RequestError
    fields: application.no_such
'ball_spline: another revision':
  packs: ''
  call: Configure
  request:
    family: ball_spline
    revision: '0'
  answer:
    error: RevisionError
    fields: revision
'plsa: nothing chosen':
  packs: ''
  call: Configure
  request:
    family: plsa
    page_size: 1
  answer:
    configuration_count: '781056'
    recommendations[0].family: plsa
    recommendations[0].id: ''
    recommendations[0].order_code: ''
    available nut: ZEM-E-S, FEM-E-S, FDM-E-S
    available size: 20x5R, 30x5R, 30x10R, 48x5R, 48x10R
    available seal: 0, 1
    available preload: 0, 1
    available grade: T5, T7, T9
    available left_form: 002, 312, 412, 812, 822, 832, 842
    available left_version: 120, 150, 153, 200, 201, 205, 206, 250, 251, 300, 301, 302, 350, 351, 352, 480, 503, 504, 650, 651
    available left_face: Z, S, K
    available left_bearing: none, LAD, LAF, LAN, LAS, FEC-F
    available right_form: 002, 312, 412, 812, 822, 832, 842
    available right_version: 120, 150, 153, 200, 201, 205, 206, 250, 251, 300, 301, 302, 350, 351, 352, 480, 503, 504, 650, 651
    available right_face: Z, S, K
    available right_bearing: none, LAD, LAF, LAN, LAS, FEC-F
    available documentation: 1, 2, 3, 6
    available lubrication: 1, 2
'plsa: its example':
  packs: ''
  call: Validate
  request:
    family: plsa
    application: &id003
      operating_share_pct: 60.0
      duty_cycle:
      - speed_rpm: 10.0
        force_n: 50000.0
        share_pct: 6.0
      - speed_rpm: 30.0
        force_n: 25000.0
        share_pct: 22.0
      - speed_rpm: 100.0
        force_n: 8000.0
        share_pct: 47.0
      - speed_rpm: 1000.0
        force_n: 2000.0
        share_pct: 25.0
      stroke_mm: 900.0
      life_h: 40000.0
      free_length_mm: 1200.0
    with_envelope: true
  answer:
    valid: true
    configuration.family: plsa
    configuration.id: ENN65PDNPJPC42ZM
    configuration.order_code: ZEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
    configuration.envelope[0].name: load
    configuration.envelope[0].factor: 1.015
    configuration.envelope[0].rule: screw.buckling
    configuration.envelope[1].name: speed
    configuration.envelope[1].factor: 3.055
    configuration.envelope[1].rule: screw.critical_speed
    configuration.envelope[2].name: stroke
    configuration.envelope[2].factor: 1.333
    configuration.envelope[2].rule: span.min
    family: plsa
'plsa: its price':
  packs: ''
  call: Quote
  request:
    family: plsa
    application: *id003
    quantity: 12
    price_day: '2030-01-15'
  answer:
    status: QUOTE_STATUS_REVIEW
    reasons[quote.assumed].rule: quote.assumed
    reasons[bearing.speed].rule: bearing.speed
    family: plsa
    id: ENN65PDNPJPC42ZM
    order_code: ZEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
    price.currency: EUR
    price.unit_price: '2203.57'
    price.total: '26442.84'
    price.lead_time_days: 30
    price.price_list: 059b9e1dd607
    price.valid_until: ''
'plsa: its charts':
  packs: ''
  call: GetCharts
  request:
    family: plsa
    application: *id003
  answer:
    charts[speed].id: speed
    charts[load].id: load
    charts[duty_force].id: duty_force
    charts[duty_speed].id: duty_speed
'plsa: an unknown input':
  packs: ''
  call: Configure
  request:
    family: plsa
    application:
      no_such: 1
  answer:
    error: RequestError
    fields: application.no_such
'plsa: another revision':
  packs: ''
  call: Configure
  request:
    family: plsa
    revision: '0'
  answer:
    error: RevisionError
    fields: revision
'roller_bearing: nothing chosen':
  packs: ''
  call: Configure
  request:
    family: roller_bearing
    page_size: 1
  answer:
    configuration_count: '608'
    recommendations[0].family: roller_bearing
    recommendations[0].id: 6VXXXHWL37Y4NBFY
    recommendations[0].order_code: ZSL192305
    available model: LSL192316, LSL192317, LSL192318-TB, LSL192319-TB, LSL192320-TB, LSL192322-TB, LSL192324-TB, LSL192326-TB, LSL192328-TB, LSL192330-TB, LSL192332-TB, LSL192334-TB, LSL192336-TB, LSL192338-TB, LSL192340-TB, LSL192344-TB, LSL192348-TB, LSL192352-TB, LSL192356-TB, LSL192360-TB, ZSL192305, ZSL192306, ZSL192307, ZSL192308, ZSL192309, ZSL192310, ZSL192311, ZSL192312, ZSL192313, ZSL192314, ZSL192315, ZSL192316, ZSL192317, ZSL192318-TB, ZSL192319-TB, ZSL192320-TB, ZSL192322-TB, ZSL192324-TB
    available clearance: CN, C3, C4, C5
    available raceway: standard, BIR
    available coating: none, BR
'roller_bearing: its example':
  packs: ''
  call: Validate
  request:
    family: roller_bearing
    application: &id004
      temperature_min_c: -15.0
      bore_min_mm: 90.0
      misalignment_arcmin: 1.5
      duty_cycle:
      - speed_rpm: 960.0
        share_pct: 90.0
        axial_force_n: 3 kN
        radial_force_n: 70.7 kN
      - speed_rpm: 1008.0
        share_pct: 10.0
        axial_force_n: 5 kN
        radial_force_n: 78 kN
      static_radial_force_n: 150 kN
      vibrating: true
      lubrication: oil_bath
      outer_diameter_max_mm: 280.0
      load_factor: 1.2
      temperature_max_c: 85.0
      life_h: 15000.0
    choices: &id005
      raceway: BIR
      clearance: C4
    with_envelope: true
  answer:
    valid: true
    configuration.family: roller_bearing
    configuration.id: ZLMR4L7ZYQIK2ZOW
    configuration.order_code: ZSL192320-TB-BIR-C4
    configuration.envelope[0].name: load
    configuration.envelope[0].factor: 1.147
    configuration.envelope[0].rule: bearing.life
    configuration.envelope[1].name: speed
    configuration.envelope[1].factor: 1.581
    configuration.envelope[1].rule: bearing.life
    family: roller_bearing
'roller_bearing: its price':
  packs: ''
  call: Quote
  request:
    family: roller_bearing
    application: *id004
    choices: *id005
    quantity: 12
    price_day: '2030-01-15'
  answer:
    status: QUOTE_STATUS_REVIEW
    reasons[quote.assumed].rule: quote.assumed
    reasons[suffix.on_request].rule: suffix.on_request
    family: roller_bearing
    id: ZLMR4L7ZYQIK2ZOW
    order_code: ZSL192320-TB-BIR-C4
    price.currency: EUR
    price.unit_price: '980.00'
    price.total: '11760.00'
    price.lead_time_days: 35
    price.price_list: 059b9e1dd607
    price.valid_until: ''
'roller_bearing: its charts':
  packs: ''
  call: GetCharts
  request:
    family: roller_bearing
    application: *id004
    choices: *id005
  answer:
    charts[duty_force].id: duty_force
    charts[duty_speed].id: duty_speed
'roller_bearing: an unknown input':
  packs: ''
  call: Configure
  request:
    family: roller_bearing
    application:
      no_such: 1
  answer:
    error: RequestError
    fields: application.no_such
'roller_bearing: another revision':
  packs: ''
  call: Configure
  request:
    family: roller_bearing
    revision: '0'
  answer:
    error: RevisionError
    fields: revision
'packs/cli kettle: nothing chosen':
  packs: packs/cli
  call: Configure
  request:
    family: kettle
    page_size: 1
  answer:
    configuration_count: '12'
    recommendations[0].family: kettle
    recommendations[0].id: SO4XA5CQTTQJ3HIV
    recommendations[0].order_code: steel 1000 L001
    available shell: steel, plastic
    available element_w: 1000, 2000, 3000, 4000
    available lid: 001, 002
'packs/page hostile: nothing chosen':
  packs: packs/page
  call: Configure
  request:
    family: hostile
    page_size: 1
  answer:
    configuration_count: '4'
    recommendations[0].family: hostile
    recommendations[0].id: I7TYTVEADB3OQCW5
    recommendations[0].order_code: ''
    available constructor: <u>a, b
    available rating_kg: 10, 20
'packs/plm kettle: nothing chosen':
  packs: packs/plm
  call: Configure
  request:
    family: kettle
    page_size: 1
  answer:
    configuration_count: '12'
    recommendations[0].family: kettle
    recommendations[0].id: ''
    recommendations[0].order_code: ''
    available shell: steel, plastic
    available element_w: 1000, 2000, 3000
    available plug: euro
    available lid: hinged, loose
'packs/starter starter: nothing chosen':
  packs: packs/starter
  call: Configure
  request:
    family: starter
    page_size: 1
  answer:
    configuration_count: '5'
    recommendations[0].family: starter
    recommendations[0].id: TR7LOJ2OISIY6ZLK
    recommendations[0].order_code: BR S aluminium
    available size: S, M, L
    available material: steel, aluminium
'packs/starter starter: its example':
  packs: packs/starter
  call: Validate
  request:
    family: starter
    application: &id006
      load_n: 400.0
    with_envelope: true
  answer:
    valid: true
    configuration.family: starter
    configuration.id: D7XIITLDEZAPNAFP
    configuration.order_code: BR M steel
    family: starter
'packs/starter starter: its price':
  packs: packs/starter
  call: Quote
  request:
    family: starter
    application: *id006
    quantity: 12
    price_day: '2030-01-15'
  answer:
    status: QUOTE_STATUS_UNPRICED
    reasons[quote.unpriced].rule: quote.unpriced
    reasons[quote.assumed].rule: quote.assumed
    family: starter
    id: D7XIITLDEZAPNAFP
    order_code: BR M steel
    price.currency: EUR
    price.price_list: 059b9e1dd607
    price.unit_price: ''
    price.total: ''
    price.valid_until: ''
'packs/starter starter: its charts':
  packs: packs/starter
  call: GetCharts
  request:
    family: starter
    application: *id006
  answer: {}
'packs/starter starter: an unknown input':
  packs: packs/starter
  call: Configure
  request:
    family: starter
    application:
      no_such: 1
  answer:
    error: RequestError
    fields: application.no_such
'packs/starter starter: another revision':
  packs: packs/starter
  call: Configure
  request:
    family: starter
    revision: '0'
  answer:
    error: RevisionError
    fields: revision
'packs/tutorial shelf: nothing chosen':
  packs: packs/tutorial
  call: Configure
  request:
    family: shelf
    page_size: 1
  answer:
    configuration_count: '5'
    recommendations[0].family: shelf
    recommendations[0].id: 2JEYIPUXNZN7VG3U
    recommendations[0].order_code: BR S aluminium
    available size: S, M, L
    available material: steel, aluminium
'packs/tutorial shelf: its example':
  packs: packs/tutorial
  call: Validate
  request:
    family: shelf
    application: &id007
      load_n: 400.0
    with_envelope: true
  answer:
    valid: true
    configuration.family: shelf
    configuration.id: PDDTVJMTP4VBK5UA
    configuration.order_code: BR M aluminium
    family: shelf
'packs/tutorial shelf: its price':
  packs: packs/tutorial
  call: Quote
  request:
    family: shelf
    application: *id007
    quantity: 12
    price_day: '2030-01-15'
  answer:
    status: QUOTE_STATUS_UNPRICED
    reasons[quote.unpriced].rule: quote.unpriced
    reasons[quote.assumed].rule: quote.assumed
    family: shelf
    id: PDDTVJMTP4VBK5UA
    order_code: BR M aluminium
    price.currency: EUR
    price.price_list: 059b9e1dd607
    price.unit_price: ''
    price.total: ''
    price.valid_until: ''
'packs/tutorial shelf: its charts':
  packs: packs/tutorial
  call: GetCharts
  request:
    family: shelf
    application: *id007
  answer: {}
'packs/tutorial shelf: an unknown input':
  packs: packs/tutorial
  call: Configure
  request:
    family: shelf
    application:
      no_such: 1
  answer:
    error: RequestError
    fields: application.no_such
'packs/tutorial shelf: another revision':
  packs: packs/tutorial
  call: Configure
  request:
    family: shelf
    revision: '0'
  answer:
    error: RevisionError
    fields: revision
