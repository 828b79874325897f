"""The axes through the service: prices, selection, the phases and a motor list of one's own."""

from decimal import Decimal
from pathlib import Path

import pytest

from axisfit.authoring.checking import check
from axisfit.errors import FileError, RequestError
from axisfit.packs.files import find_packs
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_REVIEW, QuoteRequest
from tests.naive.catalogue import text_rows

PRICES = Path(__file__).parents[2] / "examples" / "invented-prices.csv"
AXES = ("plsa_axis", "ball_screw_axis")
LIFT = {
    "moving_mass_kg": 250,
    "vertical": True,
    "moves": [{"distance_mm": way * 300, "time_s": 3, "dwell_s": 2} for way in (1, -1)],
    "life_h": 10_000,
}
# Invented. One motor comes without a brake, one only with it, and one both ways.
OWN_MOTORS = [
    [
        *("Model", "Description", "Rated power (W)", "Rated torque (Nm)", "Peak torque (Nm)"),
        *("Rated speed (rpm)", "Max speed (rpm)", "Inertia (kg cm²)"),
        *("Inertia with brake (kg cm²)", "Brake torque (Nm)", "Inertia ratio limit", "Caution"),
    ],
    [400, None, None, 3.5, 10, 3000, None, 2, None, None, None, None],
    ["Ω 7/B, long", None, None, 6.5, 20, 4000, 5000, None, 4.5, 9, None, None],
    ["1FK-042", None, None, 12, 30, 4000, 5000, 8, 9, 12, None, None],
]


@pytest.fixture(scope="module")
def service():
    return Service([], PRICES)


def best(service, family, **choices):
    request = api.ConfigureRequest(family=family, choices=choices, application=LIFT, page_size=1)
    request.skip_reasons = True
    return service.configure(request).recommendations[0]


def test_every_motor_and_gearbox_has_a_price():
    priced = {line.partition(",")[0] for line in PRICES.read_text().splitlines()}
    motors = list(text_rows("servo_motor", "motors"))
    items = {row["model"] for row in (*motors, *text_rows("gearbox", "gearboxes"))}
    items |= {f"{row['model']} BRAKE" for row in motors if row["inertia_with_brake_kg_cm2"]}
    assert items - priced == {"none"}


@pytest.mark.parametrize(
    ("family", "gearbox"), [("plsa_axis", "none"), ("ball_screw_axis", "TQ 060 1 3")]
)
def test_an_axis_costs_what_its_parts_do(service, family, gearbox):
    axis = best(service, family, **{"gearbox.model": gearbox})
    whole = service.quote(
        QuoteRequest(family=family, choices=axis.choices, application=LIFT, quantity=1)
    )
    assert [part.name for part in axis.parts] == [
        name for name in ("screw", "gearbox", "motor") if name != "gearbox" or gearbox != "none"
    ]
    prices = []
    for part in axis.parts:
        prefix = f"{part.name}."
        own = {n.removeprefix(prefix): v for n, v in axis.choices.items() if n.startswith(prefix)}
        alone = QuoteRequest(order_code=part.order_code, choices=own, quantity=1)
        prices.append(Decimal(service.quote(alone).price.unit_price))
    assert (whole.status, Decimal(whole.price.unit_price)) == (QUOTE_STATUS_REVIEW, sum(prices))


def test_the_phases_of_a_lift(service):
    choices = {"screw.size": "30x10R", "screw.nut": "FEM-E-S", "motor.model": "SGM7A-15A"}
    (phases,) = best(service, "plsa_axis", **choices).result_tables
    rows = [row.values for row in phases.rows]
    # 150 mm/s on a lead of 10 mm. At rest, 2,452.5 N · 10 / (2000·π) · 0.7.
    assert [row["motor_speed_rpm"] for row in rows] == pytest.approx([900, 900, 900, 0] * 2)
    assert rows[3]["motor_torque_nm"] == pytest.approx(2.7323, abs=1e-4)


def test_a_lift_is_given_one_figure_for_its_brake(service):
    notes = {each.id for each in best(service, "plsa_axis").advisories}
    assert notes & {"axis.falling_load", "screw.axis.vertical"} == {"axis.falling_load"}


def test_a_selection_compares_the_axes_and_only_with_moves(service):
    answer = service.select(api.SelectRequest(application=LIFT, families=AXES, sizes_per_family=1))
    assert [each.family for each in answer.recommendations] == ["ball_screw_axis", "plsa_axis"]
    loads = {"static_force_n": 1000}
    answer = service.select(api.SelectRequest(application=loads, families=["plsa", "plsa_axis"]))
    assert {each.family: each.applies for each in answer.families} == {
        "plsa": True,
        "plsa_axis": False,
    }


