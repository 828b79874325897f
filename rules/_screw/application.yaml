# What the machine must do. Upper bounds only catch slips; the catalogue's limits are in the rules.
inputs:
  duty_cycle:
    title: Duty cycle
    description: >-
      One row for each phase: a force with a speed and a share of the time, or a force with a
      distance and a time. The sign of a force, a speed or a distance is its direction, and
      distances follow one another in the order of the rows.
    columns:
      force_n: {title: Axial force, unit: N, min: -100000000, max: 100000000, usual_max: 1000000,
        headings: [Axial load, Thrust, Kraft, Last, Axialkraft, Axiallast, fuerza axial,
          carga axial, F, Fa]}
      speed_rpm: {title: Screw speed, unit: rpm, min: -1000000, max: 1000000, usual_max: 50000,
        headings: [Drehzahl, velocidad de giro, velocidad, revoluciones, Rotational speed, n]}
      speed_mm_s: {title: Linear speed, unit: mm/s, min: -1000000, max: 1000000, usual_max: 10000,
        headings: [Velocity, Geschwindigkeit, velocidad, velocidad lineal, v]}
      share_pct: {title: Share of the time, unit: "%", min: 0, max: 100,
        headings: [Time share, Duty cycle, "% of time", Zeitanteil, Anteil der Zeit,
          porcentaje de tiempo, "% del tiempo", q]}
      distance_mm: {title: Distance, unit: mm, min: -1000000000, max: 1000000000, usual_max: 20000,
        headings: [Travel, Stroke, Weg, Hub, Strecke, Verfahrweg, distancia, carrera, recorrido, s]}
      time_s: {title: Time, unit: s, above: 0, max: 1000000000, usual_max: 1000,
        headings: [Duration, Zeit, Dauer, tiempo, duración, t]}
    forms:
      - [force_n, speed_rpm, share_pct]
      - [force_n, speed_mm_s, share_pct]
      - [force_n, distance_mm, time_s]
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
      force_n:
        headings: [Load, Kraft, Last, Prozesskraft, fuerza, carga, F]
        title: Process force against the move
        description: Beside weight, friction and inertia. With a minus sign, it pushes the move along.
        unit: N
        min: -100000000
        max: 100000000
        usual_max: 1000000
      payload_kg: {title: Payload, unit: kg, min: 0, max: 1000000, usual_max: 20000,
        headings: [Load, Last, Nutzlast, Zuladung, carga, carga útil]}
      dwell_s: {title: Rest after the move, unit: s, min: 0, max: 1000000000, usual_max: 1000,
        headings: [Rest, Dwell time, Pause, Pausenzeit, Wartezeit, pausa, espera]}
      dwell_force_n:
        headings: [Holding force, Haltekraft]
        title: Process force held during the rest
        description: Against the direction of the move, as the move's own force is.
        unit: N
        min: -100000000
        max: 100000000
        usual_max: 1000000
    forms:
      - [distance_mm, speed_mm_s, acceleration_m_s2]
      - [distance_mm, speed_mm_s, acceleration_m_s2, deceleration_m_s2]
      - [distance_mm, speed_mm_s, ramp_time_s]
      - [distance_mm, time_s]
  moving_mass_kg:
    title: Moving mass
    description: Needed with moves. A move's payload is added to it.
    unit: kg
    above: 0
    max: 1000000
    usual_max: 20000
  incline_deg:
    title: Incline
    description: With moves. Without it, the axis is level unless it is vertical.
    unit: °
    min: 0
    max: 90
  friction_coefficient:
    title: Friction coefficient of the guides
    description: With moves. Without it 0.01, which is our figure for a rolling guide.
    min: 0
    max: 1
  guide_drag_n:
    title: Drag of the guides and their seals
    description: With moves. Without it, 0.
    unit: N
    min: 0
    max: 100000000
    usual_max: 10000
  static_force_n:
    title: Largest axial force at rest
    unit: N
    min: -100000000
    max: 100000000
    usual_max: 1000000
  static_safety:
    title: Static safety factor
    description: The default is ours. A machine tool never has less than 4.
    min: 1
    max: 100
    default: 2
    requirement: true
  load_factor:
    title: Load factor
    description: Multiplies the mean load in every life, for shocks.
    min: 1
    max: 100
    default: 1

  life_h:
    title: Life of the machine
    description: If several lives are given, the most demanding counts.
    unit: h
    above: 0
    requirement: true
  life_years:
    title: Life in years
    description: Needs the hours of work in a day and the days in a year.
    unit: years
    above: 0
    max: 100
    requirement: true
  hours_per_day: {title: Hours of work in a day, unit: h, above: 0, max: 24}
  days_per_year: {title: Days of work in a year, unit: days, above: 0, max: 366}
  operating_share_pct:
    title: Share of the machine's hours in which the duty cycle runs
    description: Applies only to a life in hours or in years.
    unit: "%"
    above: 0
    max: 100
    default: 100
  life_rev: {title: Life in revolutions, unit: rev, above: 0, requirement: true}
  life_cycles:
    title: Life in duty cycles
    description: Needs moves, or a duty cycle of distances and times.
    unit: cycles
    above: 0
    requirement: true
  reliability_pct:
    title: Share of like parts that must reach the life
    description: Above 90 %, the lives of the nut and the bearings are shorter than the nominal ones.
    unit: "%"
    min: 90
    max: 99
    default: 90

  stroke_mm:
    title: Stroke
    description: Without it, moves set the stroke.
    unit: mm
    above: 0
    max: 1000000
    usual_max: 20000
  length_mm:
    title: Overall length
    description: Without it, the screw is as short as the stroke allows.
    unit: mm
    above: 0
    max: 1000000
    product: {value: overall_length_mm, repair_from: shortest_length_mm}
    usual_max: 20000
  free_length_mm:
    title: Unsupported length
    description: Replaces the distance between the bearings in critical speed, buckling and rigidity.
    unit: mm
    above: 0
    max: 1000000
    usual_max: 20000
  own_ends_length_mm:
    title: Length of the ends that you machine
    description: Both together. It is part of the overall length, beside the thread.
    unit: mm
    min: 0
    max: 1000000
    usual_max: 1000

  drive_end:
    title: Driven end
    description: >-
      Where the maker machines the ends. Without it, the end that carries the higher torque is taken
      as driven.
    values: [left, right]
  machine_tool: {title: The machine is a machine tool, type: boolean}
  tension_only: {title: The screw is never in compression, type: boolean}
  load_held_elsewhere:
    title: A load at rest is not held through the drive journal
    description: A stop, a clamp or a brake elsewhere takes it. A motor's brake acts through the journal.
    type: boolean
  rigid_nut: {title: The nut is mounted so that it cannot tilt, type: boolean}
  intermediate_supports:
    title: The screw has supports between its bearings
    description: Give the longest distance between two supports as the unsupported length.
    type: boolean
  vertical: {title: The axis is vertical, type: boolean}
  belt_drive: {title: A belt or a gear loads the drive journal radially, type: boolean}
  belt_force_n:
    title: Radial force of a belt or a gear on the drive journal
    description: Above 0, it implies that a belt loads the drive journal.
    unit: N
    min: 0
    max: 100000000
    usual_max: 100000
  environment:
    title: Environment
    values:
      normal: an ordinary workshop
      clean_room: a clean room
      vacuum: a vacuum
      food: food processing
      fluids: much exposure to fluids
      aggressive: aggressive media
    default: normal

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
  travel_tolerance_um:
    title: Largest travel deviation over the stroke
    unit: µm
    above: 0
    usual_max: 10000
    requirement: true
  backlash_max_mm: {title: Largest backlash, unit: mm, min: 0, usual_max: 10, requirement: true}
  rigidity_min_n_um:
    title: Least axial rigidity
    unit: N/µm
    above: 0
    usual_max: 10000
    requirement: true
  diameter_max_mm:
    title: Largest nominal diameter
    unit: mm
    above: 0
    usual_max: 1000
    requirement: true
  lead_min_mm: {title: Smallest lead, unit: mm, above: 0, usual_max: 1000, requirement: true}
  lead_max_mm: {title: Largest lead, unit: mm, above: 0, usual_max: 1000, requirement: true}
  motor_speed_max_rpm:
    title: Top speed of the motor
    description: At the motor. Without a gear ratio, that is at the screw.
    unit: rpm
    above: 0
    usual_max: 50000
    requirement: true
  motor_torque_max_nm:
    title: Highest torque of the motor
    description: At the motor. Without a gear ratio, that is at the screw.
    unit: Nm
    above: 0
    usual_max: 5000
    requirement: true
  motor_rated_torque_nm:
    title: Rated torque of the motor
    description: The limit of the RMS torque. It can pass only with moves.
    unit: Nm
    above: 0
    usual_max: 5000
    requirement: true
  motor_inertia_kg_cm2:
    title: Inertia of the motor's rotor
    description: With its brake. With moves, the motor's torques cannot pass without it.
    unit: kg cm²
    above: 0
    max: 100000000
    usual_max: 5000
  inertia_ratio_max:
    title: Largest inertia of the load over the rotor's
    above: 0
    usual_max: 1000
    requirement: true
  gear_ratio:
    title: Turns of the motor for one of the screw
    description: Without it, 1.
    min: 0.01
    max: 10000
    usual_max: 200
  gear_efficiency:
    title: Efficiency of the gear or belt
    description: A share, such as 0.95. Without it, 1.
    min: 0.01
    max: 1
  drive_inertia_kg_cm2:
    title: Inertia of the coupling, pulleys or gears
    description: At the motor. Without it, 0.
    unit: kg cm²
    min: 0
    max: 100000000
    usual_max: 5000

