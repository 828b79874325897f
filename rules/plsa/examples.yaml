# The figures are explained in examples/catalogue-example.yaml.
examples:
  - title: The catalogue's worked example
    application:
      duty_cycle:
        - {force_n: 50000, speed_rpm: 10, share_pct: 6}
        - {force_n: 25000, speed_rpm: 30, share_pct: 22}
        - {force_n: 8000, speed_rpm: 100, share_pct: 47}
        - {force_n: 2000, speed_rpm: 1000, share_pct: 25}
      life_h: 40000
      operating_share_pct: 60
      free_length_mm: 1200
      stroke_mm: 900
