# Beside the advisories in ../_screw, ../_ball and ../_ends.
advisories:
  - id: bearing.<side>_not_listed
    when: <side>_bearing == "none" and not <side>_unmachined
    message: >-
      The catalogue lists no bearing for the <side> end {<side>_form}/{<side>_version} of size
      {size}. That bearing is yours to choose and to check.
    source: End bearings for screw ends, pages 57 to 79
    needs_review: true

  - id: bearing.<side>_too_wide
    when: <side>_bearing_doubt == "seat"
    message: >-
      The catalogue lists bearing {<side>_bearing_designation}, {<side>_bearing_width_mm} mm wide,
      for the <side> end {<side>_form}/{<side>_version}, whose seat is {<side>_seat_length_mm} mm
      long. Ask the maker which bearing fits; a narrower one carries less.
    source: End bearings for screw ends, pages 74, 75, 78 and 79
    needs_review: true

  - id: bearing.<side>_number
    when: <side>_bearing_doubt == "number"
    message: >-
      Pillow block {<side>_unit_number} is listed for the <side> end, but not among the pillow
      blocks, so its bearing is unknown. Ask the maker for it.
    source: End bearings for screw ends, page 79; pillow blocks SEB-F, page 84
    needs_review: true

  - id: drive.no_journal
    when: not has_drive_journal and unmachined_ends == 0
    message: >-
      Neither form {left_form} nor form {right_form} has a drive journal, so nothing can turn this
      screw. Forms {journal_forms} have one.
    source: Screw ends, pages 54 to 79
    needs_review: true

  - id: drive.two_journals
    when: left_has_journal and right_has_journal and not given(drive_end) and given(peak_force_n)
    message: >-
      Both ends have a drive journal, and the {driven_side} one is taken as driven. State the
      driven end if you drive the other.
    source: Ours

  - id: lubrication.preserved_only
    when: lubrication == "0"
    message: The nut comes ungreased. Lubricate it before it runs.
    source: Order code, pages 20 and 21
