# Recorded from the release. Never edit it.
'ball_screw: its example':
  fragment: '#1.eJyNUkFuwyAQ_AtnO8J27Dj5RKX2WFWIwLpBxcYBnDqN8vfukkppkkPLCc3szC6znFgne2OPbMO20loRlIdPljEPBxOMGxBv9LZctXUDS9Xwdl0hK8fRGiVjKjixEPGqROe8AkGSZc05x7ro5QGsiM6ClwOSU0-GRPUuOo-M308gejmLgaiWKGs6EOqoLASEKp4OuUE_ok-cPCrMIBSyRY1EiN59IEYOZU2lW6k-rAy75JxwvuD1vQdy5FFf5wkjgE6EH_uf5kh2ZjaRMsIL6LzzADSnk1p0UqGQJlmUiB3AYxTSIhD9RFV6isfLa9jm9cSi6UGENFBLrMHwKJk0ZLFK3a45Yvdz9ktUPEiqW0VK61bDF9WD6h-i9YMoL_mtLm_-nu9OkV70ds6Y2jmjaMH4fcwXpDXMBX-em7xhxDtN4CVS0xnQTwN9007aABkb5Tu8JF2F-wcLKoJmG56x_SSHeNlWwc7fDfflVg'
  shown:
    family: ball_screw
    input-static_force_n: '45000'
    input-load_factor: '1.2'
    input-life_cycles: '3000000'
    input-stroke_mm: '250'
    input-temperature_min_c: '15'
    input-temperature_max_c: '50'
    input-travel_tolerance_um: '60'
    input-backlash_max_mm: '0.05'
    input-motor_speed_max_rpm: '3000'
    input-motor_torque_max_nm: '80'
    input-fixity: fixed-free
    input-vertical: true
    quantity: '1'
    row 0 force_n: '400'
    row 0 distance_mm: '170'
    row 0 time_s: '0.8'
    row 1 force_n: '30000'
    row 1 distance_mm: '30'
    row 1 time_s: '1'
    row 2 force_n: '30000'
    row 2 distance_mm: '0'
    row 2 time_s: '0.3'
    row 3 force_n: '-600'
    row 3 distance_mm: '-200'
    row 3 time_s: '0.9'
    row 4 force_n: '-400'
    row 4 distance_mm: '0'
    row 4 time_s: '1'
    chosen: 50x10Rx6-6
    order code: single 50x10Rx6-6 reduced T5 standard 500
'ball_spline: its example':
  fragment: '#1.eJxVkU9PwzAMxb9LzgVltJvYjpyROOyIUGQSZ7XIny5Jp41p3x0nHULc6t97dp7dq7DgyV3ETnyCcypPjgKKTiQ8UaYYWHjWuNn0cou636LEgVWY2KehNMNV6It2mNWESXmqLU-STXlCNMp7lZms5R9Kk2fS6pLiF7Kn9VTiMBzKuJBNIwatQ12fUh7Oi7JiHubCcUFTONzhug0gi2rkspey9Vs6U6kL8geaB5uw7mfmclEtt9i9X0U8YRrhd9IS5QSJ7iuKBH5ihMGo_9ZhyUi5QND_NikxHWdUoZHhcV2PCobAKRsTW-vYYSvF7ePWCT1G0pjrMX006Fh7fdkPrLLGgOuaCBNZQvMW6h-z4DJ2YoID7umbLT0fFOut0Iid7MRxhlCW3Vfi9gNYXpvP'
  shown:
    family: ball_spline
    input-nut_spacing_mm: '150'
    input-life_h: '30000'
    input-stroke_mm: '200'
    input-cycles_per_min: '20'
    input-speed_mm_s: '500'
    input-speed_rpm: '0'
    input-length_mm: '600'
    input-fixity: fixed-free
    input-deflection_max_mm: '1'
    quantity: '1'
    row 0 radial_force_n: '490'
    row 0 overhang_mm: '200'
    row 0 torque_nm: '24.5'
    row 0 distance_mm: '200'
    row 0 variation: ramp
    row 0 end_overhang_mm: '400'
    chosen: LBS40
    order code: 2 LBS40 UU CL +600L
