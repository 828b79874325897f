# Recorded from the release. Never edit it.
axisfit --version:
  exit status: 0
axisfit -h:
  exit status: 0
axisfit families --json {remote}:
  exit status: 0
  families[ball_screw].name: ball_screw
  families[ball_spline].name: ball_spline
  families[plsa].name: plsa
  families[roller_bearing].name: roller_bearing
axisfit families no_such_family:
  exit status: 2
axisfit configure examples/catalogue-example.yaml --json --envelope {remote}:
  exit status: 0
  configuration_count: '64512'
  recommendations[0].family: plsa
  recommendations[0].id: ENN65PDNPJPC42ZM
  recommendations[0].order_code: ZEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
  recommendations[0].envelope[0].name: load
  recommendations[0].envelope[0].factor: 1.015
  recommendations[0].envelope[0].rule: screw.buckling
  recommendations[0].envelope[1].name: speed
  recommendations[0].envelope[1].factor: 3.055
  recommendations[0].envelope[1].rule: screw.critical_speed
  recommendations[0].envelope[2].name: stroke
  recommendations[0].envelope[2].factor: 1.333
  recommendations[0].envelope[2].rule: span.min
  recommendations[1].family: plsa
  recommendations[1].id: ZM4UJBCPOVTSSRK2
  recommendations[1].order_code: FEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
  recommendations[2].family: plsa
  recommendations[2].id: 2FTNPX7HKHJRN7TI
  recommendations[2].order_code: ZEM-E-S 30x5R 1 0 T5 R 412Z200 832Z350 1310 1 1
  available nut: ZEM-E-S, FEM-E-S, FDM-E-S
  available size: 30x5R, 30x10R, 48x5R, 48x10R
  available seal: 0, 1
  available preload: 0, 1
  available grade: T5, T7, T9
  available left_form: 312, 412, 812, 822, 832, 842
  available left_version: 200, 250, 350, 351, 352, 503, 504, 650, 651
  available left_face: Z, S, K
  available left_bearing: LAD, LAS, FEC-F
  available right_form: 312, 412, 812, 822, 832, 842
  available right_version: 200, 250, 350, 351, 352, 503, 504, 650, 651
  available right_face: Z, S, K
  available right_bearing: LAD, LAS, FEC-F
  available documentation: 1, 2, 3, 6
  available lubrication: 1, 2
axisfit configure examples/catalogue-example.yaml --json --rank-by-price --price-day 2030-01-15 {remote}:
  exit status: 0
  configuration_count: '64512'
  recommendations[0].family: plsa
  recommendations[0].id: ENN65PDNPJPC42ZM
  recommendations[0].order_code: ZEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
  recommendations[0].price.currency: EUR
  recommendations[0].price.unit_price: '2203.57'
  recommendations[0].price.total: '2203.57'
  recommendations[0].price.lead_time_days: 30
  recommendations[0].price.valid_until: ''
  recommendations[0].price.price_list: 059b9e1dd607
  recommendations[1].family: plsa
  recommendations[1].id: 2FTNPX7HKHJRN7TI
  recommendations[1].order_code: ZEM-E-S 30x5R 1 0 T5 R 412Z200 832Z350 1310 1 1
  recommendations[1].price.currency: EUR
  recommendations[1].price.unit_price: '2203.57'
  recommendations[1].price.total: '2203.57'
  recommendations[1].price.lead_time_days: 30
  recommendations[1].price.valid_until: ''
  recommendations[1].price.price_list: 059b9e1dd607
  recommendations[2].family: plsa
  recommendations[2].id: ZM4UJBCPOVTSSRK2
  recommendations[2].order_code: FEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
  recommendations[2].price.currency: EUR
  recommendations[2].price.unit_price: '2263.57'
  recommendations[2].price.total: '2263.57'
  recommendations[2].price.lead_time_days: 30
  recommendations[2].price.valid_until: ''
  recommendations[2].price.price_list: 059b9e1dd607
  available nut: ZEM-E-S, FEM-E-S, FDM-E-S
  available size: 30x5R, 30x10R, 48x5R, 48x10R
  available seal: 0, 1
  available preload: 0, 1
  available grade: T5, T7, T9
  available left_form: 312, 412, 812, 822, 832, 842
  available left_version: 200, 250, 350, 351, 352, 503, 504, 650, 651
  available left_face: Z, S, K
  available left_bearing: LAD, LAS, FEC-F
  available right_form: 312, 412, 812, 822, 832, 842
  available right_version: 200, 250, 350, 351, 352, 503, 504, 650, 651
  available right_face: Z, S, K
  available right_bearing: LAD, LAS, FEC-F
  available documentation: 1, 2, 3, 6
  available lubrication: 1, 2
