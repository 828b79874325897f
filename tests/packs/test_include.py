"""Files that several families share."""

import shutil

import pytest

from axisfit.errors import FileError
from axisfit.packs.files import PackFiles, bundled_root, find_packs
from axisfit.packs.load import load_pack
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api

HEAD = "format: 1\nfamily: kettle\noptions:\n  shell: {values: [steel, plastic]}\n"
FILES = {
    "rules/kettle/main.yaml": HEAD + "include: [appliance]\nresults:\n  own_w: {formula: 2}\n",
    "rules/_appliance/main.yaml": "lookups:\n  - table: shells.csv\nresults:\n  mass_kg: {}\n",
    "rules/_appliance/tail.yaml": "results:\n  last_w: {formula: 3}\n",
    "rules/_unused/main.yaml": "not: [even, YAML\n",
    "catalogs/kettle/shells.csv": "shell,mass_kg\nsteel,1.2\nplastic,0.7\n",
}


@pytest.fixture
def load(tmp_path):
    def write_and_load(changes):
        for name, text in (FILES | changes).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        return load_pack(find_packs([tmp_path])["kettle"])

    return write_and_load


def test_included_files_take_their_place_by_name_and_read_the_familys_tables(load):
    assert [result.name for result in load({}).results] == ["mass_kg", "own_w", "last_w"]


SHARED = {
    "rules/_appliance/cord.yaml": "lookups:\n  - table: cords.csv\nresults:\n  cord_m: {}\n",
    "catalogs/_appliance/cords.csv": "shell,cord_m\nsteel,1\nplastic,2\n",
}


def test_an_include_has_tables_of_its_own_and_a_familys_table_wins(load, tmp_path):
    def cord_m():
        request = api.ValidateRequest(family="kettle", choices={"shell": "plastic"})
        return Service([tmp_path]).validate(request).configuration.results["cord_m"]

    load(SHARED)
    assert cord_m() == 2
    load({"catalogs/kettle/cords.csv": "shell,cord_m\nsteel,3\nplastic,4\n"})
    assert cord_m() == 4


def test_only_the_shared_tables_that_serve_count_in_the_revision(load):
    other = {"catalogs/_appliance/cords.csv": "shell,cord_m\nsteel,1\nplastic,5\n"}
    revision = load(SHARED).revision
    assert load({"catalogs/_unused/cords.csv": "shell\nsteel\n"}).revision == revision
    assert load(other).revision != revision
    hidden = load({"catalogs/kettle/cords.csv": "shell,cord_m\nsteel,3\n"}).revision
    assert load(SHARED).revision == hidden


def test_a_fault_in_a_shared_table_names_that_file(load, tmp_path):
    with pytest.raises(FileError) as caught:
        load(SHARED | {"catalogs/_appliance/cords.csv": "shell,cord_m\nglass,1\n"})
    assert str(caught.value).startswith(f"{tmp_path / 'catalogs/_appliance/cords.csv'}:2")


def test_a_family_adds_keys_to_the_selection_of_its_include_but_changes_none(load):
    shared = "selection: {when: true, needs: nothing, option: shell, by: mass_kg}"
    files = {"rules/_appliance/x.yaml": shared, "rules/kettle/x.yaml": "selection: {precedence: 2}"}
    selection = load(files).selection
    assert (selection.option, selection.precedence) == ("shell", 2)
    with pytest.raises(FileError, match='"needs" of "selection" is already set at'):
        load({"rules/kettle/x.yaml": "selection: {needs: water}"})


@pytest.mark.parametrize("key", ["when", "needs", "option", "by"])
def test_the_files_together_must_give_a_whole_selection(load, key):
    shared = {"when": "true", "needs": "nothing", "option": "shell", "by": "mass_kg"}
    rest = ", ".join(f"{name}: {value}" for name, value in shared.items() if name != key)
    files = {"rules/_appliance/x.yaml": f"selection: {{{rest}}}"}
    with pytest.raises(FileError, match=f'"{key}" is missing'):
        load(files | {"rules/kettle/x.yaml": "selection: {precedence: 2}"})


