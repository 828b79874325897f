# INVENTED: the range and all its figures are made up, as an example.
format: 1
family: sensor
title: Position sensors PS
description: Magnetic sensors for the slot of a cylinder. The range is invented.
source: Invented catalogue, edition 2026

options:
  output:
    title: Output
    values: {P: "electronic, PNP", N: "electronic, NPN", R: reed contact}
  lead:
    title: Connection
    values: {Q: M8 plug, K: cable of 2.5 m}

inputs:
  temperature_c: {title: Ambient temperature, min: -60, max: 200, default: 20}

rules:
  - id: offered
    title: Sensors offered
    table: sensors.csv
    message: Output {output} does not come with connection {lead}.
    source: Invented catalogue, sensors
  - id: temperature
    title: Temperature
    require: temperature_c <= hottest_c
    message: Output {output} stands {hottest_c} °C, not {temperature_c} °C.
    source: Invented catalogue, sensors

bom:
  - id: switch
    item: PS-{output}{lead}
    description: Sensor
  - id: clip
    part_of: switch
    item: PS-CLIP
    description: Slot clip

order_code:
  template: "PS {output}{lead}"

exports: [sensor_kg, slot_mm]

titles:
  hottest_c: Highest temperature of the sensor
  sensor_kg: Mass of the sensor
  slot_mm: Length in the slot
