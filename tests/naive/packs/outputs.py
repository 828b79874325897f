"""Adds the keys that decide no verdict: texts, parts, charts, examples and the like."""

from tests.naive.packs.pack import Table

_ABOUT = {"title": "A title", "source": "A source"}
_TEXTS = {"not_checked": "Ask the maker.", "title_with": "a factor"}


def some_keys(rng, chance=0.4, /, **candidates):
    return {key: value for key, value in candidates.items() if rng.random() < chance}


def add_outputs(rng, pack, formulas):
    document = pack.document
    _describe(rng, document)
    document["results"] = document.get("results", {}) | {
        "figure": {"formula": formulas.number(1)}
        | some_keys(rng, when=formulas.condition(0), unit="N", **_ABOUT)
    }
    document |= some_keys(
        rng,
        0.7,
        replaces="bundled",
        description="Toys of all kinds.",
        source="Toy catalogue",
        charts=_charts(rng),
        envelope=_envelope(rng),
        repair_effects={"The end": "{end}"},
        examples=[
            {"title": "Light"} | some_keys(rng, 0.7, application={"load": 1}, choices=_one(pack))
        ],
    )
    if "replaces" in document:
        document |= {"gives_way": True, "fallbacks": {"unread": "1"}, "titles": {"unread": "One"}}
    if rng.random() < 0.5:
        option = rng.choice(list(pack.options))
        selection = {"when": "given(load)", "needs": "a load", "option": option, "by": "end"}
        document["selection"] = selection
        selection |= {"precedence": 1} if option == "a" else {}
    if "ranking" in document:
        document["ranking"]["compare"] = ["figure"]
    inferences = _inferences(rng, formulas)
    _vary_options(rng, pack)
    if rng.random() < 0.5:
        return pack._replace(document=document | inferences)
    return pack._replace(document=document | {"include": ["parts"]}, included=(inferences,))


def _one(pack):
    return {"a": pack.options["a"][0]}


def _describe(rng, document):
    for entry in [*document["values"].values(), *document["at_best"].values(), *document["rules"]]:
        if isinstance(entry, dict):
            entry |= some_keys(rng, **_ABOUT)
    for rule in document["rules"]:
        if "all" in rule:
            rule |= some_keys(rng, message="A clause fails.", **_TEXTS)
        for clause in rule.get("all", [rule]):
            if "actual" in clause and "unit" not in clause:
                clause |= some_keys(rng, 0.3, unit="N", **_TEXTS)
    for entry in document["inputs"].values():
        entry |= some_keys(rng, title="An input", description="More about it.")
    document["inputs"]["reach"] |= some_keys(rng, usual_max=100)
    document["inputs"]["cycle"]["columns"]["force"] |= {"headings": ["Kraft"]}
    for entry in document["requirements"]:
        entry |= some_keys(rng, source="A source")


def _vary_options(rng, pack):
    """Writes the same values in the other ways that there are."""
    for name, option in pack.document["options"].items():
        option |= some_keys(rng, 0.3, title=f"Option {name}")
        if rng.random() < 0.15:
            option["values_from"] = f"{name}.csv"
            pack.tables[f"{name}.csv"] = Table([name], [{name: v} for v in option.pop("values")])
        elif rng.random() < 0.15:
            option["values"] = {value: f"Kind {value}" for value in option["values"]}


def _inferences(rng, formulas):
    def head():
        return some_keys(rng, when=formulas.condition(0), source="A source", follows=["required0"])

    part = {"id": "<side>.part", "item": "PART <side>", "part_of": "body"} | head()
    part |= some_keys(rng, description="A part", quantity=formulas.atom(), unit="m")
    advisory = {"id": "advice", "message": "Mind the {a}."} | some_keys(rng, needs_review=True)
    return {
        "groups": {"side": ["left", "right"]},
        "bom": [{"id": "body", "item": "TOY {a}"}, part],
        "advisories": [advisory | head()],
    }


def _charts(rng):
    def axes():
        return some_keys(rng, title="A chart", x_title="Along", y_title="Up")

    sweep = {"sweep": "length", "from": "1", "to": "end + 3", "rules": ["length"]}
    rows = {"width": "cycle.share", "lines": {"Force": "cycle.force", "Load": "load"}}
    slope = {"Force": {"from": "0", "to": "cycle.force"}}
    return {
        "over_time": {"when": "not wet", "width": "cycle.share", "x_unit": "s", "lines": slope},
        "sweep": sweep | axes() | some_keys(rng, at="first(length, end)", logarithmic=True),
        "rows": rows | axes() | some_keys(rng, unit="N"),
    }


def _envelope(rng):
    return {
        "load": {"multiplies": ["load", "cycle.force"]}
        | some_keys(rng, divides=["reach"], title="Load"),
        "length": {"multiplies": ["length"]},
    }
