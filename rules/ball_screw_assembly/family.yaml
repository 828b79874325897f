# What can be ordered, how it is written, and what is recommended first.
# In every file of this pack, "page" is a page of the catalogue named under `source`.
# "PLSA page" and "(ours)" are explained in ../_screw/family.yaml.
format: 1
family: ball_screw_assembly
gives_way: true
include: [screw, ball, ends]
title: Rexroth ball screw assemblies
description: >-
  A rolled ball screw with its nut, machined ends and end bearings. The catalogue is from 2006;
  confirm the result against the maker's current data before ordering.
source: >-
  Bosch Rexroth, precision ball screw assemblies, R310RU 3301 (2006.02), with preloads, seals and
  tolerances from a Spanish extract without a number or a date

# The code key on pages 20 and 21, and the bearings, which are ordered beside the code.
options:
  nut:
    title: Nut
    values:
      FEM-E-C: flanged single nut, DIN dimensions
      FEM-E-S: flanged single nut, Rexroth dimensions
      FEM-E-B: flanged single nut, miniature
      FEP-E-S: flanged single nut for steep leads
      SEM-E-C: adjustable single nut, DIN dimensions
      SEM-E-S: adjustable single nut, Rexroth dimensions
      ZEM-E-S: cylindrical single nut
      FDM-E-C: flanged double nut, DIN dimensions
      FDM-E-S: flanged double nut, Rexroth dimensions
  size:
    title: Size (nominal diameter x lead and hand x ball diameter - ball turns x tracks)
    values_from: nuts.csv
  seal:
    title: Seals
    values: {"0": none, "1": standard seals, "2": "reinforced seals, for heavy dirt"}
    default: "1"
  preload:
    title: Backlash or preload
    values:
      "0": standard backlash
      "1": reduced backlash
      "3": preload of 2 % of the dynamic load rating
      "6": preload of 3 % of the dynamic load rating
      "2": preload of 5 % of the dynamic load rating
      "5": preload of 7 % of the dynamic load rating
      "4": preload of 10 % of the dynamic load rating
  grade:
    title: Tolerance grade
    values_from: grades.csv
  <side>_form:
    title: Form of the <side> end
    values:
      "00": cut to length, without a bearing seat
      "01": short seat for one floating bearing, with a drive journal
      "02": short seat for one floating bearing, with a drive journal and keyway
      "11": for a loose locating bearing, with a drive journal
      "12": for a loose locating bearing, with a drive journal and keyway
      "21": short seat for one floating bearing
      "31": for two floating bearings
      "41": for one floating bearing
      "51": for a locating bearing
      "53": welded on, for a larger locating bearing
      "61": for two floating bearings, with a drive journal
      "62": for two floating bearings, with a drive journal and keyway
      "71": for one floating bearing, with a drive journal
      "72": for one floating bearing, with a drive journal and keyway
      "81": for a locating bearing, with a drive journal
      "82": for a locating bearing, with a drive journal and keyway
      "83": welded on, for a larger locating bearing, with a drive journal
      "84": welded on, for a larger locating bearing, with a drive journal and keyway
      "91": for a locating bearing, with a drive journal and stub
      "92": for a locating bearing, with a drive journal, keyway and stub
      "93": welded on, for a larger locating bearing, with a drive journal and stub
      "94": welded on, for a larger locating bearing, with a drive journal, keyway and stub
  <side>_version:
    title: Version of the <side> end
    values: ["050", "060", "061", "062", "063", "064", "080", 100, 120, 121, 122, 150, 151, 160, 170,
             200, 203, 204, 250, 300, 301, 302, 320, 350, 400, 500, 600, 630, 800]
  <side>_face:
    title: Face of the <side> end
    values: {Z: centre hole, S: hex socket, K: plain, T: only cut off}
    default: Z
  <side>_bearing:
    title: Bearing unit at the <side> end
    values:
      none: none is listed for this end
      LAD: floating, deep-groove ball bearing
      SEB-L: floating, pillow block SEB
      SEC-L: floating, pillow block SEC
      deep-groove: floating, loose deep-groove ball bearing
      LAF: locating, angular-contact thrust ball bearing that is screwed down
      LAN: locating, angular-contact thrust ball bearing
      LAL: locating, with the bearing LGL
      SEB-F: locating, pillow block with the bearing LGN
      SEC-F: locating, pillow block with the bearing LGF
      LGF: locating, loose bearing that is screwed down
      LGN: locating, loose bearing
  documentation:
    title: Documentation
    values:
      "0": acceptance test report
      "1": with a lead test report
      "2": with a torque test report
      "3": with lead and torque test reports
    default: "0"
  lubrication:
    title: Lubrication
    values: {"0": preserved only, "1": preserved and nut greased}
    default: "1"

order_code:
  template: >-
    {nut} {size} {seal} {preload} {grade} R
    {left_form}{left_face}{left_version} {right_form}{right_face}{right_version}
    {length_mm} {documentation} {lubrication}

selection: {precedence: 1}  # Before the bare screw of the same size.

# What is recommended is ours. Each term reads either the nut or the ends.
values:
  driven_at_locating_end: >-
    left_locating and left_has_journal if driven_side == "left"
    else right_locating and right_has_journal
  <side>_bearing_in_doubt: >-
    <side>_bearing_doubt != "none" or (<side>_bearing == "none" and not <side>_unmachined)
  # A floating bearing opposite the locating one is usual; then two of them, a second locating one,
  # and none.
  <side>_layout_rank: 3 if <side>_unmachined else count(<side>_two_floating) + 2 * count(<side>_locating)
  # Forms 81 and 41 are the plain ones. LAL has no printed speed.
  <side>_detail_rank: >-
    count(<side>_has_journal, <side>_form in ["02", "12", "62", "72", "82", "84", "92", "94"],
    <side>_form in ["01", "02", "11", "12", "21", "91", "92", "93", "94"])
    + 3 * count(<side>_bearing == "LAL")

ranking:
  by:
    - not driven_at_locating_end
    - rigidity_lacks_preload
    - doubtful_ends
    - 2 * count(not sealed) + count(left_handed)
    - 10 * joined_ends + layout_rank
    - diameter_mm
    - 4 * count(nut_kind == "double") + 2 * count(preloaded) + count(grade != "T7")
    - 2 * (left_detail_rank + right_detail_rank) + count(driven_side == "right")
  differ_in: [diameter_mm, lead_mm]
  compare: [nut_life_h, top_speed_rpm, drive_torque_nm, peak_torque_nm, load_inertia_kg_cm2]

repair_effects:
  The nut's length: "{nut_length_mm} mm"
