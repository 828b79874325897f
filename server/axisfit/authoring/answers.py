"""The domain's answer to one case."""

from axisfit.domain import Line, Outcome
from axisfit.domain.answers import Configuration
from axisfit.domain.requests import NamedProduct

PASSES, FAILS, NOT_CHECKED = "passes", "fails", "not_checked"

_OUTCOMES = {Outcome.PASSED: PASSES, Outcome.FAILED: FAILS, Outcome.NOT_CHECKED: NOT_CHECKED}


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
        # A conflict also names tables that merely narrow it. Those do not reject the product.
        named_rules = {reason.rule for reason in self.reasons} - self.outcomes.keys()
        self.outcomes |= {check.rule.id: _OUTCOMES[check.outcome] for check in self.product.checks}
        self.outcomes |= dict.fromkeys(sorted(named_rules), FAILS)

    def sentences(self) -> list[str]:
        """All that the verdict says in words."""
        said = self.reasons, self.product.checks, self.product.advisories, self.problem.requirements
        return [each.message for group in said for each in group]
