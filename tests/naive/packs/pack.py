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

    @property
    def family(self):
        return self.document["family"]

    @property
    def options(self):
        return {name: option["values"] for name, option in self.document["options"].items()}

    def write(self, root):
        """Writes the pack into a pack root, and returns the root."""
        rules, catalogs = root / "rules" / self.family, root / "catalogs" / self.family
        rules.mkdir(parents=True)
        catalogs.mkdir(parents=True)
        text = yaml.safe_dump(self.document, sort_keys=False, width=1000)
        (rules / "pack.yaml").write_text(text, encoding="utf-8")
        for name, table in self.tables.items():
            with (catalogs / name).open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, table.columns, lineterminator="\n")
                writer.writeheader()
                writer.writerows(table.rows)
        return root
