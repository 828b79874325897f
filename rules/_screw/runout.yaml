# Run-out tolerances, for the drawing (in PLSA, pages 42 and 43).
lookups:
  - table: runout_screw.csv
    prefix: screw_section_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_long_screw.csv
    prefix: whole_screw_
    band: {of: thread_mm / diameter_mm, above: above_ratio, up_to: up_to_ratio}
  - table: runout_bearing_seat.csv
    prefix: bearing_seat_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_journal.csv
    prefix: journal_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}
  - table: runout_shoulder.csv
    prefix: shoulder_
    band: {of: diameter_mm, above: above_mm, up_to: up_to_mm}

results:
  screw_section_runout_um: {title: Radial run-out of a section of the screw (t5p), unit: µm}
  screw_section_reference_mm: {title: Length of that section (l5), unit: mm}
  whole_screw_runout_um:
    title: Radial run-out of the whole screw (t5pmax)
    unit: µm
    when: thread_mm >= 4 * screw_section_reference_mm
  bearing_seat_runout_um:
    title: Radial run-out of a bearing seat within its reference length (t6p)
    unit: µm
    when: has_bearing_seat
  bearing_seat_reference_mm:
    title: Reference length of t6p
    unit: mm
    when: has_bearing_seat
  journal_runout_um:
    title: Run-out of the drive journal within its reference length (t7p)
    unit: µm
    when: has_drive_journal
  journal_reference_mm:
    title: Reference length of t7p
    unit: mm
    when: has_drive_journal
  shoulder_runout_um:
    title: Axial run-out of a bearing shoulder (t8p)
    unit: µm
    when: has_bearing_seat
