"""The PLSA catalogue's worked example and printed codes, through a real server and client."""

import pytest

from axisfit import RequestError

CODE = "FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1"


def available(answer):
    return {o.name: {v.value for v in o.values if v.available} for o in answer.options}


def test_figures_of_the_example(client, example):
    verdict = client.validate(CODE, application=example)
    assert verdict.valid
    results = verdict.configuration.results
    assert round(results["mean_speed_rpm"], 1) == 304.2
    assert round(results["mean_force_n"]) == 8756
    assert round(results["nut_life_h"]) == 53749
    assert round(results["critical_speed_rpm"]) == 3872
    assert round(results["buckling_load_n"] / 1000, 1) == 107.3
    assert round(results["drive_torque_nm"], 1) == 49.9
    [life] = (check for check in verdict.configuration.checks if check.rule == "nut.life")
    assert (life.limit, life.unit) == (40000 * 0.6, "h")
    assert life.utilisation == pytest.approx(24000 / 53749, rel=1e-4)


def test_size_of_the_example_leaves_one_locating_end(client, example):
    answer = client.configure("plsa", choices={"size": "30x5R"}, application=example)
    assert answer.configuration_count == "4608"
    for side in "left", "right":
        assert available(answer)[f"{side}_form"] == {"312", "412", "832", "842"}
        for form in "832", "842":
            choices = {"size": "30x5R", f"{side}_form": form}
            left = available(client.configure("plsa", choices=choices, application=example))
            assert (left[f"{side}_version"], left[f"{side}_bearing"]) == ({"350"}, {"FEC-F"})


def test_counts(client, example):
    assert client.configure("plsa").configuration_count == "781056"
    assert client.configure("plsa", application=example).configuration_count == "64512"
    machine_tool = client.configure("plsa", application=example | {"machine_tool": True})
    assert machine_tool.configuration_count == "13824"
    assert {size.partition("x")[0] for size in available(machine_tool)["size"]} == {"48"}
    assert [each.id for each in machine_tool.requirements] == ["machine_tool.static_safety"]


def test_every_rejected_value_has_reasons_with_sources(client, example):
    answer = client.configure("plsa", choices={"size": "30x5R"}, application=example)
    rules = {rule.id for rule in client.family("plsa").rules}
    for value in (value for option in answer.options for value in option.values):
        assert len(value.conflicts) in ([0] if value.available else [1, 2, 3])
        for conflict in value.conflicts:
            assert set(conflict.choices) <= {"size"} and conflict.reasons
            assert all(r.rule in rules and r.message and r.source for r in conflict.reasons)


def test_every_recommended_code_validates_as_the_same_product(client, example):
    found = [
        each
        for form in ("312", "412", "822", "842")
        for each in client.configure(
            "plsa", application=example, choices={"left_form": form}, page_size=5
        ).recommendations
    ]
    assert len(found) >= 18
    for each in found:
        verdict = client.validate(each.order_code, application=example)
        assert verdict.valid and verdict.configuration.id == each.id


# In the catalogue's order, each with the options that are at fault. Two have a Greek Tau.
PRINTED = [
    ("FEM-E-S\t20 x 5R\t1 0\tT7 R 812Z120\t412Z120\t1250\t1\t1", {"left_version"}),
    ("PLSA:\tZEM-E-S\t20 x 5R\t1\t0\tT7\tR\t822Z120\t412Z120\t1250\t1\t1", {"left_version"}),
    ("PLSA:\tFEM-E-S\t20 x 5R\t1\t0\tΤ5\tR\t812Z120\t412Z120\t1100\t1\t1", {"left_version"}),
    ("\tFDM-E-S\t20 x 5R\t1\t0\tT5\tR\t812Z120\t412Z120\t1100\t1\t1", {"left_version", "preload"}),
    ("FEM-E-S 20 x 5R 1 0 T7 R 002K200 822K120 1250 1 0", {"right_version", "lubrication"}),
    ("FEM-E-S 20 x 5R 1 0 T7 R 312Z120 822Z120 1250 1 0", {"right_version", "lubrication"}),
    ("PLSA: FEM-E-S 20 x 5R 1 0 T7 R 412Z120 822Z120 1250 1 0", {"right_version", "lubrication"}),
    ("FEM-E-S 20 x 5R 1 0 T7 R 822Z120 412Z120 1250 1 0", {"left_version", "lubrication"}),
    (
        "PLSA\tFEM-E-S\t20 x 5R\t1\t2\tΤ7\tR\t812Z120\t412Z120\t1250\t1\t1\t",
        {"left_version", "preload"},
    ),
]


@pytest.mark.parametrize(("code", "at_fault"), PRINTED, ids=range(1, 10))
def test_printed_code_is_invalid_and_repaired(client, code, at_fault):
    verdict = client.validate(code)
    assert not verdict.valid
    assert at_fault <= {name for conflict in verdict.conflicts for name in conflict.choices}
    assert all(c.reasons and all(r.message for r in c.reasons) for c in verdict.conflicts)
    # The first repair keeps the nut and the forms, which say what the designer meant.
    assert set(verdict.repairs[0].changes) == at_fault
    for repair in verdict.repairs:
        assert len(repair.changes) + len(repair.input_changes) == len(at_fault)
        assert client.validate(repair.order_code).valid


@pytest.mark.parametrize(
    "pasted",
    [
        CODE.replace("30x5R", "30 x 5R"),
        CODE.replace("30x5R", "30×5R"),
        CODE.lower(),
        CODE.replace(" ", "\t"),
        CODE.replace(" ", "\N{NO-BREAK SPACE}"),
        CODE.replace("T5", "\N{GREEK CAPITAL LETTER TAU}5"),
        f"PLSA {CODE}",
        f"  {CODE}\r\n",
    ],
)
def test_pasted_codes_parse_alike(client, pasted):
    verdict = client.validate(pasted)
    assert verdict.configuration.order_code == CODE
    assert verdict == client.validate(CODE)


@pytest.mark.parametrize(
    ("code", "named"),
    [
        (CODE.replace("T5", "?"), ["grade", "T5"]),
        (CODE.removesuffix(" 1"), ["lubrication"]),
        (CODE.replace("1310", "long"), ["overall length"]),
    ],
)
def test_unreadable_code_names_the_field(client, code, named):
    with pytest.raises(RequestError) as refusal:
        client.validate(code)
    [(where, message)] = refusal.value.faults
    assert where == "order_code"
    assert all(word in message for word in named)


def test_a_repair_may_change_the_length_by_as_little_as_it_can(client, example):
    [repair] = client.validate(CODE.replace("1310", "1300"), application=example).repairs
    assert (repair.changes, repair.input_changes) == ({}, {"length_mm": 1310})
    assert not client.validate(CODE.replace("1310", "1309"), application=example).valid


def test_id_of_the_documented_test_vector(client):
    assert client.validate(CODE).configuration.id == "KVWU6WIM3MLWT2CE"
