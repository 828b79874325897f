# The bearings and the journal are the user's, so a belt's force has nothing to be checked against.
rules:
  - id: drive.belt_force
    title: Radial load on the driven end
    when: first(belt_force_n, 0) > 0
    require: unprinted("the ratings of your own bearing and journal")
    not_checked: >-
      The belt's {belt_force_n} N act on your own bearing and journal, which are yours to check. The
      family of ball screw assemblies checks the maker's bearing units under a belt.
    source: Our extract of the catalogue has no screw ends or bearings