axisfit configure examples/robot-spline.yaml --json {remote}:
  exit status: 0
  configuration_count: '7245'
  recommendations[0].family: ball_spline
  recommendations[0].id: YQ7AFR3OCEHUIW7L
  recommendations[0].order_code: 2 LBS40 UU CL +600L
  recommendations[1].family: ball_spline
  recommendations[1].id: Y7QJU36JAUOL3SFF
  recommendations[1].order_code: 2 LBST40 UU CL +600L
  recommendations[2].family: ball_spline
  recommendations[2].id: 3JQB7TT6IO65RT5Q
  recommendations[2].order_code: 2 LBF40 UU CL +600L
  available model: LBS40, LBS50, LBS70, LBS85, LBST40, LBST50, LBST60, LBST70, LBF40, LBF50, LBF60, LBF70, LBF85, LBR40, LBR50, LBR60, LBR70, LBH40, LBH50, LT40, LT50, LT60, LF40, LF50, SLS40, SLS50, SLS60, SLS70, SLS80, SLS40L, SLS50L, SLS60L, SLS70L, SLF40, SLF50, SLF60, SLF70, SLF80, LTR40, LTR50, LTR60, LTR40A, LBG40, LBG50, LBG60, LBGT40, LBGT50, LBGT60
  available nuts: '2'
  available preload: normal, CL, CM
  available accuracy: normal, H, P
  available shaft: solid, K, N
  available seal: none, UU, U, DD, D
  available flange: standard, inverted
  available bearing_seal: none, ZZ, Z
axisfit configure examples/servo-press.yaml --json {remote}:
  exit status: 0
  configuration_count: '77'
  recommendations[0].family: ball_screw
  recommendations[0].id: XDCNVJT6V3FTVGE5
  recommendations[0].order_code: single 50x10Rx6-6 reduced T5 standard 500
  recommendations[1].family: ball_screw
  recommendations[1].id: JJEQPYDSKCR2R3OT
  recommendations[1].order_code: single 50x12Rx6-6 reduced T5 standard 500
  recommendations[2].family: ball_screw
  recommendations[2].id: OSPQWLJ45FW2D3W7
  recommendations[2].order_code: double 50x10Rx6-6 7 T5 standard 570
  available size: 50x10Rx6-6, 50x12Rx6-6, 63x10Rx6-6, 80x10Rx6.5-6
  available nut: single, double
  available preload: reduced, 2, 3, 5, 7, 10
  available grade: T5, T7
  available seal: none, standard, reinforced
axisfit configure examples/turning-spline.yaml --json {remote}:
  exit status: 0
  configuration_count: '28695'
  recommendations[0].family: ball_spline
  recommendations[0].id: GOL7DYDWMODBZH2V
  recommendations[0].order_code: LT40 UU +1500L
  recommendations[1].family: ball_spline
  recommendations[1].id: YVZPH26HJABWZ4ZC
  recommendations[1].order_code: LF40 UU +1500L
  recommendations[2].family: ball_spline
  recommendations[2].id: XEUYMDYCJYR74ZFL
  recommendations[2].order_code: LTR40 UU A +1500L
  available model: LBS50, LBS70, LBS85, LBS100, LBST50, LBST60, LBST70, LBST85, LBST100, LBST120, LBST150, LBF50, LBF60, LBF70, LBF85, LBF100, LBR50, LBR60, LBR70, LBR85, LBR100, LBH50, LT40, LT50, LT60, LT80, LT100, LF40, LF50, SLS50, SLS60, SLS70, SLS80, SLS100, SLS50L, SLS60L, SLS70L, SLS80L, SLS100L, SLF50, SLF60, SLF70, SLF80, SLF100, LTR40, LTR50, LTR60, LTR40A, LBG50, LBG60, LBG85, LBGT50, LBGT60, LBGT85
  available nuts: 1, 2, 3, 4, 5
  available preload: normal, CL, CM
  available accuracy: normal, H, P
  available shaft: solid, K, N
  available seal: none, UU, U, DD, D
  available flange: standard, inverted
  available bearing_seal: none, ZZ, Z
