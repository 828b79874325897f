"""The Validate call."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from axisfit import numbers
from axisfit.codes import reading
from axisfit.codes.reading import Reading
from axisfit.domain.envelope import add_envelope
from axisfit.domain.families import Families
from axisfit.domain.inputs import Fields, check_application
from axisfit.domain.problem import Question, add_conflicts
from axisfit.engine.explain.background import Reason
from axisfit.engine.explain.reasons import Conflict, Explainer
from axisfit.engine.optimize.ranking import ranked
from axisfit.engine.optimize.repairs import closest
from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.packs.pack import Pack
from axisfit.service.revisions import revision_of
from axisfit.v1 import configurator_pb2 as api

_MOST_VALUES_NAMED = 20


class Claim(NamedTuple):
    """The product that a request names, put to its family."""

    question: Question
    revision: str
    choices: dict[str, str]
    chosen: dict[int, int]  # the codes of those choices whose values exist
    valid: bool


def validate(families: Families, request: api.ValidateRequest) -> api.ValidateResponse:
    """Whether the choices can be completed, and if not, why not and how to mend them."""
    return judge(families, read_code(families, request), request)


def judge(
    families: Families, reading: Reading, request: api.ValidateRequest
) -> api.ValidateResponse:
    """The verdict on a request whose order code has been read."""
    return verdict_on(read_claim(families, reading, request), request.with_envelope)


def read_claim(families: Families, reading: Reading, request: api.ValidateRequest) -> Claim:
    """Check a request, and decide on it without putting anything into words."""
    family = families.compiled(reading.family)
    fields = Fields(family.pack)
    revision = revision_of([family.pack], request.revision)
    choices = _with_choices(reading, fields.choices(request.choices), fields)
    application = _with_numbers(
        reading, family.pack, fields.application(request.application), fields
    )
    statement = fields.statement(application)
    check_application(family.model, application)

    question = Question(family, statement, request.verified_only)
    chosen = family.model.vocabulary.encode(choices)
    valid = len(chosen) == len(choices) and question.instance.fits(chosen)
    return Claim(question, revision, choices, chosen, valid)


def verdict_on(claim: Claim, with_envelope: bool = False) -> api.ValidateResponse:
    """The configuration with its checks, and any conflicts and repairs."""
    question, revision, choices, chosen, valid = claim
    instance = question.instance
    response = api.ValidateResponse(
        family=question.family.pack.family,
        revision=revision,
        valid=valid,
        requirements=question.requirements,
    )
    best = completed(claim)
    if valid and best is not None:
        assumed = question.assumed(chosen, instance.available(chosen))
        question.describe(best, assumed, response.configuration)
        if with_envelope:
            add_envelope(question, best, response.configuration)
        return response
    undefined = _undefined(question.family.pack, choices)
    add_conflicts([*undefined, *Explainer(instance, chosen).nothing_fits()], response.conflicts)
    question.add_repairs(choices, response.repairs)
    if best is not None:
        question.describe_invalid(best, chosen, response.configuration)
    return response


def completed(claim: Claim) -> Sequence[int] | None:
    """The best valid configuration with the claim's choices, or else the closest that exists."""
    instance, chosen = claim.question.instance, claim.chosen
    if claim.valid:
        return next(ranked(instance, instance.solver, instance.rules | instance.pins(chosen)))
    exists = len(chosen) == len(claim.choices) and instance.exists(chosen)
    return closest(instance, chosen) if exists else None


def read_code(families: Families, request: api.ValidateRequest) -> Reading:
    """The request's family, and what its order code says if it has one."""
    if request.family:
        pack = families.pack(request.family)
        if not request.order_code:
            return Reading(pack.family, {}, {})
        return reading.read(request.order_code, {pack.family: pack.order_code})
    if not request.order_code:
        raise RequestError(Fault("order_code", "is missing; send one, or a family and choices"))
    return reading.read(request.order_code, families.order_codes)


def _with_choices(reading: Reading, stated: dict[str, str], fields: Fields) -> dict[str, str]:
    for name, value in reading.choices.items():
        if stated.get(name, value) != value:
            message = f"is {quote(stated[name])}, but the order code says {quote(value)}"
            fields.refuse(f"choices.{name}", message)
    return stated | reading.choices


def _with_numbers(
    reading: Reading, pack: Pack, stated: dict[str, Any], fields: Fields
) -> dict[str, Any]:
    application = dict(stated)
    for name, text in reading.numbers.items():
        declared = pack.inputs[name]
        try:
            application[name] = fields.number(text, declared, "order_code")
        except ValueError as error:
            fields.refuse("order_code", f"{name}: {error}")
            continue
        given = stated.get(name, application[name])
        if given != declared.default and not math.isclose(given, application[name], abs_tol=1e-6):
            ours, theirs = numbers.exact(given), numbers.exact(application[name])
            fields.refuse(f"application.{name}", f"is {ours}, but the order code says {theirs}")
    return application


def _undefined(pack: Pack, choices: Mapping[str, str]) -> Iterator[Conflict]:
    """A conflict for each value in an order code that its option does not have."""
    for name, option in pack.options.items():
        if name in choices and choices[name] not in option.values:
            message = f"{option.title}: there is no {quote(choices[name])}"
            if len(option.values) <= _MOST_VALUES_NAMED:
                message += f", only {listing(option.values, 'and')}"
            yield Conflict([Reason(f"{name}.values", f"{message}.", pack.source)], [name])
