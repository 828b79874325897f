# What the bearing must do. Upper bounds only catch slips; the catalogue's limits are in the rules.
inputs:
  duty_cycle:
    title: Duty cycle
    description: >-
      One row for each phase, with the forces on this one bearing. The sign of a force or a speed
      is its direction.
    columns:
      radial_force_n:
        headings: [Radial load, Radialkraft, Radiallast, Querkraft, fuerza radial, carga radial, Fr]
        title: Radial force
        unit: N
        min: -100000000
        max: 100000000
        usual_max: 5000000
      axial_force_n:
        headings: [Axial load, Axialkraft, Axiallast, fuerza axial, carga axial, Fa]
        title: Axial force
        unit: N
        min: -100000000
        max: 100000000
        default: 0
        usual_max: 1000000
      speed_rpm: {title: Speed, unit: rpm, min: -1000000, max: 1000000, usual_max: 50000,
        headings: [Drehzahl, velocidad de giro, revoluciones, Rotational speed, n]}
      share_pct: {title: Share of the time, unit: "%", min: 0, max: 100,
        headings: [Time share, Duty cycle, "% of time", Zeitanteil, Anteil der Zeit,
          porcentaje de tiempo, "% del tiempo", q]}
  static_radial_force_n:
    title: Largest radial force at rest or in a shock
    unit: N
    min: -100000000
    max: 100000000
    usual_max: 5000000
  static_safety:
    title: Static safety factor
    description: The default is ours.
    min: 1
    max: 100
    default: 2
    requirement: true
  load_factor:
    title: Load factor
    description: Multiplies the mean load in the life, for shocks and vibration.
    min: 1
    max: 100
    default: 1

  life_h: {title: Life of the machine, unit: h, above: 0, requirement: true}
  operating_share_pct:
    title: Share of the machine's hours in which the duty cycle runs
    unit: "%"
    above: 0
    max: 100
    default: 100

  lubrication:
    title: Lubrication
    description: Decides how much axial load the ribs carry at speed.
    values:
      grease: grease
      oil_drip: drip feed or oil mist, or oil of under half the viscosity needed
      oil_bath: an oil bath or a low flow of oil, which removes little heat
      oil_circulation: circulating oil under pressure
      oil_cooled: circulating oil that is cooled, of over twice the viscosity needed
  misalignment_arcmin:
    title: Tilt of the inner ring against the outer ring
    description: From the bending of the shaft and from errors of alignment.
    unit: arcmin
    min: 0
    max: 5400
    usual_max: 60
  vibrating: {title: "The machine vibrates by design, as a screen does", type: boolean}
  temperature_min_c:
    title: Lowest operating temperature
    unit: °C
    min: -273.15
    usual_max: 1000
    requirement: true
  temperature_max_c:
    title: Highest operating temperature
    unit: °C
    min: -273.15
    usual_max: 1000
    requirement: true

  bore_mm: {title: Bore, unit: mm, above: 0, usual_max: 1000, requirement: true}
  bore_min_mm: {title: Smallest bore, unit: mm, above: 0, usual_max: 1000, requirement: true}
  bore_max_mm: {title: Largest bore, unit: mm, above: 0, usual_max: 1000, requirement: true}
  outer_diameter_max_mm:
    title: Largest outer diameter
    unit: mm
    above: 0
    usual_max: 1000
    requirement: true
  width_max_mm: {title: Largest width, unit: mm, above: 0, usual_max: 1000, requirement: true}

input_checks:
  - field: duty_cycle
    # 0.1, and a little for the rounding of binary fractions.
    require: abs(sum(duty_cycle.share_pct) - 100) <= 0.100001
    message: the shares add up to {sum(duty_cycle.share_pct)} %, not 100 %
  - field: duty_cycle
    require: any(duty_cycle.speed_rpm != 0 and duty_cycle.share_pct > 0)
    message: the cycle never turns; give its load as the radial force at rest
  - field: temperature_min_c
    require: temperature_min_c <= temperature_max_c
    message: "{temperature_min_c} °C is above the highest temperature, {temperature_max_c} °C"
  - field: bore_min_mm
    require: bore_min_mm <= bore_max_mm
    message: "{bore_min_mm} mm is above the largest bore, {bore_max_mm} mm"
  - field: bore_mm
    require: bore_min_mm <= bore_mm
    message: "{bore_mm} mm is below the smallest bore, {bore_min_mm} mm"
  - field: bore_mm
    require: bore_mm <= bore_max_mm
    message: "{bore_mm} mm is above the largest bore, {bore_max_mm} mm"