axisfit configure examples/vibrating-screen.yaml --json:
  exit status: 0
  configuration_count: '14'
  recommendations[0].family: roller_bearing
  recommendations[0].id: ZLMR4L7ZYQIK2ZOW
  recommendations[0].order_code: ZSL192320-TB-BIR-C4
  recommendations[1].family: roller_bearing
  recommendations[1].id: 4DC3FM4N6YODLXRD
  recommendations[1].order_code: LSL192320-TB-BIR-C4
  recommendations[2].family: roller_bearing
  recommendations[2].id: 4C277566NGZ7UIVS
  recommendations[2].order_code: ZSL192322-TB-BIR-C4
  available model: LSL192320-TB, LSL192322-TB, LSL192324-TB, LSL192326-TB, ZSL192320-TB, ZSL192322-TB, ZSL192324-TB
  available clearance: CN, C3, C4, C5
  available raceway: standard, BIR
  available coating: none, BR
axisfit configure examples/vibrating-screen.yaml --details --explain model:
  exit status: 0
axisfit configure utf-16.yaml --json {remote}:
  exit status: 0
  configuration_count: '541'
  recommendations[0].family: ball_screw
  recommendations[0].id: 62DOTBKHXZW4BMQS
  recommendations[0].order_code: single 40x10Rx6-4 standard T5 standard 1400
  recommendations[1].family: ball_screw
  recommendations[1].id: 2TGLHQPR2ZM2ZYFA
  recommendations[1].order_code: single 40x10Rx6-6 standard T5 standard 1400
  recommendations[2].family: ball_screw
  recommendations[2].id: JXFNNQ5LO4YM3H5O
  recommendations[2].order_code: single 40x12Rx6-4 standard T5 standard 1400
  available size: 40x10Rx6-4, 40x10Lx6-4, 40x10Rx6-6, 40x12Rx6-4, 40x16Rx6-4, 40x20Rx6-3, 40x20Rx6-4x2, 50x10Rx6-4, 50x10Rx6-6, 50x12Rx6-6, 50x16Rx6-6, 50x20Rx6.5-3, 50x20Rx6.5-5, 50x20Rx6.5-4x2, 50x25Rx6.5-3x2, 63x10Rx6-4, 63x10Rx6-6, 63x20Rx6.5-3, 63x20Rx6.5-5, 63x20Rx6.5-4x2, 80x10Rx6.5-6, 80x20Rx12.7-6
  available nut: single, double
  available preload: standard, reduced, 2, 3, 5, 7, 10
  available grade: T5, T7
  available seal: none, standard, reinforced
axisfit configure nothing-fits.yaml --json:
  exit status: 1
  configuration_count: '0'
  conflicts[0].reasons[bearing.static].rule: bearing.static
  repairs[0].order_code: LSL192360-TB
  available model: LSL192352-TB, LSL192356-TB, LSL192360-TB
  available clearance: ''
  available raceway: ''
  available coating: ''
axisfit configure nothing-fits.yaml --server {address}:
  exit status: 2
axisfit configure no-such-file.yaml:
  exit status: 2
axisfit validate FEM-E-S 20 x 5R 1 0 T7 R 812Z120 412Z120 1250 1 1 --json {remote}:
  exit status: 1
  valid: false
  conflicts[0].reasons[left_end.version].rule: left_end.version
  repairs[0].order_code: FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1
  repairs[1].order_code: FEM-E-S 20x5R 1 0 T7 R 412Z120 412Z120 1250 1 1
  family: plsa
axisfit validate --family roller_bearing --application examples/vibrating-screen.yaml --verified-only --envelope --json:
  exit status: 0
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
axisfit select application.json --family plsa --family ball_screw --json {remote}:
  exit status: 0
  recommendations[0].family: plsa
  recommendations[0].id: BNDKO2C4CR355DXU
  recommendations[0].order_code: ZEM-E-S 30x10R 1 0 T5 R 002Z300 002Z300 1365 1 1
  recommendations[1].family: plsa
  recommendations[1].id: MVEY3QIFNLJ7CAZI
  recommendations[1].order_code: ZEM-E-S 30x5R 1 0 T5 R 312Z200 812Z206 1545 1 1
  recommendations[2].family: ball_screw
  recommendations[2].id: 62DOTBKHXZW4BMQS
  recommendations[2].order_code: single 40x10Rx6-4 standard T5 standard 1400
  recommendations[3].family: ball_screw
  recommendations[3].id: 2TGLHQPR2ZM2ZYFA
  recommendations[3].order_code: single 40x10Rx6-6 standard T5 standard 1400
  recommendations[4].family: ball_screw
  recommendations[4].id: JXFNNQ5LO4YM3H5O
  recommendations[4].order_code: single 40x12Rx6-4 standard T5 standard 1400
  recommendations[5].family: plsa
  recommendations[5].id: RRAIE5WHC2IJNFT6
  recommendations[5].order_code: ZEM-E-S 48x10R 1 0 T5 R 002Z480 002Z480 1427 1 1
  families[ball_screw].family: ball_screw
  families[ball_screw].applies: true
  families[ball_screw].configuration_count: '541'
  families[plsa].family: plsa
  families[plsa].applies: true
  families[plsa].configuration_count: '230688'
