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
  # A loss that the list lacks counts as none. In an axis, a motor that fails even so is rejected, and
  # one that passes is not checked.
  efficiency: first(listed_efficiency, 1)
  inertia_kg_cm2: first(listed_inertia_kg_cm2, 0)
  lacks_losses: not given(listed_efficiency) or not given(listed_inertia_kg_cm2)
  backlash_arcmin: listed_backlash_arcmin
  stiffness_nm_per_arcmin: listed_stiffness_nm_per_arcmin

rules:
  - id: wanted
    title: A usable gearbox
    all:
      - when: not may_be_none
        require: geared
        message: The model "none" is no gearbox. It is only for a drive that may do without one.
      # Slips in a user's list, with which too small a motor or gearbox would pass.
      - when: first(ratio, 0) <= 0
        require: false
        message: The gearbox list must give {model} a ratio above 0.
      - when: efficiency <= 0 or efficiency > 1
        require: false
        message: The gearbox list gives {model} an efficiency of {efficiency}; write a share, such as 0.97.
      - when: min(inertia_kg_cm2, first(backlash_arcmin, 0)) < 0
        require: false
        message: The gearbox list gives {model} a negative inertia or backlash.
      - when: first(listed_rated_torque_nm > listed_acceleration_torque_nm, false)
        require: false
        message: >-
          The gearbox list rates {model} for {listed_rated_torque_nm} Nm, which is above its acceleration
          torque of {listed_acceleration_torque_nm} Nm.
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

exports:
  [geared, ratio, efficiency, inertia_kg_cm2, lacks_losses, backlash_arcmin, stiffness_nm_per_arcmin]
