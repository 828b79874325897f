# What the load asks at the output shaft, and whether a gearbox can carry it.
# A minus sign is only a direction, so the rules take abs() of each load. The inputs have no `min: 0`,
# as an axis would have to check each such bound by one more rule across its parts.
inputs:
  peak_torque_nm:
    title: Peak torque at the output
    description: With the torque that accelerates the load.
    unit: Nm
    usual_max: 50000
    requirement: true
  mean_torque_nm:
    title: Mean torque at the output
    description: The cubic mean over the revolutions, with the same accelerations.
    unit: Nm
    usual_max: 50000
    requirement: true
  loads_incomplete:
    title: The torques leave something out
    description: Such as acceleration. A gearbox that fails even so is rejected; a pass is not checked.
    type: boolean
  top_speed_rpm: {title: Top speed at the output, unit: rpm, usual_max: 50000}
  mean_speed_rpm: {title: Mean speed at the output while it turns, unit: rpm, usual_max: 50000}
  ratio_min: {title: Smallest ratio, above: 0, usual_max: 1000, requirement: true}
  ratio_max: {title: Largest ratio, above: 0, usual_max: 1000, requirement: true}

input_checks:
  - field: ratio_min
    require: ratio_min <= ratio_max
    message: "{ratio_min} is above the largest ratio, {ratio_max}"

values:
  top_input_speed_rpm: ratio * abs(top_speed_rpm)
  mean_input_speed_rpm: ratio * abs(mean_speed_rpm)

rules:
  - id: peak_torque
    title: Peak torque
    when: geared
    all:
      - actual: abs(peak_torque_nm)
        at_most: listed_acceleration_torque_nm
        unit: Nm
        message: Needs a peak of {actual} Nm at the output; {model} carries {limit} Nm.
        not_checked: The gearbox list has no acceleration torque for {model}.
      - when: given(peak_torque_nm) and loads_incomplete
        require: unprinted("the whole load")
        not_checked: &incomplete The load leaves out some inertia or acceleration.
    source: Bonfiglioli, selection, pages 14 to 17; without its cycle factor (ours)

  - id: mean_torque
    title: Mean torque
    when: geared
    all:
      - actual: abs(mean_torque_nm)
        at_most: listed_rated_torque_nm
        unit: Nm
        message: Needs a cubic mean of {actual} Nm at the output; {model} is rated for {limit} Nm.
        not_checked: The gearbox list has no rated torque for {model}.
      - when: given(mean_torque_nm) and loads_incomplete
        require: unprinted("the whole load")
        not_checked: *incomplete
    source: Bonfiglioli, selection, pages 14 to 17

  - id: top_speed
    title: Top speed
    when: geared
    actual: top_input_speed_rpm
    at_most: listed_max_speed_rpm
    unit: rpm
    message: Needs {actual} rpm at the input; {model} takes up to {limit} rpm.
    not_checked: The gearbox list has no top speed for {model}.
    source: Bonfiglioli, selection, pages 14 to 17

  - id: mean_speed
    title: Mean speed
    when: geared
    actual: mean_input_speed_rpm
    at_most: listed_rated_speed_rpm
    unit: rpm
    message: Needs a mean of {actual} rpm at the input while it turns; {model} is rated for {limit} rpm.
    not_checked: The gearbox list has no rated speed for {model}.
    source: Bonfiglioli, selection, pages 14 to 17; without its speed factor, and without the rests (ours)

  - id: ratio
    title: Range of ratios
    when: given(ratio_min) or given(ratio_max)
    all:
      - when: given(ratio_min)
        actual: ratio
        at_least: ratio_min
        fit: true
        message: The ratio of {model} is {actual}; at least {limit} is needed.
      - when: given(ratio_max)
        actual: ratio
        at_most: ratio_max
        fit: true
        message: The ratio of {model} is {actual}; {limit} is allowed.
    source: The gearbox list; the limits are the application's

advisories:
  - id: factors.left_out
    when: geared and (given(peak_torque_nm) or given(mean_torque_nm) or given(mean_speed_rpm))
    message: >-
      The checks of {model} leave out the maker's factors for frequent cycles and for speed, which are
      charts that we lack. Confirm it with them.
    source: Bonfiglioli, selection, pages 14 to 17
    needs_review: true

results:
  top_input_speed_rpm: {title: Top speed at the input, unit: rpm, when: geared}
  mean_input_speed_rpm: {title: Mean speed at the input while it turns, unit: rpm, when: geared}
  gear_ratio: {title: Ratio, formula: ratio, when: geared}
  rated_torque_nm: {title: Rated output torque, unit: Nm, formula: listed_rated_torque_nm}
  acceleration_torque_nm: {title: Highest output torque, unit: Nm, formula: listed_acceleration_torque_nm}
  emergency_torque_nm: {title: Output torque in an emergency stop, unit: Nm, formula: listed_emergency_torque_nm}
  input_inertia_kg_cm2: {title: Inertia at the input, unit: kg cm², formula: listed_inertia_kg_cm2, when: geared}
  output_backlash_arcmin: {title: Backlash, unit: arcmin, formula: backlash_arcmin, when: geared}
  output_shaft_mm: {title: Diameter of the output shaft, unit: mm, formula: listed_output_shaft_mm}
  mass_kg: {title: Mass, unit: kg, formula: listed_mass_kg}

envelope:
  load: {multiplies: [peak_torque_nm, mean_torque_nm]}
  speed: {multiplies: [top_speed_rpm, mean_speed_rpm]}

examples:
  - title: 120 Nm at its peak and 60 Nm on average, at 600 rpm
    application: {peak_torque_nm: 120, mean_torque_nm: 60, top_speed_rpm: 600, mean_speed_rpm: 400, ratio_min: 5}
