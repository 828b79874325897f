"""Values that start and end. Days are text, which sorts as they do."""

from typing import NamedTuple


class Life(NamedTuple):
    """The dates of one value of an option, or of one member of a list."""

    option: str
    value: str
    start: str
    end: str
    successor: tuple | None  # its option and value


def lives_of(names):
    for each in names.everywhere():
        for name, option in each.document.get("options", {}).items():

            def choice(value, each=each, name=name):
                if name in each.lists:
                    return f"{each.prefix}{name}.{value}", "yes"
                return each.prefix + name, value

            values = option.get("values")
            for value, entry in values.items() if isinstance(values, dict) else ():
                if isinstance(entry, dict) and entry.keys() & {"valid_from", "valid_until"}:
                    days = entry.get("valid_from", "0"), entry.get("valid_until", "9")
                    successor = choice(entry["successor"]) if "successor" in entry else None
                    yield Life(*choice(value), *days, successor)


def in_effect(lives, day, option, value):
    return all(each.start <= day <= each.end for each in lives if each[:2] == (option, value))


def ending(lives, day, row):
    """The options whose value in a row has an end that is still to come."""
    return [
        each.option for each in lives if row[each.option] == each.value and day <= each.end < "9"
    ]


def successions(lives, day, choices):
    ended = {each[:2]: each.successor for each in lives if each.end < day}
    for option, value in choices.items():
        if heir := ended.get((option, value)):
            while ended.get(heir):
                heir = ended[heir]
            changes = {option: "no"} | dict([heir])
            yield {name: new for name, new in changes.items() if choices.get(name) != new}
