"""Compares an answer with what a case expects. Each comparison yields the differences."""

import re
from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from functools import partial

from axisfit.authoring import written
from axisfit.authoring.cases import truth_of
from axisfit.authoring.intervals import read_interval, spelt
from axisfit.domain import Line, Outcome
from axisfit.domain.answers import Configuration
from axisfit.domain.ranges import ranges
from axisfit.domain.requests import NamedProduct
from axisfit.errors import RequestError, listing, quote, unknown
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import as_number, error_at, key_of, pairs_of, text_of
from axisfit.packs.model import ABSENT

_Differences = Iterator[tuple[Node, str]]

PASSES, FAILS, NOT_CHECKED = "passes", "fails", "not_checked"

_OUTCOMES = {Outcome.PASSED: PASSES, Outcome.FAILED: FAILS, Outcome.NOT_CHECKED: NOT_CHECKED}
_ABOUT_A_PRODUCT = ("verified", "choices", "order_code", "parts", "results", "bom", "advisories")
_ABOUT_CHOICES = ("count", "available", "unavailable")
_VERBS = {PASSES: "passes", FAILS: "fails", NOT_CHECKED: "is not checked"}
# Caps the rounding allowance at 1 %; otherwise an expected 1 would accept 1.4.
_WIDEST_ROUNDING = 0.01
_ARITHMETIC_ERROR = 1e-9


class Answer:
    """The verdict on a case's request, in the terms that expectations use."""

    def __init__(self, named: NamedProduct) -> None:
        self.request, self.problem, self.choices, _ = named
        self.pack, verdict = self.problem.pack, self.problem.validate(self.choices)
        self.valid = verdict.valid
        self.product = verdict.product.describe() if verdict.product else Configuration()
        self.lines = [line for _, line in Line.numbered(self.product.bom)]
        self.reasons = [reason for conflict in verdict.conflicts for reason in conflict.reasons]
        self.outcomes = {table.id: PASSES for table in self.pack.tables if verdict.product}
        # If there is a product, it is in every table, even in those that a conflict names.
        named_rules = {reason.rule for reason in self.reasons} - self.outcomes.keys()
        self.outcomes |= {check.rule.id: _OUTCOMES[check.outcome] for check in self.product.checks}
        self.outcomes |= dict.fromkeys(sorted(named_rules), FAILS)

    def sentences(self) -> list[str]:
        """The messages of all reasons, checks, advisories and requirements."""
        said = self.reasons, self.product.checks, self.product.advisories, self.problem.requirements
        return [each.message for group in said for each in group]


def differences(key: str, node: Node, answer: Answer) -> _Differences:
    """How an answer differs from the expectation under one key of `expect`."""
    if key in _ABOUT_A_PRODUCT and not answer.product.family:
        raise error_at(node, f"there is no product to look at. {_why_not(answer)}")
    if key in _ABOUT_CHOICES and answer.request.order_code:
        raise error_at(node, "this is a question about choices; it does not go with an order code")
    return EXPECTATIONS[key](node, answer)


def items(node: Node) -> list[Node]:
    """The items of a list, which must not be empty. A single item needs no brackets."""
    if not node.value:
        raise error_at(node, "this expects nothing; name something, or leave it out")
    return node.value if isinstance(node.value, list) else [node]


def _known(node: Node, kind: str, names: Collection[str]) -> str:
    if text_of(node) not in names:
        raise error_at(node, unknown(kind, text_of(node), names))
    return text_of(node)


def _pairs(node: Node) -> dict[str, Node]:
    items(node)
    return pairs_of(node)


def _named(node: Node, kind: str, names: Collection[str]) -> list[tuple[str, Node]]:
    return [(_known(key_of(*pair), kind, names), pair[1]) for pair in _pairs(node).items()]


def _why_not(answer: Answer) -> str:
    return " ".join(dict.fromkeys(f"{r.rule}: {r.message}" for r in answer.reasons))


def _valid(node: Node, answer: Answer) -> _Differences:
    if truth_of(node) != answer.valid:
        yield node, "it is valid" if answer.valid else f"it is invalid. {_why_not(answer)}"