axisfit select examples/robot-spline.yaml --json {remote}:
  exit status: 0
  recommendations[0].family: ball_spline
  recommendations[0].id: YQ7AFR3OCEHUIW7L
  recommendations[0].order_code: 2 LBS40 UU CL +600L
  recommendations[1].family: ball_spline
  recommendations[1].id: Y7QJU36JAUOL3SFF
  recommendations[1].order_code: 2 LBST40 UU CL +600L
  recommendations[2].family: ball_spline
  recommendations[2].id: 3JQB7TT6IO65RT5Q
  recommendations[2].order_code: 2 LBF40 UU CL +600L
  families[ball_screw].family: ball_screw
  families[ball_screw].applies: false
  families[ball_screw].configuration_count: ''
  families[ball_spline].family: ball_spline
  families[ball_spline].applies: true
  families[ball_spline].configuration_count: '7245'
  families[plsa].family: plsa
  families[plsa].applies: false
  families[plsa].configuration_count: ''
  families[roller_bearing].family: roller_bearing
  families[roller_bearing].applies: false
  families[roller_bearing].configuration_count: ''
? axisfit export examples/catalogue-example.yaml --out axis.json --out axis.csv --out axis.xlsx --column item=Number {remote}
: exit status: 0
  axis.json is written: true
  axis.csv is written: true
  axis.csv column 1, level: 0 | 1 | 2 | 1 | 1 | 1 | 2 | 2 | 1 | 1 | 2 | 2 | 2 | 1
  axis.csv column 2, parent: ' | ENN65PDNPJPC42ZM | PLSA ZEM-E-S 30x10R T5 | ENN65PDNPJPC42ZM | ENN65PDNPJPC42ZM | ENN65PDNPJPC42ZM | R1590 620 00 | R1590 620 00 | ENN65PDNPJPC42ZM | ENN65PDNPJPC42ZM | R159B 435 01 | R159B 435 01 | R159B 435 01 | ENN65PDNPJPC42ZM'
  axis.csv column 3, Number: ENN65PDNPJPC42ZM | PLSA ZEM-E-S 30x10R T5 | R157C 330 03 | PSR 30x10R T5 | END 412 200 | R1590 620 00 | R3414 038 00 | R3410 735 00 | END 832 351 | R159B 435 01 | FEC-F housing | LGS-E-3580 | NMB 35x1.5 | R3416 037 00
  axis.csv column 5, quantity: 1 | 1 | 1 | 1.31 | 1 | 1 | 1 | 2 | 1 | 1 | 1 | 1 | 1 | 1
  axis.csv column 6, unit: pcs | pcs | pcs | m | pcs | pcs | pcs | pcs | pcs | pcs | pcs | pcs | pcs | pcs
  axis.xlsx is written: true
  axis.xlsx column 1, level: 0 | 1 | 2 | 1 | 1 | 1 | 2 | 2 | 1 | 1 | 2 | 2 | 2 | 1
  axis.xlsx column 2, parent: ' | ENN65PDNPJPC42ZM | PLSA ZEM-E-S 30x10R T5 | ENN65PDNPJPC42ZM | ENN65PDNPJPC42ZM | ENN65PDNPJPC42ZM | R1590 620 00 | R1590 620 00 | ENN65PDNPJPC42ZM | ENN65PDNPJPC42ZM | R159B 435 01 | R159B 435 01 | R159B 435 01 | ENN65PDNPJPC42ZM'
  axis.xlsx column 3, Number: ENN65PDNPJPC42ZM | PLSA ZEM-E-S 30x10R T5 | R157C 330 03 | PSR 30x10R T5 | END 412 200 | R1590 620 00 | R3414 038 00 | R3410 735 00 | END 832 351 | R159B 435 01 | FEC-F housing | LGS-E-3580 | NMB 35x1.5 | R3416 037 00
  axis.xlsx column 5, quantity: 1 | 1 | 1 | 1.31 | 1 | 1 | 1 | 2 | 1 | 1 | 1 | 1 | 1 | 1
  axis.xlsx column 6, unit: pcs | pcs | pcs | m | pcs | pcs | pcs | pcs | pcs | pcs | pcs | pcs | pcs | pcs
