# Each limit, worked by hand on LBS40: C 31,900 N, C0 53,400 N, MA 387 and 2,640 Nm, nut 90 mm,
# dp 40 mm, minor diameter 31 mm, I 61,700 mm⁴, Z 3,690 mm³, Ip 125,000 mm⁴.
shared:
  choices: {model: LBS40, nuts: 1, accuracy: normal, shaft: solid, seal: UU, preload: normal}
  application:
    duty_cycle: [{radial_force_n: 2000, torque_nm: 20, distance_mm: 500}]
    stroke_mm: 500
    span_mm: 600
    fixity: fixed-fixed
    length_mm: 800
    speed_mm_s: 250                    # a load factor of 1.2
cases:
  A spline that keeps every limit:
    application:
      life_km: 36800
      life_h: 61400
      cycles_per_min: 10
      static_safety: 18.1
      speed_rpm: 18800
      deflection_max_mm: 0.178
      runout_max_um: 84
      diameter_max_mm: 40
    expect:
      valid: true
      verified: true
      order_code: LBS40 UU +800L
      bom: {LBS40: 1, SHAFT LBS 40 solid normal: 0.8, SEAL LBS40 rubber: 2}
      results:
        equivalent_load_n: 2942.8      # 2,000 + 4 · 20,000 / (3 · 40 · cos 45°)
        life_km: 36857 ± 1             # (31,900 / (1.2 · 2,942.8))³ · 50
        life_h: 61428 ± 2              # at 2 · 0.5 · 10 · 60 m an hour
        static_safety: 18.15           # 53,400 / 2,942.8
        equivalent_torque_nm: 178.9    # of 2,000 · 0.6 · 4 / 27 in bending, and 20
        twist_deg_m: 0.116             # 57.3 · 20,000 · 1,000 / (79,000 · 125,000)
        deflection_mm: 0.177           # 2,000 · 600³ / (192 · 206,000 · 61,700)
        critical_speed_rpm: 23561 ± 1  # 60 · 4.73² / (2π · 600²) · 31 / 4 · √(2.06e8 / 7.85e-6)
        runout_um: 84
  Just past each of the application's own limits:
    like: A spline that keeps every limit
    application:
      life_h: 61500
      static_safety: 18.2
      speed_rpm: 18900
      deflection_max_mm: 0.176
      runout_max_um: 83
      diameter_max_mm: 39
    expect:
      fails: [nut.life, nut.static, shaft.critical_speed, shaft.deflection, accuracy.runout,
              shaft.diameter]
  A little faster, the load factor is 1.5:
    application: {speed_mm_s: 251, life_km: 18900}
    expect: {fails: nut.life, results: {life_km: 18871 ± 1}}  # 36,857 · 0.8³
  A standard spline runs at 80 °C:
    application: {temperature_max_c: 80}
    expect: {valid: true, passes: temperature.max}
  It runs no warmer:
    application: {temperature_max_c: 81}
    expect: {fails: temperature.max, says: design for high temperatures, count: 0}
  Above 100 °C the nut cannot be rated either:
    application: {temperature_max_c: 101, life_km: 100}
    expect:
      fails: temperature.max
      not_checked: [nut.life, nut.static]
      verified: false
      advisories: [temperature.design, temperature.seals]

  The shaft carries 98 · 3.69 = 361.6 Nm:
    application: {duty_cycle: [{radial_force_n: 4068, distance_mm: 500}]}  # · 0.6 · 4 / 27
    expect: {valid: true, passes: shaft.strength}
  A newton more bends it:
    application: {duty_cycle: [{radial_force_n: 4069, distance_mm: 500}]}
    expect: {fails: shaft.strength, passes: nut.static}
  It twists by 0.25° a metre under 43.08 Nm:
    application: {duty_cycle: [{torque_nm: -43.1, distance_mm: 500}]}
    expect: {fails: shaft.twist, passes: shaft.strength}
  A moment above that of one nut:
    application: {duty_cycle: [{moment_nm: 388, distance_mm: 500}]}
    expect: {fails: nut.moment}
  A moment above that of two:
    choices: {nuts: 2}
    application: {duty_cycle: [{moment_nm: 2641, distance_mm: 500}]}
    expect: {fails: nut.moment}

  Span and shaft just hold the stroke and the nut:
    application: {span_mm: 590, length_mm: 590}
    expect: {valid: true, passes: [span.min, length.min]}
  A millimetre less does not:
    application: {span_mm: 589, length_mm: 589}
    expect: {fails: [span.min, length.min]}

  A cycle that goes out and back twice travels twice as far in its hours:
    application:
      duty_cycle:
        - {radial_force_n: 2000, torque_nm: 20, distance_mm: 500}
        - {radial_force_n: 2000, torque_nm: 20, distance_mm: -500}
        - {radial_force_n: 2000, torque_nm: 20, distance_mm: 500}
        - {radial_force_n: 2000, torque_nm: 20, distance_mm: -500}
      life_h: 61400
      cycles_per_min: 5                # 2 m · 5 · 60 · 61,400 = 36,840 km
    expect: {passes: nut.life, advisories: not stroke.exceeded}
  A little faster, it wears out too soon:
    like: A cycle that goes out and back twice travels twice as far in its hours
    application: {cycles_per_min: 5.1}
    expect: {fails: nut.life, says: "37,577 km"}
