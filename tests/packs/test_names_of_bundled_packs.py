"""A user's root keeps working beside families that were bundled after it was made."""

import pytest

from axisfit.errors import FileError, NotFoundError
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api


def root_with(tmp_path, family, more=""):
    folder = tmp_path / "rules" / family
    folder.mkdir(parents=True)
    text = f"format: 1\nfamily: {family}\n{more}options:\n  colour: {{values: [red, blue]}}\n"
    (folder / "pack.yaml").write_text(text)
    return tmp_path


def options(service, family):
    return [o.name for o in service.get_family(api.GetFamilyRequest(family=family)).options]


def test_a_pack_keeps_its_name_and_the_axis_its_part(tmp_path, caplog):
    service = Service([root_with(tmp_path, "gearbox")])
    assert "hides the bundled family gearbox" in caplog.text
    assert options(service, "gearbox") == ["colour"]
    assert "gearbox.model" in options(service, "plsa_axis")


def test_the_name_of_a_family_that_does_not_give_way_is_refused(tmp_path):
    with pytest.raises(FileError, match="replaces: bundled"):
        Service([root_with(tmp_path, "plsa")])


def test_an_axis_is_left_out_if_the_edition_of_its_screw_does_not_suit(tmp_path, caplog):
    service = Service([root_with(tmp_path, "plsa", "replaces: bundled\n")])
    assert "plsa_axis is left out" in caplog.text
    assert options(service, "plsa") == ["colour"]
    with pytest.raises(NotFoundError):
        options(service, "plsa_axis")


def test_a_family_that_is_not_served_can_still_be_a_part():
    service = Service(without=["servo_motor"])
    assert "motor.model" in options(service, "plsa_axis")
    with pytest.raises(NotFoundError):
        options(service, "servo_motor")
    with pytest.raises(NotFoundError, match='did you mean "gearbox"'):
        Service(without=["gearbux"])
