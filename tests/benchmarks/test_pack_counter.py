"""The benchmark's own counters, on a pack whose count is plain."""

import tarfile

import pytest

from benchmarks.models import pack_counter, packed
from tests.scale import invented

TEXT = """
options:
  a: {values: [1, 2, 3], type: number}
  b: {values: [1, 2, 3], type: number}
  c: {values: [x, y]}
  free: {values: [p, q]}
lookups:
  - table: more.csv
values:
  total: a + (b + more if c == "y" else 0)
rules:
  - {id: r, when: a > 1, require: total <= 5 and true, message: m}
"""


# With x, all 9 pairs fit. With y, the 3 with a = 1 and (2, 1). The table takes the 4 with b = 3.
@pytest.mark.parametrize(
    ("table", "count"), [("", 13), ("  - {id: t, forbid: t.csv, message: m}\n", 9)]
)
def test_a_packed_model_is_counted(tmp_path, table, count):
    more = [("c", "more"), ("x", 0), ("y", 2)]
    invented.write(tmp_path / "own", "toy", TEXT + table, more=more, t=[("b",), (3,)])
    with tarfile.open(tmp_path / "toy.pack.tar.gz", "w:gz") as archive:
        archive.add(tmp_path / "own", ".")
    family = packed.unpack(tmp_path / "toy.pack.tar.gz", tmp_path / "root")
    model = packed.read(tmp_path / "root", family)
    assert pack_counter.count(model, {}) == 2 * count
    assert pack_counter.count(model, {"free": "p"}) == count
