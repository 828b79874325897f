# INVENTED: the range and all its figures are made up, as an example.
cases:
  A reed contact stands 100 °C:
    application: {temperature_c: 100}
    expect: {valid: true, count: 1, order_code: PS RK}
  An electronic sensor does not:
    like: A reed contact stands 100 °C
    choices: {output: P}
    expect: {fails: temperature}
  A reed contact has no plug:
    order_code: PS RQ
    expect: {fails: offered}
