format: 1
family: station
title: Tea stations
parts:
  urn: {family: urn, title: Urn}
  cup: {family: cup, title: Cup, count: {min: 0, max: 2}}
rules:
  - id: cups.filled
    actual: sum(cup.volume_l)
    at_most: 0.8
    unit: l
    message: The cups hold {actual} l; the urn fills {limit} l.
bom:
  - {id: board, item: BOARD}
order_code:
  prefix: TS
  template: "ST station {urn.size} {urn.cord_mm}"
