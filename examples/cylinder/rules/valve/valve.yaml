# INVENTED: the range and all its figures are made up, as an example.
format: 1
family: valve
title: Directional valves DV
description: Five-port valves for double-acting cylinders. The range is invented.
source: Invented catalogue, edition 2026

options:
  size: {title: Width in mm, values: [10, 14, 18, 26], type: number}
  action:
    title: Action
    values: {M: "5/2, spring return", B: "5/2, bistable", C: "5/3, closed centre"}
  pilot:
    title: Pilot
    values: {E: solenoid, P: air}
  coil:
    title: Coil
    values: {D24: 24 V DC, A230: 230 V AC}
    when: pilot == "E"

inputs:
  demand_l_min: {title: Free air to pass, unit: l/min, min: 0}
  pressure_bar: {title: Supply pressure (gauge), min: 2, max: 10, default: 6}

rules:
  - id: offered
    title: Valves offered
    table: valves.csv
    message: Size {size} does not come with action {action}.
    source: Invented catalogue, valves
  - id: mains
    title: Room for a mains coil
    when: coil == "A230"
    require: size >= 18
    message: A 230 V coil does not fit on size {size}.
    source: Invented catalogue, valves
  - id: flow
    title: Flow
    actual: demand_l_min
    at_most: rated_l_min * (pressure_bar + 1) / 7      # rated at 6 bar
    unit: l/min
    message: The cylinder draws {actual} l/min; size {size} passes {limit} l/min.
    source: Invented catalogue, valves

bom:
  - id: body
    item: DV-{size}-{action}
    description: Valve
  - id: coils
    when: given(coil)
    item: DV-COIL-{coil}
    description: Coil
    quantity: 1 if action == "M" else 2

order_code:
  template: "DV {size}{action}-{pilot}[-{coil}]"

ranking:
  by: [size]

exports: [valve_kg]

titles: {rated_l_min: Rated flow, valve_kg: Mass of the valve}