def _verified(node: Node, answer: Answer) -> _Differences:
    if truth_of(node) != answer.product.verified:
        yield node, "it is verified" if answer.product.verified else "it is not verified"


def _count(node: Node, answer: Answer) -> _Differences:
    if not (text_of(node).isascii() and text_of(node).isdigit()):
        raise error_at(node, f"expected a count in plain digits, not {quote(text_of(node))}")
    if (count := str(answer.problem.count(answer.choices))) != text_of(node):
        yield node, f"the count is {count}, not {text_of(node)}"


def _values(node: Node, answer: Answer, available: bool) -> _Differences:
    states = answer.problem.available(answer.choices)
    for name, wanted in _named(node, "option", states):
        declared = answer.pack.options[name].values
        listed = [] if available and wanted.value == [] else items(wanted)
        named = [_known(each, f"value of {name}", declared) for each in listed]
        found = [value for value in declared if value in states[name]]
        if wrong := [value for value in found if (value in named) != available]:
            yield wanted, f"{name} can also be {listing(wrong)}"
        if available and (wrong := [value for value in named if value not in found]):
            yield wanted, f"{name} cannot be {listing(wrong)}"


def _absent(node: Node, answer: Answer) -> _Differences:
    if not answer.valid:
        raise error_at(node, f"nothing is valid, with or without it. {_why_not(answer)}")
    states = answer.problem.available(answer.choices)
    for each in items(node):
        if not (names := written.within(answer.pack, text_of(each))):
            raise error_at(each, unknown("option", text_of(each), states))
        for name in [name for name in names if states[name] != {ABSENT}][:1]:
            found = [value for value in answer.pack.options[name].values if value in states[name]]
            yield each, f"{name} is not absent; it can be {listing(found)}"


def _ranges(node: Node, answer: Answer) -> _Differences:
    named = _named(node, "product input", answer.pack.product_inputs)
    try:
        intervals = {each.input: each.intervals for each in ranges(answer.problem, answer.choices)}
    except RequestError as error:
        raise error_at(node, error.faults[0].message) from None
    for name, wanted in named:
        found = [(each.min, each.max) for each in intervals.get(name, ())]
        if found != ([] if wanted.value == [] else [*map(read_interval, items(wanted))]):
            yield wanted, f"the range of {name} is [{', '.join(spelt(*each) for each in found)}]"


def _rules(node: Node, answer: Answer, outcome: str) -> _Differences:
    pack = answer.pack
    ids = [rule.id for rules in (pack.tables, pack.rules, pack.implied_rules) for rule in rules]
    for each in items(node):
        rule = _known(each, "rule", ids)
        if (found := answer.outcomes.get(rule)) == outcome:
            continue
        state = _VERBS[found] if found else "has no say here"
        said = [check.message for check in answer.product.checks if check.rule.id == rule]
        yield each, f"{rule} {state}. {said[0] if said else _why_not(answer)}".strip()


def _choices(node: Node, answer: Answer) -> _Differences:
    for name, wanted in _named(node, "option", answer.pack.options):
        option, found = answer.pack.options[name], answer.product.choices.get(name, ABSENT)
        is_absent = wanted.value == ABSENT and option.conditions
        value = ABSENT if is_absent else _known(wanted, f"value of {name}", option.values)
        if found != value:
            yield wanted, f"{name} is {found or 'absent'}, not {value or 'absent'}"


def _parts(node: Node, answer: Answer) -> _Differences:
    found = {part.name: part.order_code or part.id for part in answer.product.parts}
    for name, wanted in _named(node, "part", [part.name for part in answer.pack.parts]):
        if name not in found:
            if text_of(wanted) != "none":
                yield wanted, f"the product has no {name}"
        elif not found[name]:
            yield wanted, f"the product has {name}, with neither an order code nor an id"
        elif found[name].split() != text_of(wanted).split():
            yield wanted, f'{name} is "{found[name]}"'


def _order_code(node: Node, answer: Answer) -> _Differences:
    if answer.product.order_code.split() != text_of(node).split():
        yield node, f'the order code is "{answer.product.order_code}"'


