# Torque and power at the drive journal: pages 22, 24, 45 and 51.
lookups:
  - table: drag_torques.csv

values:
  drag_torque_nm:
    formula: (preload_drag_nm if preloaded else 0) + (seal_drag_nm if seal == "1" else 0)
    source: Dynamic drag torque, page 45
  phase_torque_nm:
    formula: drive_torque(phase_force_n, lead_mm, efficiency=0.8) + drag_torque_nm
    source: Drive torque, page 51, formula 9
  drive_torque_nm: max(phase_torque_nm)
  holding_torque_nm:
    formula: holding_torque(peak_force_n, lead_mm, efficiency=0.7)
    source: Transmitted torque, page 51, formula 10; drag is not counted on to hold the load (ours)
  drive_power_kw:
    formula: max(drive_power(phase_torque_nm, phase_speed_rpm))
    source: Drive power, page 51, formula 11, in the phase that needs most
  driven_side:
    cases:
      - {when: given(drive_end), then: drive_end}
      - {when: not right_locating, then: '"left"'}
      - {when: not left_locating, then: '"right"'}
      - {when: left_torque_limit_nm >= right_torque_limit_nm, then: '"left"'}
      - {else: '"right"'}
    source: Unless the application says which, the end that carries more torque (ours)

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
        not_checked: >-
          The catalogue prints no torque limit for the <side> end, form {<side>_form}, which has no
          drive journal.
    source: Drive torque, page 51, formula 9; drag, page 45; Mp without a radial load, pages 22 and 24

  - id: motor.speed
    title: Speed of the motor
    when: given(motor_speed_max_rpm)
    actual: top_speed_rpm
    at_most: motor_speed_max_rpm
    unit: rpm
    message: Needs {actual} rpm with a lead of {lead_mm} mm; the motor reaches {limit} rpm.
    source: Sizes, page 3; the limit is the application's

  - id: motor.torque
    title: Torque of the motor, without acceleration
    when: given(motor_torque_max_nm)
    actual: drive_torque_nm
    at_most: motor_torque_max_nm
    unit: Nm
    message: >-
      Needs {actual} Nm with a lead of {lead_mm} mm, which leaves out acceleration; the motor gives
      {limit} Nm.
    source: Drive torque, page 51, formula 9; the limit is the application's

results:
  drive_torque_nm: {title: "Highest drive torque, without acceleration", unit: Nm}
  holding_torque_nm: {title: Torque that holds the peak force, unit: Nm}
  drive_power_kw: {title: "Highest drive power, without acceleration", unit: kW}
