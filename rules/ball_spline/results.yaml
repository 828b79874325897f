# What is reported, the most important first.
values:
  # As in example 1, the bending by an overhang is reported before it is known how the shaft is held.
  bending_is_reported: >-
    given(equivalent_bending_nm) or not (given(fixity) or given(span_mm) or loaded_within_span)

results:
  life_km: {title: Nominal life, unit: km, formula: nominal_life_km}
  life_h:
    title: Nominal life in hours of running
    unit: h
    formula: stroking_hours(nominal_life_km, cycle_travel_mm / 2, cycle_rate_per_min)
  static_safety: {title: Static safety reached, formula: safety}
  equivalent_load_n:
    title: Mean equivalent load on a nut, before the load factor
    unit: N
    formula: mean_load_n
  peak_load_n:
    title: Peak equivalent load on a nut
    unit: N
    formula: peak_load_n
  load_factor: {title: Load factor used, formula: load_factor_used}
  length_mm: {title: Overall length, unit: mm, formula: overall_length_mm}
  deflection_mm: {title: Deflection of the shaft, unit: mm}
  twist_deg_m: {title: Twist of the shaft, unit: °/m, when: twisted}
  critical_speed_rpm: {title: "Critical speed, before its safety factor", unit: rpm}
  bare_critical_speed_rpm:
    title: Critical speed of the shaft without the mass
    unit: rpm
    when: carries_mass
  cycle_time_s: {title: Time of one cycle, unit: s, formula: 60 / cycle_rate_per_min, when: given(moves)}
  runout_um: {title: Run-out of the nut against the shaft's supports, unit: µm}
  mass_kg:
    title: Mass of the nuts and a solid shaft
    unit: kg
    formula: nuts * nut_mass_kg + shaft_mass_kg_m * overall_length_mm / 1000
  diameter_mm: {title: Nominal diameter of the shaft, unit: mm}
  major_diameter_mm: {title: Outer diameter of the shaft (D0), unit: mm}
  minor_diameter_mm: {title: "Diameter of the shaft under its grooves (d)", unit: mm}
  ball_centre_diameter_mm: {title: Diameter through the balls' centres (dp), unit: mm}
  nut_diameter_mm: {title: "Outer diameter of a nut, without a flange", unit: mm}
  nut_length_mm: {title: Length of a nut, unit: mm}
  nuts_length_mm: {title: Length that the nuts take, unit: mm, when: nuts > 1}
  nut_mass_kg: {title: Mass of a nut, unit: kg}
  dynamic_rating_n: {title: Dynamic load rating of a nut (C), unit: N, formula: 1000 * dynamic_rating_kn}
  static_rating_n: {title: Static load rating of a nut (C0), unit: N, formula: 1000 * static_rating_kn}
  dynamic_torque_rating_nm: {title: Dynamic torque rating of a nut (CT), unit: Nm}
  static_torque_rating_nm: {title: Static torque rating of a nut (C0T), unit: Nm}
  equivalent_bending_nm:
    title: Equivalent bending moment (Me)
    unit: Nm
    formula: at_best(equivalent_bending_nm)
    when: bending_is_reported
  equivalent_torque_nm:
    title: Equivalent torque (Te)
    unit: Nm
    formula: at_best(equivalent_torque_nm)
    when: bending_is_reported
  section_modulus_needed_mm3:
    title: Section modulus needed (Z)
    unit: mm³
    formula: 1000 * at_best(equivalent_bending_nm) / bending_stress_n_mm2
    when: bending_is_reported
  polar_modulus_needed_mm3:
    title: Polar section modulus needed (Zp)
    unit: mm³
    formula: 1000 * at_best(equivalent_torque_nm) / shear_stress_n_mm2
    when: bending_is_reported
  slope_at_load_mrad:
    title: Slope of the shaft at the load (i1)
    unit: mrad
    formula: 1000 * max(phase_slope_at_load_rad)
  slope_at_support_mrad:
    title: Slope of the shaft at a support (i2)
    unit: mrad
    formula: 1000 * max(phase_slope_at_support_rad)
  clearance_min_um: {title: "Clearance in rotation, from (negative is preload)", unit: µm}
  clearance_max_um: {title: "Clearance in rotation, up to", unit: µm}
  end_squareness_um: {title: Squareness of the shaft's end face, unit: µm}
  concentricity_um: {title: Concentricity of the shaft's mounting parts, unit: µm}
  flange_squareness_um:
    title: Squareness of the nut's flange
    unit: µm
    when: nut_form == "flanged"

result_tables:
  phases:
    title: Phases of the moves
    when: given(moves)
    columns:
      time_s: {title: Time, unit: s, formula: duty_cycle.time_s}
      distance_mm: {title: Distance, unit: mm, formula: duty_cycle.distance_mm}
      speed_mm_s:
        title: Top speed
        unit: mm/s
        formula: max(abs(duty_cycle.start_speed_mm_s), abs(duty_cycle.end_speed_mm_s))
      radial_force_n: {title: Radial force, unit: N, formula: phase_force_n}
      moment_nm: {title: Tilting moment, unit: Nm, formula: phase_moment_nm}
      torque_nm: {title: Torque, unit: Nm, formula: phase_torque_nm}
      equivalent_load_n: {title: Equivalent load on a nut, unit: N, formula: start_load_n}
