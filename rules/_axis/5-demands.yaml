# Backlash, rigidity and temperature of the whole axis. The screw's own rules check the screw alone.
values:
  # A turn is 21,600 arcmin, and a radian 10,800 / π.
  gearbox_backlash_mm: lead_mm * gearbox.backlash_arcmin / 21600 / stage_ratio
  axis_backlash_mm:
    formula: screw.backlash_mm + gearbox_backlash_mm
    source: The nut's and the gearbox's; a coupling is taken to have none (ours)
  gearbox_rigidity_n_um:
    formula: gearbox.stiffness_nm_per_arcmin * 10800 / pi * (2 * pi * stage_ratio / lead_mm) ** 2
    source: The gearbox's torsional stiffness, taken to the nut (ours)

rules:
  - id: axis.backlash
    title: Backlash with the gearbox
    when: gearbox.geared and given(backlash_max_mm)
    actual: axis_backlash_mm
    at_most: backlash_max_mm
    unit: mm
    message: >-
      The nut and gearbox {gearbox.model} have up to {actual} mm of backlash together; {limit} mm is
      allowed.
    source: The screw's catalogue and the gearbox list; their sum (ours)

  - id: axis.gearbox_rigidity
    title: Axial rigidity of the gearbox alone
    when: gearbox.geared and given(rigidity_min_n_um)
    actual: gearbox_rigidity_n_um
    at_least: rigidity_min_n_um
    unit: N/µm
    message: >-
      Gearbox {gearbox.model} alone gives way as a spring of {actual} N/µm at the nut; {limit} N/µm is
      needed.
    source: The gearbox list; its stiffness taken to the nut (ours)

  - id: axis.rigidity
    title: Axial rigidity with gearbox or belt
    when: (gearbox.geared or belted) and given(rigidity_min_n_um)
    all:
      - when: gearbox.geared and given(rigidity_min_n_um)
        require: unprinted("the rigidity with a gearbox")
        not_checked: >-
          The screw's rigidity leaves out gearbox {gearbox.model}[, which is a spring of
          {gearbox_rigidity_n_um} N/µm in series with it].
      - when: belted and given(rigidity_min_n_um)
        require: unprinted("the rigidity with a belt")
        not_checked: The screw's rigidity leaves out the belt or gear, which is a spring in series with it.
    source: Ours

  - id: axis.belt_backlash
    title: Backlash with the belt
    when: belted and given(backlash_max_mm)
    require: unprinted("the backlash of a belt")
    not_checked: The backlash leaves out that of the belt or gear that drives the screw.
    source: Ours

  - id: axis.temperature
    title: Operating temperature of the drive
    when: given(temperature_min_c) or given(temperature_max_c)
    require: unprinted("the temperatures of motors and gearboxes")
    not_checked: We have no temperature range for the motor or the gearbox, and no derating for heat.
    source: Ours

results:
  axis_backlash_mm: {title: Largest backlash of nut and gearbox, unit: mm, when: gearbox.geared}

advisories:
  - id: axis.no_moves
    when: given(duty_cycle) and not given(moves)
    message: >-
      A duty cycle has no masses and no accelerations, and a row's distance over its time is below its
      top speed. Give moves in its place to size the motor.
    source: Ours
    needs_review: true

  - id: axis.life
    when: screw.life_asked
    message: >-
      The life is checked for the screw and its bearings. We have none for the
      motor{" or the gearbox" if gearbox.geared else ""}.
    source: Ours

  - id: axis.environment
    when: environment != "normal"
    message: >-
      Whether the motor{" and the gearbox suit" if gearbox.geared else " suits"} this environment
      ({environment}) is not checked.
    source: Ours
    needs_review: true