axisfit export --family ball_spline --choose model=LT20 --out no-length.json {remote}:
  exit status: 2
  no-length.json is written: false
axisfit export nothing-fits.yaml --out invalid.json:
  exit status: 1
  invalid.json is written: false
axisfit report examples/vibrating-screen.yaml --out report.html:
  exit status: 0
  report.html is written: true
axisfit recheck examples/plm/codes.csv codes.txt --json {remote}:
  exit status: 1
  results[0].name: examples/plm/codes.csv:2
  results[0].status: RECHECK_STATUS_UNCHANGED
  results[0].family: plsa
  results[0].configuration.family: plsa
  results[0].configuration.id: KVWU6WIM3MLWT2CE
  results[0].configuration.order_code: FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1
  results[1].name: examples/plm/codes.csv:3
  results[1].status: RECHECK_STATUS_INVALID
  results[1].family: plsa
  results[1].conflicts[0].reasons[left_end.version].rule: left_end.version
  results[1].repairs[0].order_code: FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1
  results[1].repairs[1].order_code: FEM-E-S 20x5R 1 0 T7 R 412Z120 412Z120 1250 1 1
  results[2].name: examples/plm/codes.csv:4
  results[2].status: RECHECK_STATUS_UNCHANGED
  results[2].family: ball_spline
  results[2].configuration.family: ball_spline
  results[2].configuration.id: SJYYLLAOLZ6V2QIJ
  results[2].configuration.order_code: 2 LBS40 UU CL +1000L P K
  results[3].name: codes.txt:1
  results[3].status: RECHECK_STATUS_UNCHANGED
  results[3].family: roller_bearing
  results[3].configuration.family: roller_bearing
  results[3].configuration.id: 6VXXXHWL37Y4NBFY
  results[3].configuration.order_code: ZSL192305
  results[4].name: codes.txt:2
  results[4].status: RECHECK_STATUS_UNCHANGED
  results[4].family: ball_spline
  results[4].configuration.family: ball_spline
  results[4].configuration.id: G6ASJGH7ORNFIP64
  results[4].configuration.order_code: 2 LT20 UU +450L
axisfit recheck lamp.json --packs examples/plm/old --json:
  exit status: 0
  results[0].name: lamp.json
  results[0].status: RECHECK_STATUS_UNCHANGED
  results[0].family: lamp
  results[0].configuration.family: lamp
  results[0].configuration.id: K6WJWQ4MW2P4EFHP
  results[0].configuration.order_code: LAMP 60 linen
axisfit recheck lamp.json --packs examples/plm/new --json:
  exit status: 1
  results[0].name: lamp.json
  results[0].status: RECHECK_STATUS_INVALID
  results[0].family: lamp
  results[0].configuration.family: lamp
  results[0].configuration.id: K6WJWQ4MW2P4EFHP
  results[0].configuration.order_code: LAMP 60 linen
  results[0].conflicts[0].reasons[shade.heat].rule: shade.heat
  results[0].repairs[0].order_code: LAMP 40 linen
axisfit quote examples/rfq.csv --price-day 2030-01-15 --out quote.csv {remote}:
  exit status: 1
  quote.csv is written: true
  quote.csv column 1, Pos: 1 | 2 | 3 | 4 | 5 | 6 | 7
  quote.csv column 2, Order code: FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1 | FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1 | FEM-E-S 20 x 5R 1 0 T7 R 812Z120 412Z120 1250 1 1 | 2 LT20 UU +450L | ZSL192305 | LSL192316 | ZSL192305
  quote.csv column 3, Quantity: 10 | 2 | 4 | 15 | 100 | 4 | 2.5
  quote.csv column 4, Left bearing: 'LAF |  |  |  |  |  | '
  quote.csv column 5, Stroke (mm): ' |  |  | 200 |  |  | '
  quote.csv column 6, Remark: 'press line | spares | as on the old drawing | robot wrist |  | screen | '
  quote.csv column 7, status: quoted | review | invalid | quoted | quoted | unpriced | invalid
  quote.csv column 8, unit_price: '1227.38 | 1282.38 |  | 267.33 | 57.50 |  | '
  quote.csv column 9, total: '12273.80 | 2564.76 |  | 4009.95 | 5750.00 |  | '
  quote.csv column 10, currency: 'EUR | EUR |  | EUR | EUR |  | '
  quote.csv column 12, suggested_code: ' |  | FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1 |  |  |  | '
