"""Records a release: `python -m tests.released.record COMMIT` writes tests/released/COMMIT/.

It records the axisfit that is imported, and takes the examples and packs from the same checkout.
To record another checkout than this one, put its `server` folder on PYTHONPATH.
"""

import contextlib
import random
import sys
import tarfile
import tempfile
from pathlib import Path

import yaml
from google.protobuf import json_format

import axisfit
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api
from tests.browser import chromium
from tests.released import links
from tests.released.asking import answer_to, outcome_of
from tests.released.names import names
from tests.released.server import serving
from tests.released.stored import COPIES, service_with, write_files

HERE = Path(__file__).parent
CODES_PER_FAMILY = 25
PRICE_DAY = "2030-01-15"


def record(folder):
    folder.mkdir()
    families = Service().list_families(api.ListFamiliesRequest()).families
    families = [family.name for family in families]
    with tempfile.TemporaryDirectory() as scratch:
        files = Path(scratch, "files")
        files.mkdir()
        with contextlib.chdir(files):
            write_files(Path(axisfit.__file__).parents[2], families)
            _archive(folder / "files.tar.xz")
            _save(folder / "calls.yaml", _calls(files, families))
            _save(folder / "codes.yaml", {name: _codes(name) for name in families})
            with serving(files) as server:
                (folder / "names.txt").write_text("\n".join([*names(server), ""]), "utf-8")
                _save(folder / "commands.yaml", _commands(server))
                _save(folder / "links.yaml", dict(_links(server, families)))


def _archive(path):
    def anonymous(entry):
        return entry.replace(uid=0, gid=0, uname="", gname="", mtime=0, deep=False)

    with tarfile.open(path, "w:xz") as archive:
        for entry in sorted(Path().iterdir()):
            archive.add(entry, filter=anonymous)


def _save(path, content):
    text = yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=1000)
    path.write_text(f"# Recorded from the release. Never edit it.\n{text}", "utf-8")


def _calls(files, families):
    calls = {}
    small_roots = [root for root in sorted(Path("packs").iterdir()) if root != Path(COPIES)]
    for root in "", *map(str, small_roots):
        service = service_with(files, root)
        own = sorted(path.name for path in Path(root, "rules").glob("[!_]*"))
        for family in own or families:
            for title, call, request in _questions(service, family):
                answer = answer_to(service, call, request)
                asked = {"packs": root, "call": call, "request": request, "answer": answer}
                calls[f"{root} {family}: {title}".strip()] = asked
    return calls


def _questions(service, family):
    yield "nothing chosen", "Configure", {"family": family, "page_size": 1}
    for example in service.get_family(api.GetFamilyRequest(family=family)).examples[:1]:
        request = {"family": family} | json_format.MessageToDict(example)
        del request["title"]
        yield "its example", "Validate", request | {"with_envelope": True}
        yield "its price", "Quote", request | {"quantity": 12, "price_day": PRICE_DAY}
        yield "its charts", "GetCharts", request
        yield "an unknown input", "Configure", {"family": family, "application": {"no_such": 1}}
        yield "another revision", "Configure", {"family": family, "revision": "0"}


def _codes(name):
    """Order codes with their ids, of products whose options are drawn one after another."""
    service, rng, codes = Service(), random.Random(name), {}
    family = service.get_family(api.GetFamilyRequest(family=name))
    for _ in range(CODES_PER_FAMILY):
        request = api.ConfigureRequest(family=name, skip_reasons=True, page_size=1)
        for each in family.inputs:
            if each.part_of_product:
                request.application[each.name] = rng.randrange(300, 900)
        for index in range(len(family.options)):
            option = service.configure(request).options[index]
            if available := [each.value for each in option.values if each.available]:
                request.choices[option.name] = rng.choice(available)
        for product in service.configure(request).recommendations:
            if product.order_code:
                found = service.validate(api.ValidateRequest(order_code=product.order_code))
                codes[product.order_code] = found.configuration.id
    return codes


def _commands(server):
    lines = (HERE / "commands.txt").read_text("utf-8").splitlines()
    commands = [line for line in lines if not line.startswith("#")]
    return {command: outcome_of(command, server) for command in commands}


def _links(server, families):
    with chromium(lambda path, program: path or sys.exit(f"{program} is needed")) as browser:
        for family in families:
            tab = links.opened(browser, server)
            tab.load_example(family)
            # The recommended value of the first option is sure to be available.
            tab["#options .chip.taken"].first.click()
            tab.settle()
            yield f"{family}: its example", _link(tab)
        tab = links.opened(browser, server)
        tab["#code"].fill("2 LT20 UU +450L")
        tab["#code"].press("Enter")
        tab.settle()
        tab["#verified-only"].check()
        tab.settle()
        tab["#quantity"].fill("15")
        tab["#quantity"].blur()
        tab.settle()
        yield "an order code", _link(tab)


def _link(tab):
    return {"fragment": "#" + tab.link().partition("#")[2], "shown": links.shown_in(tab)}


if __name__ == "__main__":
    record(HERE.resolve() / sys.argv[1])
