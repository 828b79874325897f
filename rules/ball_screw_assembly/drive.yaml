# The catalogue prints no permissible torque for any drive journal.
values:
  <side>_torque_limit_nm: unprinted("the permissible torque of the journal")

rules:
  - id: drive.torque
    title: Torque at the drive journal
    require: unprinted("the permissible torque of the journal")
    not_checked: >-
      The catalogue prints no torque limit for the ends of ball screws.[ The drive takes
      {drive_torque_nm} Nm without acceleration.]
    source: Screw ends, pages 54 to 79; drive torque, PLSA page 51, formula 9

  - id: drive.holding_torque
    title: Holding torque at the drive journal
    when: given(peak_force_n) and not load_held_elsewhere
    require: unprinted("the permissible torque of the journal")
    not_checked: >-
      The catalogue prints no torque limit for the ends of ball screws. Holding {peak_force_n} N
      takes {holding_torque_nm} Nm.
    source: Screw ends, pages 54 to 79; transmitted torque, PLSA page 51, formula 10
