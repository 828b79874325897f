# The next revision of the invented lamp: shades stand less heat, and there is a second one.
format: 1
family: lamp
title: Desk lamps
source: Invented
options: {bulb_w: {values: [40, 60], type: number}, shade: {values: [linen, paper]}}
rules:
  - {id: shade.heat, actual: bulb_w, at_most: 50, unit: W,
     message: "The bulb has {actual} W; the shade stands {limit} W."}
order_code: {template: "LAMP {bulb_w} {shade}"}
