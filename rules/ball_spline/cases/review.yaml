# What the maker's equations leave out. LT20: minor diameter 18.5 mm, a nut of 63 mm.
shared:
  choices: {model: LT20, nuts: 1, accuracy: normal, shaft: solid}
  application:
    duty_cycle: [{torque_nm: 3, distance_mm: 400}, {torque_nm: 3, distance_mm: -400}]
    stroke_mm: 400
    span_mm: 1000
    fixity: floating-floating
    speed_mm_s: 200
cases:
  Moves that add up to more than the stroke:
    application: {duty_cycle: [{torque_nm: 3, distance_mm: 300}, {torque_nm: 3, distance_mm: 101}]}
    expect: {advisories: stroke.exceeded}
  Without a stroke, moves that the span has no room for:
    application: {stroke_mm: null, span_mm: 462, length_mm: 1000}
    expect: {advisories: stroke.exceeded, says: a stroke of 399 mm}
  A stroke that is shorter than the nut:
    application: {stroke_mm: 62, duty_cycle: [{torque_nm: 3, distance_mm: 62}], life_km: 100}
    expect: {passes: nut.life, advisories: stroke.short}
  The same with a life in years:
    like: A stroke that is shorter than the nut
    application: {life_km: null, life_years: 1, hours_per_day: 8, days_per_year: 250, cycles_per_min: 10}
    expect: {passes: nut.life, advisories: stroke.short}
  A top speed below the mean speed is not taken for the peak:
    application: {cycles_per_min: 60}
    expect: {advisories: load_factor.mean_speed}

  The bare shaft turns at up to 80 % of 2,232 rpm:
    application: {speed_rpm: 1785}
    expect: {passes: shaft.critical_speed, advisories: not shaft.turning_mass}
  A load that alone would whirl at 2,570 rpm brings that down to 1,680:
    application: {duty_cycle: [{radial_force_n: 10, distance_mm: 400}], speed_rpm: 1400}
    expect: {passes: shaft.critical_speed, advisories: shaft.turning_mass}
  A spread load may be a mass too:
    application: {uniform_load_n_mm: 0.1, speed_rpm: 1400}
    expect: {passes: shaft.critical_speed, advisories: shaft.turning_mass}
  So may any load on a free end that turns:
    application:
      duty_cycle: [{radial_force_n: 5, overhang_mm: 400, distance_mm: 400}]
      fixity: fixed-free
      span_mm: null
      speed_rpm: 100
    expect: {valid: true, advisories: shaft.turning_mass}
  One that does not turn cannot whirl:
    like: So may any load on a free end that turns
    application: {speed_rpm: null}
    expect: {advisories: not shaft.turning_mass}
  The rear end of a sliding shaft is longest when it is drawn in:
    application: {fixity: fixed-free, span_mm: 420, length_mm: 900, speed_rpm: 3400}
    expect: {passes: shaft.critical_speed, advisories: shaft.free_end, says: Up to 817 mm}
  The shaft also whirls between two nuts:
    choices: {nuts: 2}
    application: {fixity: fixed-free, span_mm: 420, nut_spacing_mm: 1600, speed_rpm: 1715}
    expect: {fails: shaft.critical_speed, says: "over the 1,537 mm between its nuts"}

  A deflection that is kept only without the shaft's own weight:
    application: {deflection_max_mm: 0.2}
    expect: {passes: shaft.deflection, advisories: shaft.own_weight}
  One that is kept with it:
    application: {deflection_max_mm: 0.3}
    expect: {advisories: not shaft.own_weight}
