# The screw in the bill of materials. Named so that it follows the family's own bom.yaml.
values:
  screw_number:
    cases:
      - {when: grade == "T5", then: t5_screw_number}
      - {when: grade == "T7", then: t7_screw_number}
      - {else: t9_screw_number}

bom:
  - id: screw
    when: given(screw_number)
    item: "{screw_number}"
    description: Rolled screw SN-R {thread} {grade} of the assembly, by length
    quantity: overall_length_mm / 1000
    unit: m
  - id: screw.unnumbered
    when: not given(screw_number)
    item: SN-R {thread} {grade}
    description: Rolled screw of the assembly, by length; we have no part number for it
    quantity: overall_length_mm / 1000
    unit: m
