"""Turns a request that names one product, by order code or by choices, into a problem."""

import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

from axisfit import numbers
from axisfit.codes import reading
from axisfit.codes.reading import Reading
from axisfit.domain.families import Families, revision_of
from axisfit.domain.inputs import Reader, Statement
from axisfit.domain.problem import Problem, Verdict
from axisfit.engine import Reason
from axisfit.errors import Fault, RequestError, quote
from axisfit.packs.model import Pack


class ProductRequest(NamedTuple):
    """A product and its application, as the user wrote them."""

    family: str = ""
    order_code: str = ""
    choices: Mapping[str, str] = {}
    application: Mapping[str, Any] = {}
    verified_only: bool = False
    revision: str = ""  # the revision that the answer must come from, if any
    day: date | None = None  # today if None
    assumed: Mapping[str, str] = {}  # held as choices are, but not reported as chosen


class NamedProduct(NamedTuple):
    """A product request that has been read and checked."""

    request: ProductRequest
    problem: Problem
    choices: dict[str, str]  # the request's choices, merged with those in its order code
    coded: Mapping[str, str]  # the inputs that the order code holds

    def verdict(self) -> Verdict:
        """The verdict on the product, with the values that the request assumes."""
        assumed = self.request.assumed
        verdict = self.problem.validate({**assumed, **self.choices})
        if not (assumed and verdict.product):
            return verdict
        product = self.problem.as_completion(verdict.product, self.choices, verdict.valid)
        return verdict._replace(product=product)


def read_product(
    families: Families, request: ProductRequest, code: Reading | None = None
) -> NamedProduct:
    """Read and check a request. A parsed `code` replaces the request's order code and family."""
    code = code or read_code(families, request)
    family = families.compiled(code.family)
    revision_of([family.pack], request.revision)
    reader = Reader(family.pack, request.day)
    choices = reader.choices(request.choices)
    for name, value in code.choices.items():
        if choices.get(name, value) != value:
            says = f"says {quote(value)}" if value else "leaves it out"
            reader.refuse(
                f"choices.{name}", f"is {quote(choices[name])}, but the order code {says}"
            )
    options = (family.pack.options[name] for name in code.unwritten)
    excluded = {option.name: option.values.keys() - {option.default} for option in options}
    for name in (name for name, values in excluded.items() if choices.get(name) in values):
        reader.refuse(
            f"choices.{name}", f"is {quote(choices[name])}, but the order code leaves it out"
        )
    choices |= code.choices
    if request.assumed:
        request = request._replace(assumed=_assumed(reader, request, choices))
    statement = _statement(reader, family.pack, request.application, code)
    problem = Problem(family, statement, request.verified_only, excluded)
    return NamedProduct(request, problem, choices, code.numbers)


def _statement(reader: Reader, pack: Pack, stated: Mapping[str, Any], code: Reading) -> Statement:
    """The application together with the numbers of the order code, which must agree with it."""
    application = reader.application(stated)
    for name, text in code.numbers.items():
        declared = pack.inputs[name]
        try:
            number = reader.number(text, declared, "order_code")
        except ValueError as error:
            reader.refuse("order_code", f"{declared.title}: {error}")
            continue
        given, application[name] = application.get(name, number), number
        if stated.get(name) is not None and not math.isclose(given, number, abs_tol=1e-6):
            if given == declared.default:
                reader.stop_if_faulty()  # An input that could not be read has its default too.
            ours, theirs = numbers.exact(given), numbers.exact(number)
            reader.refuse(f"application.{name}", f"is {ours}, but the order code says {theirs}")
    statement = reader.statement(application)
    # A number in the code counts as stated, unless it is the default, which asks for nothing.
    coded = (name for name in code.numbers if application[name] != pack.inputs[name].default)
    return statement._replace(stated=statement.stated.union(coded))


def _assumed(reader: Reader, request: ProductRequest, chosen: Mapping[str, str]) -> dict[str, str]:
    assumed = reader.choices(request.assumed, "assumed")
    for name, value in assumed.items():
        if chosen.get(name, value) != value:
            reader.refuse(
                f"assumed.{name}", f"is {quote(value)}, but {quote(chosen[name])} is chosen"
            )
    return assumed


def read_code(families: Families, request: ProductRequest) -> Reading:
    """A request's order code, or just its family."""
    if request.order_code:
        return reading.read(request.order_code, codes_for(families, request), families.title)
    if not request.family:
        raise RequestError(Fault("order_code", "is missing; send one, or a family and choices"))
    return Reading(families.pack(request.family).family, {}, {})


def with_suggestion(reasons: Sequence[Reason], code: Reading | None) -> Sequence[Reason]:
    """The reasons against a code. The first also names the code that it may be a slip for."""
    if not (reasons and code and len(code.suggestions) == 1):
        return reasons
    message = f'{reasons[0].message} Did you mean "{code.suggestions[0]}"?'
    return [reasons[0]._replace(message=message), *reasons[1:]]


def codes_for(families: Families, request: ProductRequest) -> reading.Codes:
    """The formats that a request's order code may have."""
    if request.family:
        return {request.family: families.pack(request.family).order_code}
    return families.order_codes_for(request.order_code)