def test_including_twice_reads_once(load):
    assert len(load({"rules/kettle/more.yaml": "include: [appliance, appliance]"}).results) == 3


def test_a_shared_folder_is_no_family(load, tmp_path):
    load({})
    assert not [name for name in find_packs([tmp_path]) if name.startswith("_")]


def test_only_what_is_included_counts_in_the_revision(load):
    revision = load({}).revision
    assert load({"rules/_unused/main.yaml": "# changed"}).revision == revision
    assert load({"rules/_appliance/tail.yaml": "# changed"}).revision != revision


@pytest.mark.parametrize(
    ("file", "text", "fault"),
    [
        ("kettle/x.yaml", "include: [apliance]", '1:11: no include "apliance"; did you mean "app'),
        ("kettle/x.yaml", "include: [../kettle]", '1:11: there is no folder "rules/_../kettle"'),
        ("kettle/x.yaml", "include: [scre]", '1:11: no include "scre"; did you mean "screw"'),
        ("kettle/x.yaml", "include: appliance", "1:10: expected a list"),
        ("kettle/x.yaml", "results:\n  last_w: {formula: 4}", '2:3: "last_w" is defined twice'),
        ("_appliance/x.yaml", "include: [unused]", "1:11: an included file cannot include"),
        ("_appliance/x.yaml", "values:\n  twice: 2 * mas_kg", '2:10: no name "mas_kg"'),
        ("_appliance/x.yaml", "\nrulez: []", '2:1: no key "rulez"'),
    ],
)
def test_a_fault_names_its_own_file_and_line(load, tmp_path, file, text, fault):
    with pytest.raises(FileError) as caught:
        load({f"rules/{file}": text})
    assert len(caught.value.faults) == 1
    assert str(caught.value).startswith(f"{tmp_path / 'rules' / file}:{fault}")


def test_an_include_without_any_shared_folder_says_where_it_was_looked_for(tmp_path):
    (tmp_path / "rules/kettle").mkdir(parents=True)
    (tmp_path / "rules/kettle/main.yaml").write_text(HEAD + "include: [appliance]")
    with pytest.raises(FileError, match='no folder "rules/_appliance"'):
        load_pack(find_packs([tmp_path])["kettle"])


@pytest.mark.parametrize("name", ["kettle/more.yml", "kettle/MORE.YAML", "_appliance/more.yml"])
def test_no_yaml_file_is_passed_over_for_its_ending(load, name):
    pack = load({f"rules/{name}": 'rules: [{id: more, require: shell == "steel", message: No.}]'})
    assert [rule.id for rule in pack.rules] == ["more"]


def test_a_bundled_include_serves_a_pack_in_another_root(tmp_path):
    for kind in ("rules", "catalogs"):
        shutil.copytree(bundled_root() / kind / "ball_screw", tmp_path / kind / "my_screw")
    head = tmp_path / "rules/my_screw/family.yaml"
    text = head.read_text(encoding="utf-8").replace("family: ball_screw", "family: my_screw")
    head.write_text(text, encoding="utf-8")
    mine, theirs = PackFiles(tmp_path, "my_screw"), PackFiles(bundled_root(), "ball_screw")
    assert [rule.id for rule in load_pack(mine).rules] == [r.id for r in load_pack(theirs).rules]


def test_a_fallback_counts_only_where_the_family_has_no_such_value(tmp_path, load):
    shared = {"rules/_appliance/more.yaml": "fallbacks: {lid_g: 5, base_g: 70}\n"}
    own = "values: {lid_g: 9}\nresults:\n  extras_g: {formula: lid_g + base_g}\n"
    load(shared | {"rules/kettle/more.yaml": own})
    answer = Service([tmp_path]).validate(api.ValidateRequest(family="kettle"))
    assert answer.configuration.results["extras_g"] == 79
