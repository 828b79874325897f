"""A small sound pack, and ways to load it with changes."""

import re

import pytest

from axisfit.errors import FileError
from axisfit.packs.files import PackFiles
from axisfit.packs.load import load_pack
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest

HEAD = "format: 1\nfamily: hoist\n"
HOIST = (
    HEAD
    + """\
title: Hoists
groups:
  side: [left, right]
options:
  rope: {values: [hemp, steel], default: steel}
  drum_mm: {values: [100, 200], type: number}
  <side>_brake: {values: [none, disc]}
inputs:
  load_n: {unit: N, min: 0, max: 90000}
  safety: {min: 1, default: 2}
  height_m: {unit: m, above: 0, product: {value: height_m}}
  outdoors: {type: boolean}
  lifts:
    columns:
      force_n: {unit: N}
      time_s: {unit: s, above: 0}
input_checks:
  - {field: lifts, require: sum(lifts.time_s) < 3600, message: takes too long}
lookups:
  - table: ropes.csv
values:
  peak_n: max_given(load_n, max(lifts.force_n))
  torque_nm: peak_n * drum_mm / 2000
  wear:
    cases:
      - {when: outdoors, then: 2}
      - {else: 1}
rules:
  - id: drum.rope
    table: drums.csv
    message: A drum of {drum_mm} mm takes no {rope} rope.
  - id: rope.strength
    actual: safety * wear * peak_n
    at_most: strength_n
    unit: N
    message: Needs {actual} N; {rope} holds {limit} N.
  - id: brake.torque
    all:
      - when: <side>_brake == "disc"
        require: torque_nm <= holding_nm
        message: The <side> brake slips at {torque_nm} Nm.
results:
  torque_nm: {title: Torque, unit: Nm}
requirements:
  - {id: weather, when: outdoors, input: safety, at_least: 3, message: Outdoors it is 3.}
bom:
  - {id: frame, item: "HOIST {drum_mm}"}
  - {id: line, part_of: frame, item: "{rope}", quantity: height_m, unit: m}
advisories:
  - {id: rust, follows: [weather], when: rope == "steel", message: Oil the rope.}
order_code: {template: "{rope} {drum_mm} {height_m}"}
ranking: {by: [drum_mm, mass_kg]}
selection: {when: given(load_n), needs: a load, option: drum_mm, by: drum_mm}
envelope:
  load: {multiplies: [load_n, lifts.force_n]}
"""
)
TABLES = {
    "ropes.csv": "rope,strength_n,mass_kg\nhemp,4000,2\nsteel,30000,9\n",
    "drums.csv": "rope,drum_mm,holding_nm\nhemp,100,80\nhemp,200,300\nsteel,200,900\n",
}


def changed(*pairs, text=HOIST):
    """The pack's text with the first occurrence of each old string replaced."""
    for old, new in pairs:
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def write(root, text=HOIST, tables=TABLES):
    for folder, files in (("rules", {"hoist.yaml": text}), ("catalogs", tables)):
        (root / folder / "hoist").mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            (root / folder / "hoist" / name).write_text(content, encoding="utf-8")
    return PackFiles(root, "hoist")


def serve(files):
    """A function that configures the pack for an application."""
    service = Service([files.folder.parents[1]])
    return lambda **given: service.configure(ConfigureRequest(family="hoist", application=given))


def configure(files, **application):
    return serve(files)(**application)


def faults(files):
    """The faults of a pack that must not load, as (file, line, message)."""
    with pytest.raises(FileError) as raised:
        load_pack(files)
    places = (re.search(r"([^/:]+)(?::(\d+))?[^/]*$", f.where) for f in raised.value.faults)
    return [
        (place[1], place[2] and int(place[2]), fault.message)
        for place, fault in zip(places, raised.value.faults, strict=True)
    ]


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1
