# What the load asks at the motor's shaft, and whether a motor can give it.
# A minus sign is only a direction, so the rules take abs() of each load. The inputs have no `min: 0`,
# as an axis would have to check each such bound by one more rule across its parts.
inputs:
  top_speed_rpm: {title: Top speed, unit: rpm, usual_max: 50000, requirement: true}
  peak_torque_nm:
    title: Peak torque
    description: At the shaft, with the torque that accelerates the load and the rotor.
    unit: Nm
    usual_max: 5000
    requirement: true
  rms_torque_nm:
    title: RMS torque
    description: Over the whole cycle with its rests, and with the same accelerations.
    unit: Nm
    usual_max: 5000
    requirement: true
  load_inertia_kg_cm2:
    title: Inertia of the load
    description: Of all that the shaft moves, without the rotor.
    unit: kg cm²
  loads_incomplete:
    title: The torques and the inertia leave something out
    description: Such as acceleration. A motor that fails even so is rejected; a pass is not checked.
    type: boolean
  load_can_fall: {title: The load can fall when the motor is off, type: boolean}
  holding_torque_nm:
    title: Torque of a load that can fall
    description: With which it turns the shaft. Unless it is 0, it implies that the load can fall.
    unit: Nm
    usual_max: 5000
    requirement: true
  torque_reserve_pct:
    title: Torque reserve
    description: The share of the motor's peak and rated torque that is left unused.
    unit: "%"
    min: 0
    max: 90
    default: 20
  inertia_ratio_max:
    title: Largest inertia ratio
    description: Load over rotor. Without it, the maker's figure, or else 10.
    above: 0
    usual_max: 1000
    requirement: true

values:
  usable_share:
    formula: 1 - torque_reserve_pct / 100
    source: Siemens, SINAMICS V90 operating instructions (04/2019), page 423, for the 20 % by default
  usable_peak_torque_nm: usable_share * listed_peak_torque_nm
  usable_rated_torque_nm: usable_share * rated_torque_nm
  rated_speed_rpm: listed_rated_speed_rpm
  max_speed_rpm: listed_max_speed_rpm
  max_torque_nm: listed_peak_torque_nm
  above_rated_speed: abs(top_speed_rpm) > rated_speed_rpm
  inertia_ratio: load_inertia_kg_cm2 / rotor_inertia_kg_cm2
  inertia_ratio_limit:
    formula: first(inertia_ratio_max, listed_inertia_ratio_limit, 10)
    source: The application's limit, else the maker's, else that of THK's General Catalog (2006)
  brake_needed_nm:
    formula: 1.5 * abs(holding_torque_nm)
    source: A brake holds 1.5 times the torque of the load (ours)
  can_fall: load_can_fall or first(holding_torque_nm, 0) != 0

