# INVENTED: the range and all its figures are made up, as an example.
# A cylinder with its valve and sensors, assembled and tested.
format: 1
family: cylinder_unit
title: Cylinder units CU
description: A cylinder PC, with a valve DV if wanted and up to two sensors PS. The range is invented.
source: Invented catalogue, edition 2026

options:
  control:
    title: Control
    values: {onboard: valve on the cylinder, remote: the customer's own valve}

parts:
  cylinder: {family: cylinder, title: Cylinder}
  valve:
    family: valve
    title: Valve
    when: control == "onboard"
    inputs: {demand_l_min: cylinder.free_air_l_min}
  sensor: {family: sensor, title: Sensor, count: {max: 2}}

inputs:
  unit_mass_max_kg: {title: Most that the unit may weigh, above: 0, requirement: true}

values:
  unit_mass_kg: cylinder.mass_kg + valve.valve_kg + sum(sensor.sensor_kg)

rules:
  - id: sensors.magnet
    title: A magnet for the sensors
    when: sensor.count > 0
    require: cylinder.magnetic
    message: Sensors need a piston with a magnet.
    source: Invented catalogue, units
  - id: sensors.room
    title: Room for the sensors
    when: sensor.count > 0
    actual: sum(sensor.slot_mm)
    at_most: cylinder.stroke_mm
    unit: mm
    fit: true
    message: The sensors take {actual} mm of the slot; the stroke is {limit} mm.
    source: Invented catalogue, units
  - id: sensors.alike
    title: One kind of output
    when: sensor.count == 2
    require: sensor[1].output == sensor[2].output
    message: Both sensors must have the same output.
    source: Invented catalogue, units
  - id: valve.seat
    title: Room for the valve
    when: control == "onboard"
    actual: valve.size
    at_most: cylinder.bore_mm / 3
    unit: mm
    fit: true
    message: The valve is {actual} mm wide; bore {cylinder.bore_mm} has a seat of {limit} mm.
    source: Invented catalogue, units
  - id: valve.lock
    title: Valve for a rod lock
    when: cylinder.accessories.lock and control == "onboard"
    require: valve.action == "C"
    message: A rod lock needs a valve with a closed centre, so that the piston stops before it clamps.
    source: Invented catalogue, units
  - id: unit.mass
    title: Mass of the unit
    actual: unit_mass_kg
    at_most: unit_mass_max_kg
    unit: kg
    message: The unit weighs {actual} kg; {limit} kg is allowed.
    source: Invented catalogue, masses

results:
  unit_mass_kg: {title: Mass of the unit, unit: kg}

bom:
  - id: piping
    when: control == "onboard"
    item: CU-PIPES-{cylinder.port}
    description: Valve plate and pipes
  - id: assembly
    item: CU-TEST
    description: Assembly and leak test

order_code:
  template: "CU {cylinder.bore_mm}x{cylinder.stroke_mm}[-{cylinder.ext_mm}E]-{cylinder.mounting}\
    -{cylinder.cushion}{cylinder.cushion_length}[-{cylinder.seal}][-{cylinder.piston}][+{cylinder.accessories}]\
    /{control}[{valve.size}{valve.action}-{valve.pilot}][-{valve.coil}]\
    [/{sensor.count}][-{sensor[1].output}{sensor[1].lead}][-{sensor[2].output}{sensor[2].lead}]"
  spellings:
    control: {onboard: V, remote: X}
    cylinder.piston: {magnetic: M}
    cylinder.accessories: {eye: EY, fork: FK, coupler: CP, bellows: BL, scraper: SC, lock: LK, guide: GU}

ranking:
  by: [cylinder.bore_mm]
  differ_in: [cylinder.bore_mm]
