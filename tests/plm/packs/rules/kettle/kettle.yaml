# format-1.json was exported from this pack, so its figures stay as they are.
format: 1
family: kettle
title: Kettles
options:
  shell: {values: [steel, plastic]}
  element_w: {values: [1000, 2000, 3000], type: number}
  plug: {values: [euro]}
  lid: {values: [hinged, loose], default: hinged}
inputs:
  supply_a: {unit: A, above: 0}
  reach_mm: {unit: mm, above: 0}
  cord_mm: {unit: mm, above: 0, product: {value: cord_length_mm}}
  mains_v: {unit: V, default: 250}
  boils:
    columns:
      water_g: {unit: g}
      times: {default: 1}
values:
  cord_length_mm: first(cord_mm, reach_mm + 100)
results:
  power_kw: {unit: kW, formula: element_w / 1000}
rules:
  - id: supply.current
    actual: element_w / mains_v
    at_most: supply_a
    unit: A
    message: The element draws {actual} A; the supply gives {limit} A.
  - id: water.mass
    actual: max(boils.water_g * boils.times)
    at_most: 1500
    unit: g
    message: It holds {limit} g.
  - id: cord.length
    actual: cord_length_mm
    at_most: 2000
    unit: mm
    message: No cord is longer than {limit} mm.
bom:
  - {id: body, item: "BODY {shell}", description: Body}
  - {id: element, part_of: body, item: "E{element_w}", description: =Element}
  - {id: seal, part_of: element, item: SEAL, description: Seal, quantity: 2}
  - {id: cord, item: CORD, description: Cord, quantity: cord_length_mm / 1000, unit: m}
  - {id: front, item: FOOT, description: Front feet, quantity: 2}
  - {id: front.pad, part_of: front, item: PAD, description: Pad}
  - {id: rear, item: FOOT, description: Rear foot}
  - {id: rear.pad, part_of: rear, item: PAD, description: Pad}
advisories:
  - {id: descale, message: Descale monthly., source: Ours}
order_code:
  template: "KT {shell} {element_w}[ {lid}] L{cord_mm}"
