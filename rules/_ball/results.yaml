# These follow the results in ../_screw/results.yaml.
results:
  nut_rigidity_n_um: {title: Axial rigidity of the nut, unit: N/µm, when: not lifts_off}
  preload_force_n: {title: Preload force, unit: N, when: preloaded}
  drag_torque_nm: {title: Highest drag torque of nut and seals, unit: Nm}
  root_diameter_mm: {title: Root diameter of the screw (d2), unit: mm}
