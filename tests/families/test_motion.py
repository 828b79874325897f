"""Masses and moves: the makers' worked examples, what is shown of the phases, and bad input.

tests/calc/test_published_torques.py has the examples' torques, by the makers' conventions.
"""

import csv
import shutil

import pytest
from pytest import approx

from axisfit.errors import RequestError
from axisfit.packs.files import bundled_root
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import SelectRequest, ValidateRequest
from axisfit.v1.reporting_pb2 import GetChartsRequest

# Three sizes take the figures of the screws in the examples, whose leads they have.
THK_40, THK_10, YASKAWA = "20x40Rx3.5-1x4", "16x10Rx3-3", "25x10Rx3-4"
MAKERS_FIGURES = {
    "nut_dynamic_rating_n": {THK_40: 5400, THK_10: 9800},
    "screw_inertia_kg_cm2_m": {"20x40Rx3.5": 1.23, "16x10Rx3": 0.39, "25x10Rx3": 1.236},
}
MOVE = {"distance_mm": 300, "speed_mm_s": 200, "acceleration_m_s2": 2}


def there_and_back(move):
    return [move, move | {"distance_mm": -move["distance_mm"]}]


TABLE = {"moving_mass_kg": 100, "moves": there_and_back(MOVE)}
THK_HORIZONTAL = {
    "moving_mass_kg": 80,
    "moves": there_and_back(
        {"distance_mm": 1000, "speed_mm_s": "1 m/s", "ramp_time_s": 0.15, "dwell_s": 2.6}
    ),
    "friction_coefficient": 0.003,
    "guide_drag_n": 15,
    "length_mm": 1200,
    "load_factor": 1.5,
    "motor_inertia_kg_cm2": "0.0010 kg m²",
}


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    """Serves `ball_screw` with the makers' figures."""
    root = tmp_path_factory.mktemp("makers")
    for folder in ("rules/ball_screw", "catalogs"):
        shutil.copytree(bundled_root() / folder, root / folder)
    (root / "rules/ball_screw/replaces.yaml").write_text("replaces: bundled")
    for path in (*root.glob("catalogs/ball_screw/*.csv"), *root.glob("catalogs/_ball/*.csv")):
        lines = path.read_text("utf-8").splitlines()
        head, *rows = csv.reader(line for line in lines if not line.startswith("#"))
        for column in MAKERS_FIGURES.keys() & head:
            for row in rows:
                place = head.index(column)
                row[place] = MAKERS_FIGURES[column].get(row[0], row[place])
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([head, *rows])
    return Service([root])


def request(kind, application, size="40x10Rx6-4", **fields):
    choices = {"size": size, "nut": "single", "preload": "standard", "grade": "T5", "seal": "none"}
    return kind(family="ball_screw", choices=choices, application=application, **fields)


def sized(service, *arguments, **fields):
    return service.validate(request(ValidateRequest, *arguments, **fields)).configuration


def lines(service, *arguments):
    """By chart and title, the points of each line."""
    charts = service.get_charts(request(GetChartsRequest, *arguments)).charts
    return {
        chart.id: {line.title: [(p.x, p.y) for p in line.points] for line in chart.series}
        for chart in charts
    }


def heights(points):
    return [y for _, y in points[::2]]


def test_thk_horizontal_transfer(service):
    """General Catalog (2006), pages A-722 to A-735."""
    results = sized(service, THK_HORIZONTAL, THK_40).results
    forces = heights(lines(service, THK_HORIZONTAL, THK_40)["duty_force"]["In each phase"])
    assert forces[:4] == approx([550.7, 17.35, -516.0, 0], rel=0.001)
    assert results["motor_speed_rpm"] == approx(1500)
    assert results["load_inertia_kg_cm2"] == approx(33.9, rel=0.001)
    assert results["inertia_ratio"] == approx(3.39, rel=0.001)
    # THK's 171,000 h count only the forces of one direction.
    assert results["nut_life_h"] == approx(85_143, rel=0.001)
    # THK's 4.72 Nm leave the efficiency out of the 3.395 Nm that accelerate the mass.
    assert results["peak_torque_nm"] == approx(4.720 + 3.395 * (1 / 0.9 - 1), rel=0.001)


