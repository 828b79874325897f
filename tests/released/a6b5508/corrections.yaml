# Where today's answer is not the recorded one, and why. Under `now` stand the question, as the
# recorded files name it, and today's value at each path that differs; null if it has gone.

- reason: >-
    A price below a cent was rounded line by line, so 5,000 pieces at 0.001 EUR came to 0.00 EUR.
  now:
    axisfit quote bearings-rfq.csv --prices fine-prices.csv --out fine.csv:
      fine.csv column 4, unit_price: 0.001 | 12.50
      fine.csv column 5, total: 5.00 | 25.00

- reason: >-
    A price list's discount was passed over without a word, so two pieces at 50 EUR less 10 % came
    to 100.00 EUR.
  now:
    axisfit quote bearings-rfq.csv --prices discount-prices.csv --out discount.csv:
      discount.csv column 4, unit_price: 1.00 | 45.00
      discount.csv column 5, total: 5000.00 | 90.00

- reason: >-
    The life formula of ISO 281 holds up to half the dynamic load rating. Two bearings counted as
    verified under a load above that. For the chosen one, this conflict now comes before that of the
    static load.
  now:
    axisfit configure nothing-fits.yaml --json:
      available model: LSL192360-TB
      conflicts[0].reasons[bearing.static].rule: null

- reason: >-
    A screw with both ends only cut has no seat for a bearing, and yet was the best of its size.
    It is still valid, but now comes after those with a locating end.
  now:
    axisfit select application.json --family plsa --family ball_screw --json {remote}:
      recommendations[0].id: TVAIZ5ARBKED74OR
      recommendations[0].order_code: ZEM-E-S 30x10R 1 0 T5 R 412Z200 812Z205 1499 1 1
      recommendations[5].id: XUXUNSLMPHTH3TDG
      recommendations[5].order_code: ZEM-E-S 48x10R 1 0 T5 R 412Z350 812Z351 1589 1 1

- reason: >-
    The second and third recommendations were often the first with another nut, which is no choice.
    They are still valid, but the places now go to products of another size or rating.
  now:
    axisfit configure examples/catalogue-example.yaml --json --envelope {remote}:
      recommendations[1].id: 2FTNPX7HKHJRN7TI
      recommendations[1].order_code: ZEM-E-S 30x5R 1 0 T5 R 412Z200 832Z350 1310 1 1
      recommendations[2].id: UFXCUWEPHSFB4NZN
      recommendations[2].order_code: ZEM-E-S 48x10R 1 0 T5 R 412Z350 812Z352 1305 1 1
    axisfit configure examples/catalogue-example.yaml --json --rank-by-price --price-day 2030-01-15 {remote}:
      recommendations[2].id: HFAJCRMATF5LU4B7
      recommendations[2].order_code: ZEM-E-S 48x10R 1 0 T9 R 412Z350 812Z352 1305 1 1
      recommendations[2].price.unit_price: "2357.13"
      recommendations[2].price.total: "2357.13"
    axisfit configure examples/robot-spline.yaml --json {remote}:
      recommendations[2].id: ZQFTXQYOCRCFWNDC
      recommendations[2].order_code: 2 SLS40 UU CL +600L
    axisfit configure examples/servo-press.yaml --json {remote}:
      recommendations[2].id: QRB4HMU6DZAFEZ4N
      recommendations[2].order_code: single 63x10Rx6-6 reduced T5 standard 539
    axisfit configure examples/turning-spline.yaml --json {remote}:
      recommendations[1].id: 3GKB5LBPC5O7PCG6
      recommendations[1].order_code: LBS50 UU +1500L
      recommendations[2].id: CV3SYWLXO7NWP3YM
      recommendations[2].order_code: LBST50 UU +1500L
    axisfit configure utf-16.yaml --json {remote}:
      recommendations[1].id: JXFNNQ5LO4YM3H5O
      recommendations[1].order_code: single 40x12Rx6-4 standard T5 standard 1400
      recommendations[2].id: SNJTSLT2ASLR5RLX
      recommendations[2].order_code: single 40x16Rx6-4 standard T5 standard 1400

- reason: >-
    Every cycle of distances was warned that a move peaks above its mean speed. The advisory is now
    given only where that peak would break a limit, and this press stays below all of them.
  now:
    records/servo-press.json:
      advisory speed.averaged: null

- reason: >-
    A column that was only copied now names an input, which a bearing does not have. What the
    customer states there is not checked, so someone must look at it.
  now:
    axisfit quote lubricant-rfq.csv --prices discount-prices.csv --out lubricant.csv:
      lubricant.csv column 4, status: review
