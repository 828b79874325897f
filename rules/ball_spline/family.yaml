# What can be ordered, how it is written, and what is recommended first.
# In every file of this pack, "page" is a page of the catalogue named under `source`, and
# "(ours)" marks a reading or an assumption that the maker does not print.
format: 1
family: ball_spline
title: THK ball splines
description: >-
  A splined shaft with one to five ball nuts, which slide along it and carry radial loads, moments
  and torque. Confirm the result against the maker's current data before ordering.
source: THK ball spline catalogue, Spanish edition (section A3), with the model tables of 511RU

options:
  model:
    title: Model
    values_from: models.csv
  nuts:
    title: Nuts on the shaft
    type: number
    values: [1, 2, 3, 4, 5]
    default: 1
  preload:
    title: Preload
    values: {normal: normal clearance, CL: light preload, CM: medium preload}
    default: normal
  accuracy:
    title: Accuracy grade
    values: {normal: normal, H: high, P: precision}
    default: normal
  shaft:
    title: Shaft
    values: {solid: solid, K: "hollow, thick-walled", N: "hollow, thin-walled"}
    default: solid
  seal:
    title: Seals of the nut
    values:
      none: none
      UU: rubber seals at both ends
      U: a rubber seal at one end
      DD: felt seals at both ends
      D: a felt seal at one end
    default: none
  flange:
    title: Direction of a rotary nut's flange
    values: {standard: standard, inverted: inverted (K in the order code)}
    default: standard
  bearing_seal:
    title: Seals of a rotary nut's support bearings
    values: {none: none, ZZ: rubber seals at both ends, Z: a rubber seal at one end}
    default: none

lookups:
  - table: models.csv
  - table: series.csv
    match: {series: series}
  - table: shafts.csv
    match: {profile: profile, diameter_mm: diameter_mm}

values:
  rotary: nut_form == "rotary"
  # A model that escapes a check, as a figure for it is not printed, is ranked last (ours). These values
  # do not read the grade, as that would make every request slower.
  escapes_runout: >-
    given(runout_max_um) and not given(runout_p_um)
    and first(runout_h_um, runout_normal_um, inf) > runout_max_um
  escapes_speed: >-
    first(speed_rpm, 0) > 0
    and (not given(minor_diameter_mm) or (rotary and not given(speed_with_oil_rpm)))
  # Up to 1,250 mm, the sizes next to the one without lengths are made in every grade.
  escapes_length: >-
    not given(longest_p_mm)
    and max(first(length_mm, 0), first(span_mm, 0), first(stroke_mm, 0)) > 1250
  escapes_nut_diameter: given(nut_diameter_max_mm) and nut_form != "cylindrical"
  escapes_a_check: >-
    nut_load_unknown or escapes_runout or escapes_speed or escapes_length or escapes_nut_diameter
  ranking_mass_kg:
    formula: nuts * nut_mass_kg + shaft_mass_kg_m * first(overall_length_mm, 1000) / 1000
    source: A metre of shaft stands in while the length is unknown (ours)

rules:
  - id: seal.felt
    title: Felt seals
    background: true
    when: seal in ["D", "DD"]
    require: profile == "LBS" and diameter_mm >= 20 and diameter_mm <= 100 and diameter_mm != 60
    message: >-
      {model} has no felt seals. They are made for LBS, LBST, LBF, LBR, LBH, LBG and LBGT in sizes
      20 to 100, except 60.
    source: THK 511RU, page A3-120

  - id: rotary.flange
    title: Inverted flange
    background: true
    when: flange == "inverted"
    require: rotary
    message: Only a rotary nut (LTR, LTR-A, LBG, LBGT) can have its flange inverted, not {model}.
    source: Model number coding

  - id: rotary.bearing_seal
    title: Seals of the support bearings
    background: true
    when: bearing_seal != "none"
    require: rotary
    message: "{model} has no support bearings to seal; only LTR, LTR-A, LBG and LBGT have."
    source: Model number coding

  - id: rotary.nut
    title: Rotary nut
    when: rotary_nut
    require: rotary
    message: "{model} has no support bearings to turn in; LTR, LTR-A, LBG and LBGT have."
    source: Types, pages A3-10 and A3-11

order_code:
  prefix: THK
  spellings:
    flange: {inverted: K}
  templates:
    # The A of the compact support bearings stands apart from the rest of the model.
    - template: >-
        [{nuts} ]{model}[ {flange}][ {seal}][ {bearing_seal}][ {preload}] A
        +{length_mm}L[ {accuracy}][ {shaft}]
      only:
        model: {LTR8A: LTR8, LTR10A: LTR10, LTR16A: LTR16, LTR20A: LTR20,
                LTR25A: LTR25, LTR32A: LTR32, LTR40A: LTR40}
    # The code of a straight nut is this one without flange and bearing seal.
    - >-
      [{nuts} ]{model}[ {flange}][ {seal}][ {bearing_seal}][ {preload}]
      +{length_mm}L[ {accuracy}][ {shaft}]

ranking:
  by: [escapes_a_check, diameter_mm, ranking_mass_kg, preload_shortfall, seal != "UU"]
  # Models that differ only in how the nut is mounted, as LT20 and LF20 do, count as one.
  differ_in: [diameter_mm, profile, dynamic_rating_kn]
  compare: [life_km, life_h, static_safety, critical_speed_rpm, deflection_mm, dynamic_rating_n,
            nut_diameter_mm, mass_kg]

selection:
  # Moves and a mass alone describe a screw's axis, whose mass rides on other guides.
  when: mass_is_placed if given(moves) else loaded
  needs: >-
    a radial force, a moment or a torque, in a duty cycle of distances, or moves and the offsets of
    their masses
  option: model
  by: diameter_mm

repair_effects:
  The shaft's diameter: "{diameter_mm} mm"
  The nut: "{nut_form}"
  The nut's outer diameter: "{nut_diameter_mm} mm"
  The length that the nuts take: "{nuts_length_mm} mm"

envelope:
  load:
    multiplies:
      - duty_cycle.radial_force_n
      - duty_cycle.moment_nm
      - duty_cycle.torque_nm
      - duty_cycle.end_radial_force_n
      - duty_cycle.end_moment_nm
      - duty_cycle.end_torque_nm
      - uniform_load_n_mm
      - moving_mass_kg
      - masses.mass_kg
      - moves.payload_kg
      - moves.torque_nm
  speed:
    multiplies: [speed_rpm, speed_mm_s, cycles_per_min, moves.speed_mm_s]
    divides: [moves.time_s]
  stroke: {multiplies: [stroke_mm, moves.distance_mm]}
