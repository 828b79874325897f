# Which end is driven, and the torque at its journal.
values:
  has_drive_journal: left_has_journal or right_has_journal
  driven_side:
    cases:
      - {when: given(drive_end), then: drive_end}
      - {when: not right_has_journal, then: '"left"'}
      - {when: not left_has_journal, then: '"right"'}
      - {when: left_is_stronger, then: '"left"'}
      - {else: '"right"'}
    source: Unless the application says which, the end that carries more torque (ours)
  <side>_driven_without_journal: >-
    given(drive_end) and drive_end == "<side>" and <side>_unmachined and unmachined_ends < 2

rules:
  - id: drive.journal
    title: A journal at the driven end
    when: given(drive_end)
    all:
      - when: drive_end == "<side>"
        require: <side>_has_journal or <side>_unmachined
        message: >-
          The <side> end is driven, but form {<side>_form} is machined without a drive journal. Forms
          {journal_forms} have one.
    source: Screw ends (in PLSA, pages 17 to 25)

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
          The catalogue prints no torque limit for the <side> end, form
          {<side>_form}{"" if <side>_has_journal else ", which has no drive journal"}.
      - &under_belt
        when: has_belt_force
        require: unprinted("the journal's torque limit under a radial load")
        not_checked: >-
          The catalogue prints no torque limit for a journal under a radial load, here {belt_force_n} N.
    source: >-
      Drive torque, PLSA page 51, formula 9; drag, page 45; Mp without a radial load, pages 22 and 24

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
    source: Transmitted torque, PLSA page 51, formula 10, where Mte ≤ Mp; Mp, pages 22 and 24
