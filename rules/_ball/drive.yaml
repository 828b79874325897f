# Efficiency and drag.
values:
  driving_efficiency: {formula: 0.9, source: The usual figure for a ball screw (ours)}
  back_driving_efficiency: {formula: 0.8, source: The usual figure for a ball screw (ours)}
  preload_drag_nm:
    cases:
      - {when: not preloaded, then: 0}
      - {when: grade == "T5", then: t5_drag_max_nm}
      - {else: t7_drag_max_nm}
    source: Preload and rigidity of single and double nuts; the top of the range of Tpr0
  drag_torque_nm:
    formula: preload_drag_nm + seal_drag_nm
    source: Friction torque of the seals, T0 = Tpr0 + TRD
