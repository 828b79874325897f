"""Each recorded release, with its stored files unpacked and today's server on them."""

import tarfile
from functools import cache

import pytest

from tests.released.releases import RELEASES
from tests.released.server import serving
from tests.released.stored import service_with


@pytest.fixture(scope="package", params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


@pytest.fixture(scope="package")
def files(release, tmp_path_factory):
    folder = tmp_path_factory.mktemp(release.name) / "files"
    with tarfile.open(release.folder / "files.tar.xz") as archive:
        # Debian 12's Python has no filters yet.
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder


@pytest.fixture(scope="package")
def server(files):
    with serving(files) as running:
        yield running


@pytest.fixture(scope="package")
def service(files):
    """Gives today's service for one of the stored pack roots, or for the bundled packs."""
    return cache(lambda root="": service_with(files, root))
