# These follow the results in ../_screw/results.yaml.
results:
  screw_mass_kg: {title: Mass of the screw, unit: kg}
  <side>_slotted_nut_torque_nm: {title: Tightening torque of the <side> slotted nut, unit: Nm}
  <side>_slotted_nut_set_screw_torque_nm:
    title: Tightening torque of the set screws in the <side> slotted nut
    unit: Nm
