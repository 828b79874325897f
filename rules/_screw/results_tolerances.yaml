# For the drawing, ahead of the run-outs (in PLSA, page 41).
results:
  excess_travel_mm: {title: "Excess travel at each end, where the tolerances do not hold (le)", unit: mm}
  deviation_per_300_mm_um: {title: Travel deviation within 300 mm (v300p), unit: µm}
  deviation_per_turn_um: {title: Travel deviation within one turn (v2πp), unit: µm}
