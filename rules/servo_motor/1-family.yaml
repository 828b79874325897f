# What can be ordered. No rule names a model or a maker, so any list can take the place of motors.csv.
# "(ours)" marks a reading or an assumption that no maker prints.
format: 1
family: servo_motor
gives_way: true
title: Servo motors
description: >-
  A rotary servo motor, with or without a holding brake. Confirm the result against the maker's
  current data before ordering.
source: >-
  The motor list motors.csv; the bundled one is from Yaskawa, Sigma-7 Rotary Servomotor Product Manual,
  SIEP S800001 36

options:
  model: {title: Model, values_from: motors.csv}
  brake:
    title: Holding brake
    values: {"no": without a brake, "yes": with a brake}
    default: "no"

lookups:
  - table: motors.csv
    prefix: listed_

values:
  braked: brake == "yes"
  rotor_inertia_kg_cm2: listed_inertia_with_brake_kg_cm2 if braked else listed_inertia_kg_cm2
  rated_torque_nm: listed_rated_torque_nm
  lacks_inertia: not given(rotor_inertia_kg_cm2)

rules:
  - id: brake.offered
    title: Versions with and without a brake
    background: true
    all:
      - when: braked
        require: given(listed_brake_torque_nm) or given(listed_inertia_with_brake_kg_cm2)
        message: The motor list has no {model} with a brake.
      - when: not braked
        require: given(listed_inertia_kg_cm2) or not given(listed_inertia_with_brake_kg_cm2)
        message: The motor list has {model} only with a brake.
    source: The motor list; a version exists where the list has a figure for it (ours)

# The word MOTOR keeps a model's name from being taken for another family's code.
order_code:
  template: MOTOR {model}[ {brake}]
  spellings:
    brake: {"yes": BRAKE}

ranking:
  by: [lacks_inertia, rated_torque_nm, braked]
  differ_in: [model]

repair_effects:
  The rated torque: "{rated_torque_nm} Nm"

bom:
  - id: motor
    item: '{model}{" BRAKE" if braked else ""}'
    description: 'Servo motor{" with brake" if braked else ""}[, {listed_description}][, {listed_rated_power_w} W]'

advisories:
  - id: designation.incomplete
    message: >-
      {model} names the model only. The maker's order code also says which encoder, shaft end and
      brake it has. Drive, cables and braking resistor are not sized.
    source: Ours

  - id: figures.caution
    when: given(listed_caution)
    message: "Confirm the figures of {model}. {listed_caution}"
    source: The motor list
    needs_review: true

exports: [lacks_inertia, braked, above_rated_speed, usable_peak_torque_nm, usable_rated_torque_nm]
