"""Invented packs with long sums, and one assembly. Each function writes a pack root."""

import random


def write(root, family, text, **tables):
    for folder in "rules", "catalogs":
        (root / folder / family).mkdir(parents=True, exist_ok=True)
    (root / "rules" / family / "pack.yaml").write_text(f"format: 1\nfamily: {family}\n{text}")
    for name, rows in tables.items():
        lines = (",".join(map(str, row)) + "\n" for row in rows)
        (root / "catalogs" / family / f"{name}.csv").write_text("".join(lines))


def accessories(root, count, heaviest=900, with_budget=False, more=""):
    """The family `kit`. Gives each accessory's weight and price."""
    rng = random.Random(count)
    extras = {f"x{i}": (rng.randint(20, heaviest), rng.randint(1, 40)) for i in range(count)}
    text = f"""
options:
  frame: {{values: [small, large]}}
  extras: {{values: {list(extras)}, multiple: true}}
inputs:
  most_g: {{min: 0}}
  budget: {{min: 0}}
lookups:
  - table: extras.csv
values:
  total_g: sum(extra_g) + (1000 if frame == "large" else 0)
ranking: {{by: [total_g]}}
rules:
  - {{id: weight, actual: total_g, at_most: most_g, message: "It weighs {{actual}} g."}}
"""
    if with_budget:
        text += "  - {id: budget, actual: sum(price), at_most: budget, message: It is too dear.}\n"
    rows = [(name, *figures) for name, figures in extras.items()]
    write(root, "kit", text + more, extras=[("extras", "extra_g", "price"), *rows])
    return extras


VOLUMES = {"s": 10, "m": 20, "l": 45}


def bags(root, most):
    """The family `bike`, with up to `most` bags of three options each."""
    text = """
options:
  size: {values: [s, m, l]}
  cloth: {values: [cotton, leather]}
  colour: {values: [red, black, blue]}
lookups:
  - table: sizes.csv
exports: [volume_l]
ranking: {by: [volume_l]}
rules:
  - {id: leather, require: 'cloth != "leather" or size != "l"', message: Too large for leather.}
"""
    write(root, "bag", text, sizes=[("size", "volume_l"), *VOLUMES.items()])
    text = f"""
parts:
  bag: {{family: bag, count: {{min: 0, max: {most}}}}}
inputs:
  needed_l: {{min: 0}}
rules:
  - id: room
    actual: sum(bag.volume_l)
    at_least: needed_l
    message: The bags hold {{actual}} l.
"""
    write(root, "bike", text)


def axis(root, gearboxes=20, motors=30):
    """The family `axis`: a PLSA, a gearbox and a motor. Gives the rows of the last two."""
    ratios = {
        f"g{i}": (1 + i % 10, 40 + 150 * (i // 10) + i, 0.5 + i / 7) for i in range(gearboxes)
    }
    drives = {f"m{i}": (1 + 1.5 * i, 6000 - 130 * i, 1 + 2.3 * i) for i in range(motors)}
    for family, rows, columns in (
        ("gearbox", ratios, ["ratio", "rated_nm", "inertia"]),
        ("motor", drives, ["rated_nm", "top_rpm", "inertia"]),
    ):
        text = f"options:\n  size: {{values: {list(rows)}}}\nlookups:\n  - table: sizes.csv\n"
        text += f"exports: [{', '.join(columns)}]\nranking: {{by: [rated_nm]}}\n"
        write(root, family, text, sizes=[("size", *columns), *((n, *r) for n, r in rows.items())])
    text = """
parts:
  screw: {family: plsa}
  gearbox: {family: gearbox}
  motor: {family: motor}
rules:
  - id: gearbox_torque
    actual: screw.drive_torque_nm
    at_most: gearbox.rated_nm
    message: The gearbox must carry {actual} Nm.
  - id: motor_torque
    actual: screw.drive_torque_nm / gearbox.ratio
    at_most: motor.rated_nm
    message: The motor must give {actual} Nm.
  - id: motor_speed
    actual: screw.top_speed_rpm * gearbox.ratio
    at_most: motor.top_rpm
    message: The motor must turn at {actual} rpm.
  - id: inertia
    actual: 8 * screw.screw_mass_kg / gearbox.ratio ** 2 + gearbox.inertia
    at_most: 5 * motor.inertia
    message: The load's inertia is {actual}.
"""
    write(root, "axis", text)
    return ratios, drives
