# What a report calls the figures and values whose names would not read well.
titles:
  nut_static_rating_kn: Static load rating of the nut
  nut_dynamic_rating_kn: Dynamic load rating of the nut
  seal_drag_nm: Drag of the seals
  preload_drag_nm: Drag of the preload
  <side>_collar_lr_mm: Length LR of the <side> collar
  <side>_collar_lf_mm: Length LF of the <side> collar