input_checks:
  - field: duty_cycle
    when: given(duty_cycle)
    require: all(given(duty_cycle.share_pct)) or all(given(duty_cycle.time_s))
    message: some rows have a share and others a time; use one of them in every row
  - field: duty_cycle
    when: all(given(duty_cycle.share_pct))
    # 0.1, and a little for the rounding of binary fractions.
    require: abs(sum(duty_cycle.share_pct) - 100) <= 0.100001
    message: the shares add up to {sum(duty_cycle.share_pct)} %, not 100 %
  - field: duty_cycle
    require: >-
      any(first(duty_cycle.speed_rpm, duty_cycle.speed_mm_s, duty_cycle.distance_mm) != 0
      and first(duty_cycle.share_pct, duty_cycle.time_s) > 0)
    message: the cycle never moves; give its load as the force at rest
  - field: life_cycles
    when: given(life_cycles) and given(duty_cycle)
    require: all(given(duty_cycle.distance_mm))
    message: a life in cycles needs a distance and a time in every row of the duty cycle
  - field: hours_per_day
    require: given(hours_per_day) == given(life_years)
    message: &goes_with_years '{"is needed" if given(life_years) else "is used only"} with a life in years'
  - field: days_per_year
    require: given(days_per_year) == given(life_years)
    message: *goes_with_years
  - field: temperature_min_c
    require: temperature_min_c <= temperature_max_c
    message: "{temperature_min_c} °C is above the highest temperature, {temperature_max_c} °C"
  - field: lead_min_mm
    require: lead_min_mm <= lead_max_mm
    message: "{lead_min_mm} mm is above the largest lead, {lead_max_mm} mm"

requirements:
  - id: machine_tool.static_safety
    when: machine_tool
    input: static_safety
    at_least: 4
    message: A machine tool needs a static safety factor of at least 4.
    source: Static load safety factor, PLSA page 57; applied to the nut as well (ours)
