# INVENTED: the range and all its figures are made up, as an example.
# What the application asks, and whether a cylinder can do it.
inputs:
  pressure_bar: {title: Supply pressure (gauge), min: 2, max: 10, default: 6}
  load_kg: {title: Moved mass, min: 0}
  incline_deg:
    title: Incline
    description: 0 is level, and 90 pushes straight up.
    min: 0
    max: 90
    default: 0
  friction: {title: Friction coefficient of the load's guide, min: 0, max: 1, default: 0.1}
  speed_mm_s: {title: Piston speed, above: 0, max: 1500}
  temperature_c: {title: Ambient temperature, min: -60, max: 200, default: 20}
  mass_max_kg: {title: Most that the cylinder may weigh, above: 0, requirement: true}

functions:
  circle_mm2:
    title: Area of a circle
    parameters: [diameter_mm]
    formula: pi * diameter_mm ** 2 / 4
  air_force_n:
    title: Force of a pressure on an area
    parameters: [air_bar, area_mm2]
    formula: 0.1 * air_bar * area_mm2      # 1 bar is 0.1 N/mm²
  euler_load_n:
    title: Buckling load of a round steel rod
    parameters: [diameter_mm, length_mm]
    formula: pi ** 2 * 210000 * (pi * diameter_mm ** 4 / 64) / length_mm ** 2
    source: Euler, with E = 210,000 N/mm²

values:
  piston_area_mm2: circle_mm2(bore_mm)
  thrust_n: air_force_n(pressure_bar, piston_area_mm2)
  pull_n: air_force_n(pressure_bar, piston_area_mm2 - circle_mm2(rod_mm))
  incline_rad: radians(incline_deg)
  load_n: 9.81 * load_kg * (sin(incline_rad) + friction * cos(incline_rad))
  absolute_bar: pressure_bar + 1
  buckling_length_mm: length_factor * (stroke_mm + ext_mm)
  impact_j: 0.5 * load_kg * (speed_mm_s / 1000) ** 2
  air_cushion_j:
    formula: air_force_n(absolute_bar, piston_area_mm2) * cushion_mm / 1000 * log(1.5)
    source: Work p·V·ln(1.5) of compressing the trapped air to two thirds, at one temperature (ours)
  cushion_j: first(air_cushion_j, pad_j)
  mass_kg: >-
    body_kg + metre_kg * stroke_mm / 1000 + 7.85e-6 * circle_mm2(rod_mm) * ext_mm
    + cushion_kg + body_kg * (mounting_share + sum(accessory_share))

rules:
  - id: force.thrust
    title: Thrust
    actual: load_n
    at_most: 0.7 * thrust_n
    unit: N
    title_with: load ratio 0.7
    message: The load takes {actual} N; bore {bore_mm} moves {limit} N at {pressure_bar} bar.
    source: Invented catalogue, sizing
  - id: rod.buckling
    title: Buckling of the rod
    actual: thrust_n
    at_most: euler_load_n(rod_mm, buckling_length_mm) / 4
    unit: N
    title_with: safety factor 4
    message: A stalled piston pushes with {actual} N; the rod stands {limit} N with mounting {mounting}.
    source: Invented catalogue, sizing
  - id: cushion.energy
    title: Energy at the end of the stroke
    actual: impact_j
    at_most: cushion_j
    unit: J
    message: The load arrives with {actual} J; the cushion takes {limit} J.
    source: Invented catalogue, cushioning
  - id: seal.temperature
    title: Temperature of the seals
    require: temperature_c >= temperature_from_c and temperature_c <= temperature_to_c
    message: Seal {seal} is for {temperature_from_c} to {temperature_to_c} °C, not {temperature_c} °C.
    source: Invented catalogue, seals
  - id: mass.limit
    title: Mass
    actual: mass_kg
    at_most: mass_max_kg
    unit: kg
    message: The cylinder weighs {actual} kg with all its parts; {limit} kg is allowed.
    source: Invented catalogue, masses

results:
  thrust_n: {title: Thrust, unit: N}
  pull_n: {title: Pull, unit: N}
  load_n: {title: Force to move the load, unit: N}
  cushion_j: {title: Energy that the cushion takes, unit: J}
  mass_kg: {title: Mass, unit: kg}
  free_air_l_min:
    title: Free air while it extends
    unit: l/min
    formula: piston_area_mm2 * speed_mm_s * 60 / 1000000 * absolute_bar

repair_effects:
  The thrust: "{thrust_n} N"
  The mass: "{mass_kg} kg"

charts:
  buckling:
    title: Buckling against the stroke
    x_title: Stroke (mm)
    y_title: Thrust (N)
    sweep: stroke_mm
    from: 100
    to: stroke_max_mm
    rules: [rod.buckling]
    logarithmic: true

examples:
  - title: Lift 40 kg by 200 mm
    application: {load_kg: 40, incline_deg: 90, speed_mm_s: 300, stroke_mm: 200}

titles:
  absolute_bar: Absolute pressure
  accessory_share: Accessory's share of the body's mass
  air_cushion_j: Energy that the air cushion takes
  body_kg: Mass of the body
  cushion_kg: Mass of the air cushion
  cushion_mm: Length of the cushioning
  impact_j: Kinetic energy
  incline_rad: Incline in radians
  metre_kg: Mass of a metre of stroke
  mounting_share: Mounting's share of the body's mass
  pad_j: Energy that the pad takes
  rod_mm: Diameter of the rod
  stroke_max_mm: Longest stroke
  temperature_from_c: Lowest temperature of the seal
  temperature_to_c: Highest temperature of the seal
