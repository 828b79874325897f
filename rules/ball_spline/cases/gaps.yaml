# What is left out or not printed lets nothing pass that fails whatever it may be.
# LT16: minor diameter 14.5 mm, I 3,090 mm⁴; its shaft carries 98 · 0.39 = 38.22 Nm.
shared:
  choices: {model: LT16, nuts: 1, shaft: solid, accuracy: normal}
cases:
  No fixity lets a stroke of 1,500 mm turn above 1,411 rpm:
    # 0.8 · 60 · 4.73² / (2π · 1,500²) · 14.5 / 4 · √(2.06e8 / 7.85e-6) = 1,410.6
    application: {stroke_mm: 1500, speed_rpm: 1411}
    expect: {fails: shaft.critical_speed, says: "at best, held fixed-fixed over 1,500 mm"}
  Below that, span and fixity decide:
    application: {stroke_mm: 1500, speed_rpm: 1410}
    expect: {valid: true, not_checked: shaft.critical_speed}

  Without a span, a force bends the shaft over the stroke at least:
    application:
      stroke_mm: 1000
      fixity: floating-floating
      duty_cycle: [{radial_force_n: 153, distance_mm: 1000}]  # 153 / 4 = 38.25 Nm
      deflection_max_mm: 5  # 153 · 1,000³ / (48 · 206,000 · 3,090) = 5.008
    expect: {fails: [shaft.strength, shaft.deflection]}
  A smaller force leaves it to the span:
    like: Without a span, a force bends the shaft over the stroke at least
    application: {duty_cycle: [{radial_force_n: 152, distance_mm: 1000}]}
    expect: {valid: true, not_checked: [shaft.strength, shaft.deflection], results: {deflection_mm: none}}
  Without a fixity, it bends no less than when both ends are fixed:
    application:
      span_mm: 1000
      duty_cycle: [{radial_force_n: 258, distance_mm: 500}]  # 258 · 4 / 27 = 38.222 Nm
    expect: {fails: shaft.strength}
  A spread load counts without a duty cycle:
    application:
      span_mm: 1000
      fixity: fixed-fixed
      uniform_load_n_mm: 0.46  # 460 / 12 = 38.33 Nm
      deflection_max_mm: 1.88  # 0.46 · 1,000⁴ / (384 · 206,000 · 3,090) = 1.882
    expect: {fails: [shaft.strength, shaft.deflection]}

  Table 25 ends at 630 mm with 112 µm, and a longer shaft runs no truer:
    application: {length_mm: 631, runout_max_um: 111}
    expect: {fails: accuracy.runout}
  Whether it keeps 112 µm is not known:
    application: {length_mm: 631, runout_max_um: 112}
    expect: {not_checked: accuracy.runout, verified: false}

  The longest LTR32 is not printed:
    choices: {model: LTR32}
    application: {length_mm: 4000}
    expect: {not_checked: length.max, verified: false}
  But no size is longer than 4,000 mm:
    choices: null
    application: {stroke_mm: 4000}
    expect: {valid: false, fails: length.max}

  Nuts whose middles are their own length apart touch:
    choices: {model: LBS40, nuts: 2}
    application:
      nut_spacing_mm: 90
      duty_cycle: [{moment_nm: 200, distance_mm: 100}]
      load_factor: 1
      life_km: 50000
    expect:
      fails: nut.life
      passes: [nut.spacing, nut.moment]
      results: {life_km: 21946 ± 1}  # (0.81 · 31,900 / (0.017 · 200,000))³ · 50