def test_one_table_puts_your_own_motors_into_both_axes(tmp_path, workbook):
    folder = tmp_path / "catalogs" / "servo_motor"
    folder.mkdir(parents=True)
    (folder / "motors.xlsx").write_bytes(workbook(OWN_MOTORS))
    service = Service([tmp_path])
    assert service.configure(api.ConfigureRequest(family="servo_motor")).configuration_count == "4"
    # On a lead of 10 mm, the load takes about 5 Nm to lift and 3 Nm to hold.
    for family, size in zip(AXES, ("30x10R", "32x10Rx3.969-5"), strict=True):
        axis = best(service, family, **{"screw.size": size})
        assert axis.parts[-1].order_code == "MOTOR Ω 7/B, long BRAKE"
        assert axis.results["inertia_ratio"] == pytest.approx(
            axis.results["load_inertia_kg_cm2"] / 4.5
        )


def write_motors(root, count):
    """Each comes with and without a brake."""
    folder = root / "catalogs" / "servo_motor"
    folder.mkdir(parents=True)
    rows = [f"M{n},,,{n + 1},{3 * n + 3},3000,6000,{n + 1},{n + 2},{n + 2},," for n in range(count)]
    (folder / "motors.csv").write_text("\n".join([",".join(OWN_MOTORS[0]), *rows]), "utf-8")


def test_a_list_of_your_own_need_not_use_every_rule(tmp_path):
    write_motors(tmp_path, 2)
    assert check(find_packs([tmp_path])["servo_motor"]).faults == []


def test_a_list_that_is_too_long_is_named_as_the_cause(tmp_path):
    write_motors(tmp_path, 100)
    with pytest.raises(FileError, match=r"servo_motor: .* too large to work out; keep fewer rows"):
        best(Service([tmp_path]), "ball_screw_axis")


def test_at_one_size_an_axis_comes_before_an_assembly_and_that_before_a_bare_screw(service):
    families = ["ball_screw", "ball_screw_assembly", "ball_screw_axis"]
    application = LIFT | {"diameter_max_mm": 25}
    request = api.SelectRequest(families=families, application=application, sizes_per_family=20)
    found = [
        each.family
        for each in service.select(request).recommendations
        if each.choices.get("size", each.choices.get("screw.size")).startswith("25x")
    ]
    assert list(dict.fromkeys(found)) == families[::-1]
    assert found == sorted(found, reverse=True)


def test_each_of_many_values_has_one_conflict_and_each_of_a_few_up_to_three(service):
    def conflicts(**fields):
        request = api.ConfigureRequest(family="ball_screw_axis", application=LIFT, **fields)
        (motors,) = (o for o in service.configure(request).options if o.name == "motor.model")
        return {len(value.conflicts) for value in motors.values if not value.available}

    assert conflicts() == {1}
    assert 1 < max(conflicts(explain_options=["motor.model"])) <= 3


def test_the_cheapest_axis_is_the_cheapest_of_its_drives(service):
    screw = {n: v for n, v in best(service, "plsa_axis").choices.items() if n.startswith("screw.")}
    asked = {"family": "plsa_axis", "application": LIFT, "skip_reasons": True}
    screw |= {"gearbox.model": "none"}
    options = service.configure(api.ConfigureRequest(choices=screw, **asked)).options
    motors = [v.value for o in options if o.name == "motor.model" for v in o.values if v.available]
    quotes = (
        QuoteRequest(
            family="plsa_axis", application=LIFT, choices=screw | {"motor.model": motor}, quantity=1
        )
        for motor in motors
    )
    prices = [Decimal(service.quote(each).price.unit_price) for each in quotes]
    ranked = service.configure(api.ConfigureRequest(choices=screw, rank_by_price=True, **asked))
    assert Decimal(ranked.recommendations[0].price.unit_price) == min(prices) < max(prices)


def select(service, application, *families):
    request = api.SelectRequest(application=application, families=families, sizes_per_family=1)
    return service.select(request)


def test_a_selection_gives_the_length_to_the_screw_of_an_axis(service):
    answer = select(service, LIFT | {"length_mm": 900}, "plsa", "plsa_axis")
    assert [each.ignored_inputs for each in answer.families] == [[], []]
    axis, screw = answer.recommendations
    assert axis.results["screw.length_mm"] == screw.results["length_mm"] == 900
    with pytest.raises(RequestError, match=r"application\.length_mm: must be above 0"):
        select(service, LIFT | {"length_mm": -1}, "plsa_axis")