axisfit quote examples/rfq.csv --prices filled-template.xlsx --ignore-column stroke_mm --out quote.xlsx:
  exit status: 1
  quote.xlsx is written: true
  quote.xlsx column 1, Pos: 1 | 2 | 3 | 4 | 5 | 6 | 7
  quote.xlsx column 2, Order code: FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1 | FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1 | FEM-E-S 20 x 5R 1 0 T7 R 812Z120 412Z120 1250 1 1 | 2 LT20 UU +450L | ZSL192305 | LSL192316 | ZSL192305
  quote.xlsx column 3, Quantity: 10 | 2 | 4 | 15 | 100 | 4 | 2.5
  quote.xlsx column 4, Left bearing: 'LAF |  |  |  |  |  | '
  quote.xlsx column 5, Stroke (mm): ' |  |  | 200 |  |  | '
  quote.xlsx column 6, Remark: 'press line | spares | as on the old drawing | robot wrist |  | screen | '
  quote.xlsx column 7, status: quoted | review | invalid | quoted | quoted | quoted | invalid
  quote.xlsx column 8, unit_price: '8308.56 | 8309.56 |  | 4964.21 | 1515.25 | 1195.25 | '
  quote.xlsx column 9, total: '83085.6 | 16619.12 |  | 74463.15 | 151525 | 4781 | '
  quote.xlsx column 10, currency: 'CHF | CHF |  | CHF | CHF | CHF | '
  quote.xlsx column 12, suggested_code: ' |  | FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1 |  |  |  | '
axisfit quote german-rfq.csv --price-day 2030-01-15 --prices german-prices.csv --out german-quote.csv:
  exit status: 1
  german-quote.csv is written: true
  german-quote.csv column 1, Pos: 1 | 2 | 4
  german-quote.csv column 2, Order code: ZSL192305 | zsl 192305 | LSL192316
  german-quote.csv column 3, Quantity: 3 | 12 | 1
  german-quote.csv column 4, customer Status: 'eilig |  | '
  german-quote.csv column 5, duty_cycle.radial_force_n: ' | 1,5 kN | '
  german-quote.csv column 6, status: quoted | invalid | unpriced
  german-quote.csv column 7, unit_price: '1057,50 |  | '
  german-quote.csv column 8, total: '3172,50 |  | '
  german-quote.csv column 9, currency: 'EUR |  | '
  german-quote.csv column 11, suggested_code: ' |  | '
axisfit quote bearings-rfq.csv --prices fine-prices.csv --out fine.csv:
  exit status: 0
  fine.csv is written: true
  fine.csv column 1, Order code: ZSL192305 | LSL192316
  fine.csv column 2, Quantity: 5000 | 2
  fine.csv column 3, status: quoted | quoted
  fine.csv column 4, unit_price: 0.00 | 12.50
  fine.csv column 5, total: 0.00 | 25.00
  fine.csv column 6, currency: EUR | EUR
  fine.csv column 8, suggested_code: ' | '
axisfit quote bearings-rfq.csv --prices discount-prices.csv --out discount.csv:
  exit status: 0
  discount.csv is written: true
  discount.csv column 1, Order code: ZSL192305 | LSL192316
  discount.csv column 2, Quantity: 5000 | 2
  discount.csv column 3, status: quoted | quoted
  discount.csv column 4, unit_price: 1.00 | 50.00
  discount.csv column 5, total: 5000.00 | 100.00
  discount.csv column 6, currency: EUR | EUR
  discount.csv column 8, suggested_code: ' | '
axisfit quote motor-rfq.csv --prices discount-prices.csv --out motor.csv:
  exit status: 0
  motor.csv is written: true
  motor.csv column 1, Order code: ZSL192305
  motor.csv column 2, Quantity: '3'
  motor.csv column 3, Motor: M2 of the crusher
  motor.csv column 4, status: quoted
  motor.csv column 5, unit_price: '1.00'
  motor.csv column 6, total: '3.00'
  motor.csv column 7, currency: EUR
  motor.csv column 9, suggested_code: ''
axisfit quote lubricant-rfq.csv --prices discount-prices.csv --out lubricant.csv:
  exit status: 0
  lubricant.csv is written: true
  lubricant.csv column 1, Order code: ZSL192305
  lubricant.csv column 2, Quantity: '3'
  lubricant.csv column 3, Lubricant: grease
  lubricant.csv column 4, status: quoted
  lubricant.csv column 5, unit_price: '1.00'
  lubricant.csv column 6, total: '3.00'
  lubricant.csv column 7, currency: EUR
  lubricant.csv column 9, suggested_code: ''
