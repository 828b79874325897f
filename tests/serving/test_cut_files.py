"""Files that are cut off or still being written, and what a reload says that it removed."""

import signal
import time
from functools import partial

import pytest

import axisfit
from axisfit.errors import FileError
from axisfit.files import changes
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.packs import files as pack_files
from axisfit.quoting.rfq.days import Days
from axisfit.quoting.rfq.job import Outputs, quote_file
from axisfit.quoting.rfq.reading.tables import Tables
from axisfit.service import Service
from axisfit.service import service as service_module
from axisfit.v1.quoting_pb2 import QuoteRequest
from tests.serving.servers import events, only
from tests.waiting import eventually

PRICES, TABLE = "prices.csv", "catalogs/rope/sizes.csv"
HEAD, LIMITS, OTHER = "rules/rope/head.yaml", "rules/rope/limits.yaml", "rules/hook/hook.yaml"
FILES = {
    PRICES: """\
item,currency,unit_price,min_quantity
R8,EUR,125.50,
R8,EUR,110.00,100
R12,EUR,250.00,
""",
    TABLE: "size,mass_kg\n8,125\n12,250\n",
    HEAD: """\
format: 1
family: rope
title: Ropes
options:
  size: {values_from: sizes.csv}
inputs:
  load_n: {min: 0}
lookups:
  - table: sizes.csv
bom:
  - {id: line, item: "R{size}", description: A rope, quantity: 1}
""",
    LIMITS: """\
rules:
  - id: rope.mass
    message: Too heavy.
    require: mass_kg < 200
  - id: rope.load
    message: Too weak.
    require: load_n < 5000
""",
    OTHER: "format: 1\nfamily: hook\ntitle: Hooks\noptions:\n  size: {values: [S]}\n",
}


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content.encode() if isinstance(content, str) else content)


def until(name, text):
    """A file, cut off after some text."""
    return {name: "".join(FILES[name].partition(text)[:2])}


@pytest.fixture
def serve(tmp_path, monkeypatch):
    """Makes a service of nothing but these files, which waits for no writer."""
    monkeypatch.setattr(pack_files, "bundled_root", lambda: tmp_path)
    monkeypatch.setattr(changes, "SETTLE_S", 0)

    def make(files=FILES):
        write(tmp_path, FILES | files)
        return Service([], tmp_path / PRICES)

    return make


def price(service):
    return service.quote(QuoteRequest(order_code="R8", quantity=1)).price.total


@pytest.mark.parametrize("name", [PRICES, TABLE, LIMITS])
@pytest.mark.parametrize("above", ["", "# A new edition\n"])
def test_a_cut_within_a_line_is_refused(serve, tmp_path, name, above):
    service, text = serve(), above + FILES[name]
    for end in range(0, len(text), 2):
        write(tmp_path, {name: text[:end]})
        if "\n" in text[max(end - 1, 0) : end + 1]:
            continue  # whole lines are missing
        if text[:end].rpartition("\n")[2].isspace() and text[end:].count("\n") == 1 and above:
            continue  # the last line's indent, which an editor may leave too
        with pytest.raises(FileError):
            service.reload()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_cut_list_of_other_prices_is_refused(serve, tmp_path, encoding):
    old = "item,currency,unit_price\r\nR8,EUR,125\r\nR12,EUR,250\r\n"
    service = serve({PRICES: old.encode(encoding)})
    write(tmp_path, {PRICES: "item,currency,unit_price\r\nR8,EUR,13".encode(encoding)})
    with pytest.raises(FileError, match=r"ends in mid-line.*end its last line with a line break"):
        service.reload()
    write(tmp_path, {PRICES: "item,currency,unit_price\r\nR8,EUR,13\r\n".encode(encoding)})
    service.reload()
    assert price(service) == "13.00"


def test_a_short_last_row_refuses_a_reload_and_warns_at_first(serve, tmp_path, caplog):
    service, longer = serve(), {PRICES: FILES[PRICES] + "R16,EUR,3"}
    write(tmp_path, longer)
    with pytest.raises(FileError, match=r"prices\.csv:5: the last row is short"):
        service.reload()
    caplog.clear()
    service = serve(longer)
    assert "prices.csv:5: the last row is short" in caplog.text
    service.reload()


@pytest.mark.parametrize(
    "text",
    [
        FILES[PRICES].rstrip(),
        FILES[PRICES] + "R16,EUR,300,",
        FILES[PRICES] + "R16,EUR,300\n",
        FILES[PRICES] + "R16,EUR,300\n# The end",
        FILES[PRICES].replace("250.00,\n", "260.00,"),
        FILES[PRICES].replace(",\n", "\n") + "R16,EUR,300",
        until(PRICES, "110.00,100")[PRICES],
    ],
)
def test_an_edit_needs_no_last_line_break_and_no_empty_cells(serve, tmp_path, text):
    service = serve()
    write(tmp_path, {PRICES: text})
    service.reload()
    assert price(service) == "125.50"


