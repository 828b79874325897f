# An invented assembly: one part, counted pieces, and a part under a condition.
format: 1
family: tea_station
title: Tea station
parts:
  urn: {family: urn}
  cup:
    family: cup
    title: Cup
    count: {max: 3}
    inputs: {serving_ml: pot_ml / 4}
  spare: {family: cup, title: Spare cup, when: rack == "wide"}
options:
  rack: {values: [narrow, wide], default: narrow}
inputs:
  pot_ml: {title: Pot, min: 0}
rules:
  - id: urn.carried
    title: Load on the rack
    actual: urn.mass_g + sum(cup.volume_ml)
    at_most: 1500
    message: The rack is overloaded.
  - id: cup.share
    for_each: cup
    actual: cup.volume_ml
    at_most: 100 + sum(cup.volume_ml)
    message: "{cup} is too large."
