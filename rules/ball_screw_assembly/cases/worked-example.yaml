# The catalogue's worked example.
shared:
  choices: {nut: FEM-E-S, size: 63x10Rx6-6, preload: 0, grade: T5}
  application:
    duty_cycle:
      - {force_n: 50000, speed_rpm: 10, share_pct: 6}
      - {force_n: 25000, speed_rpm: 30, share_pct: 22}
      - {force_n: 8000, speed_rpm: 100, share_pct: 47}
      - {force_n: 2000, speed_rpm: 1000, share_pct: 25}
    life_h: 40000
    operating_share_pct: 60
    free_length_mm: 2400
    stroke_mm: 2000
cases:
  The catalogue's example:
    source: Pages 119 and 120, which round on the way and read the critical speed from a chart
    expect:
      valid: true
      choices: {left_form: 81, right_form: 41}
      results: {nut_life_h: 57167 ± 0.1 %, critical_speed_rpm: 1850 ± 1 %}
