"""What the service says to one case."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from axisfit.domain.families import Families
from axisfit.service.configure import configure
from axisfit.service.validate import validate
from axisfit.v1 import configuration_pb2 as messages
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.reasons_pb2 import Reason

PASSES, FAILS, NOT_CHECKED = "passes", "fails", "not_checked"

_OUTCOMES = {
    messages.OUTCOME_PASSED: PASSES,
    messages.OUTCOME_FAILED: FAILS,
    messages.OUTCOME_NOT_CHECKED: NOT_CHECKED,
}


class Answer:
    """The answers to a request. Each call is made when an expectation first needs it."""

    def __init__(self, families: Families, request: api.ValidateRequest) -> None:
        self.pack = families.pack(request.family)
        self.request = request
        self._families = families

    @cached_property
    def verdict(self) -> api.ValidateResponse:
        """The answer of Validate."""
        return validate(self._families, self.request)

    @cached_property
    def possible(self) -> api.ConfigureResponse:
        """The answer of Configure."""
        request = api.ConfigureRequest(
            family=self.request.family,
            choices=self.request.choices,
            application=self.request.application,
            verified_only=self.request.verified_only,
            skip_reasons=True,
            page_size=1,
        )
        return configure(self._families.compiled(request.family), request)

    @property
    def product(self) -> messages.Configuration:
        """The best valid configuration, or else the closest. Empty if none exists."""
        return self.verdict.configuration

    @property
    def reasons(self) -> list[Reason]:
        """Why it is invalid."""
        return [reason for conflict in self.verdict.conflicts for reason in conflict.reasons]

    @cached_property
    def outcomes(self) -> dict[str, str]:
        """How each rule came out that has a say."""
        tables = self.pack.tables if self.product.family else ()
        outcomes = {table.id: PASSES for table in tables}
        outcomes |= {check.rule: _OUTCOMES[check.outcome] for check in self.product.checks}
        # A table also stands in conflicts that it merely narrows, of a product that it admits.
        named = {reason.rule for reason in self.reasons} - {table.id for table in tables}
        return outcomes | dict.fromkeys(sorted(named), FAILS)

    def sentences(self) -> list[str]:
        """All that the verdict says in words."""
        said = self.reasons, self.product.checks, self.product.advisories, self.verdict.requirements
        return [each.message for group in said for each in group]

    def lines(self) -> list[messages.BomLine]:
        """The bill of materials, with its nested lines."""
        return list(_flattened(self.product.bom))


def _flattened(lines: Iterable[messages.BomLine]) -> Iterator[messages.BomLine]:
    for line in lines:
        yield line
        yield from _flattened(line.parts)
