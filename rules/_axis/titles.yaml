# What a report calls the figures and values whose names would not read well.
titles:
  stage_ratio: Ratio of the belt stage
  stage_inertia_kg_cm2: Inertia of the coupling or belt stage
  stage_gain: Torque ratio of the belt stage
  phase_force_n: Force in each phase
  phase_linear_speed_mm_s: Mean linear speed in each phase
  phase_speed_rpm: Mean screw speed in each phase
  phase_direction: Direction in each phase
  drag_step_nm: Lowest class of drag
  drag_doublings: Doublings up to the drag's class
  fine_high_drag_nm: Upper drag of the class
  fine_low_drag_nm: Lower drag of the class
  high_drag_nm: Upper drag of the motor's class
  low_drag_nm: Lower drag of the motor's class
  fine_fixed_length_mm: Rounded length beyond the stroke
  fixed_length_mm: Length beyond the stroke, for the motor
  checked_screw_inertia_kg_cm2: Inertia of the screw, rounded up
  checked_load_inertia_kg_cm2: Inertia of the load
  output_margin_nm: Allowance for drag at the gearbox
  motor_margin_nm: Allowance for drag at the motor
  phase_class_output_nm: Output torque in each phase
  phase_class_input_nm: Load torque in each phase
  phase_torque_per_kg_cm2: Nm per kg cm² of rotor
  mean_square_torque: Mean square of the torque
  checked_peak_torque_nm: Peak torque
  checked_rms_torque_nm: RMS torque
  checked_output_peak_torque_nm: Peak output torque
  checked_output_mean_torque_nm: Mean output torque
  least_rms_torque_nm: RMS torque with this screw's own drag
  output_static_torque_nm: Output torque at rest
  output_mean_speed_rpm: Mean output speed
  screw_torque_limit_nm: Permissible torque of the screw
  static_motor_torque_nm: Motor torque at rest
  static_torque_limit_nm: Torque that the motor holds
  brake_load_nm: Torque on the brake