axisfit prices template --family plsa --out template.csv:
  exit status: 0
  template.csv is written: true
  template.csv column item: true
  template.csv column unit_price: true
  template.csv column currency: true
  template.csv column min_quantity: true
  template.csv column lead_time_days: true
  template.csv column valid_until: true
  template.csv column unit: true
  template.csv column family: true
  template.csv column description: true
  template.csv PLSA ZEM-E-S 20x5R T5: pcs
  template.csv PLSA ZEM-E-S 20x5R T7: pcs
  template.csv PLSA ZEM-E-S 20x5R T9: pcs
  template.csv PLSA ZEM-E-S 30x5R T5: pcs
  template.csv PLSA ZEM-E-S 30x5R T7: pcs
  template.csv PLSA ZEM-E-S 30x5R T9: pcs
  template.csv PLSA ZEM-E-S 30x10R T5: pcs
  template.csv PLSA ZEM-E-S 30x10R T7: pcs
  template.csv PLSA ZEM-E-S 30x10R T9: pcs
  template.csv PLSA ZEM-E-S 48x5R T5: pcs
  template.csv PLSA ZEM-E-S 48x5R T7: pcs
  template.csv PLSA ZEM-E-S 48x5R T9: pcs
  template.csv PLSA ZEM-E-S 48x10R T5: pcs
  template.csv PLSA ZEM-E-S 48x10R T7: pcs
  template.csv PLSA ZEM-E-S 48x10R T9: pcs
  template.csv PLSA FEM-E-S 20x5R T5: pcs
  template.csv PLSA FEM-E-S 20x5R T7: pcs
  template.csv PLSA FEM-E-S 20x5R T9: pcs
  template.csv PLSA FEM-E-S 30x5R T5: pcs
  template.csv PLSA FEM-E-S 30x5R T7: pcs
  template.csv PLSA FEM-E-S 30x5R T9: pcs
  template.csv PLSA FEM-E-S 30x10R T5: pcs
  template.csv PLSA FEM-E-S 30x10R T7: pcs
  template.csv PLSA FEM-E-S 30x10R T9: pcs
  template.csv PLSA FEM-E-S 48x5R T5: pcs
  template.csv PLSA FEM-E-S 48x5R T7: pcs
  template.csv PLSA FEM-E-S 48x5R T9: pcs
  template.csv PLSA FEM-E-S 48x10R T5: pcs
  template.csv PLSA FEM-E-S 48x10R T7: pcs
  template.csv PLSA FEM-E-S 48x10R T9: pcs
  template.csv PLSA FDM-E-S 20x5R T5: pcs
  template.csv PLSA FDM-E-S 20x5R T7: pcs
  template.csv PLSA FDM-E-S 30x5R T5: pcs
  template.csv PLSA FDM-E-S 30x5R T7: pcs
  template.csv PLSA FDM-E-S 30x10R T5: pcs
  template.csv PLSA FDM-E-S 30x10R T7: pcs
  template.csv PLSA FDM-E-S 48x5R T5: pcs
  template.csv PLSA FDM-E-S 48x5R T7: pcs
  template.csv PLSA FDM-E-S 48x10R T5: pcs
  template.csv PLSA FDM-E-S 48x10R T7: pcs
  template.csv PSR 20x5R T5: m
  template.csv PSR 20x5R T7: m
  template.csv PSR 20x5R T9: m
  template.csv PSR 30x5R T5: m
  template.csv PSR 30x5R T7: m
  template.csv PSR 30x5R T9: m
  template.csv PSR 30x10R T5: m
  template.csv PSR 30x10R T7: m
  template.csv PSR 30x10R T9: m
  template.csv PSR 48x5R T5: m
  template.csv PSR 48x5R T7: m
  template.csv PSR 48x5R T9: m
  template.csv PSR 48x10R T5: m
  template.csv PSR 48x10R T7: m
  template.csv PSR 48x10R T9: m
  template.csv END 002 200: pcs
  template.csv END 002 300: pcs
  template.csv END 002 480: pcs
  template.csv END 312 120: pcs
  template.csv END 312 150: pcs
  template.csv END 312 200: pcs
  template.csv END 312 250: pcs
  template.csv END 312 350: pcs
  template.csv END 412 120: pcs
  template.csv END 412 150: pcs
  template.csv END 412 200: pcs
  template.csv END 412 250: pcs
  template.csv END 412 350: pcs
  template.csv END 812 150: pcs
  template.csv END 812 153: pcs
  template.csv END 812 205: pcs
  template.csv END 812 206: pcs
  template.csv END 812 351: pcs
  template.csv END 812 352: pcs
  template.csv END 822 150: pcs
  template.csv END 822 153: pcs
  template.csv END 822 205: pcs
  template.csv END 822 206: pcs
  template.csv END 822 351: pcs
  template.csv END 822 352: pcs
  template.csv END 832 201: pcs
  template.csv END 832 251: pcs
  template.csv END 832 301: pcs
  template.csv END 832 302: pcs
  template.csv END 832 350: pcs
  template.csv END 832 351: pcs
  template.csv END 832 503: pcs
  template.csv END 832 504: pcs
  template.csv END 832 650: pcs
  template.csv END 832 651: pcs
  template.csv END 842 201: pcs
  template.csv END 842 251: pcs
  template.csv END 842 301: pcs
  template.csv END 842 302: pcs
  template.csv END 842 350: pcs
  template.csv END 842 351: pcs
  template.csv END 842 503: pcs
  template.csv END 842 504: pcs
  template.csv END 842 650: pcs
  template.csv END 842 651: pcs
  template.csv R1590 612 00: pcs
  template.csv R1590 615 00: pcs
  template.csv R159A 015 01: pcs
  template.csv R159A 115 01: pcs
  template.csv R159A 415 01: pcs
  template.csv R159A 420 01: pcs
  template.csv R159B 425 01: pcs
  template.csv R1590 620 00: pcs
  template.csv R1590 625 00: pcs
  template.csv R159A 320 01: pcs
  template.csv R159A 220 01: pcs
  template.csv R159A 420 02: pcs
  template.csv R159A 430 01: pcs
  template.csv R159B 435 01: pcs
  template.csv R1590 635 00: pcs
  template.csv R159A 335 01: pcs
  template.csv R159A 235 01: pcs
  template.csv R159A 435 01: pcs
  template.csv R159A 450 01: pcs
  template.csv R159B 465 01: pcs
  template.csv R3416 037 00: pcs
