# yaml-language-server: $schema=../../../schemas/cases.schema.json
# "axisfit pack test" runs these. Take what you expect from the catalogue, or work it out by hand.
cases:
  The lightest bracket that carries 400 N:
    application: {load_n: 400}     # with a safety factor of 2, it needs a rating of 800 N
    expect:
      valid: true
      order_code: BR M steel
      results: {mass_kg: 0.9}
      bom: {"0102": 1}

  Size S is too weak for it:
    like: The lightest bracket that carries 400 N
    choices: {size: S}
    expect: {fails: load.rating}

  There is no size L in aluminium:
    order_code: BR L aluminium
    expect: {fails: product.exists}
