"""The ball screw assembly among the other families: its codes and its rank."""

import pytest

from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest

FAMILY = "ball_screw_assembly"
CODES = {
    FAMILY: "FEM-E-S 20x5Rx3-4 1 0 T7 R 81Z120 41Z120 1250 1 1",
    "plsa": "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1",
}
FEED = {
    "duty_cycle": [{"force_n": 1500, "speed_rpm": 1000, "share_pct": 100}],
    "life_h": 5000,
    "stroke_mm": 400,
}


@pytest.fixture(scope="module")
def service():
    return Service([])


def validate(service, code):
    return service.validate(ValidateRequest(order_code=code))


@pytest.mark.parametrize(
    ("family", "code"),
    [
        *CODES.items(),
        (FAMILY, "ZEM-E-S 20 x 5R x 3-5 1 0 T7 R 81Z120 41Z120 1250 0 0"),
        (FAMILY, "FDM-E-S 20x5Rx3-4 1 5 T7 R 81Z120 41Z120 1250 1 1"),
        (FAMILY, "FEP-E-S 25 x 25R x 3,5 - 1,2 x 4 1 0 T7 R 00T250 00T250 1000 0 1"),
        ("plsa", "ZEM-E-S 20 x 5R 1 0 T7 R 812Z150 412Z120 1250 1 1"),
        ("plsa", "FDM-E-S 20x5R 1 1 T7 R 812Z150 412Z120 1250 1 1"),
    ],
)
def test_a_valid_code_finds_its_family(service, family, code):
    response = validate(service, code)
    assert (response.family, response.valid) == (family, True)


@pytest.mark.parametrize("family", CODES)
@pytest.mark.parametrize(
    ("right", "wrong", "rule"),
    [
        ("FEM-E-S", "FDM-E-S", "nut.preload"),
        ("Z120 1250", "Z200 1250", "right_end.version"),
        ("1250", "9000", "length.max"),
        ("FEM", "FME", "nut.values"),
        ("20x5R", "21x5R", "size.values"),
        ("T7", "T6", "grade.values"),
        ("R 81", "R 75", "left_form.values"),
        ("Z120 1250", "X120 1250", "right_face.values"),
    ],
)
def test_so_does_an_invalid_or_mistyped_one(service, family, right, wrong, rule):
    response = validate(service, CODES[family].replace(right, wrong))
    assert (response.family, response.valid) == (family, False)
    assert rule in [reason.rule for reason in response.reasons]


@pytest.mark.parametrize("family", CODES)
@pytest.mark.parametrize(("right", "wrong"), [(" R ", " "), ("1250 1 1", "1250")])
def test_a_code_that_lacks_a_field_is_refused_for_its_own_family(service, family, right, wrong):
    with pytest.raises(RequestError) as raised:
        validate(service, CODES[family].replace(right, wrong))
    kind = "planetary" if family == "plsa" else "ball"
    (fault,) = raised.value.faults
    assert fault.message.startswith(f"for Rexroth {kind} screw assemblies,")


@pytest.mark.parametrize("family", [FAMILY, "ball_screw"])
def test_recommendations_differ_in_diameter_or_lead(service, family):
    request = ConfigureRequest(family=family, skip_reasons=True, page_size=6)
    request.application.update(FEED)
    sizes = [each.choices["size"] for each in service.configure(request).recommendations]
    assert len({size.partition("R")[0] for size in sizes}) == 6