axisfit pack new kettle --packs new:
  exit status: 0
axisfit pack check packs/starter packs/tutorial packs/cli packs/plm packs/page examples/plm/old --json:
  exit status: 1
  packs[0].family: starter
  packs[0].revision: b2bad900799e10f0
  packs[1].family: shelf
  packs[1].revision: bd2cb4e0a427e06d
  packs[2].family: kettle
  packs[2].revision: b776b5a8425c9476
  packs[3].family: kettle
  packs[3].revision: ab7c75744e4f6207
  packs[4].family: hostile
  packs[4].revision: 39bd37e63a8e688e
  packs[5].family: lamp
  packs[5].revision: d583b2716a3ea911
  packs[5].faults[0].where: examples/plm/old/rules/lamp/lamp.yaml:10:5
  packs[5].faults[0].message: 'shade.heat can never fail: nothing that the tables admit breaks it, in any application'
axisfit pack test packs/starter packs/tutorial packs/copies --json:
  exit status: 0
  packs[0].family: starter
  packs[0].cases: 3
  packs[0].passed: 3
  packs[0].rules: 2
  packs[1].family: shelf
  packs[1].cases: 5
  packs[1].passed: 5
  packs[1].rules: 3
  packs[2].family: ball_screw
  packs[2].cases: 37
  packs[2].passed: 37
  packs[2].rules: 19
  packs[3].family: ball_spline
  packs[3].cases: 47
  packs[3].passed: 47
  packs[3].rules: 23
  packs[4].family: plsa
  packs[4].cases: 63
  packs[4].passed: 63
  packs[4].rules: 30
  packs[5].family: roller_bearing
  packs[5].cases: 25
  packs[5].passed: 25
  packs[5].rules: 14
axisfit pack diff examples/plm/old examples/plm/new --json:
  exit status: 1
  old.family: lamp
  old.revision: d583b2716a3ea911
  old.configuration_count: '2'
  new.family: lamp
  new.revision: 5c74f23c9392363f
  new.configuration_count: '2'
  definitions[0].what: 'options: shade: values: paper'
  definitions[0].before: null
  definitions[0].after: ''
  definitions[1].what: 'rules: shade.heat: at_most'
  definitions[1].before: '60'
  definitions[1].after: '50'
  available[0].what: bulb_w=60
  available[0].before: ''
  available[0].after: null
  available[1].what: shade=paper
  available[1].before: null
  available[1].after: ''
