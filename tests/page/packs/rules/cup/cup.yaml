# An invented part of the tea station.
format: 1
family: cup
options:
  size_ml: {title: Size, values: [200, 300], type: number}
  trim: {values: {gold: Gold rim, lid: Lid}, multiple: true}
inputs:
  strap_mm: {title: Strap, min: 10, default: 50, product: {value: strap_mm}}
  serving_ml: {title: Serving, min: 0}
functions:
  filled_ml: {parameters: [brim_ml], formula: 0.9 * brim_ml}
values:
  volume_ml: filled_ml(size_ml)
rules:
  - id: serving
    title: Serving
    actual: serving_ml
    at_most: volume_ml
    unit: ml
    message: The cup is too small.
bom:
  - {id: cup, item: "CUP-{size_ml}"}
order_code: {template: "CUP {size_ml} {strap_mm}[+{trim}]"}
exports: [volume_ml]
