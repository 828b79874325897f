# yaml-language-server: $schema=../../schemas/pack.schema.json
# A pack to start from. Its products and figures are made up: put your own in their place.
format: 1
family: "FAMILY"
title: Shelf brackets
source: An example, with made-up figures

# What is chosen.
options:
  size:
    title: Size
    values_from: products.csv
  material:
    title: Material
    values: [steel, aluminium]
    default: steel

# What the application states. Every input is optional.
inputs:
  load_n: {title: Load on the shelf, unit: N, min: 0}
  safety: {title: Safety factor, min: 1, default: 2}

# Named formulas. They can use options, inputs, the columns of tables, and each other.
values:
  rating_needed_n: safety * load_n

rules:
  - id: product.exists
    title: Sizes and materials
    table: products.csv
    message: There is no bracket[ of size {size}][ in {material}].
    source: Your catalogue, and its page

  - id: load.rating
    title: Load rating
    actual: rating_needed_n
    at_most: rating_n
    unit: N
    message: Needs a rating of {actual} N; size {size} in {material} has {limit} N.
    source: Your catalogue, and its page

results:
  mass_kg: {title: Mass, unit: kg}

bom:
  - id: bracket
    item: "{part_number}"
    description: Bracket {size}, {material}

order_code:
  template: BR {size} {material}

ranking:
  by: [mass_kg]

# Requests to start from, which the configurator page offers.
examples:
  - title: A shelf of books
    application: {load_n: 400}