rules:
  - id: speed
    title: Top speed
    actual: abs(top_speed_rpm)
    at_most: max_speed_rpm
    unit: rpm
    message: Needs {actual} rpm; {model} reaches {limit} rpm.
    not_checked: The motor list has no top speed for {model}.
    source: The motor list

  - id: peak_torque
    title: Peak torque
    all:
      - actual: abs(peak_torque_nm)
        at_most: usable_peak_torque_nm
        unit: Nm
        title_with: reserve {torque_reserve_pct} %
        message: >-
          Needs a peak of {actual} Nm; {model} gives {limit} Nm, which leaves {torque_reserve_pct} % of
          its {max_torque_nm} Nm in reserve.
        not_checked: The motor list has no peak torque for {model}.
      # Each clause reads the torque, so that if it is not checked, the answer lists the rule among the
      # requirements that were stated and not checked.
      - when: given(peak_torque_nm) and first(above_rated_speed, false)
        require: unprinted("the torque above the rated speed")
        not_checked: &no_curve >-
          At {abs(top_speed_rpm)} rpm, {model} is above its rated speed of {rated_speed_rpm} rpm, where
          its torque falls. Check it against the maker's torque-speed curve.
      - when: given(peak_torque_nm)
        needs: [top_speed_rpm, rated_speed_rpm]
        not_checked: &no_speed The motor list has no rated speed for {model}, up to which its torques hold.
      - when: given(peak_torque_nm)
        needs: [rotor_inertia_kg_cm2]
        not_checked: &no_inertia >-
          The motor list has no inertia for {model}, so the torque that its rotor takes is unknown.
      - when: given(peak_torque_nm) and loads_incomplete
        require: unprinted("the whole load")
        not_checked: &incomplete The load leaves out some inertia or acceleration.
    source: The motor list; its torques hold up to the rated speed (ours)

  - id: rms_torque
    title: RMS torque
    all:
      - actual: abs(rms_torque_nm)
        at_most: usable_rated_torque_nm
        unit: Nm
        title_with: reserve {torque_reserve_pct} %
        message: >-
          Needs an RMS torque of {actual} Nm; {model} gives {limit} Nm, which leaves
          {torque_reserve_pct} % of its rated {rated_torque_nm} Nm in reserve.
        not_checked: The motor list has no rated torque for {model}.
      # A slip in a user's list, with which too small a motor would pass.
      - when: first(rated_torque_nm > max_torque_nm, false)
        require: false
        message: >-
          The motor list rates {model} for {rated_torque_nm} Nm, which is above its peak torque of
          {max_torque_nm} Nm.
      - when: given(rms_torque_nm) and first(above_rated_speed, false)
        require: unprinted("the torque above the rated speed")
        not_checked: *no_curve
      - {when: given(rms_torque_nm), needs: [top_speed_rpm, rated_speed_rpm], not_checked: *no_speed}
      - {when: given(rms_torque_nm), needs: [rotor_inertia_kg_cm2], not_checked: *no_inertia}
      - when: given(rms_torque_nm) and loads_incomplete
        require: unprinted("the whole load")
        not_checked: *incomplete
    source: The motor list; its torques hold up to the rated speed (ours)

  - id: inertia_ratio
    title: Inertia ratio
    all:
      - actual: inertia_ratio
        at_most: inertia_ratio_limit
        message: >-
          The load of {load_inertia_kg_cm2} kg cm² has {actual} times the inertia of the rotor of
          {model}; {limit} times is allowed.
        not_checked: The motor list has no inertia for {model}.
      - when: first(load_inertia_kg_cm2, 0) < 0 or first(rotor_inertia_kg_cm2, 0) < 0
        require: false
        message: The inertia of the load or of the rotor of {model} is negative, which none can be.
      - when: first(rotor_inertia_kg_cm2 < listed_inertia_kg_cm2, false)
        require: false
        message: >-
          The motor list gives {model} less inertia with a brake than without. Give that of rotor and
          brake together.
      # It reads the limit, as the clauses of peak_torque read the torque, and for the same reason.
      - when: loads_incomplete and given(inertia_ratio_limit)
        require: unprinted("the whole load")
        not_checked: *incomplete
    source: The application's limit, else the motor list's, else 10, as in THK's General Catalog (2006)

  - id: brake.needed
    title: A brake for a load that can fall
    when: can_fall
    require: braked
    message: The load can fall when the motor is off, so the motor needs a brake.
    source: Ours

  - id: brake.torque
    title: Torque of the brake
    when: can_fall and braked
    actual: brake_needed_nm
    at_most: listed_brake_torque_nm
    unit: Nm
    title_with: safety factor 1.5
    message: >-
      Needs a brake of {actual} Nm ({abs(holding_torque_nm)} Nm with a safety factor of 1.5); that of {model}
      holds {limit} Nm.
    not_checked: The motor list has no torque for the brake of {model}[, which must hold {brake_needed_nm} Nm].
    source: The motor list; the safety factor (ours)

results:
  rated_torque_nm: {title: Rated torque, unit: Nm}
  max_torque_nm: {title: Highest torque, unit: Nm}
  rated_speed_rpm: {title: Rated speed, unit: rpm}
  max_speed_rpm: {title: Highest speed, unit: rpm}
  rated_power_kw: {title: Rated power, unit: kW, formula: listed_rated_power_w / 1000}
  rotor_inertia_kg_cm2: {title: "Inertia of the rotor, with any brake", unit: kg cm²}
  inertia_ratio: {title: Inertia ratio, when: not loads_incomplete}
  brake_torque_nm: {title: Torque of the brake, unit: Nm, formula: listed_brake_torque_nm, when: braked}

envelope:
  load: {multiplies: [peak_torque_nm, rms_torque_nm, holding_torque_nm]}
  speed: {multiplies: [top_speed_rpm]}

examples:
  - title: 12 Nm at its peak and 3 Nm RMS, at 3,000 rpm
    application: {top_speed_rpm: 3000, peak_torque_nm: 12, rms_torque_nm: 3, load_inertia_kg_cm2: 18}
