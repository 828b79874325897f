"""Words a repair for a person, with the titles of options and inputs."""

import re
from collections.abc import Iterator, Sequence

from axisfit import numbers
from axisfit.errors import listing
from axisfit.packs.titles import in_sentence
from axisfit.v1.family_pb2 import Family
from axisfit.v1.reasons_pb2 import Repair


def sentence(repair: Repair, revision: str, families: Sequence[Family]) -> str:
    """What would make a product valid. An invalid answer tells its family only by the revision."""
    own = [family for family in families if family.revision == revision] or families
    changes = listing(_changes(repair, own), "and")
    return " ".join([f"It would be valid with {changes}.", *repair.effects])


def _changes(repair: Repair, families: Sequence[Family]) -> Iterator[str]:
    options = {each.name: each for family in families for each in family.options}
    inputs = {each.name: each for family in families for each in family.inputs}
    for name, value in sorted(repair.changes.items()):
        title = _title(name, options[name].title if name in options else "")
        yield f"the {title} set to {value}" if value else f"no {title}"
    for name, number in sorted(repair.input_changes.items()):
        title, unit = (inputs[name].title, inputs[name].unit) if name in inputs else ("", "")
        yield f"the {_title(name, title)} set to {numbers.exact(number)} {unit}".rstrip()


def _title(name: str, title: str) -> str:
    return in_sentence(title) or re.sub(r"[\W_]+", " ", name).strip()
