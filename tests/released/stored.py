"""Makes the files that users of a release keep, with that release, in the current folder."""

import json
import re
import shutil
from pathlib import Path

import openpyxl
import yaml

from axisfit.service import Service
from tests.released.asking import printed_by
from tests.released.server import TOKEN

# The bundled packs, as a user who corrects them has copied them.
COPIES = "packs/copies"

_TUTORIAL_STEP = re.compile(
    r"^Save this (?:in (?P<encoding>\S+) )?as `(?P<file>mine/\S+)`:\n\n```\w+\n(?P<text>.*?)^```$"
    r"|^In `(?P<edited>\S+)`, change `(?P<old>[^`]+)` to `(?P<new>[^`]+)`",
    re.MULTILINE | re.DOTALL,
)
_GERMAN_PRICES = """Erfundene Preise, gültig ab März;;;;
Item;Unit price;Min quantity;Lead time (days);Valid until
zsl192305;1.057,50 €;;14;31.12.2030
ZSL192305;998,25 €;10;21;31 Dec 2030
"""
_GERMAN_RFQ = """Anfrage für März;;;;
Pos;Order code;Quantity;Status;duty_cycle.radial_force_n
1;ZSL192305;3;eilig;
2;zsl 192305;12;;1,5 kN
# 3 entfällt;;;;
4;LSL192316;1;;
"""
_PLAIN_TABLES = {
    "bearings-rfq.csv": "Order code,Quantity\nZSL192305,5000\nLSL192316,2\n",
    "motor-rfq.csv": "Order code,Quantity,Motor\nZSL192305,3,M2 of the crusher\n",
    "lubricant-rfq.csv": "Order code,Quantity,Lubricant\nZSL192305,3,grease\n",
    "fine-prices.csv": "item,unit_price,currency\nZSL192305,0.001,EUR\nLSL192316,12.50,EUR\n",
    "discount-prices.csv": (
        "item,unit_price,currency,Supplier,Discount\nZSL192305,1,EUR,INA,\nLSL192316,50,EUR,,10%\n"
    ),
    "codes.txt": "ZSL192305\n2 LT20 UU +450L\n",
}


def write_files(checkout, families):
    shutil.copytree(
        checkout / "examples", "examples", ignore=shutil.ignore_patterns("node", "*.py")
    )
    Path("tokens").write_text(f"# NAME TOKEN RIGHT\nsales {TOKEN} prices\n")
    Path("token").write_text(f"{TOKEN}\n")
    _packs(checkout, families)
    _tables()
    _requests()
    _records()


def _run(*words):
    assert printed_by(list(map(str, words)))[0] == 0, words


def _packs(checkout, families):
    for family in families:
        _run("pack", "new", family, "--copy", "--packs", COPIES)
    for rules in checkout.glob("tests/*/packs/rules"):
        shutil.copytree(rules.parent, f"packs/{rules.parents[1].name}")
    _run("pack", "new", "starter", "--packs", "packs/starter")
    _run("pack", "new", "shelf", "--packs", "mine")
    for step in _TUTORIAL_STEP.finditer((checkout / "docs" / "tutorial.md").read_text("utf-8")):
        if step["file"]:
            Path(step["file"]).write_text(step["text"], step["encoding"] or "utf-8")
        else:
            file = Path(step["edited"])
            file.write_bytes(file.read_bytes().replace(step["old"].encode(), step["new"].encode()))
    Path("mine").rename("packs/tutorial")
    for for_editors in Path("packs").glob("*/schemas"):
        shutil.rmtree(for_editors)


def _tables():
    Path("german-prices.csv").write_text(_GERMAN_PRICES, "cp1252")
    Path("german-rfq.csv").write_text(_GERMAN_RFQ, "cp1252")
    for name, text in _PLAIN_TABLES.items():
        Path(name).write_text(text)
    _run("prices", "template", "--out", "filled-template.xlsx")
    book = openpyxl.load_workbook("filled-template.xlsx")
    headings, *rows = book.active.rows
    column = {cell.value: index for index, cell in enumerate(headings)}
    for number, row in enumerate(rows, 1):
        row[column["unit_price"]].value = number + 0.25
        row[column["currency"]].value = "CHF"
    book.save("filled-template.xlsx")


def _requests():
    text = Path("examples/vertical-lift.yaml").read_text("utf-8")
    Path("utf-16.yaml").write_text(text, "utf-16")
    Path("application.json").write_text(json.dumps(yaml.safe_load(text)["application"]))
    Path("nothing-fits.yaml").write_text(
        "family: roller_bearing\nchoices: {model: ZSL192305}\nverified_only: true\npage_size: 1\n"
        "application:\n  duty_cycle: [{radial_force_n: 2 MN, speed_rpm: 100, share_pct: 100}]\n"
    )


def _records():
    Path("records").mkdir()
    for request in sorted(Path("examples").glob("*.yaml")):
        if "family" in yaml.safe_load(request.read_text("utf-8")):
            _run("export", request, "--out", f"records/{request.stem}.json")
    _run("export", "2 LBS40 UU CL +1000L P K", "--out", "records/order-code.json")
    _run("export", "LAMP 60 linen", "--out", "lamp.json", "--packs", "examples/plm/old")


def service_with(files, root):
    """With the packs of a root, if one is named, and the stored price list."""
    return Service([files / root] if root else [], files / "examples" / "invented-prices.csv")
