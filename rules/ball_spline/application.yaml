# What the machine must do. Upper bounds only catch slips; the catalogue's limits are in the rules.
inputs:
  duty_cycle:
    title: Duty cycle
    description: >-
      One row for each phase, with the loads on all the nuts together. A phase of distance 0 is a
      load at rest. Signs give directions, and never let one load cancel another.
    columns:
      radial_force_n:
        headings: [Radialkraft, Radiallast, Querkraft, fuerza radial, carga radial, Fr]
        title: Radial force
        unit: N
        min: -100000000
        max: 100000000
        default: 0
        usual_max: 200000
      overhang_mm:
        headings: [Auskragung, Überhang, voladizo]
        title: Overhang
        description: Along the shaft, from the middle of the nuts to the radial force.
        unit: mm
        min: 0
        max: 1000000
        default: 0
        usual_max: 5000
      moment_nm:
        headings: [Kippmoment, momento de vuelco]
        title: Tilting moment
        description: Besides that of the radial force at its overhang.
        unit: Nm
        min: -100000000
        max: 100000000
        default: 0
        usual_max: 20000
      torque_nm:
        headings: [Drehmoment, par]
        title: Torque
        unit: Nm
        min: -100000000
        max: 100000000
        default: 0
        usual_max: 20000
      distance_mm: {title: Distance, unit: mm, min: -1000000000, max: 1000000000, usual_max: 20000,
        headings: [Travel, Stroke, Weg, Hub, Strecke, Verfahrweg, distancia, carrera, recorrido, s]}
      variation:
        title: How the loads vary over the distance
        values:
          steady: they stay the same
          ramp: they rise or fall evenly to the values given for after a ramp
          sine: they are the peaks of a sine wave about zero, or of its half waves
          raised_sine: they are the peaks of a sine wave whose troughs touch zero
        default: steady
      end_radial_force_n:
        title: Radial force after a ramp
        unit: N
        min: -100000000
        max: 100000000
        usual_max: 200000
      end_overhang_mm:
        title: Overhang after a ramp
        unit: mm
        min: 0
        max: 1000000
        usual_max: 5000
      end_moment_nm:
        title: Tilting moment after a ramp
        unit: Nm
        min: -100000000
        max: 100000000
        usual_max: 20000
      end_torque_nm:
        title: Torque after a ramp
        unit: Nm
        min: -100000000
        max: 100000000
        usual_max: 20000
    forms:
      - [distance_mm]
  moves:
    title: Moves
    description: >-
      In place of a duty cycle. One row for each move of a cycle, from rest to rest: a distance with
      a speed and an acceleration, with a speed and a ramp time, or with its time alone.
    columns:
      distance_mm:
        headings: [Travel, Stroke, Weg, Hub, Strecke, Verfahrweg, distancia, carrera, recorrido, s]
        title: Distance
        description: Positive is uphill, or forward. A move that goes back has a minus sign.
        unit: mm
        min: -1000000
        max: 1000000
        usual_max: 20000
      speed_mm_s: {title: Speed, unit: mm/s, min: 0.0001, max: 1000000, usual_max: 10000,
        headings: [Velocity, Geschwindigkeit, velocidad, v]}
      acceleration_m_s2: {title: Acceleration, unit: m/s², min: 0.0001, max: 10000, usual_max: 200,
        headings: [Accel, Beschleunigung, aceleración, a]}
      deceleration_m_s2:
        headings: [Decel, Verzögerung, deceleración, desaceleración]
        title: Deceleration
        description: Without it, the same as the acceleration.
        unit: m/s²
        min: 0.0001
        max: 10000
        usual_max: 200
      ramp_time_s:
        headings: [Acceleration time, Beschleunigungszeit, Rampenzeit, tiempo de aceleración]
        title: Time to reach the speed
        description: Stopping takes as long.
        unit: s
        min: 0.0001
        max: 1000000
        usual_max: 100
      time_s:
        headings: [Duration, Move time, Travel time, Zeit, Dauer, Verfahrzeit, tiempo, duración, t]
        title: Time of the move
        description: A third each for speeding up, running steadily and slowing down.
        unit: s
        min: 0.001
        max: 1000000
        usual_max: 1000
      payload_kg: {title: Payload, unit: kg, min: 0, max: 1000000, usual_max: 20000,
        headings: [Load, Last, Nutzlast, Zuladung, carga, carga útil]}
      torque_nm:
        headings: [Drehmoment, par]
        title: Torque
        description: Besides that of the weights, during the move and its rest.
        unit: Nm
        min: -100000000
        max: 100000000
        default: 0
        usual_max: 20000
      dwell_s: {title: Rest after the move, unit: s, min: 0, max: 1000000000, usual_max: 1000,
        headings: [Rest, Dwell time, Pause, Pausenzeit, Wartezeit, pausa, espera]}
    forms:
      - [distance_mm, speed_mm_s, acceleration_m_s2]
      - [distance_mm, speed_mm_s, acceleration_m_s2, deceleration_m_s2]
      - [distance_mm, speed_mm_s, ramp_time_s]
      - [distance_mm, time_s]
  moving_mass_kg:
    title: Moving mass
    description: >-
      All that the spline guides, but a move's payload. With moves it needs an offset or an
      overhang; without them it counts only in the critical speed.
    unit: kg
    above: 0
    max: 1000000
    usual_max: 20000
  mass_offset_mm:
    title: Offset of the moving mass
    description: Across the shaft, from its axis to the centre of gravity.
    unit: mm
    min: -1000000
    max: 1000000
    usual_max: 5000
  mass_overhang_mm:
    title: Overhang of the moving mass
    description: Along the shaft, from the middle of the nuts to the centre of gravity, at its largest.
    unit: mm
    min: 0
    max: 1000000
    usual_max: 5000
  masses:
    title: Moving masses
    description: In place of one moving mass, with moves. One row for each part that the spline guides.
    columns:
      mass_kg: {title: Mass, unit: kg, above: 0, max: 1000000, usual_max: 20000,
        headings: [Weight, Masse, Gewicht, masa, peso]}
      offset_mm:
        headings: [Versatz, excentricidad]
        title: Offset
        description: Across the shaft, from its axis. A minus sign is the opposite side.
        unit: mm
        min: -1000000
        max: 1000000
        usual_max: 5000
      overhang_mm:
        headings: [Auskragung, Überhang, voladizo]
        title: Overhang
        description: Along the shaft, from the middle of the nuts, at its largest.
        unit: mm
        min: 0
        max: 1000000
        default: 0
        usual_max: 5000
  payload_offset_mm:
    title: Offset of the payload
    description: Without it, that of the moving mass. A list of masses needs it.
    unit: mm
    min: -1000000
    max: 1000000
    usual_max: 5000
  payload_overhang_mm:
    title: Overhang of the payload
    description: Without it, that of the farthest mass.
    unit: mm
    min: 0
    max: 1000000
    usual_max: 5000
  drive_offset_mm:
    title: Offset of the drive's thrust
    description: >-
      Across the shaft, from its axis, with a minus sign on the side opposite the masses. Without
      it, the drive pushes on the axis.
    unit: mm
    min: -1000000
    max: 1000000
    usual_max: 5000
  vertical:
    title: The axis is vertical
    description: The loads of a duty cycle count as they are, whichever way the shaft lies.
    type: boolean
  incline_deg:
    title: Incline
    description: With moves. Without it, the axis is level unless it is vertical.
    unit: °
    min: 0
    max: 90
  nut_spacing_mm:
    title: Distance between the middles of two nuts
    description: Without it, or if it is their length, the nuts touch.
    unit: mm
    above: 0
    max: 1000000
    usual_max: 5000
  static_safety:
    title: Static safety factor
    description: Without it, 3; when vibrating, 4, or 5 under combined loads.
    min: 1
    max: 100
    requirement: true
  load_factor:
    title: Load factor
    description: Multiplies the mean load in the life. Without it, the highest for the linear speed.
    min: 1
    max: 100
  vibrating: {title: There is vibration or impact, type: boolean}

  life_km: {title: Life in travel, unit: km, above: 0, requirement: true}
  life_h:
    title: Life of the machine
    description: Needs moves, or a stroke and the cycles a minute. If several lives are given, all count.
    unit: h
    above: 0
    requirement: true
  life_years:
    title: Life in years
    description: Needs the hours of work in a day and the days in a year, and what a life in hours needs.
    unit: years
    above: 0
    max: 100
    requirement: true
  hours_per_day: {title: Hours of work in a day, unit: h, above: 0, max: 24}
  days_per_year: {title: Days of work in a year, unit: days, above: 0, max: 366}
  reliability_pct:
    title: Share of like parts that must reach the life
    description: Without it, 90 %. Above that, a longer nominal life is needed.
    unit: "%"
    min: 90
    max: 99
  operating_share_pct:
    title: Share of the machine's hours in which the duty cycle runs
    description: Applies only to a life in hours or in years.
    unit: "%"
    above: 0
    max: 100
    default: 100
  stroke_mm: {title: Stroke, unit: mm, above: 0, max: 1000000, usual_max: 10000}
  cycles_per_min:
    title: Cycles in a minute
    description: >-
      Each is a stroke out and back, or the whole duty cycle if that travels further. With moves,
      each is all of them; without this input, they repeat with no further rest.
    above: 0
    max: 1000000
    usual_max: 1000
  speed_mm_s:
    title: Top linear speed
    description: Sets the load factor. Without it, the moves do, or the mean speed of the strokes.
    unit: mm/s
    above: 0
    max: 1000000
    usual_max: 10000
  speed_rpm:
    title: Top speed at which the shaft turns
    unit: rpm
    min: 0
    max: 1000000
    usual_max: 50000
    requirement: true

  length_mm:
    title: Overall length
    description: Without it, the shaft is as short as stroke, span and overhang allow.
    unit: mm
    above: 0
    max: 1000000
    product: {value: overall_length_mm, repair_from: shortest_length_mm}
    usual_max: 10000
  span_mm:
    title: Unsupported length
    description: >-
      Between the shaft's supports. If it is fixed-free, from the support to the farthest load, and
      at least the longest overhang.
    unit: mm
    above: 0
    max: 1000000
    usual_max: 10000
  fixity:
    title: How the shaft is held
    description: A shaft that only its nuts hold is fixed-free.
    values: [fixed-fixed, fixed-floating, floating-floating, fixed-free]
  uniform_load_n_mm:
    title: Load spread over the span
    description: Such as the weight of a level shaft. It bends the shaft, but does not load the nuts.
    unit: N/mm
    min: 0
    max: 1000000
    default: 0
    usual_max: 1000

  rotary_nut:
    title: The nut must turn in support bearings of its own
    type: boolean
    requirement: true
  lubrication:
    title: Lubrication
    description: Decides how fast the support bearings of a rotary nut may turn.
    values:
      grease: grease
      oil_drip: drip feed or oil mist
      oil_bath: an oil bath or a low flow of oil
      oil_circulation: circulating oil under pressure
      oil_cooled: circulating oil that is cooled
    default: grease
  temperature_max_c: {title: Highest operating temperature, unit: °C, min: -273.15, usual_max: 1000}
  deflection_max_mm:
    title: Largest deflection of the shaft
    unit: mm
    above: 0
    usual_max: 100
    requirement: true
  runout_max_um:
    title: Largest run-out of the nut
    unit: µm
    above: 0
    usual_max: 1000
    requirement: true
  diameter_max_mm:
    title: Largest nominal diameter
    unit: mm
    above: 0
    usual_max: 1000
    requirement: true
  nut_diameter_max_mm:
    title: Largest outer diameter of the nut, with its flange
    description: We have the diameter of no flange, so only a cylindrical nut can pass.
    unit: mm
    above: 0
    usual_max: 1000
    requirement: true

input_checks:
  - field: duty_cycle
    require: any(duty_cycle.distance_mm != 0)
    message: the cycle never moves; give at least one row a distance
  - field: duty_cycle
    when: given(duty_cycle)
    require: all(duty_cycle.variation == "ramp" or not phase_has_end)
    message: 'a row with a value for after a ramp needs "variation: ramp"'
  - field: duty_cycle
    when: given(duty_cycle)
    require: all(duty_cycle.variation != "ramp" or phase_has_end)
    message: a ramp needs the radial force, the overhang, the moment or the torque after it
  - field: duty_cycle
    require: all((end_force_n - start_force_n) * (end_overhang_mm - duty_cycle.overhang_mm) >= 0)
    message: >-
      in a ramp, force and overhang cannot change in opposite ways, as the moment could peak in
      between; split the row into steady ones
  - field: hours_per_day
    require: given(hours_per_day) == given(life_years)
    message: &goes_with_years '{"is needed" if given(life_years) else "is used only"} with a life in years'
  - field: days_per_year
    require: given(days_per_year) == given(life_years)
    message: *goes_with_years
