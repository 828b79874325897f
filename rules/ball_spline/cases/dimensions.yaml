# The room for the nut, and the dimensions that are reported.
cases:
  A cylindrical nut may fill its room:
    source: THK 511RU for the nut; table 11 for the shaft
    choices: {model: LBS40, nuts: 2}
    application: {nut_diameter_max_mm: 60}
    expect:
      valid: true
      passes: nut.diameter
      results:
        major_diameter_mm: 39.8
        minor_diameter_mm: 31
        ball_centre_diameter_mm: 40
        nut_diameter_mm: 60
        nuts_length_mm: 180
        dynamic_rating_n: 31900
        static_torque_rating_nm: 1140
  It does not fit into less:
    like: A cylindrical nut may fill its room
    application: {nut_diameter_max_mm: 59}
    expect: {fails: nut.diameter, says: is 60 mm across}
  A flange is not known to fit:
    choices: {model: LBF40}
    application: {nut_diameter_max_mm: 57}
    expect: {not_checked: nut.diameter, verified: false, says: whose body is 57 mm across}
  It cannot fit if the body does not:
    like: A flange is not known to fit
    application: {nut_diameter_max_mm: 56}
    expect: {fails: nut.diameter}
  A square nut is not known to fit:
    choices: {model: LBH40}
    application: {nut_diameter_max_mm: 200}
    expect: {not_checked: nut.diameter, says: over the corners}
  It is larger than the circle of its balls:
    like: A square nut is not known to fit
    application: {nut_diameter_max_mm: 39}
    expect: {fails: nut.diameter}
