# An invented urn with a conditional option, a list, dates, a step and functions of its own.
format: 1
family: urn
title: Tea urn
options:
  shell: {values: [glass, steel, copper]}
  filters: {values: [0, 1, 2], type: number, default: 0}
  mesh: {values: [wire, nylon], when: filters > 0}
  seal:
    values:
      N3: standard
      T3: {title: cold, valid_until: 2020-06-30, successor: T5}
      T5: {title: cold, valid_from: 2020-01-01}
  extras:
    multiple: true
    values:
      base: Spare base
      tray: Drip tray
      lamp: {title: <u>Lamp</u>, valid_until: 2020-06-30, successor: tray}
inputs:
  cord_mm: {title: Cord, min: 250, max: 5000, step: 250, default: 1000, product: {value: cord_mm}}
  reach_mm: {title: Reach, min: 0}
  shelf_g: {title: Shelf, min: 0, default: 2000}
lookups:
  - table: shells.csv
  - table: meshes.csv
  - table: extras.csv
functions:
  packed_g:
    title: Mass with packing
    parameters: [bare_g]
    formula: doubled(bare_g) + wrap_g
    source: Packing, ours
  doubled: {parameters: [x], formula: 2 * x}
values:
  wrap_g: 5 + 5
  extra_packed_g: packed_g(extra_g)
  mass_g: shell_g + mesh_g + sum(extra_g)
  spare_g: shelf_g - cord_mm / 10
rules:
  - {id: cord.reach, actual: cord_mm, at_least: reach_mm, unit: mm, message: The cord is too short.}
  - id: cord.longest
    actual: cord_mm
    at_most: longest_mm
    unit: mm
    message: "A {shell} urn takes {limit} mm of cord."
  - {id: mass, title: Mass, actual: mass_g, at_most: spare_g, unit: g, message: It is too heavy.}
  - id: extra.share
    for_each: extras
    actual: extra_packed_g
    at_most: 700 + sum(extra_g)
    unit: g
    message: It is too bulky.
  - id: tray.shell
    when: extras.tray
    require: shell != "glass" and "tray" in extras
    message: Glass takes no tray.
  - {id: copper.base, when: shell == "copper", require: extras.base, message: Copper needs a base.}
  - {id: mesh.mass, when: extras.lamp, actual: mesh_g, at_most: 50, message: The mesh is heavy.}
bom:
  - {id: body, item: "URN-{shell}"}
  - {id: extra, for_each: extras, item: "X-{extras}"}
order_code: {template: "URN {shell} {seal} {cord_mm}[ F{filters}{mesh}][+{extras}]"}
ranking: {by: [shell_g]}
exports: [mass_g]
charts:
  cord: {sweep: cord_mm, from: 300, to: 1900, rules: [mass]}
