"""The record's format, the bill of materials, and the id."""

import io
import json
from pathlib import Path

import openpyxl
import pytest

from axisfit import RequestError
from axisfit.plm.record import dump
from axisfit.v1 import configurator_pb2
from axisfit.v1 import records_pb2 as api
from tests.plm.conftest import APPLICATION, recheck, request

# Never edit or regenerate this file: users have others like it.
FORMAT_1 = Path(__file__).with_name("format-1.json").read_text()
STEEL = {"shell": "steel", "element_w": "2000"}


def test_the_rows_of_a_list_are_written_in_one_order():
    record = api.Record()
    record.application["cycle"] = [dict.fromkeys("hgfedcba", 1)]
    (row,) = json.loads(dump(record))["application"]["cycle"]
    assert "".join(row) == "abcdefgh"


def test_format_1_still_opens(service):
    assert recheck(service, record=FORMAT_1).status == api.RECHECK_STATUS_UNCHANGED


def test_format_1_does_not_grow():
    """An older release would refuse a new field, so that needs a new format number."""
    fields = api.Record.DESCRIPTOR.fields_by_name
    assert list(fields) == list(json.loads(FORMAT_1))
    counts = [len(fields[name].message_type.fields) for name in ("checks", "bom", "advisories")]
    assert counts == [10, 5, 4]


def test_an_assumed_value_holds_but_is_not_chosen(service):
    other = request(STEEL, assumed=STEEL | {"lid": "loose", "plug": "euro"})
    data = json.loads(service.export(other).files[0].content)
    assert data["choices"]["lid"] == "loose"
    assert (data["chosen"], data["assumed"]) == (["shell", "element_w"], ["lid"])


@pytest.mark.parametrize(
    ("assumed", "words"),
    [
        ({"shell": "plastic"}, 'assumed.shell: is "plastic", but "steel" is chosen'),
        ({"lid": "tin"}, 'assumed.lid: no value "tin"'),
    ],
)
def test_what_cannot_be_assumed_is_refused(service, assumed, words):
    with pytest.raises(RequestError, match=words):
        service.export(request(STEEL, assumed=assumed))


def test_a_record_says_who_decided_what(record):
    data = json.loads(record)
    assert data["choices"] == STEEL | {"plug": "euro", "lid": "hinged"}
    assert (data["chosen"], data["assumed"]) == (["shell", "element_w"], ["lid"])
    assert (data["application"], data["product_inputs"]) == (APPLICATION, {"cord_mm": 800})
    assert data["defaults"] == {"mains_v": 250, "boils.times": 1}
    assert data["units"] == {
        "supply_a": "A",
        "reach_mm": "mm",
        "cord_mm": "mm",
        "boils.water_g": "g",
    }


def edited(**entries):
    return json.dumps(json.loads(FORMAT_1) | entries)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (edited(format=2, novelty=1), "has format 2, and this release reads up to 1; upgrade"),
        (edited(format=True), "no format number"),
        (edited(verified_onyl=True), 'did you mean "verified_only"'),
        (edited(application=None), "lacks application"),
        (edited(choices={"shell": 1}), "is damaged"),
        (edited(checks=[7]), "is damaged"),
        (edited(chosen=["spout"]), 'lack "spout"'),
        (edited(results={"x": float("nan")}), "NaN"),
        (edited(product_inputs={"cord_mm": "Infinity"}), "finite"),
        (edited(id=""), "id is empty"),
        (FORMAT_1.replace('"format": 1,', '"format": 1, "id": "X",'), '"id" twice'),
        (FORMAT_1[:500], "not valid JSON"),
        ("[" * 100_000, "nested too deeply"),
        ("[]", "one JSON object"),
        ("", "is empty"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_record_is_named_and_the_rest_go_on(service, text, cause):
    asked = api.RecheckRequest(products=[{"record": text, "name": "a"}, {"record": FORMAT_1}])
    bad, good = service.recheck(asked).results
    assert (bad.name, bad.status) == ("a", api.RECHECK_STATUS_UNREADABLE)
    assert cause in bad.error
    assert good.status == api.RECHECK_STATUS_UNCHANGED


def test_the_bill_of_materials(service):
    formats = [api.EXPORT_FORMAT_CSV, api.EXPORT_FORMAT_XLSX]
    response = service.export(request(STEEL, formats=formats, columns={"item": "Part no."}))
    top, (text, book) = response.configuration.id, response.files
    assert (text.filename, text.media_type) == (f"{top}.csv", "text/csv")
    assert text.content.decode("utf-8-sig").splitlines() == [
        "level,parent,Part no.,description,quantity,unit",
        f"0,,{top},KT steel 2000 L800,1,pcs",
        f"1,{top},BODY steel,Body,1,pcs",
        "2,BODY steel,E2000,'=Element,1,pcs",
        "3,E2000,SEAL,Seal,2,pcs",
        f"1,{top},CORD,Cord,0.8,m",
        f'1,{top},FOOT,"Front feet; Rear foot",3,pcs',
        "2,FOOT,PAD,Pad,1,pcs",
    ]
    sheet = openpyxl.load_workbook(io.BytesIO(book.content)).active
    assert [cell.value for cell in sheet[6]] == [1, top, "CORD", "Cord", 0.8, "m"]
    assert (sheet["D4"].value, sheet["D4"].data_type) == ("=Element", "s")


def test_an_invalid_product_is_not_exported(service):
    response = service.export(request({"element_w": "3000"}))
    assert (response.valid, list(response.files)) == (False, [])
    assert response.repairs[0].changes == {"element_w": "2000"}


@pytest.mark.parametrize(
    ("asked", "where"),
    [
        (request(application={}), "application.cord_mm"),
        (request(columns={"itme": "No."}), "columns"),
        (request(columns={"item": "Unit"}), "columns.item"),
        (request(columns={"item": " "}), "columns.item"),
        (request(formats=[api.EXPORT_FORMAT_UNSPECIFIED]), "formats"),
        (request(revision="0"), "revision"),
    ],
)
def test_bad_requests(service, asked, where):
    with pytest.raises(RequestError) as caught:
        service.export(asked)
    assert [fault.where for fault in caught.value.faults] == [where]


def test_the_id_is_the_products_however_it_is_asked_for(service):
    requests = [
        request(STEEL, {"cord_mm": 304.8}),
        request(STEEL | {"lid": "HINGED"}, {"cord_mm": "12 in", "supply_a": 16}),
        request(STEEL, {"cord_mm": 12 * 25.4}),
        request(STEEL, {"reach_mm": 204.8}),
        request(None, {}, order_code="kt steel 2000 hinged L304,8"),
    ]
    (found,) = {service.export(each).configuration.id for each in requests}
    assert len(found) <= 18
    assert found != service.export(request(STEEL, {"cord_mm": 304.9})).configuration.id


def test_the_bundled_families_keep_what_their_ids_rest_on(service):
    """See "Keeping ids stable" in docs/plm.md. Add to id-basis.json, and change nothing in it."""
    for name, frozen in json.loads(Path(__file__).with_name("id-basis.json").read_text()).items():
        family = service.get_family(configurator_pb2.GetFamilyRequest(family=name))
        basis = {option.name: option.default_value for option in family.options}
        basis |= {each.name: each.unit for each in family.inputs if each.part_of_product}
        assert basis == frozen
