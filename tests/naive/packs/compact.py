"""Writes a table's rows with lists and `*`, to say the same in fewer."""


def compacted(rng, pack, name):
    table, options = pack.tables[name], pack.options
    keys = [column for column in table.columns if column in options]
    gives_values = any(
        each.get("values_from") == name for each in pack.document["options"].values()
    )
    if gives_values or not table.rows or rng.random() < 0.4:
        return table

    rows = [{column: (cell,) for column, cell in row.items()} for row in table.rows]
    for key in rng.sample(keys, len(keys)):
        rows = _merged(rows, key)
    if keys == table.columns and (wide := [row for row in rows if max(map(len, row.values())) > 1]):
        # Without figures, rows may overlap.
        rows.append({column: cells[:1] for column, cells in rng.choice(wide).items()})
    lines = [{c: _cell(rng, cells, options.get(c)) for c, cells in row.items()} for row in rows]
    return table._replace(compact=lines)


def _merged(rows, key):
    """Rows that differ in nothing but one column become one."""
    groups = {}
    for row in rows:
        rest = tuple(
            (column, tuple(sorted(cells))) for column, cells in row.items() if column != key
        )
        groups[rest] = groups.get(rest, ()) + row[key]
    return [dict(rest) | {key: cells} for rest, cells in groups.items()]


def _cell(rng, cells, values):
    if values and set(cells) == set(values) and rng.random() < 0.8:
        return "*"
    text = rng.choice(["|", " | ", ";", "; ", ", "]).join(cells)
    return f"[{text}]" if len(cells) > 1 and rng.random() < 0.3 else text
