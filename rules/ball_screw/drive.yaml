# The bearings are the user's, and so is their friction.
values:
  bearing_friction_nm: 0
  lacks_bearing_friction: true
