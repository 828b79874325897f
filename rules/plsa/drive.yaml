# Efficiency, drag and the torque at the drive journal: pages 22, 24, 45 and 51.
lookups:
  - table: drag_torques.csv

values:
  drag_torque_nm:
    formula: (preload_drag_nm if preloaded else 0) + (seal_drag_nm if sealed else 0)
    source: Dynamic drag torque, page 45
  driving_efficiency: {formula: 0.8, source: "Drive torque, page 51, formula 9"}
  back_driving_efficiency: {formula: 0.7, source: "Transmitted torque, page 51, formula 10"}

rules:
  - id: drive.torque
    title: Torque at the drive journal
    all:
      - when: driven_side == "<side>"
        actual: drive_torque_nm
        at_most: <side>_torque_limit_nm
        unit: Nm
        message: >-
          Needs {actual} Nm at the drive journal; end {<side>_form}/{<side>_version} carries
          {limit} Nm.
        not_checked: &no_journal >-
          The catalogue prints no torque limit for the <side> end, form {<side>_form}, which has no
          drive journal.
      - &under_belt
        when: has_belt_force
        require: unprinted("the journal's torque limit under a radial load")
        not_checked: >-
          The catalogue prints no torque limit for a journal under a radial load, here {belt_force_n} N.
    source: >-
      Drive torque, page 51, formula 9; drag, page 45; Mp without a radial load, pages 22 and 24

  - id: drive.peak_torque
    title: Torque at the drive journal, with the screw's inertia
    when: given(moves)
    all:
      - when: driven_side == "<side>" and <side>_has_journal
        actual: max(abs(phase_screw_torque_nm))
        at_most: <side>_torque_limit_nm
        unit: Nm
        message: >-
          With the screw's own inertia and the bearings' friction, the drive journal takes up to
          {actual} Nm; end {<side>_form}/{<side>_version} carries {limit} Nm.
      - *under_belt
    source: Mp, pages 22 and 24; formula 9 has no inertia, so the torque is that of motor.yaml (ours)

  - id: drive.holding_torque
    title: Holding torque at the drive journal
    when: not load_held_elsewhere
    all:
      - when: driven_side == "<side>"
        actual: holding_torque_nm
        at_most: <side>_torque_limit_nm
        unit: Nm
        message: >-
          Holding {peak_force_n} N takes {actual} Nm at the drive journal; end
          {<side>_form}/{<side>_version} carries {limit} Nm.
        not_checked: *no_journal
      - *under_belt
    source: Transmitted torque, page 51, formula 10, where Mte ≤ Mp; Mp, pages 22 and 24
