# Torque and power at the screw, by the catalogue. Those of the motor are in motor.yaml.
values:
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
    formula: max(drive_power(phase_torque_nm, phase_top_speed_rpm))
    source: Drive power, PLSA page 51, formula 11, in the phase that needs most

advisories:
  - id: motor.bearing_friction
    when: (torque_limited or given(moves)) and lacks_bearing_friction
    message: We have no figure for the friction of these end bearings, so the motor's torque leaves it out.
    source: Friction torque MRL, PLSA pages 26 and 28, for LAF and LAN only
