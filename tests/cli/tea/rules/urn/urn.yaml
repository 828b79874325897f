# A condition, a list, dates and a stepped length, small enough to work every answer out by hand.
format: 1
family: urn
title: Urns
options:
  size: {values: [S, L]}
  filters: {values: [0, 1], type: number, default: 0}
  mesh: {values: [steel, nylon], when: filters > 0}
  extras: {values: {base: Spare base, tray: Drip tray}, multiple: true}
  seal:
    values:
      N3: standard
      T3: {title: cold, valid_until: 2030-06-30, successor: T5}
      T5: {valid_from: 2030-01-01}
inputs:
  cord_mm: {title: Cord, unit: mm, min: 100, max: 3000, step: 50, product: {value: cord_mm}}
functions:
  twice: {parameters: [x], formula: 2 * x}
lookups:
  - table: reels.csv
exports: [reel_mm]
rules:
  - {id: filter.room, when: filters > 0, require: size == "L", message: A small urn has no filter.}
  - id: cord.reel
    actual: cord_mm
    at_most: twice(reel_mm)
    unit: mm
    message: The cord has {actual} mm; the reel takes {limit} mm.
  - id: extra.fits
    for_each: extras
    require: extras != "tray" or size == "L"
    message: A small urn has no tray.
bom:
  - {id: body, item: "URN {size}", description: Urn body}
  - {id: feet, part_of: body, item: FOOT, quantity: 3}
  - {id: extra, for_each: extras, item: "EXTRA {extras}"}
order_code:
  prefix: UR
  template: "U {size} {seal} F{filters}[-{mesh}] {cord_mm}"
selection: {when: given(cord_mm), needs: a cord, option: size, by: reel_mm}
