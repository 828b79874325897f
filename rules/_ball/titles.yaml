# What a report calls the figures and values whose names would not read well.
titles:
  printed_root_diameter_mm: Root diameter
  preload_pct: Preload as a share of the rating
  nut_top_speed_m_min: Permissible linear speed
  seal_drag_nm: Drag of the seals
  t5_drag_max_nm: Drag of the preload in grade T5
  t7_drag_max_nm: Drag of the preload in grade T7
