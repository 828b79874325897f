import pytest

from axisfit import RevisionError
from axisfit.errors import FileError
from axisfit.v1.configurator_pb2 import ConfigureRequest, GetFamilyRequest, ValidateRequest
from tests.selection import hoists

STRONGER = hoists.ROPE.replace("1 * diameter_mm", "4 * diameter_mm")
QUESTION = ConfigureRequest(family="rope", application=hoists.lifting(60))


def test_a_reload_swaps_the_revision_and_refuses_the_old_one(tmp_path):
    service = hoists.service(tmp_path)
    before = service.configure(QUESTION)
    hoists.write(tmp_path, rope=STRONGER)
    assert service.configure(QUESTION) == before

    revisions = service.reload()
    after = service.configure(QUESTION)
    assert (before.configuration_count, after.configuration_count) == ("8", "10")
    assert revisions["rope"] == after.revision != before.revision
    for call, request in [
        (service.configure, ConfigureRequest),
        (service.validate, ValidateRequest),
        (service.get_family, GetFamilyRequest),
    ]:
        assert call(request(family="rope", revision=after.revision)).revision == after.revision
        with pytest.raises(RevisionError, match=after.revision):
            call(request(family="rope", revision=before.revision))


def test_one_broken_pack_keeps_all_the_old_ones(tmp_path):
    service = hoists.service(tmp_path)
    before = service.configure(QUESTION)
    hoists.write(tmp_path, rope=STRONGER, chain=hoists.CHAIN.replace("2 * diameter_mm", "2 * d"))
    with pytest.raises(FileError, match=r"chain.pack\.yaml:\d+"):
        service.reload()
    assert service.configure(QUESTION) == before
