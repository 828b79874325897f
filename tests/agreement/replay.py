"""Shows what a change does to the answers, over a few thousand requests to all calls.

    python -m tests.agreement.replay record FILE     before the change
    python -m tests.agreement.replay compare FILE    after it

The comparison counts the answers that differ in each field, and shows the first of them.
"""

import argparse
import json
import math
import random
import re
import sys
from collections import defaultdict
from pathlib import Path

from google.protobuf.json_format import MessageToDict, ParseDict

from axisfit import RequestError
from axisfit.service import Service
from axisfit.service.calls import CALLS
from tests.naive.ball_screw import applications as ball_screw
from tests.naive.ball_spline import applications as ball_spline
from tests.naive.plsa import applications as plsa
from tests.naive.roller_bearing import applications as roller_bearing

_PRICES = Path(__file__).parents[2] / "examples" / "invented-prices.csv"
_DAY = "2030-01-15"
_TERMS = {"discount_pct": "7.5", "vat_pct": "19", "combine_quantities": True}
_CALLS = {call.name: call for call in CALLS}
_APPLICATIONS = {
    "plsa": plsa.random_application,
    "ball_screw": ball_screw.random_application,
    "ball_spline": lambda rng: ball_spline.random_application(rng, rng.choice([10, 20, 30, 50])),
    "roller_bearing": roller_bearing.random_application,
}
# Any change to a rule file changes the revision, and with it the page token and the hash of a
# report's style.
_REVISION = re.compile(r"\b([0-9a-f]{16}|[0-9]+-[0-9a-f]{12})\b|sha256-\S+")


def answer(service, name, request):
    call = _CALLS[name]
    message, method = ParseDict(request, call.request()), getattr(service, call.method)
    try:
        response = next(method([message])) if call.streams else method(message)
    except RequestError as error:
        return {"error": f"{type(error).__name__}: {error}"}
    found = MessageToDict(response, preserving_proto_field_name=True)
    # It is today's date, which a recording cannot share.
    found.pop("day", None)
    for file, original in zip(found.get("files", ()), getattr(response, "files", ()), strict=True):
        is_record = original.filename.endswith(".json")
        file["content"] = json.loads(original.content) if is_record else original.content.decode()
    return found


def conversation(rng, family, ask):
    """What a user might ask about one application: sound products, and others that are not."""
    application = _APPLICATIONS[family](rng)
    asked = {"family": family, "application": application, "verified_only": rng.random() < 0.2}
    free = ask("Configure", {"family": family, "application": {}, "skip_reasons": True})
    choices = {}
    for option in rng.sample(free["options"], min(len(free["options"]), rng.randint(0, 5))):
        choices[option["name"]] = rng.choice(option["values"])["value"]
    ask("Configure", asked | {"choices": choices})
    ask("Validate", asked | {"choices": choices})
    by_price = {"rank_by_price": rng.random() < 0.25, "price_day": _DAY}
    best = ask("Configure", asked | by_price | {"with_envelope": rng.random() < 0.2})
    if rng.random() < 0.3:
        ask("Select", by_price | {"application": application, "with_envelope": rng.random() < 0.2})
    if rows := application.get("duty_cycle"):
        names = sorted({name for row in rows for name in row})
        lines = [names, *([str(row.get(name, "")) for name in names] for row in rows)]
        text = "\n".join(map("\t".join, lines))
        ask("ReadTable", {"family": family, "input": "duty_cycle", "text": text})
    other = {"family": family, "application": _APPLICATIONS[family](rng), "skip_reasons": True}
    found = best.get("recommendations", [])[:1] + ask("Configure", other).get("recommendations", [])
    for code in filter(None, (each.get("order_code") for each in found[:2])):
        if rng.random() < 0.25:
            code = re.sub("[0-9]+", str(rng.choice([5, 12, 40])), code, count=1)
        product = asked | {"order_code": code}
        ask("Validate", product)
        quote = {"order_code": code, "quantity": rng.randint(1, 60), "price_day": _DAY}
        ask("Quote", quote | {"application": application})
        ask("QuoteLines", quote)
        ask("QuoteBatch", {"lines": [{"request": quote}] * 2, "terms": _TERMS, "day": _DAY})
        if rng.random() < 0.2:
            ask("GetCharts", product)
            ask("GetReport", product)
        formats = ["EXPORT_FORMAT_RECORD", "EXPORT_FORMAT_CSV"]
        files = ask("Export", product | {"formats": formats}).get("files", [])[:1]
        records = [{"record": json.dumps(file["content"])} for file in files]
        ask("Recheck", {"products": [*records, {"order_code": code}]})


def record(service, file, rounds):
    seen = {}

    def ask(name, request):
        if (key := json.dumps([name, request])) not in seen:
            seen[key] = answer(service, name, request)
            print(json.dumps([name, request, seen[key]]), file=file)
        return seen[key]

    ask("ListFamilies", {})
    for family in _APPLICATIONS:
        ask("GetFamily", {"family": family})
        for seed in range(rounds):
            conversation(random.Random(f"{family} {seed}"), family, ask)


def differences(path, old, new):
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from differences(f"{path}.{key}", old.get(key), new.get(key))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for pair in zip(old, new, strict=True):
            yield from differences(path, *pair)
    elif isinstance(old, float) and isinstance(new, float):
        if not math.isclose(old, new, rel_tol=1e-12, abs_tol=1e-12):
            yield path, old, new
    elif old != new and _REVISION.sub("", str(old)) != _REVISION.sub("", str(new)):
        yield path, old, new


def compare(service, file, ignored):
    found, number = defaultdict(dict), 0
    for number, (name, request, old) in enumerate(map(json.loads, file), 1):
        for path, *pair in differences(name, old, answer(service, name, request)):
            if not (ignored and re.search(ignored, path)):
                found[path].setdefault(number, pair)
    for path, lines in sorted(found.items()):
        line, (old, new) = next(iter(lines.items()))
        print(f"{path}: {len(lines)}, first on line {line}\n  - {old!s:.300}\n  + {new!s:.300}")
    print(f"{len(set().union(*found.values()))} of {number} answers differ.")
    return bool(found)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["record", "compare"])
    parser.add_argument("file", type=Path)
    parser.add_argument("--rounds", type=int, default=110, help="applications for each family")
    parser.add_argument("--ignore", metavar="REGEX", help="fields that are meant to differ")
    arguments, service = parser.parse_args(), Service([], _PRICES)
    with arguments.file.open("w" if arguments.action == "record" else "r") as file:
        if arguments.action == "record":
            return record(service, file, arguments.rounds)
        return compare(service, file, arguments.ignore)


if __name__ == "__main__":
    sys.exit(main())