'plsa: its example':
  fragment: '#1.eJx1kU9PwzAMxb-Lz53UPyu0ve-IOOwGQlFInDUiTUKaTirVvjtOOHVAjn7v9-zYGyg-abPCAN7MHAoIeNWzdpYqD--tqnnTiU70TS8Fqdx7owWP2bCB0QrZSNZjSY905zGQai9sHnlA5kVMQUlSAZEZtJc4smmialVnRC5xZWIVBmF43WD2iJIFnx1J3wWlHBcEsjRfm5veij3U3EN1vaPq9i-qKu-x4-MO6_6hfnVr990y9kaeGNwH_vy8z1EgRqcFzmmRdknsy-npcDqcs-Yk7QMo64pBK43y2aYzKW5mLMDzC571F1kaikaDIqKEoSzgc-E26pguWsHtG5Dmk2g'
  shown:
    family: plsa
    input-life_h: '40000'
    input-operating_share_pct: '60'
    input-stroke_mm: '900'
    input-free_length_mm: '1200'
    quantity: '1'
    row 0 force_n: '50000'
    row 0 speed_rpm: '10'
    row 0 share_pct: '6'
    row 1 force_n: '25000'
    row 1 speed_rpm: '30'
    row 1 share_pct: '22'
    row 2 force_n: '8000'
    row 2 speed_rpm: '100'
    row 2 share_pct: '47'
    row 3 force_n: '2000'
    row 3 speed_rpm: '1000'
    row 3 share_pct: '25'
    chosen: ZEM-E-S
    order code: ZEM-E-S 30x10R 1 0 T5 R 412Z200 832Z351 1310 1 1
'roller_bearing: its example':
  fragment: '#1.eJxtUsFu2zAM_ZWBZ7eQk7qJc2xPA4YNaHfaMAi0RCfEJMuT5bZZ0H8f6RYD2vQm8T29x0fqBD1GDkfYQU4hULYdYeZhDxVkeuCJ0yAYtt3VxnfNurtuG_S9oDiOgR2WhXCCqcjR2YyeMdg-ZUdWX9aN-fT7q_DD3OX_fEgcbIflIECai9jKs0h6iPhkYxTKamsEjTxh4P0QaSgWs4u8qF42Ksk92cOLiVFyoThSxjJnWnScYNvmPcDDAlzUijxwJ3UNvIOSZ5KSn8vRuqMLBLufJziLtDGXm5dM00jkbR613fZaO8Cnt9z1K_GA4jy6okQDz9VHsttz0dqY7QeqzblqLaq_KujSa8JlhK22FBJ626MrKS-TW4k9uENiR5NuTnJixsFJWri90r2jo0fUL3Hz-U5XkDwFuf24_1K3q_XKXHy_WTSkLmUdImXumfy3QX9Sj2GiCkbc0z3_FcpaWqVArpCHnangz4xD4aIONTz_A_76zfw'
  shown:
    family: roller_bearing
    input-static_radial_force_n: 150 kN
    input-load_factor: '1.2'
    input-life_h: '15000'
    input-lubrication: oil_bath
    input-misalignment_arcmin: '1.5'
    input-temperature_min_c: '-15'
    input-temperature_max_c: '85'
    input-bore_min_mm: '90'
    input-outer_diameter_max_mm: '280'
    input-vibrating: true
    quantity: '1'
    row 0 radial_force_n: 70.7 kN
    row 0 axial_force_n: 3 kN
    row 0 speed_rpm: '960'
    row 0 share_pct: '90'
    row 1 radial_force_n: 78 kN
    row 1 axial_force_n: 5 kN
    row 1 speed_rpm: '1008'
    row 1 share_pct: '10'
    chosen: ZSL192320-TB, C4, BIR
    order code: ZSL192320-TB-BIR-C4
an order code:
  fragment: '#1.eJwtjkEOgjAURK9C_tYuKgUinIGEhbI2tQz6k1qQFhIl3N1iXE7evMys1Osn2zdVdNPWXv1o2YEETVjY8-AiOBkUhZIljCohkUWqx9gzOvwK6ybIPAY28P8wdIhemtSXVCZtmxyyXNZRWzBxz-gaty-GaYagUd9x5k8UlCAPCxPQUSUFvWbtAof92zGn7QuOHjZ7'
  shown:
    family: ball_spline
    verified-only: true
    code: 2 LT20 UU +450L
    quantity: '15'
    chosen: LT20, 2, normal, normal, solid, UU, standard, none
    order code: 2 LT20 UU +450L
