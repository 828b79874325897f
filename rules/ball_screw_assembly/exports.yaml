# What an axis ranks this screw by, beside ../_ends/exports.yaml.
exports: [driven_at_locating_end, doubtful_ends, left_handed, layout_rank]

values:
  doubtful_ends: count(left_bearing_in_doubt, right_bearing_in_doubt, left_unmachined, right_unmachined)
  left_handed: hand == "L"
  layout_rank: left_layout_rank + right_layout_rank
