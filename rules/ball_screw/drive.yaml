# The bearings are the user's, and so is their friction.
values:
