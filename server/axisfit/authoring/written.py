"""Tells what a pack's own files say from what its parts bring and its declarations imply."""

from itertools import accumulate

from axisfit.packs.entries import key_of, pairs_of
from axisfit.packs.model import Option, Pack, Rule, TableRule
from axisfit.packs.sections import Sections


def rules(pack: Pack, sections: Sections) -> dict[str, list[Rule | TableRule]]:
    """Each entry of `rules` by its id, with its rule or, if it is repeated, each member's."""
    entries = {name: pairs_of(node)["id"].place for name, node in sections.by_id("rules").items()}
    found: dict[str, list[Rule | TableRule]] = {}
    loaded: list[Rule | TableRule] = [*pack.tables, *pack.rules]
    for rule in loaded:
        # A copy's id is its entry's, then a member's name, which may have points in it too.
        for stem in accumulate(rule.id.split("."), "{}.{}".format):
            if stem in entries and entries[stem] == pack.places[rule.id].place:
                found.setdefault(stem, []).append(rule)
                break
    return found


def options(pack: Pack, sections: Sections) -> dict[str, list[Option]]:
    """Each entry of `options` by its name, with its option or, for a list, each member's."""
    found: dict[str, list[Option]] = {name: [] for name, _ in sections.named("options")}
    for option in pack.options.values():
        found.get(option.name.partition(".")[0], []).append(option)
    return found


def places(sections: Sections) -> dict[str, str]:
    """Where each option, list and part is declared."""
    pairs = [*sections.named("options"), *sections.named("parts")]
    return {name: str(key_of(name, node).place) for name, node in pairs}


def within(pack: Pack, name: str) -> list[str]:
    """The options that a name stands for: its own, or those of a list, a part or a piece."""
    return [each for each in pack.options if each == name or each.startswith(f"{name}.")]
