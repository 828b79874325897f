"""The pack tools on generated packs with conditions, lists, dates and parts."""

import random
import re

import pytest

from axisfit.authoring.checking import check
from axisfit.authoring.comparing import compare
from axisfit.packs.files import PackFiles
from tests.agreement.harness import seeds
from tests.naive.packs.assemblies import random_assembly
from tests.naive.packs.model import space_of
from tests.naive.packs.questions import questions
from tests.naive.packs.variants import variant_pack


@pytest.mark.parametrize(("generate", "count"), [(variant_pack, 10), (random_assembly, 5)])
def test_no_application_or_day_contradicts_a_finding(tmp_path, generate, count):
    confirmed = 0
    for seed in seeds(count):
        rng = random.Random(f"check {seed}")
        pack = generate(rng)
        files = PackFiles(pack.write(tmp_path / str(seed)), pack.family)
        checked = check(files)
        assert checked.revision, checked.faults
        same = compare(files, PackFiles(pack.write(tmp_path / f"{seed} again"), pack.family))
        assert not (same.differs or same.warnings)
        models = [model for model, _ in questions(rng, pack, space_of(pack), 6)]
        for _, finding in checked.faults:
            for choices in _impossible(finding, models[0].options):
                confirmed += 1
                assert not any(model.count(choices) for model in models), (seed, finding)
            if match := re.match(r"(\S+) can never fail: nothing", finding):
                assert not any(_rejects(model, match[1]) for model in models), (seed, finding)
    assert confirmed


def _rejects(model, entry):
    """Whether a rule, or any member's copy of it, rejects something that exists."""
    copies = [rule for rule in model.rules if entry in (rule, rule.rpartition(".")[0])]
    verdicts = (each for rule in copies for each in model.verdicts(rule, model.space.having({})))
    return not all(map(model.admits, verdicts))


def _impossible(finding, options):
    """The choices of which a finding says that no valid configuration has them."""
    if match := re.match(r'(\S+) can never be (.*?")\. ', finding):
        return [{match[1]: value} for value in re.findall('"(.*?)"', match[2])]
    if match := re.match(r"(\S+) can never exist", finding):
        own = [name for name in options if match[1] in (name, name.partition(".")[0])]
        return [{name: value} for name in own for value in options[name] if value]
    if (match := re.match(r"(\S+) is never absent", finding)) and match[1] in options:
        return [{match[1]: ""}]
    return [{}] if finding.startswith("no configuration is valid") else []
