# Markup wherever a pack has text, and names that every JavaScript object inherits.
format: 1
family: hostile
title: <img src=x onerror=alert(1)>family
description: <script>alert(1)</script>description
source: <u>source</u>
options:
  constructor: {title: <u>option</u>, values: {<u>a: <u>meaning</u>, b: ""}}
  rating_kg: {title: Rating, values: [10, 20], type: number}
inputs:
  load_kg: {title: <u>input</u>, description: <u>hint</u>, unit: kg, min: 0}
rules:
  - id: load.max
    title: <u>rule</u>
    actual: load_kg
    at_most: rating_kg
    unit: kg
    message: <u>reason</u> {actual} kg is above {limit} kg.
    source: <u>page</u>
results:
  spare_kg: {title: <u>result</u>, unit: kg, formula: rating_kg - load_kg}
bom:
  - {id: body, item: "<u>item</u>", description: <u>part</u>}
advisories:
  - {id: look, when: rating_kg > 10, message: <u>advisory</u>, needs_review: true}
ranking:
  by: [rating_kg]
