# What can be ordered. No rule names a model or a maker, so any list can take the place of gearboxes.csv.
# "(ours)" marks a reading or an assumption that no maker prints.
format: 1
family: gearbox
gives_way: true
title: Planetary gearboxes
description: >-
  A gearbox for a servo motor. Confirm the result against the maker's current data before ordering.
source: >-
  The gearbox list gearboxes.csv; the bundled one is from Bonfiglioli, Precision Planetary Gearboxes,
  TI_CAT_TIR_STD_ENG_R05_0 (2019-11)

options:
  model:
    title: Model
    values_from: gearboxes.csv
    values: {none: no gearbox}
    default: none

inputs:
  may_be_none:
    title: The drive may do without a gearbox
    description: As an axis may. It allows the model "none".
    type: boolean

lookups:
  - table: gearboxes.csv
    prefix: listed_

values:
  geared: model != "none"
  ratio: listed_ratio
  efficiency: listed_efficiency
  inertia_kg_cm2: listed_inertia_kg_cm2
  backlash_arcmin: listed_backlash_arcmin
  stiffness_nm_per_arcmin: listed_stiffness_nm_per_arcmin

rules:
  - id: wanted
    title: A gearbox is wanted
    when: not may_be_none
    require: geared
    message: The model "none" is no gearbox. It is only for a drive that may do without one.
    source: Ours

# The word GEARBOX keeps a model's name from being taken for another family's code.
order_code:
  template: GEARBOX {model}

ranking:
  by: [geared, listed_mass_kg, ratio]
  differ_in: [model]

repair_effects:
  The ratio: "{ratio}"

bom:
  - id: gearbox
    when: geared
    item: "{model}"
    description: Gearbox[, {listed_description}], ratio {ratio}

advisories:
  - id: designation.incomplete
    when: geared
    message: >-
      {model} names the size and the ratio only. The maker's order code also says which backlash, motor
      adapter, input bore[ ({listed_bore_min_mm} to {listed_bore_max_mm} mm)] and output shaft it has.
    source: Ours

exports: [geared, ratio, efficiency, inertia_kg_cm2, backlash_arcmin, stiffness_nm_per_arcmin]
