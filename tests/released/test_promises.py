"""Programs that were written against a release keep working, and what it stored still opens.

Each folder beside this file was written by `record.py`, with that release's own code. An answer may
differ from the recorded one only where the folder's corrections.yaml says so, and why.
"""

import json

from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from tests.browser import chromium
from tests.released import links
from tests.released.asking import answer_to, outcome_of
from tests.released.names import names
from tests.released.releases import differences
from tests.released.stored import COPIES


def unexplained(release, changes):
    """Of the changes in each answer, those that are not the corrected ones."""
    assert changes
    return {
        question: {"found": found, "corrections.yaml has": release.corrected(question)}
        for question, found in changes.items()
        if found != release.corrected(question)
    }


def rechecked(service, files):
    """Each stored record, as plain data, with what has become of it."""
    texts = {f"records/{path.name}": path.read_text("utf-8") for path in files.glob("records/*")}
    products = [{"name": name, "record": text} for name, text in texts.items()]
    results = service.recheck(records.RecheckRequest(products=products)).results
    assert results
    return [(json.loads(texts[result.name]), result) for result in results]


def test_every_name_still_works(release, server):
    released = (release.folder / "names.txt").read_text("utf-8").splitlines()
    today = set(names(server))
    gone = {line: None for line in released if line not in today}
    assert unexplained(release, {"names": gone}) == {}


def test_commands_end_and_answer_as_they_did(release, server, files, monkeypatch):
    monkeypatch.chdir(files)
    changes = {
        command: differences(released, outcome_of(command, server))
        for command, released in release.recorded("commands").items()
    }
    assert unexplained(release, changes) == {}


def test_calls_answer_as_they_did(release, service):
    changes = {
        title: differences(
            asked["answer"], answer_to(service(asked["packs"]), asked["call"], asked["request"])
        )
        for title, asked in release.recorded("calls").items()
    }
    assert unexplained(release, changes) == {}


def test_copies_of_the_released_packs_answer_as_the_release_did(release, service):
    changes = {
        f"{COPIES} {title}": differences(
            asked["answer"], answer_to(service(COPIES), asked["call"], asked["request"])
        )
        for title, asked in release.recorded("calls").items()
        if not asked["packs"]
    }
    assert unexplained(release, changes) == {}


def test_order_codes_name_the_same_valid_products(release, service):
    changes = {}
    for family, ids in release.recorded("codes").items():
        for code, id_ in ids.items():
            today = service().validate(api.ValidateRequest(order_code=code))
            product = today.configuration
            changes[code] = differences(
                {"valid": True, "family": family, "id": id_, "order_code": code},
                {"valid": today.valid, "family": today.family}
                | {"id": product.id, "order_code": product.order_code},
            )
    assert unexplained(release, changes) == {}


def test_records_open_whole_under_the_packs_of_their_release(release, service, files):
    changes = {
        f"{COPIES} {result.name}": _changes(record, result, same_packs=True)
        for record, result in rechecked(service(COPIES), files)
    }
    assert unexplained(release, changes) == {}


def test_records_keep_their_products_and_figures_under_todays_packs(release, service, files):
    changes = {
        result.name: _changes(record, result, same_packs=False)
        for record, result in rechecked(service(), files)
    }
    assert unexplained(release, changes) == {}


def _changes(record, result, same_packs):
    """What differs from a record. Later packs may add to it, and reword its advisories."""
    product = result.configuration
    today = {"id": product.id, "order_code": product.order_code, "choices": dict(product.choices)}
    changes = differences({key: record[key] for key in today}, today)
    if result.status not in (records.RECHECK_STATUS_UNCHANGED, records.RECHECK_STATUS_CHANGED):
        changes["status"] = records.RecheckStatus.Name(result.status)
    for change in result.changes:
        is_reworded = change.kind == records.CHANGE_KIND_ADVISORY and change.after
        if same_packs or (change.before and not is_reworded):
            kind = records.ChangeKind.Name(change.kind).removeprefix("CHANGE_KIND_").lower()
            changes[f"{kind} {change.name}"] = change.after or None
    return changes


def test_links_open_with_all_that_was_entered(release, server, require):
    changes = {}
    with chromium(require) as browser:
        for title, link in release.recorded("links").items():
            tab = links.opened(browser, server, link["fragment"])
            changes[f"link to {title}"] = differences(link["shown"], links.shown_in(tab))
            assert tab.complaints == []
    assert unexplained(release, changes) == {}
