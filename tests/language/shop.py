"""Writes small packs, and asks a service about them."""

import pytest

from axisfit.errors import FileError
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import quoting_pb2, records_pb2


class Shop:
    """Serves packs given as family=text. Its questions are about the first of them."""

    def __init__(self, root, tables=None, prices=None, **packs):
        self.family = next(iter(packs))
        for family, text in packs.items():
            for kind in ("rules", "catalogs"):
                (root / kind / family).mkdir(parents=True, exist_ok=True)
            head = f"format: 1\nfamily: {family}\n"
            (root / "rules" / family / "pack.yaml").write_text(head + text, encoding="utf-8")
            for name, content in (tables or {}).items():
                (root / "catalogs" / family / name).write_text(content, encoding="utf-8")
        if prices:
            rows = "".join(f"{item},{price},EUR\n" for item, price in prices.items())
            (root / "prices.csv").write_text(f"item,unit_price,currency\n{rows}", encoding="utf-8")
        self.service = Service([root], root / "prices.csv" if prices else None)

    def configure(self, choices=None, exclude=None, **fields):
        exclusions = [{"option": name, "values": vs} for name, vs in (exclude or {}).items()]
        request = api.ConfigureRequest(
            family=self.family, choices=choices, exclusions=exclusions, **fields
        )
        return self.service.configure(request)

    def count(self, choices=None, **fields):
        return int(self.configure(choices, **fields).configuration_count)

    def products(self, choices=None, **fields):
        return self.configure(choices, page_size=100, **fields).recommendations

    def validate(self, choices=None, **fields):
        request = api.ValidateRequest(family=self.family, choices=choices, **fields)
        return self.service.validate(request)

    def quote(self, choices=None, **fields):
        request = quoting_pb2.QuoteRequest(
            family=self.family, choices=choices, quantity=1, **fields
        )
        return self.service.quote(request)

    def record(self, choices=None, **fields):
        request = records_pb2.ExportRequest(family=self.family, choices=choices, **fields)
        return self.service.export(request).files[0].content.decode()

    def recheck(self, record, **fields):
        request = records_pb2.RecheckRequest(products=[{"record": record}], **fields)
        return self.service.recheck(request).results[0]


def fault(root, tables=None, **packs):
    """The message of the one fault that keeps the first pack from loading."""
    with pytest.raises(FileError) as raised:
        Shop(root, tables, **packs).configure()
    [found] = raised.value.faults
    return found.message


def states(response, option):
    """Each value of an option with its state."""
    [found] = (each for each in response.options if each.name == option)
    return {state.value: state for state in found.values}


def cited(conflict):
    return [reason.rule for reason in conflict.reasons], list(conflict.choices)
