# What a report calls the figures and values whose names would not read well.
titles:
  <side>_collar_lr_mm: Length LR of the <side> collar
  <side>_collar_lf_mm: Length LF of the <side> collar
  <side>_seat_length_mm: Length of the <side> bearing seat
  left_is_stronger: The stronger end
