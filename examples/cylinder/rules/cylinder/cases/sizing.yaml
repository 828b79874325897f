# INVENTED: the range and all its figures are made up, as an example.
shared:
  day: 2026-12-01
cases:
  Bore 50 pushes 100 kg up a ramp:
    order_code: PC 50x400-F-AL
    application: {load_kg: 100, incline_deg: 30, speed_mm_s: 500, mass_max_kg: 4}
    expect:
      valid: true
      results:
        thrust_n: 1178         # 0.6 × 1963.5
        pull_n: 990            # 0.6 × (1963.5 − 314.2)
        load_n: 575            # 981 × (0.5 + 0.1 × 0.866)
        cushion_j: 22.3        # 0.7 × 1963.5 × 0.04 × 0.4055
        mass_kg: 3.9           # 1.2 + 5.5 × 0.4 + 0.2 + 1.2 × 0.25
        free_air_l_min: 412    # 1963.5 × 500 × 60 / 10⁶ × 7
  It does not lift them:
    like: Bore 50 pushes 100 kg up a ramp
    application: {incline_deg: 90}
    expect: {fails: force.thrust, says: takes 981 N}
  A short cushion does not stop them:
    like: Bore 50 pushes 100 kg up a ramp
    order_code: PC 50x400-F-AS
    expect: {fails: cushion.energy, says: 12.5 J}
  A fork makes it too heavy:
    like: Bore 50 pushes 100 kg up a ramp
    order_code: PC 50x400-F-AL+FK
    expect: {fails: mass.limit, says: 4.14 kg}

  # The rod of 20 mm stands 4 × 1178 N over 1859 mm, and a clevis doubles the travel.
  On a clevis, bore 50 travels 925 mm:
    order_code: PC 50x925-C-P
    expect: {valid: true, not_checked: force.thrust}
  An extension counts as travel:
    order_code: PC 50x925-5E-C-P
    expect: {fails: rod.buckling}

  An oven needs the heat seal:
    application: {temperature_c: 130}
    expect: {available: {seal: [H2]}}
  The standard seal ends at 80 °C:
    choices: {seal: N}
    application: {temperature_c: 81}
    expect: {fails: seal.temperature}
