# INVENTED: the range and all its figures are made up, as an example.
# The parts' own rules have their cases beside them.
shared:
  day: 2026-12-01
cases:
  A unit with a valve and two sensors:
    order_code: CU 50x200-F-AS-M+LK/V14C-E-D24/2-PQ-PK
    application: {speed_mm_s: 500, unit_mass_max_kg: 4}
    expect:
      valid: true
      results: {unit_mass_kg: 3.84}     # cylinder 3.66, valve 0.12, sensors 0.01 and 0.05
      bom: {DV-COIL-D24: 2, PS-CLIP: 2, CU-PIPES-G1/4: 1}
  The valve must pass what the cylinder draws:
    like: A unit with a valve and two sensors
    application: {speed_mm_s: 700}
    expect: {fails: valve.flow, says: draws 577 l/min}     # 1963.5 × 700 × 60 / 10⁶ × 7
  It is too heavy for a light arm:
    like: A unit with a valve and two sensors
    application: {unit_mass_max_kg: 3.8}
    expect: {fails: unit.mass}
  A bare unit weighs what its cylinder does:
    order_code: CU 32x100-B-P/X
    expect: {valid: true, results: {unit_mass_kg: 0.8}}

  A sensor needs a magnet:
    order_code: CU 50x200-F-P/X/1-PQ
    expect: {fails: sensors.magnet}
  Two reed contacts need 50 mm:
    order_code: CU 50x45-F-P-M/X/2-RK-RK
    expect: {fails: sensors.room}
  Outputs are not mixed:
    order_code: CU 50x200-F-P-M/X/2-PQ-NQ
    expect: {fails: sensors.alike}
  Bore 40 is too narrow for size 14:
    order_code: CU 40x200-F-P/V14M-P
    expect: {fails: valve.seat}
  A rod lock needs a closed centre:
    order_code: CU 50x200-F-P+LK/V14M-P
    expect: {fails: valve.lock}