def test_an_open_quote_and_a_cut_workbook_never_open(serve, workbook):
    book = workbook([["item", "currency", "unit_price"], ["R8", "EUR", 125]])
    for content in [FILES[PRICES] + 'R16,EUR,"3', *(book[:n] for n in range(0, len(book), 499))]:
        with pytest.raises(FileError):
            serve({PRICES: content})


@pytest.mark.parametrize("name", [PRICES, TABLE, LIMITS, "rules/rope/new.yaml"])
def test_a_file_that_grows_during_a_load_is_refused(serve, tmp_path, monkeypatch, name):
    def grow(*_):
        with (tmp_path / name).open("a") as file:
            file.write("# More\n")

    service, refusal = serve(), f"{name.rpartition('/')[2]}: changed while it was read"
    with monkeypatch.context() as patch:
        patch.setattr(time, "sleep", grow)
        with pytest.raises(FileError, match=refusal):
            service.reload()
    service.reload()
    grow()
    with pytest.raises(FileError, match=refusal):
        service.prepare()
    monkeypatch.setattr(service_module, "find_packs", lambda _: grow() or {})
    with pytest.raises(FileError, match=refusal):
        serve()


def test_a_request_that_changes_while_it_is_quoted_gets_no_answer(serve, tmp_path, monkeypatch):
    def shorten(_):
        write(tmp_path, {"rfq.csv": "order_code,quantity\nR8,1"})
        return []

    service, out = serve({"rfq.csv": "order_code,quantity\nR8,100\n"}), tmp_path / "out.csv"
    monkeypatch.setattr(Tables, "remarks", shorten)
    with pytest.raises(FileError, match=r"rfq\.csv: changed while it was read"):
        quote_file(service, tmp_path / "rfq.csv", Outputs(out), Days.read("", ""), [], ColumnMap())
    assert not out.exists()


def test_a_start_is_not_upset_by_a_rename(serve, tmp_path):
    service = serve()
    write(tmp_path, {".new": FILES[PRICES] + "R16,EUR,300,\n"})
    (tmp_path / ".new").replace(tmp_path / PRICES)
    service.prepare()


def test_a_reload_mends_a_pack_that_never_loaded(serve, tmp_path):
    service = serve({LIMITS: "rules: 5\n"})
    write(tmp_path, FILES)
    service.reload()
    assert service.removed == []


def test_a_lost_key_of_a_rule_is_a_removal(serve, tmp_path):
    service = serve({LIMITS: FILES[LIMITS] + "    when: size == '8'\n"})
    service.prepare()
    write(tmp_path, FILES)
    service.reload()
    assert service.removed == [("other keys", "rope", 1, ["rope: rules: rope.load: when"])]


def test_a_removed_period_and_the_count_of_many_items(serve, tmp_path):
    head = "item,currency,unit_price,valid_from\nR8,EUR,1,\n"
    others = "".join(f"X{n},EUR,1,\n" for n in range(9))
    service = serve({PRICES: f"{head}R8,EUR,2,2031-01-01\n{others}"})
    write(tmp_path, {PRICES: head})
    service.reload()
    assert service.removed == [
        ("items", "", 9, ["X0", "X1", "X2", "X3", "X4"]),
        ("dated prices", "", 1, ["R8 from 1, valid from 2031-01-01"]),
    ]
    service.reload()
    assert service.removed == []


def test_a_server_keeps_what_was_cut_and_logs_once_what_was_removed(start_server, tmp_path):
    write(tmp_path, FILES)
    flags = [*only(), "--workers=2", f"--packs={tmp_path}", f"--prices={tmp_path / PRICES}"]
    with (tmp_path / "log").open("w") as log:
        process, address = start_server(*flags, stderr=log)

    logged = partial(events, tmp_path / "log")

    write(tmp_path, until(PRICES, "R8,EUR,12") | until(LIMITS, "load_n < 50"))
    process.send_signal(signal.SIGHUP)
    for name in "prices.csv", "limits.yaml":
        eventually(lambda n=name: any(f"{n}: ends in" in f["message"] for f in logged("fault")))
    with axisfit.Client(address) as client:
        assert client.quote("R8", quantity=1).price.total == "125.50"

    write(tmp_path, until(PRICES, "125.50,\n") | until(LIMITS, "200\n") | until(TABLE, "125\n"))
    (tmp_path / OTHER).unlink()
    process.send_signal(signal.SIGHUP)
    assert process.stdout.readline().startswith("Reloaded rope")
    process.terminate()
    process.wait()
    assert [(e["what"], e["family"], e["count"], e["names"]) for e in logged("reload_removed")] == [
        ("families", "", 1, ["hook"]),
        ("values", "rope", 1, ["size=12"]),
        ("rules", "rope", 1, ["rope.load"]),
        ("table rows", "rope", 1, ["sizes.csv: size=12"]),
        ("items", "", 1, ["R12"]),
        ("price breaks", "", 1, ["R8 from 100"]),
    ]
