# What the screws with machined ends and bearing units have in common. It builds on ../_screw,
# whose family.yaml explains the sources.
#
# A family has the options <side>_form, <side>_version and <side>_bearing, and defines for each end:
#   <side>_unmachined         it is only cut to length
#   <side>_locating           its bearing takes the axial force
#   <side>_two_floating       it has two floating bearings
#   <side>_has_journal        it has a drive journal, which carries <side>_torque_limit_nm
#   <side>_joined             it is joined on, with a collar of <side>_collar_mm
#   <side>_journal_length_mm  its length without that collar
#   <side>_screwed_down       its bearing is held by fastening screws
#   <side>_bearing_centre_mm  from its shoulder to the middle of its bearing
#   <side>_bearing_...        the figures of its bearing that bearings.yaml and life.yaml read
#   <side>_has_load_factors   the factors in belt.yaml hold for its bearing
# It also defines left_is_stronger, nut_speed_limit_rpm, the longest lengths, the dimensions in
# results_dimensions.yaml, and the names of forms for the messages.
groups:
  side: [left, right]

repair_effects:
  The driven end: "{driven_side}"
  The fixity: "{speed_fixity}"
