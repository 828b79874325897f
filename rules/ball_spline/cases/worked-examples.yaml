# The catalogue's two examples of a life calculation.
cases:
  A robot's arm in two nuts 150 mm apart:
    source: Example 1
    choices: {model: LBS40, nuts: 2}
    application:
      duty_cycle:
        - {radial_force_n: 490, torque_nm: 24.5, distance_mm: 200,
           variation: ramp, overhang_mm: 200, end_overhang_mm: 400}
      nut_spacing_mm: 150
      fixity: fixed-free
      stroke_mm: 200
      load_factor: 1.5
      life_km: 68800
    expect:
      valid: true
      verified: true
      results:
        equivalent_bending_nm: 196.76
        equivalent_torque_nm: 197.53
        polar_modulus_needed_mm3: 4031
        equivalent_load_n: 1911.4 ± 0.2
        life_km: 68867 ± 10
        length_mm: 520              # 400 + (150 + 90) / 2
  The shaft of size 30 is too weak for it:
    like: A robot's arm in two nuts 150 mm apart
    choices: {model: LBS30}
    expect: {fails: shaft.strength}  # Zp is 3,040 mm³
  A spacing is for two nuts:
    like: A robot's arm in two nuts 150 mm apart
    choices: {nuts: 3}
    expect: {fails: nut.pair}
  Nuts of 90 mm cannot stand closer than that:
    like: A robot's arm in two nuts 150 mm apart
    application: {nut_spacing_mm: 89}
    expect: {fails: nut.spacing}

  A lifting column in two nuts that touch:
    source: Example 2; the way up has the same loads as the way down
    choices: {model: LBF60, nuts: 2}
    application:
      duty_cycle:
        - {moment_nm: 398.105, distance_mm: 87.5}
        - {moment_nm: 412.972, distance_mm: 525}
        - {moment_nm: 427.839, distance_mm: 87.5}
        - {moment_nm: 565.434, distance_mm: 87.5}
        - {moment_nm: 586.55, distance_mm: 525}
        - {moment_nm: 607.665, distance_mm: 87.5}
      stroke_mm: 700
      load_factor: 1.5
      life_km: 7620
    expect:
      valid: true
      verified: true
      passes: nut.moment
      results:
        equivalent_load_n: 6689.5 ± 0.2  # the example rounds each load
        peak_load_n: 7899.7 ± 0.1
        life_km: 7630 ± 1
        static_safety: 12.4          # 0.81 · 121,000 / 7,899.7
  It lasts no longer than printed:
    like: A lifting column in two nuts that touch
    application: {life_km: 7640}
    expect: {fails: nut.life}
