"""What derived lists and result tables hold, worked out row by row."""

from tests.naive.packs import logic


class UnderivableError(Exception):
    """The request must be refused."""


def derived_rows(names, entry, length):
    """The title and the cells of each row of a derived list, whose origin has `length` rows."""
    rows = []
    for index in range(length):
        for each in entry["rows"]:
            holds = logic.truth(_cell(names, each["when"], index, {})) if "when" in each else True
            if holds is False:
                continue
            cells = {name: _cell(names, text, index, {}) for name, text in each["cells"].items()}
            if holds is not True or not all(map(logic.is_number, cells.values())):
                raise UnderivableError
            rows.append((each.get("title", "{row}").replace("{row}", str(index + 1)), cells))
    if not rows:
        raise UnderivableError
    return rows


def table_rows(names, entry, length, row):
    """The known figures in each row of a result table."""
    formulas = {name: each["formula"] for name, each in entry["columns"].items()}
    lines = (
        {name: _cell(names, text, index, row) for name, text in formulas.items()}
        for index in range(length)
    )
    return [{name: cell for name, cell in line.items() if logic.is_number(cell)} for line in lines]


def _cell(names, text, index, row):
    value = names.evaluate(text, row)
    return value[index] if isinstance(value, list) else value