def test_no_axis_is_selected_for_a_motor_of_your_own(service):
    answer = select(service, LIFT | {"motor_speed_max_rpm": 1000}, "plsa", *AXES)
    assert [each.family for each in answer.recommendations] == ["plsa"]
    assert {each.message for each in answer.families if each.family in AXES} == {
        "It chooses its own parts, so it takes no motor_speed_max_rpm."
    }
    answer = select(service, LIFT | {"gear_ratio": 2, "inertia_ratio_max": 20}, "plsa_axis")
    assert answer.recommendations


@pytest.mark.parametrize(
    ("more", "field"),
    [({"life_years": 3}, "hours_per_day"), ({"stroke_mm": 5, "incline_deg": 3}, "stroke_mm")],
)
def test_a_fault_comes_from_a_family_that_is_meant(service, more, field):
    with pytest.raises(RequestError) as caught:
        select(service, LIFT | more, "ball_spline", "plsa")
    assert f"application.{field}" in [fault.where for fault in caught.value.faults]
    assert "spline" not in str(caught.value)


def test_the_moves_of_a_screw_are_no_fault_to_a_spline(service):
    spline, _ = select(service, LIFT, "ball_spline", "plsa").families
    assert (spline.applies, spline.message[:23]) == (False, "It needs a radial force")


def test_a_row_of_no_form_is_described_without_its_defaults(service):
    with pytest.raises(RequestError, match="has distance_mm; a row needs"):
        select(service, {"moves": [{"distance_mm": 500}]}, "ball_spline")


@pytest.mark.parametrize(
    ("code", "family"),
    [
        ("SEM-E-S 20x5R 1 2 T7 R 81Z120 41Z120 1250 1 1", "ball_screw_assembly"),
        ("SEM-E-S 20x5Rx3 1 2 T7 R 81Z120 41Z120 1250 1 1", "ball_screw_assembly"),
        ("SEM-E-S 20x5Rx3-5 1 2 T7 R 81Z120 41Z120 1250 1 1", "ball_screw_assembly"),
        ("SEM-E-S 20x5R 1 2 T7 R 812Z120 412Z120 1250 1 1", "plsa"),
        ("FEM-E-S 20x5R 1 0 T6 R 81Z120 412Z120 1250 1 1", "plsa"),
    ],
)
def test_a_faulty_code_goes_to_the_family_that_has_all_but_its_size(service, code, family):
    answer = service.validate(api.ValidateRequest(order_code=code))
    assert (answer.valid, answer.family) == (False, family)
    if family != "plsa":
        assert " 20x5Rx3-4 " in answer.repairs[0].order_code


def test_slips_and_gaps_in_your_own_lists_never_pass_too_small_a_motor(tmp_path):
    gearbox = next(r for r in text_rows("gearbox", "gearboxes") if r["model"] == "TQ 060 1 3")
    changes = {
        "none": {"ratio": "1", "efficiency": "1", "inertia_kg_cm2": "0"},
        "whole": {},
        "percent": {"efficiency": "97"},
        "no-ratio": {"ratio": ""},
        "negative": {"backlash_arcmin": "-4"},
        "swapped": {"rated_torque_nm": "32", "acceleration_torque_nm": "21"},
        "gap": {"efficiency": ""},
    }
    rows = [gearbox, *((gearbox | {"model": m} | c).values() for m, c in changes.items())]
    write_motors(tmp_path, 0)
    with (tmp_path / "catalogs" / "servo_motor" / "motors.csv").open("a") as motors:
        motors.write("\nS,,,0.5,1.5,3000,6000,1,2,9,,\nM,,,5,15,3000,6000,1,2,9,,")
        motors.write("\ntypo,,,50,15,3000,6000,1,2,9,,\nadded,,,5,15,3000,6000,1,0.5,9,,")
    (tmp_path / "catalogs" / "gearbox").mkdir()
    (tmp_path / "catalogs" / "gearbox" / "gearboxes.csv").write_text("\n".join(map(",".join, rows)))
    service, choices = Service([tmp_path]), {"screw.size": "30x10R", "gearbox.model": "gap"}
    # Lifting takes 2,453 N · 10 mm / (2π · 0.8) = 4.9 Nm: 1.6 Nm at the motor, even without losses.
    answer = service.configure(
        api.ConfigureRequest(family="plsa_axis", application=LIFT, choices=choices)
    )
    left = {o.name: {v.value for v in o.values if v.available} for o in answer.options}
    assert left["motor.model"] == {"M"}
    assert "motor.rms_torque" in answer.recommendations[0].unchecked_requirements
    answer = service.configure(api.ConfigureRequest(family="plsa_axis", application=LIFT))
    left = {o.name: {v.value for v in o.values if v.available} for o in answer.options}
    assert left["gearbox.model"] == {"none", "whole", "gap"}
    assert "an efficiency of 97; write a share" in str(answer)
    assert "typo for 50 Nm, which is above its peak" in str(answer)
    assert "added less inertia with a brake" in str(answer)
