# What the duty cycle amounts to. A name that starts with "phase" has a value for each of its rows.
values:
  phase_linear_speed_mm_s: first(duty_cycle.speed_mm_s, duty_cycle.distance_mm / duty_cycle.time_s)
  phase_speed_rpm: abs(first(duty_cycle.speed_rpm, screw_speed(phase_linear_speed_mm_s, lead_mm)))
  # The speed of a ramp is its mean, which counts for life. Its top speed counts for limits.
  phase_top_linear_speed_mm_s: max(abs(duty_cycle.start_speed_mm_s), abs(duty_cycle.end_speed_mm_s))
  phase_top_speed_rpm: >-
    screw_speed(phase_top_linear_speed_mm_s, lead_mm) if given(moves) else phase_speed_rpm
  phase_force_n: abs(duty_cycle.force_n)
  phase_duration: first(duty_cycle.share_pct, duty_cycle.time_s)

  cycle_time_s: sum(duty_cycle.time_s)
  cycle_travel_mm: sum(abs(duty_cycle.distance_mm))
  cycle_returns: abs(sum(duty_cycle.distance_mm)) <= cycle_travel_mm / 1e9
  excursion_mm: span_of_moves_mm if given(moves) else excursion(duty_cycle.distance_mm)
  top_speed_rpm: max(phase_top_speed_rpm)
  mean_speed_rpm:
    formula: mean_speed(phase_speed_rpm, phase_duration)
    source: Average speed, PLSA page 50, formula 1
  mean_working_force_n:
    formula: mean_load(phase_force_n, phase_speed_rpm, phase_duration, life_exponent)
    source: Average load, PLSA page 57, formula 22; without any preload
  peak_force_n: max_given(abs(static_force_n), max(phase_force_n))
  static_rating_needed_n:
    formula: static_safety * peak_force_n
    source: Static load safety factor, PLSA page 57, formula 26

  life_exponent:
    formula: 3
    source: Nominal life, PLSA pages 51 and 57, formulas 4 and 24
  life_asked: given(life_h) or given(life_years) or given(life_rev) or given(life_cycles)
  life_wanted_h:
    formula: >-
      max_given(life_cycles * cycle_time_s / 3600,
      life_years * days_per_year * hours_per_day * operating_share_pct / 100,
      running_hours(life_rev, mean_speed_rpm),
      life_h * operating_share_pct / 100)
    source: Nominal life, PLSA page 51, formulas 7 and 8; in hours of running
