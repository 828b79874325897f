# Which end is driven. Each family has the rules on the torque at its journal.
values:
  has_drive_journal: left_has_journal or right_has_journal
  driven_side:
    cases:
      - {when: given(drive_end), then: drive_end}
      - {when: not right_has_journal, then: '"left"'}
      - {when: not left_has_journal, then: '"right"'}
      - {when: left_is_stronger, then: '"left"'}
      - {else: '"right"'}
    source: Unless the application says which, the end that carries more torque (ours)
  <side>_driven_without_journal: >-
    given(drive_end) and drive_end == "<side>" and <side>_unmachined and unmachined_ends < 2

rules:
  - id: drive.journal
    title: A journal at the driven end
    when: given(drive_end)
    all:
      - when: drive_end == "<side>"
        require: <side>_has_journal or <side>_unmachined
        message: >-
          The <side> end is driven, but form {<side>_form} is machined without a drive journal. Forms
          {journal_forms} have one.
    source: Screw ends (in PLSA, pages 17 to 25)
