"""What ListFamilies and GetFamily tell a client that draws a form."""

from pathlib import Path

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import GetFamilyRequest, ListFamiliesRequest

TEA = Path(__file__).parents[1] / "cli" / "tea"


@pytest.fixture(scope="module")
def service():
    return Service([TEA])


def options(service, family):
    return service.get_family(GetFamilyRequest(family=family)).options


def test_a_family_says_what_select_needs_for_it(service):
    families = service.list_families(ListFamiliesRequest()).families
    needs = {family.name: family.selection_needs for family in families}
    assert (needs["plsa_axis"], needs["gearbox"]) == ("a mass with its moves", "")


def test_the_members_of_a_list_have_its_title(service):
    titles = {each.name: each.list_title for each in options(service, "urn") if each.list_title}
    assert titles == {"extras.base": "Extras", "extras.tray": "Extras"}


def test_an_option_says_which_order_code_tells_it(service):
    told = {o.name: (o.in_order_code, o.in_part_order_code) for o in options(service, "station")}
    assert told["urn.size"] == (True, True)
    assert told["urn.seal"] == told["cup[1].size"] == (False, True)
    assert told["urn.extras.tray"] == told["cup.count"] == (False, False)
