# Efficiency and drag: pages 45 and 51.
lookups:
  - table: drag_torques.csv

values:
  drag_torque_nm:
    formula: (preload_drag_nm if preloaded else 0) + (seal_drag_nm if sealed else 0)
    source: Dynamic drag torque, page 45
  driving_efficiency: {formula: 0.8, source: "Drive torque, page 51, formula 9"}
  back_driving_efficiency: {formula: 0.7, source: "Transmitted torque, page 51, formula 10"}
