"""Writes a model as an ordinary pack.

A model is gzipped JSON. `variables` maps each name to its values, and each of `tables` has a
`scope`, a `kind` (`allow` or `forbid`) and `rows`. Names may be digits or hold spaces, so the
options are numbered and the names become their titles.
"""

import argparse
import csv
import gzip
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import yaml

SUFFIX = ".json.gz"


class Table(NamedTuple):
    """The only combinations of some options that are allowed or, with `forbids`, that are not."""

    options: list[str]
    rows: list[tuple[str, ...]]
    forbids: bool


class TableModel(NamedTuple):
    """A model, under the names that its pack uses."""

    family: str
    source: str
    titles: dict[str, str]
    values: dict[str, list[str]]
    tables: list[Table]


def read(path: Path) -> TableModel:
    """The model in a file."""
    data = json.loads(gzip.decompress(path.read_bytes()))
    names = {title: f"option_{number}" for number, title in enumerate(data["variables"], 1)}
    tables = [
        Table(
            [names[title] for title in table["scope"]],
            list(dict.fromkeys(map(tuple, table["rows"]))),
            {"allow": False, "forbid": True}[table["kind"]],
        )
        for table in data["tables"]
    ]
    return TableModel(
        family=path.name.removesuffix(SUFFIX).replace("-", "_"),
        source=data.get("source", ""),
        titles={name: title for title, name in names.items()},
        values={names[title]: values for title, values in data["variables"].items()},
        tables=tables,
    )


def write(model: TableModel, root: Path) -> None:
    """Add the model's pack to a pack root."""
    rules, catalog = root / "rules" / model.family, root / "catalogs" / model.family
    rules.mkdir(parents=True)
    catalog.mkdir(parents=True)
    entries = []
    for number, table in enumerate(model.tables, 1):
        file = f"table_{number}.csv"
        write_csv(catalog / file, [table.options, *table.rows])
        key = "forbid" if table.forbids else "table"
        entries.append({"id": f"table.{number}", key: file, "message": _message(table)})
    pack = {
        "format": 1,
        "family": model.family,
        "source": model.source,
        "options": {
            name: {"title": model.titles[name], "values": list(values)}
            for name, values in model.values.items()
        },
        "rules": entries,
    }
    text = yaml.safe_dump(pack, sort_keys=False, default_flow_style=None)
    (rules / "family.yaml").write_text(text, encoding="utf-8")


def write_csv(path: Path, rows: Iterable[Sequence[str]]) -> None:
    """Write a table, with its header as the first row."""
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def _message(table: Table) -> str:
    return "Not offered" + "".join(f"[; {name}: {{{name}}}]" for name in table.options) + "."


def main() -> None:
    """Convert one file."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path, help=f"a {SUFFIX} file")
    parser.add_argument("root", type=Path, help="the pack root to write into")
    arguments = parser.parse_args()
    try:
        model = read(arguments.model)
        write(model, arguments.root)
    except (OSError, EOFError, ValueError) as error:
        parser.error(str(error))
    except KeyError as error:
        parser.error(f"{arguments.model} is not a model: {error} is missing or unknown")
    print(f"Wrote the family {model.family}; use it with --packs {arguments.root}")


if __name__ == "__main__":
    main()
