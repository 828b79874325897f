"""The examples of a pack."""

import pytest
import yaml
from google.protobuf.json_format import MessageToDict

from axisfit.errors import FileError
from axisfit.packs.files import bundled_root
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, GetFamilyRequest
from tests.packs import toy

FILES = {
    "plsa": ["catalogue-example"],
    "ball_screw": ["servo-press", "vertical-lift"],
    "ball_spline": ["robot-spline", "turning-spline", "lifting-spline"],
    "roller_bearing": ["vibrating-screen"],
}


def examples_of(root, *entries):
    toy.write(root, toy.HOIST + "examples:\n" + "".join(f"  - {entry}\n" for entry in entries))
    return Service([root]).get_family(GetFamilyRequest(family="hoist")).examples


@pytest.mark.parametrize("family", FILES)
def test_the_bundled_examples_are_the_example_files_and_something_fits_them(family):
    service = Service()
    examples = service.get_family(GetFamilyRequest(family=family)).examples
    for name, example in zip(FILES[family], examples, strict=True):
        file = yaml.safe_load((bundled_root() / "examples" / f"{name}.yaml").read_text())
        assert MessageToDict(example.application) == file["application"]
        assert dict(example.choices) == file.get("choices", {})
        request = ConfigureRequest(
            family=family, application=example.application, choices=example.choices
        )
        assert service.configure(request).recommendations


def test_an_example_has_typed_inputs_and_choices_in_the_packs_spelling(tmp_path):
    [example] = examples_of(
        tmp_path,
        "{title: Piano, application: {load_n: 3 kN, safety: 3, outdoors: true}, "
        "choices: {rope: STEEL, drum_mm: 200}}",
    )
    assert example.title == "Piano"
    assert dict(example.application) == {"load_n": "3 kN", "safety": 3, "outdoors": True}
    assert dict(example.choices) == {"rope": "steel", "drum_mm": "200"}


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{application: {load_n: 1}}", '"title" is missing'),
        ("{title: A, aplication: {}}", 'did you mean "application"?'),
        ("{title: A, application: 3}", "expected entries of the form key: value"),
        ("{title: A, application: {load: 1}}", 'no input "load"; did you mean "load_n"?'),
        ("{title: A, application: {load_n: -1}}", "must be at least 0 N"),
        ("{title: A, application: {load_n: 50.000}}", "is ambiguous"),
        ("{title: A, choices: {rope: silk}}", 'choices.rope: no value "silk"'),
        ("{title: A, application: {lifts: [{force_n: 1, time_s: 4000}]}}", "takes too long"),
    ],
)
def test_a_bad_example_is_a_fault_of_the_pack_at_its_line(tmp_path, entry, message):
    with pytest.raises(FileError) as raised:
        examples_of(tmp_path, "{title: Sound}", entry)
    [fault] = raised.value.faults
    assert f"hoist.yaml:{toy.HOIST.count(chr(10)) + 3}:" in fault.where
    assert message in fault.message
