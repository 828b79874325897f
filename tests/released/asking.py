"""Asks the axisfit that is imported, and keeps what a program would read of the answer.

That is a flat mapping from a path, such as "configuration.id", to a value. Sentences are left out:
they are for people, and may change.
"""

import contextlib
import csv
import io
import json
import re
import shlex
from pathlib import Path

import openpyxl
from google.protobuf import json_format, message_factory

from axisfit import RequestError
from axisfit.cli import main
from axisfit.v1 import configurator_pb2

_CALLS = configurator_pb2.DESCRIPTOR.services_by_name["Configurator"].methods_by_name
# Fields of answers, and columns of written tables. Records hold the checks and results.
_READ = {
    *("valid", "configuration_count", "recommendations", "configuration", "id", "order_code"),
    *("family", "families", "name", "applies", "conflicts", "reasons", "rule", "repairs"),
    *("envelope", "factor", "charts", "files", "filename", "media_type", "results", "status"),
    *("price", "unit_price", "total", "currency", "lead_time_days", "valid_until", "price_list"),
}
# Lists whose order means nothing, so that a new entry may stand anywhere.
_LISTED_BY = {"families": "family", "reasons": "rule", "charts": "id"}
_COLUMNS_OF_SENTENCES = {"reasons", "description"}


def answer_to(service, call, request):
    kind = message_factory.GetMessageClass(_CALLS[call].input_type)
    method = getattr(service, re.sub(r"\B(?=[A-Z])", "_", call).lower())
    try:
        response = method(json_format.ParseDict(request, kind()))
    except RequestError as error:
        return {"error": type(error).__name__, "fields": " ".join(f.where for f in error.faults)}
    answer = json_format.MessageToDict(
        response, always_print_fields_with_no_presence=True, preserving_proto_field_name=True
    )
    return _read(answer)


def outcome_of(command, server):
    """Run a command line in the current folder: its exit status, its JSON and its tables."""
    remote = f"--server {server.address} --token-file token"
    words = shlex.split(command.format(address=server.address, remote=remote))[1:]
    status, output = printed_by(words)
    outcome = {"exit status": status}
    if "--json" in words and output:
        printed = json.loads(output)
        outcome |= dict(_flat("", printed)) if words[0] == "pack" else _read(printed)
    for file in (Path(words[at + 1]) for at, word in enumerate(words) if word == "--out"):
        outcome[f"{file} is written"] = file.exists()
        if file.exists() and file.suffix in (".csv", ".xlsx"):
            outcome |= _cells(file) if words[0] != "prices" else _template(file)
    return outcome


def printed_by(words):
    output = io.TextIOWrapper(io.BytesIO(), "utf-8")
    with contextlib.redirect_stdout(output):
        status = main(words)
    output.seek(0)
    return status, output.read()


def _read(answer):
    facts = dict(_flat("", answer, _READ))
    for option in answer.get("options", ()):
        available = [each["value"] for each in option["values"] if each.get("available")]
        facts[f"available {option['name']}"] = ", ".join(available)
    return facts


def _flat(path, value, keys=None):
    if isinstance(value, dict):
        for key, inner in value.items():
            if keys is None or key in keys:
                yield from _flat(f"{path}.{key}".lstrip("."), inner, keys)
    elif isinstance(value, list):
        for index, inner in enumerate(value):
            key = _LISTED_BY.get(path.rpartition(".")[2])
            label = (inner.get(key) or inner.get("name")) if key else index
            yield from _flat(f"{path}[{label}]", inner, keys)
    else:
        yield path, value


def _rows(file):
    if file.suffix == ".xlsx":
        sheet = openpyxl.load_workbook(file).active
        return [["" if cell is None else str(cell) for cell in row] for row in sheet.values]
    text = file.read_text("utf-8-sig")
    return list(csv.reader(io.StringIO(text), delimiter=max(",;", key=text.split("\n")[0].count)))


def _cells(file):
    """Column by column, with its position, so that a new column may only come last."""
    return {
        f"{file} column {position}, {heading}": " | ".join(cells)
        for position, (heading, *cells) in enumerate(zip(*_rows(file), strict=True), 1)
        if heading not in _COLUMNS_OF_SENTENCES
    }


def _template(file):
    headings, *rows = _rows(file)
    item, unit = headings.index("item"), headings.index("unit")
    return {f"{file} column {heading}": True for heading in headings} | {
        f"{file} {row[item]}": row[unit] for row in rows
    }
