"""A pack held as plain data."""

import csv
import json
from types import MappingProxyType
from typing import NamedTuple

import yaml


class Table(NamedTuple):
    """Rows map each column to its text. `compact` rows say the same, and are written instead."""

    columns: list
    rows: list
    compact: list | None = None


class Pack(NamedTuple):
    document: dict
    tables: dict
    included: tuple = ()  # for each folder that the document includes, the content of its file
    families: dict = MappingProxyType({})  # the packs of its parts

    @property
    def family(self):
        return self.document["family"]

    @property
    def options(self):
        """The values of each option or list that the pack itself defines."""
        options = self.document.get("options", {})
        return {name: self._values(name, each) for name, each in options.items()}

    def _values(self, name, option):
        if "values_from" not in option:
            return list(option["values"])
        return list(dict.fromkeys(row[name] for row in self.tables[option["values_from"]].rows))

    def entries(self, section):
        """Those of a listed section, with the included ones, and repeated for their groups."""
        documents = [self.document, *self.included]
        entries = [entry for document in documents for entry in document.get(section, [])]
        for group, words in (pair for each in documents for pair in each.get("groups", {}).items()):
            entries = [
                json.loads(json.dumps(entry).replace(f"<{group}>", word))
                for entry in entries
                for word in (words if f"<{group}>" in entry["id"] else [f"<{group}>"])
            ]
        return entries

    def write(self, root):
        """Writes the pack and its parts into a pack root, and returns the root."""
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
                writer.writerows(table.compact or table.rows)
        for pack in self.families.values():
            pack.write(root)
        return root
