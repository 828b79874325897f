# 40x10Rx6-4 comes as ZEM-E-S with a diameter of 63 mm, and with flanges of 93 and 95 mm.
shared:
  choices: {size: 40x10Rx6-4, nut: single}
cases:
  No single nut is slimmer than the cylindrical one:
    application: {nut_diameter_max_mm: 62}
    expect: {valid: false, fails: nut.diameter, says: "ZEM-E-S, is 63 mm across"}
  Room for it does not pass a nut of unknown type:
    application: {nut_diameter_max_mm: 63}
    expect: {valid: true, not_checked: nut.diameter, verified: false, says: not chosen}
  Room for the widest flange does:
    application: {nut_diameter_max_mm: 95}
    expect: {valid: true, passes: nut.diameter}
  A double nut always has a flange:
    application: {nut_diameter_max_mm: 92}
    choices: {nut: null}
    expect: {unavailable: {nut: double}}
  A size without a listed nut is still larger than its balls:
    choices: {size: 40x20Rx6-4x2}
    application: {nut_diameter_max_mm: 45}
    expect: {fails: nut.diameter, says: balls alone are 46 mm}

  The standard grease:
    application: {lubricant: grease}
    expect: {valid: true, passes: nut.lubricant, advisories: lubricant.compatible}
  No grease with solids:
    application: {lubricant: grease_with_solids}
    expect: {valid: false, fails: nut.lubricant, says: in a ball screw}
  We have no ratings for oil:
    application: {lubricant: oil}
    expect: {valid: true, not_checked: nut.lubricant}

  A belt's force is not dropped in silence:
    application: {belt_force_n: 800}
    expect: {valid: true, not_checked: drive.belt_force, verified: false, says: The belt's 800 N}
