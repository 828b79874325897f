"""Random expressions that also use lists, parts, a pack's functions and the rarer built-ins."""

from tests.naive.packs.formulas import Formulas

# Parameters are named like options and inputs, which they must hide, and `tan` hides a built-in.
FUNCTIONS = {
    "three": {"formula": "3"},
    "less": {"parameters": ["load", "a"], "formula": "load - a / 2", "title": "Less"},
    "both": {"parameters": ["a", "load"], "formula": "less(a, load) + less(load, a)"},
    "with_margin": {"parameters": ["x"], "formula": "x + margin", "source": "A source"},
    "shadow": {"parameters": ["margin"], "formula": "with_margin(margin * 2)"},
    "either": {"parameters": ["test", "x", "y"], "formula": "x if test else y"},
    "or_one": {"parameters": ["x"], "formula": "x if given(x) else 1"},
    "heavy": {"parameters": ["word"], "formula": 'word == "heavy"'},
    "total": {"parameters": ["column"], "formula": "sum(column)"},
    "force": {"parameters": ["x"], "formula": "x", "unit": "N"},
}
HIDING = {"tan": {"parameters": ["x"], "formula": "x + 1"}}


class WiderFormulas(Formulas):
    """`conditions`, like `figures`, holds expressions to build on."""

    def __init__(self, rng, options, figures=(), conditions=()):
        super().__init__(rng, options)
        self.figures += figures
        self.conditions = list(conditions)

    def number(self, depth=2):
        if depth == 0 or self.rng.random() < 0.7:
            return super().number(depth)
        a, b = self.number(depth - 1), self.atom()
        return self._pick(
            (3, f"({a} % {self.rng.choice([b, '2', '3', '(1 - 3)'])})"),
            (3, f"({self.rng.choice(['sin', 'cos', 'tan'])}({b}) * {a})"),
            (1, f"(sin(radians({b} * 20)) + {a})"),
            (2, f"log({a})"),
            (1, f"exp({b} - 3)"),
            (1, f"(three() * {b})"),
            (1, f"less({a}, {b})"),
            (1, f"less(a={a}, load={b})"),
            (1, f"both({a}, load={b})"),
            (1, f"shadow({a})"),
            (1, f"either({self.condition(0)}, {a}, {b})"),
            (1, f"either(heavy(duty), {a}, {b})"),
            (1, f"or_one({a})"),
            (1, f"total(cycle.force * {b})"),
        )

    def condition(self, depth=1):
        if self.conditions and self.rng.random() < 0.4:
            return self.rng.choice(self.conditions)
        return super().condition(depth)


def over_members(rng, name, figure):
    """Numbers and conditions about all the members of a list, or all the pieces of a part."""
    numbers = [
        f"sum({figure})",
        f"sum({figure})",
        f"sum({figure} + 1)",
        f"min({figure})",
        f"max({figure})",
        f"max(max({figure}), 2)",
        f"first(min({figure}), 3)",
        f"count({name})",
        f"count({figure} > {rng.randint(1, 5)})",
    ]
    conditions = [
        f"{each}({figure} {sign} {rng.randint(1, 6)})" for each in ("any", "all") for sign in "<>"
    ]
    return rng.sample(numbers, 3), [rng.choice(conditions), f"given(max({figure}))"]
