# The lubricant. Our extract of the ball screw catalogue has no section on it, so for ball screws
# the source is Bosch Rexroth, Screw Assemblies, R999001185 (2018-03).
inputs:
  lubricant:
    title: Lubricant that you mean to use in the nut
    values:
      grease: grease of NLGI class 2, without solid particles
      grease_with_solids: grease with solid particles, such as graphite or MoS2
      other_grease: grease of another class, without solid particles
      oil: oil
    requirement: true

rules:
  - id: nut.lubricant
    title: Lubricant
    when: given(lubricant)
    all:
      - require: lubricant != "grease_with_solids"
        message: >-
          The maker forbids grease with solid particles, such as graphite or MoS2, in a {screw_kind}.
          Take grease of NLGI class 2 without them.
      - when: lubricant in ["other_grease", "oil"]
        require: unprinted("the load ratings with another lubricant")
        not_checked: >-
          We have the load ratings only for grease of NLGI class 2. Another lubricant may lower them,
          and may need more frequent relubrication; ask the maker.
    source: >-
      Lubrication, PLSA page 49 and R999001185 page 157; NLGI class 2 as the standard for ball screws too
      (ours)

advisories:
  - id: lubricant.compatible
    when: given(lubricant)
    message: >-
      If the nut comes greased, make sure that your lubricant is compatible with that grease. It must
      also suit the preservative oil and the plastic parts.
    source: Condition as delivered, PLSA page 46; lubrication, PLSA page 49 and R999001185 page 157
