"""What people read in place of a pack's names: its titles, or else the names in words."""

import re

from axisfit.expr import units
from axisfit.packs.model import Input, Option, Pack, Result, Rule, TableRule

# Endings that are too doubtful to check formulas by, but plain enough to print.
_ENDINGS = {
    "kg_cm2_m": "kg cm²/m",
    "kg_cm2": "kg cm²",
    "kg_m2": "kg m²",
    "nm_per_arcmin": "Nm/arcmin",
    "l_min": "l/min",
    "j": "J",
    "per_mm": "1/mm",
    "per_min": "1/min",
}
_POWERS = str.maketrans("234", "²³⁴")
_BRACKETED = re.compile(r" \([^()]*\)$")
_PLAIN_WORDS = re.compile(r"[a-z]+(_[a-z]+)+")
_NAME = re.compile(r"(?<![\w-])[A-Za-z]\w*(?:\[\d+\]|\.[A-Za-z]\w*)*(?![\w-])")


def in_words(name: str, unit: str = "") -> str:
    """A name without its unit. A symbol keeps its case.

    >>> in_words("travel_tolerance_um"), in_words("shelf_g", "g"), in_words("l_mm")
    ('Travel tolerance', 'Shelf', 'l')
    """
    own = name.rpartition(".")[2]
    ending = _ending(own) or units.ending(own) or re.sub(r"\W+", "_", unit.lower())
    ending = ending or (own.partition("_")[2] if units.symbol_in_name(own) else "")
    words = " ".join(own.removesuffix(f"_{ending}").replace("_", " ").split())
    return words if len(words) == 1 else words[:1].upper() + words[1:]


def unit_in(name: str) -> str:
    """The unit that a name ends in, as it is printed."""
    return _ENDINGS.get(_ending(name)) or printed(units.symbol_in_name(name))


def printed(unit: str) -> str:
    """A unit with its powers raised, and with the micro sign that keyboards have."""
    raised = re.sub(r"(?<=[a-z])\^?([234])\b", lambda m: m[1].translate(_POWERS), unit)
    return raised.replace("\u03bc", "\u00b5")


def titled(title: str, name: str, unit: str = "") -> str:
    """A title. Where a pack gives none, the loader has put the name there, with its unit."""
    part, colon, last = title.rpartition(": ")
    own = name.rpartition(".")[2]
    is_untitled = last in (own, own.replace("_", " ").capitalize())
    return part + colon + in_words(own, unit) if is_untitled else title


def of(entry: Input | Option | Result | Rule | TableRule) -> str:
    """An entry's title. That of a list's member names the list too."""
    if isinstance(entry, Rule | TableRule):
        part, colon, last = entry.title.rpartition(": ")
        is_untitled = f".{entry.id}".endswith(f".{last}")
        return part + colon + in_words(last.replace(".", " ")) if is_untitled else entry.title
    if not isinstance(entry, Option):
        return titled(entry.title, entry.name, entry.unit)
    if entry.title.startswith(entry.list_title):
        return titled(entry.title, entry.name)
    # In an assembly, both start with the part's title.
    part = entry.list_title.rpartition(": ")[0] if entry.part else ""
    return f"{entry.list_title}: {entry.title.removeprefix(f'{part}: ')}"


def of_family(pack: Pack) -> str:
    """A family's title."""
    return titled(pack.title, pack.family)


def of_name(pack: Pack, name: str) -> str:
    """The title of anything that an expression can read, short enough for a formula."""
    if stated := pack.titles.get(name) or ((text := pack.value_texts.get(name)) and text.title):
        return stated
    if entry := declared(pack, name) or pack.options.get(name):
        title = of(entry)
    elif result := result_of(pack, name):
        title = re.split("[,;] ", of(result))[0]
    else:
        return in_words(name)
    # What is in brackets at the end mostly explains, but may be all that tells two apart.
    short = _BRACKETED.sub("", title)
    entries: list[Input | Option | Result] = [*pack.inputs.values(), *pack.options.values()]
    entries += pack.results
    alike = {e.title for e in entries if e.title.startswith(f"{short} (") or e.title == short}
    return title if short != title and len(alike) > 1 else short


def declared(pack: Pack, name: str) -> Input | None:
    """The input, or the column of a list, that has this name."""
    rows, _, column = name.rpartition(".")
    return pack.inputs.get(name) or (
        pack.inputs[rows].columns.get(column) if rows in pack.inputs else None
    )


def result_of(pack: Pack, name: str) -> Result | None:
    """The result that reports a name as it is."""
    meaning = pack.meanings.get(name)
    return next((r for r in pack.results if r.name == name and r.value is meaning), None)


def value(text: str) -> str:
    """A value of an option or an input. One that looks like a maker's code stays as it is.

    >>> value("oil_bath"), value("AB_12")
    ('oil bath', 'AB_12')
    """
    return text.replace("_", " ") if _PLAIN_WORDS.fullmatch(text) else text


class Prose:
    """Puts titles in place of the names that a sentence mentions."""

    def __init__(self, pack: Pack) -> None:
        self._packs = [("", pack), *((f"{part.name}.", part.pack) for part in pack.parts)]
        self._values = {
            text for _, own in self._packs for expr in own.meanings.values() for text in expr.texts
        }

    def __call__(self, text: str) -> str:
        """The sentence. A word without an underscore is taken for a word, and not for a name."""
        return _NAME.sub(lambda m: self._said(m[0]), text) if "_" in text else text

    def title(self, name: str) -> str | None:
        """The title of a name of the family's or of one of its parts', if it is one."""
        for prefix, pack in self._packs:
            if (own := name.removeprefix(prefix)) in pack.meanings or declared(pack, own):
                return of_name(pack, own)
        return None

    def _said(self, word: str) -> str:
        if "_" in word and (title := self.title(word)):
            return f"“{title}”"
        return value(word) if word in self._values else word


def _ending(name: str) -> str:
    """The words of `_ENDINGS` that a name ends in, unless they are a divisor."""
    found = next((ending for ending in _ENDINGS if name.endswith(f"_{ending}")), "")
    return "" if name.endswith(f"_per_{found}") else found
