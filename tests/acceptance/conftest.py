"""The bundled families, the catalogue's example, and small packs that a test writes for itself."""

from pathlib import Path

import pytest
import yaml

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest

EXAMPLE = Path(__file__).parents[2] / "examples" / "catalogue-example.yaml"


@pytest.fixture
def example():
    """The application of the PLSA catalogue's worked example."""
    return yaml.safe_load(EXAMPLE.read_text())["application"]


@pytest.fixture(scope="module")
def service():
    """A service with the bundled families."""
    return Service([])


class Toy:
    def __init__(self, root):
        self._service = Service([root])

    def configure(self, **fields):
        return self._service.configure(ConfigureRequest(family="toy", **fields))

    def validate(self, **fields):
        return self._service.validate(ValidateRequest(family="toy", **fields))

    def value(self, option, value, **fields):
        [found] = (o for o in self.configure(**fields).options if o.name == option)
        return next(each for each in found.values if each.value == value)


@pytest.fixture
def toy(tmp_path_factory):
    """Makes a family of a pack's text, and of tables by their names without .csv."""

    def toy(text, **tables):
        root = tmp_path_factory.mktemp("packs")
        files = {f"catalogs/toy/{name}.csv": table for name, table in tables.items()}
        for name, content in {
            "rules/toy/toy.yaml": f"format: 1\nfamily: toy\n{text}",
            **files,
        }.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(content)
        return Toy(root)

    return toy
