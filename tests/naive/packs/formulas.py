"""Random expressions. Their numbers are small and whole, so limits are often met exactly."""

INPUTS = {
    "load": {"min": 0},
    "reach": {"min": 0},
    "margin": {"default": 2},
    "wet": {"type": "boolean"},
    "duty": {"values": ["light", "heavy"]},
    "cycle": {"columns": {"force": {}, "share": {}, "peak": {}}, "forms": [["force", "share"]]},
}


class Formulas:
    """Writes expressions over the inputs, some options, and the figures that go with them."""

    def __init__(self, rng, options):
        self.rng, self.options = rng, options
        self.figures = [name for name, each in options.items() if each.get("type") == "number"]

    def atom(self):
        rng = self.rng
        if self.figures and rng.random() < 0.6:
            return rng.choice(self.figures)
        return rng.choice(["load", "load", "reach", "margin", str(rng.randint(0, 6))])

    def number(self, depth=2):
        if depth == 0 or self.rng.random() < 0.4:
            return self.atom()
        a, b = self.number(depth - 1), self.number(depth - 1)
        return self._pick(
            (5, f"({a} + {b})"),
            (4, f"({a} * {b})"),
            (3, f"({a} / {b})"),
            (1, f"({a} - {b})"),
            (1, f"abs({a} - {b})"),
            (1, f"sqrt({a} - 1)"),
            (1, f"min({a}, {b})"),
            (1, f"max({a}, {b})"),
            (2, f"first({a}, {b})"),
            (1, f"max_given({a}, {b})"),
            (2, f"({a} if {self.condition(0)} else {b})"),
            (1, f'({a} if {self.condition(0)} else unprinted("rating"))'),
            (1, f"count({self.condition(0)}, {self.condition(0)})"),
            (2, f"(sum(cycle.force * cycle.share) / sum(cycle.share * {a}))"),
            (1, f"max(cycle.force * {a})"),
            (1, f"min(first(cycle.peak, cycle.force) + {a})"),
            (1, "sum(cycle.peak)"),
        )

    def condition(self, depth=1):
        rng = self.rng
        if depth and rng.random() < 0.5:
            a, b = self.condition(depth - 1), self.condition(depth - 1)
            return self._pick((4, f"({a} or {b})"), (2, f"({a} and {b})"), (1, f"(not {a})"))
        if self.options and rng.random() < 0.55:
            return self.about_option()
        comparison = rng.choice(["<", "<=", "<=", ">", ">=", ">=", "==", "!="])
        return self._pick(
            (6, f"({self.number(depth)} {comparison} {self.atom()})"),
            (1, "wet"),
            (1, '(duty == "heavy")'),
            (1, f"given({self.atom() if self.figures else 'load'})"),
            (1, f"{rng.choice(['any', 'all'])}(cycle.force {comparison} {self.atom()})"),
            (1, f"{rng.choice(['any', 'all'])}(cycle.peak {comparison} {self.atom()})"),
        )

    def about_option(self):
        name = self.rng.choice(list(self.options))
        option = self.options[name]
        values = [v if option.get("type") == "number" else f'"{v}"' for v in option["values"]]
        some = ", ".join(self.rng.sample(values, (len(values) + 1) // 2))
        one = self.rng.choice(values)
        return self._pick(
            (2, f"({name} == {one})"),
            (3, f"({name} != {one})"),
            (1, f"({name} in [{some}])"),
            (1, f"({name} not in [{some}])"),
        )

    def _pick(self, *weighted):
        weights, texts = zip(*weighted, strict=True)
        return self.rng.choices(texts, weights)[0]


def random_application(rng):
    cycle = [
        {"force": rng.randint(0, 5), "share": rng.randint(0, 2)}
        | ({"peak": rng.randint(0, 6)} if rng.random() < 0.6 else {})
        for _ in range(rng.randint(1, 3))
    ]
    stated = {
        "load": rng.randint(0, 6),
        "reach": rng.choice([0, 1, 2.5, 4, 9]),
        "margin": rng.randint(0, 4),
        "wet": rng.random() < 0.5,
        "duty": rng.choice(["light", "heavy"]),
        "cycle": cycle,
    }
    share = rng.choice([0.2, 0.7, 0.7, 1])
    return {name: value for name, value in stated.items() if rng.random() < share}
