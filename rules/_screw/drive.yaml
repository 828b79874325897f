# Torque and power at the screw, and the motor's limits.
values:
  belt_driven: belt_drive or first(belt_force_n, 0) > 0
  turning_drag_nm: drag_torque_nm + bearing_friction_nm
  phase_torque_nm:
    formula: drive_torque(phase_force_n, lead_mm, driving_efficiency) + drag_torque_nm
    source: Drive torque, PLSA page 51, formula 9
  drive_torque_nm: max(phase_torque_nm)
  holding_torque_nm:
    formula: holding_torque(peak_force_n, lead_mm, back_driving_efficiency)
    source: >-
      Transmitted torque, PLSA page 51, formula 10; drag is not counted on to hold the load (ours)
  drive_power_kw:
    formula: max(drive_power(phase_torque_nm, phase_speed_rpm))
    source: Drive power, PLSA page 51, formula 11, in the phase that needs most

rules:
  - id: motor.speed
    title: Speed of the motor
    when: given(motor_speed_max_rpm)
    actual: top_speed_rpm
    at_most: motor_speed_max_rpm
    unit: rpm
    message: Needs {actual} rpm with a lead of {lead_mm} mm; the motor reaches {limit} rpm.
    source: Sizes (in PLSA, page 3); the limit is the application's

  - id: motor.torque
    title: Torque of the motor, without acceleration
    when: given(motor_torque_max_nm)
    all:
      - actual: drive_torque_nm + bearing_friction_nm
        at_most: motor_torque_max_nm
        unit: Nm
        message: >-
          Needs {actual} Nm with a lead of {lead_mm} mm, which leaves out acceleration; the motor
          gives {limit} Nm.
      - when: not given(duty_cycle)
        actual: drag_torque_nm + bearing_friction_nm
        at_most: motor_torque_max_nm
        unit: Nm
        message: >-
          With nut {nut} {size}, the drag alone takes {actual} Nm; the motor gives {limit} Nm.
    source: >-
      Drive torque, PLSA page 51, formula 9, and the bearings' friction where it is printed; the
      limit is the application's

advisories:
  - id: motor.bearing_friction
    when: given(motor_torque_max_nm) and lacks_bearing_friction
    message: We have no figure for the friction of these end bearings, so the motor's torque leaves it out.
    source: Friction torque MRL, PLSA pages 26 and 28, for LAF and LAN only
