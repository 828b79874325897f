examples:
  - title: A feed axis with a 3,000 rpm motor
    application:
      duty_cycle:
        - {force_n: 600, speed_mm_s: 400, share_pct: 30}
        - {force_n: 3500, speed_mm_s: 50, share_pct: 50}
        - {force_n: 0, speed_mm_s: 0, share_pct: 20}
      life_h: 20000
      stroke_mm: 800
      motor_speed_max_rpm: 3000
      backlash_max_mm: 0.02

  - title: The catalogue's worked example
    choices: {size: 63x10Rx6-6}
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
