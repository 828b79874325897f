# Each limit, worked by hand on ZSL192310: Cr 219,000 N, C0r 199,000 N, 50 x 110 x 40 mm, so
# dM 80 mm; nG 8,800 and nB 5,800 rpm. The catalogue has no worked example.
shared:
  choices: {model: ZSL192310}
  application:
    duty_cycle: [{radial_force_n: 20000, axial_force_n: 3000, speed_rpm: 1000, share_pct: 100}]
    lubrication: oil_bath
cases:
  A bearing that keeps every limit:
    application:
      life_h: 48500
      static_radial_force_n: 99500
      misalignment_arcmin: 2
      temperature_min_c: -30
      temperature_max_c: 120
      bore_mm: 50
      outer_diameter_max_mm: 110
      width_max_mm: 40
    expect:
      valid: true
      verified: true
      order_code: ZSL192310
      results:
        equivalent_load_n: 20000       # Fa / Fr is under 0.3
        life_h: 48592 ± 1              # 10.95^(10/3) · 10⁶ / 60,000
        static_safety: 2
        axial_permissible_n: 3175      # 10 · 28 · 80^1.5 / 1,000^0.6
        axial_max_n: 20831             # 0.075 · 28 · 80^2.1
        minimum_load_n: 3317           # 199,000 / 60
  Just past each of the application's own limits:
    like: A bearing that keeps every limit
    application:
      life_h: 48600
      static_radial_force_n: -99501
      misalignment_arcmin: 3.1
      temperature_max_c: 121
      bore_mm: 49
      outer_diameter_max_mm: 109
      width_max_mm: 39
    expect:
      fails: [bearing.life, bearing.static, bearing.misalignment, temperature.range, bearing.bore,
              bearing.outer_diameter, bearing.width]
  Too cold:
    application: {temperature_min_c: -31}
    expect: {fails: temperature.range}
  A load factor of 2 leaves a tenth of the life:
    application: {load_factor: 2, life_h: 4830}
    expect: {fails: bearing.life, results: {life_h: 4821}}  # 48,592 / 2^(10/3)
  At its limiting speed:
    application: {duty_cycle: [{radial_force_n: 5000, speed_rpm: 8800, share_pct: 100}]}
    expect: {valid: true, advisories: speed.reference}
  Past it, backwards and only for a moment:
    application:
      duty_cycle:
        - {radial_force_n: 5000, speed_rpm: 100, share_pct: 100}
        - {radial_force_n: 5000, speed_rpm: -8801, share_pct: 0}
    expect: {fails: bearing.speed}

  An axial force in both directions:
    application:
      duty_cycle:
        - {radial_force_n: 20000, axial_force_n: 1000, speed_rpm: 500, share_pct: 99}
        - {radial_force_n: 20000, axial_force_n: -1, speed_rpm: 500, share_pct: 1}
    expect: {fails: axial.direction}
  An axial force alone:
    application: {duty_cycle: [{radial_force_n: 0, axial_force_n: 100, speed_rpm: 10, share_pct: 100}]}
    expect: {fails: axial.needs_radial}
  An axial force of 0.4 times the radial one:
    application:
      duty_cycle: [{radial_force_n: 5000, axial_force_n: 2000, speed_rpm: 1000, share_pct: 100}]
    expect: {valid: true, results: {equivalent_load_n: 5400}}  # 0.92 · 5,000 + 0.4 · 2,000
  A newton more:
    application:
      duty_cycle: [{radial_force_n: 5000, axial_force_n: 2001, speed_rpm: 1000, share_pct: 100}]
    expect: {fails: axial.ratio}
  A bearing of the design TB takes 0.6 times, and half as much again at speed:
    choices: {model: LSL192318-TB}
    application:
      duty_cycle: [{radial_force_n: 15000, axial_force_n: 9000, speed_rpm: 1000, share_pct: 100}]
    expect:
      valid: true
      results: {axial_permissible_n: 11027 ± 1}  # 1.5 · 10 · 28 · 140^1.5 / 1,000^0.6
  Drip feed carries a quarter less than a bath:
    application: {lubrication: oil_drip}
    expect: {fails: axial.permissible, results: {axial_permissible_n: 2382}}
  With grease there is no figure:
    application:
      lubrication: grease
      duty_cycle: [{radial_force_n: 20000, axial_force_n: 2381, speed_rpm: 1000, share_pct: 100}]
    expect: {not_checked: axial.permissible, verified: false, advisories: axial.grease}
  But grease fails where drip feed would:
    application:
      lubrication: grease
      duty_cycle: [{radial_force_n: 20000, axial_force_n: 2382, speed_rpm: 1000, share_pct: 100}]
    expect: {fails: axial.permissible, says: grease cools no better}  # 0.75 · 3,175.4 = 2,381.5
  An unknown lubricant fails where cooled oil would:
    application:
      lubrication: null
      duty_cycle: [{radial_force_n: 20000, axial_force_n: 5081, speed_rpm: 1000, share_pct: 100}]
    expect: {fails: axial.permissible}  # 1.6 · 3,175.4 = 5,080.6
  However slowly it turns, the ribs carry no more than Fa max:
    application:
      duty_cycle: [{radial_force_n: 90000, axial_force_n: 20832, speed_rpm: 1, share_pct: 100}]
    expect: {fails: axial.max, passes: [axial.permissible, axial.ratio]}
  On a tilted shaft they carry 20 · 80^1.42 = 10,079 N:
    application:
      misalignment_arcmin: 0.5
      duty_cycle: [{radial_force_n: 90000, axial_force_n: 10080, speed_rpm: 1, share_pct: 100}]
    expect: {fails: axial.tilted, passes: axial.max}
  The shaft of a vibrating machine tilts, though no tilt is given:
    like: On a tilted shaft they carry 20 · 80^1.42 = 10,079 N
    application: {misalignment_arcmin: null, vibrating: true, life_h: 100}
    expect: {fails: axial.tilted}
  Unless it is said to be straight:
    like: The shaft of a vibrating machine tilts, though no tilt is given
    application: {misalignment_arcmin: 0}
    expect: {valid: true, advisories: [raceway.vibrating, load_factor.vibrating]}
  Beyond 2′ the maker must be asked:
    application: {misalignment_arcmin: 2.1}
    expect: {not_checked: axial.tilted, verified: false, advisories: axial.strength_analysis}

  The life formula holds up to half of Cr:
    application:
      duty_cycle: [{radial_force_n: 109500, speed_rpm: 5, share_pct: 100}]
      static_safety: 1
      life_h: 30000
    expect: {verified: true, results: {life_h: 33598 ± 1}}  # 2^(10/3) · 10⁶ / 300
  Above it the life is not known:
    like: The life formula holds up to half of Cr
    application: {duty_cycle: [{radial_force_n: 109501, speed_rpm: 5, share_pct: 100}]}
    expect: {valid: true, verified: false, not_checked: bearing.life, results: {life_h: none}}
  However short the phase that goes above it:
    application:
      duty_cycle:
        - {radial_force_n: 20000, speed_rpm: 5, share_pct: 100}
        - {radial_force_n: 109501, speed_rpm: 5, share_pct: 0}
      static_safety: 1
      life_h: 30000
    expect: {not_checked: bearing.life}
  But it is no longer than the formula says:
    like: Above it the life is not known
    application: {life_h: 34000}
    expect: {fails: bearing.life}
  A machine that vibrates needs a load factor:
    choices: {raceway: BIR}
    application: {vibrating: true, misalignment_arcmin: 0, load_factor: 1.2}
    expect: {advisories: not load_factor.vibrating}
  Its shocks may reach the ribs, which carry 10,079 N on a tilted shaft:
    application: {misalignment_arcmin: 1, load_factor: 3.4}
    expect: {valid: true, advisories: axial.shocks}
  On a straight one they carry 20,831 N:
    application: {misalignment_arcmin: 0, load_factor: 3.4}
    expect: {advisories: not axial.shocks}
  The reference speed is that under a light load:
    application: {duty_cycle: [{radial_force_n: 19900, speed_rpm: 2901, share_pct: 100}]}
    expect: {valid: true, advisories: [speed.reference_load, not speed.reference]}
  A little more load at far less speed makes less heat:
    application: {duty_cycle: [{radial_force_n: 15000, speed_rpm: 3000, share_pct: 100}]}
    expect: {advisories: not speed.reference_load}
  The light load is up to 5 % of C0r:
    application: {duty_cycle: [{radial_force_n: 9950, speed_rpm: 5800, share_pct: 100}]}
    expect: {advisories: not speed.reference_load}

  The catalogue covers a load from C0r / 60 = 3,317 N:
    application: {duty_cycle: [{radial_force_n: 3317, speed_rpm: 1000, share_pct: 100}]}
    expect: {verified: true, results: {limiting_speed_rpm: 8800}}
  Below it the maker must be asked:
    application: {duty_cycle: [{radial_force_n: 3316, speed_rpm: 1000, share_pct: 100}]}
    expect: {valid: true, verified: false, not_checked: bearing.minimum_load, advisories: load.minimum}

  Shares that do not add up:
    application: {duty_cycle: [{radial_force_n: 1000, speed_rpm: 100, share_pct: 90}]}
    expect: {refused: the shares add up to 90 %}
