# The nut: pages 10 to 15, 39, 45 and 50.
lookups:
  - table: nuts.csv
  - table: rigidity.csv

values:
  preloaded: nut == "FDM-E-S"
  sealed: seal == "1"
  nut_dynamic_rating_n: 1000 * nut_dynamic_rating_kn
  nut_static_rating_n: 1000 * nut_static_rating_kn
  preload_force_n:
    formula: 0.03 * nut_dynamic_rating_n if preloaded else 0
    source: Average load, page 50; Xpr = 0.03, for FDM-E-S only and on the uncorrected C
  speed_characteristic: {formula: 150000, source: "Characteristic speed, page 39"}
  nut_speed_limit_rpm: inf  # No nut has a top speed of its own.
  backlash_mm: 0 if preloaded else single_nut_backlash_mm

rules:
  - id: nut.grade
    title: Grades of the preloaded nut
    when: preloaded
    require: grade in ["T5", "T7"]
    message: Nut FDM-E-S comes only on screws of grade T5 or T7.
    source: Flanged single nut FDM-E-S, page 14

  - id: nut.preload
    title: Preload of the nut
    all:
      - when: preloaded
        require: preload == "1"
        message: Nut FDM-E-S is always preloaded, so it takes preload 1.
      - when: not preloaded
        require: preload == "0"
        message: Nut {nut} has backlash, so it takes preload 0; only FDM-E-S is preloaded.
    source: Order code, page 9; nuts, pages 10 to 14
