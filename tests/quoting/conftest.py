"""A pack and a price list that are small enough to price by hand. The prices are invented."""

from pathlib import Path

import pytest

from axisfit.service import Service

RACKS = """
format: 1
family: rack
title: Racks
options:
  post: {values: [light, heavy, tall]}
  left_foot: {values: [pad, wheel]}
  right_foot: {values: [pad, wheel]}
  paint: {values: [grey, red], default: grey}
inputs:
  width_mm: {unit: mm, above: 0, product: {value: width_mm}}
  load_n: {unit: N}
  outdoors: {type: boolean}
values:
  rating_n: {cases: [{when: post == "light", then: 100}, {when: post == "heavy", then: 500}]}
rules:
  - id: post.load
    title: Load
    actual: load_n
    at_most: rating_n
    unit: N
    when: given(load_n)
    message: Needs {actual} N; the post holds {limit} N.
  - {id: post.wheels, when: post == "heavy", require: right_foot == "pad", message: Too heavy.}
bom:
  - {id: post, item: "POST {post}"}
  - {id: post.cap, part_of: post, item: CAP}
  - {id: rail, item: RAIL, quantity: width_mm / 1000, unit: m}
  - {id: left, item: "FOOT {left_foot}"}
  - {id: right, item: "FOOT {right_foot}"}
advisories:
  - {id: rust, when: outdoors, message: It rusts., needs_review: true}
  - {id: dust, message: Dust it.}
order_code: {prefix: RK, template: "{post} {left_foot} {width_mm}"}
selection: {when: given(load_n), needs: a load, option: post, by: rating_n}
"""

PRICES = """\
item,unit_price,currency,min_quantity,lead_time_days,valid_until
POST light,20.00,EUR,,5,
POST light,18.00,EUR,10,12,
POST heavy,15.50,EUR,,5,2030-06-30
POST tall,30,EUR,,,
RAIL,7.00,EUR,1,3,2031-01-01
RAIL,6.10,EUR,25,3,2031-01-01
FOOT pad,2.00,EUR,,1,
FOOT pad,1.50,EUR,10,1,
FOOT wheel,9.00,EUR,,1,
CAP,1000,EUR,,,
"""


@pytest.fixture(scope="session")
def racks(tmp_path_factory):
    """The pack root, with prices.csv in it."""
    root = tmp_path_factory.mktemp("racks")
    (root / "rules/rack").mkdir(parents=True)
    (root / "rules/rack/rack.yaml").write_text(RACKS)
    (root / "prices.csv").write_text(PRICES)
    return root


@pytest.fixture(scope="session")
def service(racks):
    return Service([racks], racks / "prices.csv")


@pytest.fixture(scope="session")
def racks_server(start_server, racks):
    prices = str(racks / "prices.csv")
    return start_server("--packs", str(racks), "--prices", prices, "--http-port", "0")


@pytest.fixture(scope="session")
def priced_server(racks_server):
    return racks_server.address


@pytest.fixture
def price_file(tmp_path):
    """Writes a price list."""

    def write(text, encoding="utf-8"):
        (tmp_path / "prices.csv").write_text(text, encoding=encoding)
        return tmp_path / "prices.csv"

    return write


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parents[2] / "examples"
