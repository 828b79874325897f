# Loads from masses and moves, and a mass on a turning shaft. The catalogue takes g as 9.8 m/s².
cases:
  The lifting column from its masses and moves:
    source: Example 2
    choices: {model: LBF60, nuts: 2}
    application:
      vertical: true
      masses:
        - {mass_kg: 30, offset_mm: 0}
        - {mass_kg: 20, offset_mm: 500}
        - {mass_kg: 15, offset_mm: 1276}
      payload_offset_mm: 1276
      drive_offset_mm: -200
      moves:
        - {distance_mm: -700, speed_mm_s: 250, ramp_time_s: 0.7, dwell_s: 1}
        - {distance_mm: 700, speed_mm_s: 250, ramp_time_s: 0.7, payload_kg: 12, dwell_s: 7}
        - {distance_mm: -700, speed_mm_s: 250, ramp_time_s: 0.7, payload_kg: 12, dwell_s: 1}
        - {distance_mm: 700, speed_mm_s: 250, ramp_time_s: 0.7, dwell_s: 7}
      load_factor: 1.5
      life_km: 7600
    expect:
      valid: true
      verified: true
      requirements: moves.stroke
      advisories: [not moves.no_return, not moves.speed_not_reached, not load_factor.mean_speed]
      results:
        equivalent_load_n: 6689.5 ± 0.2 %
        peak_load_n: 7899.7 ± 0.2 %
        life_km: 7630 ± 0.5 %
        life_h: 22708 ± 0.5 %  # 7,630 km at 2.8 m in 30 s
        cycle_time_s: 30
        length_mm: 954         # 700 + 2 · 127
  It lasts no longer than printed:
    like: The lifting column from its masses and moves
    application: {life_km: 7640}
    expect: {fails: nut.life}

  The robot's arm from its mass, always at full reach:
    source: Example 1, whose load at full reach is 1,551.7 N and 577.5 N for the torque
    choices: {model: LBS40, nuts: 2}
    application:
      moving_mass_kg: 50
      mass_offset_mm: 50
      mass_overhang_mm: 400
      moves: [{distance_mm: 200, time_s: 100}, {distance_mm: -200, time_s: 100}]
      nut_spacing_mm: 150
      fixity: fixed-free
    expect:
      valid: true
      results: {peak_load_n: 2129.2 ± 0.2 %, equivalent_torque_nm: 197.53 ± 0.2 %, length_mm: 520}
  One way only, and too short for its speed:
    like: The robot's arm from its mass, always at full reach
    application: {moves: [{distance_mm: 200, speed_mm_s: 2000, acceleration_m_s2: 1}]}
    expect:
      advisories: [moves.no_return, moves.speed_not_reached]
      results: {load_factor: 1.5, cycle_time_s: 0.894}  # 447 mm/s; 2 · √0.2

  # LBS40 bare: 3,743 rpm. 20 kg on 48 · EI / l³ = 610 N/mm: 1,668 rpm. Together 1,523 rpm.
  A mass of 20 kg leaves a shaft 80 % of 1,523 rpm:
    choices: {model: LBS40}
    application: {fixity: floating-floating, span_mm: 1000, moving_mass_kg: 20, speed_rpm: 1218}
    expect:
      valid: true
      passes: shaft.critical_speed
      advisories: [mass.without_moves, not shaft.turning_mass]
      results: {critical_speed_rpm: 1523, bare_critical_speed_rpm: 3743}
  It may turn no faster:
    like: A mass of 20 kg leaves a shaft 80 % of 1,523 rpm
    application: {speed_rpm: 1220}
    expect: {fails: shaft.critical_speed, says: with 20 kg on it}
  The largest payload counts, on a vertical shaft too:
    like: It may turn no faster
    application:
      vertical: true
      moving_mass_kg: 5
      mass_offset_mm: 0
      moves: [{distance_mm: 500, time_s: 2, payload_kg: 15}, {distance_mm: -500, time_s: 2}]
    expect:
      fails: shaft.critical_speed
      advisories: [moves.turning, not mass.without_moves]
      results: {critical_speed_rpm: 1523}

  # 20 kg, 400 mm from the nuts: l³ / 48 + 400² · l / 12 is 1.64 times l³ / 48, so 1,668 rpm become
  # 1,302, and 1,230 with the shaft. Near a support it is at most 6.76 times: 642 and 632 rpm.
  A mass that overhangs its nuts lowers the critical speed:
    like: A mass of 20 kg leaves a shaft 80 % of 1,523 rpm
    choices: {nuts: 2}
    application:
      vertical: true
      mass_overhang_mm: 400
      moves: [{distance_mm: 100, time_s: 1}, {distance_mm: -100, time_s: 1}]
      speed_rpm: 1000
    expect: {fails: shaft.critical_speed, results: {critical_speed_rpm: 1230 ± 0.2 %}}
  Below that, it depends on where the nuts stand:
    like: A mass that overhangs its nuts lowers the critical speed
    application: {speed_rpm: 510}
    expect: {valid: true, verified: false, not_checked: shaft.critical_speed}
  Slower still, it passes wherever they do:
    like: A mass that overhangs its nuts lowers the critical speed
    application: {speed_rpm: 500}
    expect: {valid: true, passes: shaft.critical_speed}

  The lifting column lasts five years of 4,500 hours:
    like: The lifting column from its masses and moves
    application: {life_km: null, life_years: 5, hours_per_day: 18, days_per_year: 250}
    expect: {valid: true, passes: nut.life}
  But not five of 4,600 hours:
    like: The lifting column lasts five years of 4,500 hours
    application: {hours_per_day: 20, days_per_year: 230}
    expect: {fails: nut.life}
  Nor with a reliability of 95 %:
    like: The lifting column lasts five years of 4,500 hours
    application: {reliability_pct: 95}
    expect: {fails: nut.life, says: for a reliability of 95 %}
