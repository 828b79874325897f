# The rule drive.torque follows the catalogue, which leaves out the inertia of the screw.
values:
  journal_peak_torque_nm: max(abs(phase_screw_torque_nm))

advisories:
  - id: drive.<side>_acceleration
    when: >-
      given(moves) and driven_side == "<side>"
      and drive_torque_nm <= <side>_torque_limit_nm < journal_peak_torque_nm
    message: >-
      With the screw's own inertia and the bearings' friction, the drive journal takes up to
      {journal_peak_torque_nm} Nm; end {<side>_form}/{<side>_version} carries {<side>_torque_limit_nm}
      Nm. Accelerate more gently, or take a stronger end.
    source: Mp, PLSA pages 22 and 24; formula 9 has no inertia, so the comparison is ours
    needs_review: true
