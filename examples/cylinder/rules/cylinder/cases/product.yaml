# INVENTED: the range and all its figures are made up, as an example.
shared:
  day: 2026-12-01
cases:
  A plain cylinder:
    order_code: PC 32x100-B-P
    expect:
      valid: true
      bom: {PC-BODY-32: 1, PC-BARREL-32: 0.1}
      advisories: not stroke.cut
  Everything that a code can hold:
    order_code: PC 50x210-40E-C-AL-H2-M+EY+BL+LK
    expect:
      valid: true
      choices: {cushion_length: L, piston: magnetic, accessories.lock: yes}
      bom: {PC-CUT: 1, PC-ROD-20: 0.04, PC-EYE-50: 1, PC-BELLOWS-50: 1, PC-LOCK-50: 1}
      advisories: stroke.cut
  Bore 32 with feet and no extras has two cushions and three seals:
    choices:
      bore_mm: 32
      mounting: F
      piston: plain
      accessories.eye: no
      accessories.fork: no
      accessories.coupler: no
      accessories.bellows: no
      accessories.scraper: no
    expect: {count: 6, available: {seal: [N, H2, K1], cushion_length: [S]}}

  Bore 32 has no long air cushion:
    order_code: PC 32x100-B-AL
    expect: {fails: cushion.offered}
  Pads have no length:
    choices: {cushion: P, cushion_length: S}
    expect: {fails: cushion_length.when}
  A trunnion starts at bore 50:
    order_code: PC 40x100-T-P
    expect: {fails: mounting.offered}
  A guide unit is its own mounting:
    order_code: PC 40x100-F-P+GU
    expect: {fails: accessory.offered.guide}
  An eye or a fork, not both:
    order_code: PC 40x100-B-P+EY+FK
    expect: {fails: rod.end}

  Bore 32 ends at 800 mm:
    order_code: PC 32x805-G-P
    expect: {fails: stroke.made}
  Two long cushions of bore 50 take 80 mm:
    order_code: PC 50x75-B-AL
    expect: {fails: stroke.cushions}
  No bellows fit between the two sizes:
    order_code: PC 50x300-B-P+BL
    expect: {fails: stroke.bellows}
  A stroke goes in steps of 5 mm:
    application: {stroke_mm: 102}
    expect: {refused: steps of 5}

  The first heat seal on its last day:
    order_code: PC 50x100-B-P-H1
    day: 2026-06-30
    expect: {valid: true, advisories: seal.ends}
  And on the day after:
    like: The first heat seal on its last day
    day: 2026-07-01
    expect: {fails: seal.dates, says: its successor is H2}
