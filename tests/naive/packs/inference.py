"""Which requirements, lines and advisories fire."""

from tests.naive.packs import logic

_SECTIONS = ("requirements", "bom", "advisories")


def fires(names, entry, row, member=None):
    if names.holds(entry, row, member) is not True:
        return False
    return all(fires(names, each, row) for each in _followed(names, entry))


def fired(names, section, row):
    """Each entry that fires with its id, and the member that it is repeated for, if any."""
    for entry in names.pack.entries(section):
        for member in names.evaluate(entry["for_each"], row) if "for_each" in entry else [None]:
            if fires(names, entry, row, member):
                yield names.prefix + entry["id"] + (f".{member}" if member else ""), entry, member


def premises(names, entry):
    """The expressions of a requirement, and the conditions of those that it follows."""
    bounds = [entry[key] for key in ("at_least", "at_most") if key in entry]
    return [*bounds, *_conditions(names, entry)]


def tightened(names, name, value, row):
    """An input's value under the requirements on it."""
    for entry in names.document.get("requirements", []):
        if entry["input"] == name and fires(names, entry, row):
            key, stricter = ("at_most", min) if "at_most" in entry else ("at_least", max)
            bound = names.evaluate(entry[key], row)
            if logic.is_number(bound):
                value = logic.extreme(stricter, value, bound) if logic.given(value) else bound
    return value


def _conditions(names, entry):
    earlier = [text for each in _followed(names, entry) for text in _conditions(names, each)]
    return [entry.get("when", "1"), *earlier]


def _followed(names, entry):
    ids = [*entry.get("follows", []), *([entry["part_of"]] if "part_of" in entry else [])]
    sections = _SECTIONS[:1] if "input" in entry else _SECTIONS
    return [
        each for key in sections if ids for each in names.pack.entries(key) if each["id"] in ids
    ]