def test_thk_vertical_lift(service):
    """General Catalog (2006), pages A-736 to A-746."""
    move = {"distance_mm": 600, "speed_mm_s": 300, "ramp_time_s": 0.2, "payload_kg": 10}
    lift = {
        "moving_mass_kg": 40,
        "moves": there_and_back(move | {"dwell_s": 3.8}),
        "vertical": True,
        "guide_drag_n": 20,
        "length_mm": 800,
        "load_factor": 1.5,
    }
    results = sized(service, lift, THK_10).results
    forces = heights(lines(service, lift, THK_10)["duty_force"]["In each phase"])
    assert forces[:3] + forces[4:7] == approx([585, 510, 435, 395, 470, 545], rel=0.002)
    assert results["mean_force_n"] == approx(492.3, rel=0.001)
    assert results["nut_life_h"] == approx(65_000, rel=0.01)
    assert results["load_inertia_kg_cm2"] == approx(1.579, rel=0.001)


def test_yaskawa_geared_table(service):
    """Σ-V-MD user's manual, section 2.2.2."""
    move = {"distance_mm": 275, "speed_mm_s": "15 m/min", "ramp_time_s": 0.1, "dwell_s": 0.3}
    table = {
        "moving_mass_kg": 250,
        "moves": [move],
        "friction_coefficient": 0.2,
        "length_mm": 1000,
        "gear_ratio": 2,
        "drive_inertia_kg_cm2": 0.4,
    }
    results = sized(service, table, YASKAWA).results
    torques = heights(lines(service, table, YASKAWA)["torque_over_time"]["In each phase"])
    assert results["motor_speed_rpm"] == approx(3000)
    assert results["load_inertia_kg_cm2"] == approx(2.29, rel=0.002)
    assert results["cycle_time_s"] == approx(1.5)
    assert torques[1] == approx(0.43, rel=0.01)


def test_rexroth_ball_screw_life(service):
    """R310RU 3301 (2006.02), pages 119 and 120."""
    phases = (50_000, 10, 6), (25_000, 30, 22), (8000, 100, 47), (2000, 1000, 25)
    cycle = [{"force_n": f, "speed_rpm": n, "share_pct": q} for f, n, q in phases]
    results = sized(service, {"duty_cycle": cycle, "free_length_mm": 2400}, "63x10Rx6-6").results
    assert results["nut_life_h"] == approx(57_167, rel=0.001)
    assert results["critical_speed_rpm"] == approx(1850, rel=0.01)


def test_the_charts_show_speed_and_torque_over_time(service):
    motor = {"motor_torque_max_nm": 8, "motor_rated_torque_nm": 2}
    charts = lines(service, THK_HORIZONTAL | motor, THK_40)
    corners = {(round(s, 6), round(v, 6)) for s, v in charts["speed_over_time"]["Speed"]}
    out = {(0, 0), (0.15, 1000), (1, 1000), (1.15, 0)}
    assert corners == out | {(3.75, 0), (3.9, -1000), (4.75, -1000), (4.9, 0), (7.5, 0)}
    torque = {title: heights(points) for title, points in charts["torque_over_time"].items()}
    # The load takes 3.895, 0.1227 and -2.628 Nm, and screw and rotor 1.202 Nm in a ramp.
    assert torque["In each phase"] == approx([5.097, 0.1227, 3.830, 0] * 2, rel=0.001)
    assert torque["RMS torque"] == approx([1.2765], rel=0.001)
    assert [torque["Highest torque of the motor"], torque["Rated torque of the motor"]] == [
        [8],
        [2],
    ]


def test_the_table_has_each_phase(service):
    [table] = sized(service, THK_HORIZONTAL, THK_40).result_tables
    parts = "speeding up", "steady", "slowing down", "rest"
    assert [row.title for row in table.rows] == [f"Move {n}, {p}" for n in (1, 2) for p in parts]
    assert dict(table.rows[6].values) == approx(
        {
            "time_s": 0.15,
            "distance_mm": -75,
            "speed_mm_s": 1000,
            "force_n": 516.0,
            "screw_speed_rpm": 1500,
            "motor_torque_nm": 3.830,
        },
        rel=0.001,
    )


def test_a_duty_cycle_has_no_phases_over_time(service):
    cycle = [{"force_n": 100, "distance_mm": 300, "time_s": 2}]
    assert not sized(service, {"duty_cycle": cycle}).result_tables
    charts = lines(service, {"duty_cycle": cycle})
    assert "duty_speed" in charts
    assert not charts.keys() & {"speed_over_time", "torque_over_time"}


@pytest.mark.parametrize("speed_mm_s", [100, 100 + 1e-11, 100 - 1e-11, 300])
def test_a_move_with_no_steady_part_has_two_phases(service, speed_mm_s):
    move = {"distance_mm": 100, "speed_mm_s": speed_mm_s, "acceleration_m_s2": 0.1, "dwell_s": 0}
    points = lines(service, TABLE | {"moves": [move]})["torque_over_time"]["In each phase"]
    assert [s for s, _ in points] == approx([0, 1, 1, 2])


