# yaml-language-server: $schema=../../../schemas/cases.schema.json
# "axisfit pack test" runs these. Take what you expect from the catalogue, or work it out by hand.
cases:
  The lightest bracket for a load:
    application: {load_n: 400}     # the rating must be twice this, by the default safety factor
    expect:
      valid: true
      order_code: BR M steel
      results: {mass_kg: 0.9}
      bom: {"0102": 1}

  Size S is too weak for it:
    like: The lightest bracket for a load
    choices: {size: S}
    expect: {fails: load.rating}

  There is no size L in aluminium:
    order_code: BR L aluminium
    expect: {fails: product.exists}
