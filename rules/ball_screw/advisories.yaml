# Beside the advisories in ../_screw and ../_ball.
advisories:
  - id: ends.own_bearings
    message: >-
      The end bearings and the torque at the drive journal are yours to check. The screw is
      calculated as held {fixity}. {own_ends_in_words}
    source: Our extract of the catalogue has no screw ends or bearings
    needs_review: true

  - id: catalogue.edition
    message: >-
      The designation is ours, not the maker's order code, and the ratings are from an older
      edition. Confirm them, the length that can be supplied, and the nut's length, which we
      estimate at {nut_length_mm} mm.
    source: An undated extract and R310RU 3301 (2006.02); the nut's length (ours)
    needs_review: true

  - id: nut.not_rigid
    when: fixity == "fixed-fixed" and given(peak_force_n) and not rigid_nut and not tension_only
    message: >-
      The buckling load between two fixed ends takes the nut to be mounted so that it cannot tilt.
      If it can, count on half of that load.
    source: Buckling, PLSA page 55 (ours)
    needs_review: true

  - id: ends.not_located
    when: fixity == "floating-floating" and given(peak_force_n)
    message: >-
      Floating-floating lets both ends tilt. One of your bearings must still take the axial force of
      {peak_force_n} N.
    source: Critical speed and buckling, PLSA pages 54 and 55 (ours)
    needs_review: true

  - id: nut.economy_series
    when: economy_series
    message: >-
      Only the speed limit of eLINE and ECOplus is applied. Their sizes, ratings and tolerances are
      not in our data, so ask the maker for them.
    source: Characteristic speed; tolerance grades
    needs_review: true

  - id: drive.belt
    when: belt_drive
    message: >-
      A belt or a gear bends the drive journal and loads your bearing radially. Neither is checked,
      and no radial force may reach the nut.
    source: Selection criteria, radial and eccentric forces; the journal (ours)
    needs_review: true

  - id: seal.two_tracks
    when: seal == "reinforced" and tracks == 2
    message: >-
      Reinforced seals are listed for thread {thread}, but only standard seals are named for its
      nut with two tracks. Ask the maker whether they fit.
    source: Friction torque of the seals (ours)
    needs_review: true

  - id: seal.low_friction
    when: seal == "low_friction"
    message: Low-friction seals are supplied on request. Their drag is counted as 0 Nm.
    source: Friction torque of the seals; the 0 Nm is our reading of its legend (ours)
    needs_review: true