def test_the_envelope_grows_masses_and_moves(service):
    # 100 kg take 209.81 N of the nut's 86,400 / 2; 200 mm/s are 1,200 rpm of its 3,750.
    application = TABLE | {"length_mm": 650}
    grown = sized(service, application, with_envelope=True).envelope
    assert {each.name: (each.factor, each.rule) for each in grown} == {
        "load": (205.9, "nut.static"),
        "speed": (3.125, "nut.speed"),
        "stroke": (1.5, "length.min"),  # The nut and the excess travel leave 450 mm.
    }


def test_moves_are_a_load_in_a_selection(service):
    application = TABLE | {"diameter_max_mm": 20}
    answer = service.select(SelectRequest(application=application, families=["ball_screw"]))
    # 100 kg at 2 m/s², and the friction of 1 % of their weight.
    assert answer.recommendations[0].results["peak_force_n"] == approx(209.81)


def moving(**cells):
    return TABLE | {"moves": [MOVE, MOVE | cells]}


@pytest.mark.parametrize(
    ("application", "field", "words"),
    [
        (TABLE | {"moves": [{"distance_mm": 300}]}, "moves[0]", "a row needs"),
        (moving(time_s=2), "moves[1]", "a row needs"),
        (moving(ramp_time_s=0.1), "moves[1]", "a row needs"),
        (moving(speed_mm_s=0), "moves[1].speed_mm_s", "at least"),
        (moving(speed_mm_s=-200), "moves[1].speed_mm_s", "at least"),
        (moving(acceleration_m_s2=0), "moves[1].acceleration_m_s2", "at least"),
        (moving(acceleration_m_s2="2 m/s"), "moves[1].acceleration_m_s2", "linear speed"),
        (moving(distance_mm=0), "moves[1].distance_mm", "give a rest with the move"),
        (moving(payload_kg=-1), "moves[1].payload_kg", "at least 0"),
        (moving(dwell_force_n=500), "moves[1].dwell_force_n", "needs a rest"),
        (moving(distance_mm=1e6), "moves", "span 1,000,300 mm"),
        (TABLE | {"moves": [MOVE] * 201}, "moves", "has 201 rows; expected 1 to 200"),
        (
            TABLE | {"duty_cycle": [{"force_n": 1, "speed_rpm": 1, "share_pct": 100}]},
            "moves",
            "in place of duty_cycle",
        ),
        ({"moves": [MOVE]}, "moving_mass_kg", "is needed with moves"),
        (TABLE | {"stroke_mm": 299}, "stroke_mm", "less than the 300 mm that the moves span"),
        (TABLE | {"vertical": True, "incline_deg": 30}, "incline_deg", "vertical says 90°"),
        (TABLE | {"incline_deg": -10}, "incline_deg", "at least 0"),
        ({"moving_mass_kg": 100}, "moving_mass_kg", "only with moves"),
        ({"incline_deg": 30}, "incline_deg", "only with moves"),
        ({"friction_coefficient": 0.01}, "friction_coefficient", "only with moves"),
        ({"guide_drag_n": 0}, "guide_drag_n", "only with moves"),
        ({"life_years": 8, "days_per_year": 250}, "hours_per_day", "is needed with a life in"),
        ({"life_years": 8, "hours_per_day": 16}, "days_per_year", "is needed with a life in"),
        ({"life_h": 9000, "hours_per_day": 16}, "hours_per_day", "is used only with a life in"),
        ({"reliability_pct": 99.9}, "reliability_pct", "at most 99"),
        ({"reliability_pct": 0.95}, "reliability_pct", "at least 90"),
        (TABLE | {"gear_efficiency": 95}, "gear_efficiency", "at most 1"),
        ({"gear_efficiency": 0.9}, "gear_efficiency", "is used only with"),
        (TABLE | {"motor_inertia_kg_cm2": 0}, "motor_inertia_kg_cm2", "above 0"),
        (
            {"motor_rated_torque_nm": 9, "motor_torque_max_nm": 3},
            "motor_rated_torque_nm",
            "above the motor's highest",
        ),
    ],
)
def test_bad_input_is_refused_at_its_field(service, application, field, words):
    with pytest.raises(RequestError) as refused:
        sized(service, application)
    [fault] = refused.value.faults
    assert fault.where == f"application.{field}"
    assert words in fault.message


def test_the_most_moves_are_taken(service):
    results = sized(service, TABLE | {"moves": TABLE["moves"] * 100}).results
    assert results["cycle_time_s"] == approx(200 * 1.6)