def _results(node: Node, answer: Answer) -> _Differences:
    for name, wanted in _named(node, "result", [result.name for result in answer.pack.results]):
        found = answer.product.results.get(name)
        if not _agrees(wanted, found):
            yield wanted, f"{name} is {_shown(found)}; expected {text_of(wanted)}"


def _agrees(node: Node, actual: float | None) -> bool:
    """Whether a number is within a figure's ± tolerance or, without one, rounds to the figure."""
    if text_of(node) == "none":
        return actual is None
    figure, *rest = (part.strip() for part in re.split(r"±|\+/?-", text_of(node), maxsplit=1))
    expected = as_number(figure)
    allowed = as_number(rest[0].removesuffix("%").strip()) if rest else 0
    if expected is None or allowed is None or allowed < 0:
        forms = "46.2, 46.2 ± 0.3 or 46.2 ± 1 %, with no unit and no comma"
        raise error_at(node, f"expected a figure such as {forms}, not {quote(text_of(node))}")
    if not rest and expected:
        last_digit = float(Decimal(1).scaleb(int(Decimal(figure).as_tuple().exponent)))
        allowed = min(last_digit / 2, abs(expected) * _WIDEST_ROUNDING)
    elif rest and rest[0].endswith("%"):
        allowed *= abs(expected) / 100
    slack = _ARITHMETIC_ERROR * (abs(expected) or 1)
    return actual is not None and abs(actual - expected) <= allowed + slack


def _shown(number: float | None) -> str:
    return "not reported" if number is None else f"{number:.9g}"


def _bom(node: Node, answer: Answer) -> _Differences:
    for item, wanted in _pairs(node).items():
        lines = [line for line in answer.lines if line.item == item]
        known = [line.quantity for line in lines if line.quantity is not None]
        found = sum(known) if len(known) == len(lines) else None
        if not lines:
            items_there = listing((line.item for line in answer.lines), "and") or "nothing"
            yield wanted, f"there is no item {quote(item)}; the bill has {items_there}"
        elif not _agrees(wanted, found):
            yield wanted, f"the quantity of {item} is {_shown(found)}; expected {text_of(wanted)}"


def _fired(node: Node, kind: str, ids: list[str], fired: list[str]) -> _Differences:
    for each in items(node):
        bare = text_of(each).removeprefix("not ").strip()
        name = _known(each._replace(value=bare), kind, ids)
        if (name in fired) != (bare == text_of(each)):
            yield each, f"the {kind} {name} is {'given' if name in fired else 'not given'}"


def _advisories(node: Node, answer: Answer) -> _Differences:
    ids = [advisory.id for advisory in answer.pack.advisories]
    return _fired(node, "advisory", ids, [advisory.id for advisory in answer.product.advisories])


def _requirements(node: Node, answer: Answer) -> _Differences:
    ids = [requirement.id for requirement in answer.pack.requirements]
    return _fired(node, "requirement", ids, [each.id for each in answer.problem.requirements])


def missing_texts(node: Node, messages: list[str]) -> _Differences:
    """A difference for each expected text that occurs in none of the messages."""
    for each in items(node):
        if not (text := " ".join(text_of(each).split())):
            raise error_at(each, "this expects nothing; write some words of the message")
        if not any(text in " ".join(message.split()) for message in messages):
            yield each, f"nothing says {quote(text)}. {' '.join(dict.fromkeys(messages))}".strip()


EXPECTATIONS: dict[str, Callable[[Node, Answer], _Differences]] = {
    "valid": _valid,
    "verified": _verified,
    "count": _count,
    "available": partial(_values, available=True),
    "unavailable": partial(_values, available=False),
    "absent": _absent,
    "ranges": _ranges,
    **{outcome: partial(_rules, outcome=outcome) for outcome in (FAILS, PASSES, NOT_CHECKED)},
    "choices": _choices,
    "order_code": _order_code,
    "parts": _parts,
    "results": _results,
    "bom": _bom,
    "advisories": _advisories,
    "requirements": _requirements,
    "says": lambda node, answer: missing_texts(node, answer.sentences()),
}
