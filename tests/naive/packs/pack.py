"""A pack held as plain data."""

import csv
from typing import NamedTuple

import yaml


class Table(NamedTuple):
    """Rows map each column to its text."""

    columns: list
    rows: list


class Pack(NamedTuple):
    document: dict
    tables: dict
    included: tuple = ()  # for each folder that the document includes, the content of its file

    @property
    def family(self):
        return self.document["family"]

    @property
    def options(self):
        return {name: self._values(name, each) for name, each in self.document["options"].items()}

    def _values(self, name, option):
        if "values" in option:
            return list(option["values"])
        return list(dict.fromkeys(row[name] for row in self.tables[option["values_from"]].rows))

    def write(self, root):
        """Writes the pack into a pack root, and returns the root."""
        rules, catalogs = root / "rules" / self.family, root / "catalogs" / self.family
        rules.mkdir(parents=True)
        catalogs.mkdir(parents=True)
        text = yaml.safe_dump(self.document, sort_keys=False, width=1000)
        (rules / "pack.yaml").write_text(text, encoding="utf-8")
        for name, document in zip(self.document.get("include", []), self.included, strict=True):
            (folder := rules.with_name(f"_{name}")).mkdir()
            (folder / "shared.yaml").write_text(yaml.safe_dump(document), encoding="utf-8")
        for name, table in self.tables.items():
            with (catalogs / name).open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, table.columns, lineterminator="\n")
                writer.writeheader()
                writer.writerows(table.rows)
        return root
