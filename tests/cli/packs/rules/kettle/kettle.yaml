# Small enough to work every answer out by hand.
format: 1
family: kettle
title: Kettles
description: Electric kettles.
source: Kettle handbook
options:
  shell: {title: Shell, values: {steel: brushed, plastic: white}}
  element_w: {title: Element, values: [1000, 2000, 3000, 4000], type: number}
  lid: {title: Lid, values: ["001", "002"], default: "001"}
inputs:
  supply_a: {title: Supply, unit: A, above: 0}
  boil_w: {title: Least power, unit: W, min: 0}
  altitude_m: {title: Altitude, unit: m}
  hotel: {title: Hotel use, type: boolean}
rules:
  - id: shell.heat
    title: Heat of the shell
    when: shell == "plastic"
    require: element_w <= 2000
    message: A plastic shell takes 2,000 W at most.
    source: Kettle handbook, shells
  - id: supply.current
    title: Current
    actual: element_w / 200
    at_most: supply_a
    unit: A
    message: The element draws {actual} A; the supply gives {limit} A.
  - id: boil.power
    title: Power
    actual: element_w
    at_least: boil_w
    unit: W
    message: The element gives {actual} W; {limit} W are wanted.
  - id: altitude.max
    title: Altitude
    actual: altitude_m
    at_most: 3000
    unit: m
    message: "{actual} m is above {limit} m."
results:
  power_kw: {title: Rated power, unit: kW, formula: element_w / 1000}
requirements:
  - id: hotel.power
    when: hotel
    input: boil_w
    at_least: 1500
    message: A hotel kettle needs 1,500 W.
bom:
  - {id: body, item: "KETTLE {shell}", description: Kettle body}
  - {id: feet, part_of: body, item: FOOT, description: Rubber foot, quantity: 3}
advisories:
  - {id: hotel.descale, follows: [hotel.power], message: Descale monthly., needs_review: true}
order_code:
  prefix: KT
  template: "{shell} {element_w} L{lid}"
ranking:
  by: [element_w]
  differ_in: [element_w, shell]
