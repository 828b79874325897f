"""Three toy families, small enough to work out by hand. A rope holds d², a chain 2·d²."""

from axisfit.service import Service

_LIFTING = """
format: 1
family: {family}
title: Hoists
options:
  diameter_mm: {{values: {sizes}, type: number}}
  finish: {{values: [black, zinc], default: zinc}}
inputs:
  lifts:
    columns:
      load_n: {{unit: N, min: 0}}
  speed_m_s: {{unit: m/s, above: 0}}
  {own_input}
rules:
  - id: line.load
    actual: max(lifts.load_n)
    at_most: {strength} * diameter_mm ** 2
    unit: N
    message: The load is {{actual}} N; the line holds {{limit}} N.
  - id: line.speed
    when: given(speed_m_s)
    actual: speed_m_s
    at_most: {speed_limit}
    unit: m/s
    message: Too fast.
  - id: line.whip
    when: given(speed_m_s)
    require: speed_m_s <= 3 or speed_m_s >= 4
    message: The line whips.
ranking:
  by: [diameter_mm]
selection: {{when: given(lifts), needs: a load in lifts, option: diameter_mm, by: diameter_mm}}
envelope:
  load: {{multiplies: [lifts.load_n]}}
  speed: {{multiplies: [speed_m_s]}}
"""
ROPE = _LIFTING.format(
    family="rope",
    sizes=[4, 8, 12, 16, 20],
    strength=1,
    speed_limit=10,
    own_input="drum_mm: {unit: mm, above: 0}",
)
CHAIN = _LIFTING.format(
    family="chain", sizes=[6, 10], strength=2, speed_limit='unprinted("the speed")', own_input=""
)
PUMP = """
format: 1
family: pump
title: Pumps
options:
  bore_mm: {values: [10], type: number}
inputs:
  lifts:
    columns:
      head_m: {unit: m}
  flow_l_min: {above: 0}
selection: {when: given(lifts), needs: a head in lifts, option: bore_mm, by: bore_mm}
"""


def write(root, **packs):
    for family, text in packs.items():
        (root / "rules" / family).mkdir(parents=True, exist_ok=True)
        (root / "rules" / family / "pack.yaml").write_text(text)


def service(root):
    write(root, rope=ROPE, chain=CHAIN, pump=PUMP)
    return Service([root])


def lifting(load_n, **others):
    return {"lifts": [{"load_n": load_n / 2}, {"load_n": load_n}], **others}
