# The figures are explained in examples/vibrating-screen.yaml.
examples:
  - title: The shaft of a vibrating screen
    choices:
      raceway: BIR
      clearance: C4
    application:
      duty_cycle:
        - {radial_force_n: 70.7 kN, axial_force_n: 3 kN, speed_rpm: 960, share_pct: 90}
        - {radial_force_n: 78 kN, axial_force_n: 5 kN, speed_rpm: 1008, share_pct: 10}
      static_radial_force_n: 150 kN
      load_factor: 1.2
      life_h: 15000
      lubrication: oil_bath
      misalignment_arcmin: 1.5
      vibrating: true
      bore_min_mm: 90
      outer_diameter_max_mm: 280
      temperature_min_c: -15
      temperature_max_c: 85
