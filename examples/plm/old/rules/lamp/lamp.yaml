# An invented product, to show what a new revision does to a record: see docs/plm.md.
format: 1
family: lamp
title: Desk lamps
source: Invented
options:
  bulb_w: {values: [40, 60], type: number}
  shade: {values: [linen]}
rules:
  - id: shade.heat
    actual: bulb_w
    at_most: 60
    unit: W
    message: The bulb has {actual} W; the shade stands {limit} W.
order_code:
  template: LAMP {bulb_w} {shade}
