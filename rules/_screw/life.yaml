# The life of the nut.
values:
  reliability_factor:
    formula: life_adjustment(reliability_pct)
    source: >-
      HIWIN BS-08-2-EN-1704-K (2017), page 25, table 3.17; the curve between its steps, and its use
      for Rexroth's nuts and bearings (ours)
  mean_force_n:
    formula: >-
      mean_load(effective_load(phase_force_n, preload_force_n), phase_speed_rpm, phase_duration,
      life_exponent)
    source: Average load, PLSA page 50, formulas 2 and 3
  nut_life_rev:
    formula: >-
      reliability_factor * life_revolutions(rating_factor * nut_dynamic_rating_n,
      load_factor * mean_force_n, life_exponent)
    source: Nominal life, PLSA page 51, formula 4; correction factor, page 39
  nut_life_h: running_hours(nut_life_rev, mean_speed_rpm)
  unloaded_nut_life_rev:
    formula: >-
      reliability_factor * life_revolutions(rating_factor * nut_dynamic_rating_n,
      load_factor * preload_force_n, life_exponent)
    source: Formula 4 for the preload alone, which is the least load on the nut

  cycle_stroke_mm:
    formula: excursion_mm if cycle_returns else inf
    source: A cycle that ends where it began uses no more of the stroke than its moves span (ours)
  least_stroke_mm: >-
    first(stroke_mm,
    max(length_mm - counted_ends_mm - nut_length_mm - 2 * first(excess_travel_mm, 0), 0))
  working_stroke_mm: min(first(least_stroke_mm, inf), first(cycle_stroke_mm, inf))
  short_stroke:
    formula: working_stroke_mm <= nut_length_mm
    source: Short stroke, PLSA page 40

rules:
  - id: nut.life
    title: Life of the nut
    all:
      - actual: nut_life_h
        at_least: life_wanted_h
        unit: h
        message: >-
          Nut {nut} {size} in grade {grade} lasts {actual} h of running; {limit} h are needed.
      - when: preloaded and given(life_rev) and not given(duty_cycle)
        actual: unloaded_nut_life_rev
        at_least: life_rev
        unit: rev
        message: >-
          Nut {nut} {size} in grade {grade} lasts {actual} revolutions under its preload alone;
          {limit} are needed.
      - when: short_stroke and life_asked
        require: unprinted("the load rating on a short stroke")
        not_checked: >-
          A stroke of at most {working_stroke_mm} mm is no longer than the nut ({nut_length_mm} mm),
          which lowers its load rating by an amount that the catalogue does not print.
    source: >-
      Nominal life, PLSA pages 50 and 51; correction factor, page 39; short stroke, page 40; taken
      over for ball screws (ours)

results:
  nut_life_h: {title: Life of the nut in hours of running, unit: h}
