"""The order-code language on toy packs, and every bundled family's codes both ways."""

import random
from pathlib import Path

import pytest

from axisfit.codes import identity, reading
from axisfit.codes.patterns import grammars
from axisfit.codes.recovery import Search
from axisfit.codes.spelling import normalised
from axisfit.errors import FileError, RequestError
from axisfit.packs.files import find_packs
from axisfit.packs.load import load_order_code, load_pack
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest

BUNDLED = [pack for pack in map(load_pack, find_packs([]).values()) if pack.order_code]
PLSA = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
KETTLE = """
options:
  model: {values: [K1, K2, K1T, K2T, K10]}
  lid: {values: [hinged, loose, LX], default: hinged}
  filter: {values: [none, F1, F2], default: none}
  offset: {values: ["-5", "5", "2.5"], default: "5"}
inputs:
  cord_mm: {unit: mm, product: {}}
order_code:
"""
TEMPLATES = """
  prefix: KT
  spellings: {lid: {loose: LO}}
  templates:
    - template: "{model}[-{lid}] TRAVEL /{cord_mm}"
      only: {model: {K1T: K1, K2T: K2}}
    - "{model}[-{lid}] /{cord_mm}"
    - "{model} {filter}[-{lid}] /{cord_mm}[ {offset}]"
"""
PLAIN = {"model": "K1", "lid": "hinged", "filter": "none", "offset": "5"}
LOOK_ALIKES = {"-": "–‑−", "X": "×х", "T": "ΤТ", "B": "ΒВ", "P": "ΡР", "1": "１", "+": "＋"}


def toy(root: Path, text: str, family: str = "kettle"):
    folder = root / "rules" / family
    folder.mkdir(parents=True)
    (folder / "pack.yaml").write_text(f"format: 1\nfamily: {family}\n{text}", encoding="utf-8")
    return load_pack(find_packs([root])[family])


@pytest.fixture(scope="module")
def kettle(tmp_path_factory):
    return toy(tmp_path_factory.mktemp("packs"), KETTLE + TEMPLATES)


def read(text, packs):
    return reading.read(text, {pack.family: pack.order_code for pack in packs})


def complaint(text, packs):
    with pytest.raises(RequestError) as raised:
        read(text, packs)
    return str(raised.value)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({}, "K1 /750"),
        ({"model": "K10", "lid": "loose"}, "K10-LO /750"),
        ({"model": "K2T", "lid": "LX"}, "K2-LX TRAVEL /750"),
        ({"model": "K2T", "filter": "F1"}, "K2T F1 /750"),
        ({"offset": "-5"}, "K1 none /750 -5"),
        ({"offset": "2.5", "filter": "F2"}, "K1 F2 /750 2.5"),
    ],
)
def test_the_first_template_that_can_say_a_product_writes_it(kettle, changes, code):
    assert identity.order_code(kettle, PLAIN | changes | {"cord_mm": "750"}) == code
    assert read(code, [kettle])[1:3] == (PLAIN | changes, {"cord_mm": "750"})


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("K1T /750", {"model": "K1T"}),
        ("kt: k1lotravel/750", {"model": "K1T", "lid": "loose"}),
        ("“K 1 - LO / 750”.", {"lid": "loose"}),
        ("K1-hinged /750", {}),
        ("K1-F2 /750 2,5", {"filter": "F2", "offset": "2.5"}),
        ("K7 /750", {"model": "K7"}),
        ("K1-LZ /750", {"lid": "LZ"}),
        ("K1 F9 /750 7", {"filter": "F9", "offset": "7"}),
    ],
)
def test_other_ways_to_write_a_code_and_values_that_do_not_exist(kettle, code, changes):
    assert read(code, [kettle]).choices == PLAIN | changes


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("K1 /", 'expected cord mm (a number) after "K1 /", but it ends'),
        ("K1 /-750", 'expected cord mm (a number) after "K1 /", but found "-750"'),
        ("K10 LO", 'expected "/" before cord mm after "K10 LO", but it ends'),
        ("K1-LO /7 ?", 'expected the end of the code after "K1-LO /7", but found "?"'),
        ("?", 'expected model (K1, K2, K1T, K2T or K10) at the start, but found "?"'),
        ("K1" * 151, "is longer than 300 characters"),
    ],
)
def test_an_error_names_the_field_and_what_was_expected(kettle, code, message):
    assert complaint(code, [kettle]).endswith(message)


def test_a_template_never_reads_a_value_that_it_does_not_offer(kettle):
    reading = read("K10 TRAVEL /750", [kettle])
    assert reading.choices["filter"] == "TRAVEL"


def test_a_template_can_stand_for_a_value(tmp_path):
    code = '  templates: [{template: "A {lid}", only: {model: [K1]}}, "B {model} {lid}"]'
    pack = toy(tmp_path, KETTLE + code)
    assert identity.order_code(pack, PLAIN) == "A hinged"
    assert identity.order_code(pack, PLAIN | {"model": "K2"}) == "B K2 hinged"
    assert read("A LX", [pack]).choices == {"model": "K1", "lid": "LX"}


def test_a_value_may_start_with_another_value_and_its_neighbour(tmp_path):
    options = "options: {a: {values: [A, AB]}, b: {values: [BC, D]}}\n"
    pack = toy(tmp_path, options + 'order_code: {template: "{a}{b}"}')
    assert read("ABC", [pack]).choices == {"a": "A", "b": "BC"}


def test_parts_that_could_each_take_the_same_word_do_not_multiply_the_work(tmp_path):
    options = "".join(f"  o{n}: {{values: [N, A, AA], default: N}}\n" for n in range(40))
    template = "".join(f"[{{o{n}}}]" for n in range(40))
    pack = toy(tmp_path, f'options:\n{options}order_code: {{template: "{template}"}}')
    assert complaint("A" * 50 + "?", [pack]).endswith('but found "?"')


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ('{template: "{model} {model}"}', 'the field "model" occurs twice'),
        ('{template: "{cord_mm + 1}"}', "a field must be an option"),
        ("{templates: []}", "at least one template"),
        ('{templates: ["{model}", "{lid}"]}', '"model" is in another template and has no default'),
        ('{template: "{lid}", spellings: {lid: {lose: L}}}', 'did you mean "loose"'),
        ('{template: "{lid}", spellings: {lid: {loose: l-x}}}', '"loose" and "LX" are spelt alike'),
        ('{template: "{lid}", spellings: {lid: {loose: ""}}}', '"loose" has no spelling'),
        ('{template: "{lid}", spellings: {cord_mm: {a: b}}}', '"cord_mm" is not an option'),
        ('{template: "{lid}", spellings: {model: {K1: A}}}', "no template has this field"),
        ('{templates: [{template: "{lid}", only: {model: [K1, K2]}}]}', "just one value"),
        ('{templates: [{template: "{lid}", only: {lid: []}}]}', "at least one value"),
    ],
)
def test_faults_of_a_pack(tmp_path, code, message):
    with pytest.raises(FileError, match=r"pack\.yaml:\d+:\d+") as raised:
        toy(tmp_path, f"{KETTLE}  {code}")
    assert message in str(raised.value)


def test_the_nearest_family_answers(kettle, tmp_path):
    urn = toy(tmp_path, 'options: {size: {values: [U20]}}\norder_code: {template: "{size}"}', "urn")
    both = [urn, kettle]
    assert read("U30", both)[:3] == (urn.family, {"size": "U30"}, {})
    # This has the shape of an urn's size, but it is the start of a kettle's code.
    assert complaint("K10", both).startswith("order_code: for kettle, expected lid (LO or LX)")
    for text in ("Q10", "KILO"):
        assert complaint(text, both) == f'order_code: "{text}" is not like any family\'s order code'


def test_a_code_of_two_families_needs_the_family(kettle, tmp_path):
    twin = toy(tmp_path, KETTLE + TEMPLATES, "twin")
    assert complaint("K1 /750", [kettle, twin]) == (
        "family: is missing, and the code could be one of kettle or twin"
    )


def test_validate_tells_the_family_and_names_a_value_that_does_not_exist():
    service = Service()
    assert service.validate(ValidateRequest(order_code=PLSA)).configuration.family == "plsa"
    answer = service.validate(ValidateRequest(order_code=PLSA.replace("T7", "T6")))
    assert not answer.valid
    assert answer.conflicts[0].reasons[0].rule == "grade.values"
    assert complaint(PLSA[:17], BUNDLED).endswith(
        'expected tolerance grade (T5, T7 or T9) after "FEM-E-S 20X5R 1 0", but it ends'
    )


def products(pack, rng, count):
    """Any values at all, whether or not they go together, each with its code."""
    for _ in range(count):
        choices = {name: rng.choice(list(option.values)) for name, option in pack.options.items()}
        numbers = {name: rng.choice(["1", "85", "304.8", "1250"]) for name in pack.product_inputs}
        yield choices, numbers, identity.order_code(pack, choices | numbers)


def pasted(code, rng):
    spaces = [" ", "  ", "\t", "\u00a0", "\u202f", "\r\n", " \u200b"]
    typed = (
        rng.choice(spaces if c == " " else [c, c.lower(), *LOOK_ALIKES.get(c, "")])
        for c in f" {code.upper()} "
    )
    return "\ufeff" + "".join(typed)


@pytest.mark.parametrize("pack", BUNDLED, ids=lambda p: p.family)
def test_every_family_reads_what_it_writes_however_it_is_pasted(pack):
    rng = random.Random(1)
    written = {name for layout in pack.order_code.layouts for name in layout.fields}
    for choices, numbers, code in products(pack, rng, 300):
        reading = read(code, BUNDLED)
        assert reading.family == pack.family
        assert written <= {*reading.choices, *reading.numbers}
        assert reading.choices.items() <= choices.items()
        assert reading.numbers.items() <= numbers.items()
        assert read(pasted(code, rng), BUNDLED) == reading


def damaged(code, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(code) + 1)
        junk = rng.choice(
            ["", "", code[:start], "9" * 90, "-" * 40, *"AKLUX019 -_+.,:/\0²ß٣\ud800"]
        )
        code = code[:start] + junk + code[start + rng.choice([0, 1, 1, 4]) :]
    return code


def test_damaged_codes_are_read_or_refused_and_the_search_agrees_with_the_quick_reading(kettle):
    rng, packs, outcomes = random.Random(2), [*BUNDLED, kettle], set()
    for pack in packs:
        for _, _, code in products(pack, rng, 200):
            text = damaged(code, rng)
            try:
                outcomes.add(type(read(text, packs)))
            except RequestError as error:
                outcomes.add(RequestError)
                assert all(fault.message.isprintable() for fault in error.faults)
                assert "expected  " not in str(error)
            for grammar in grammars(pack.order_code):
                if fields := grammar.read(normalised(text)):
                    assert Search(grammar, normalised(text)).whole.fields == fields
    assert outcomes == {reading.Reading, RequestError}


def test_a_code_is_read_alike_with_and_without_the_rest_of_its_pack():
    alone = {family: load_order_code(files) for family, files in find_packs([]).items()}
    for code in ("FEM-E-S 20 x 5R 1 0 T7 R 812Z120 412Z120 1250 1 1", "2 LBS40 UU CL +1000L P K"):
        assert reading.read(code, alone) == read(code, BUNDLED)


def test_a_times_sign_after_a_letter_may_be_set_off():
    spaced = read("single 40 x 10R × 6 - 4 standard T5 standard 1400", BUNDLED)
    assert spaced.choices["size"] == "40x10Rx6-4"


def test_a_missing_field_is_named_although_its_neighbours_have_its_shape():
    assert "expected tolerance grade" in complaint(
        "FEM-E-S 20x5R 1 0 R 812Z150 412Z120 1250 1 1", BUNDLED
    )


def test_no_message_about_a_bundled_code_has_an_internal_name():
    codes = {name: load_order_code(files) for name, files in find_packs([]).items()}
    rng, complaints = random.Random(1), 0
    for family, code in codes.items():
        for layout in code.layouts if code else ():
            words = [
                "".join(
                    p if isinstance(p, str) else rng.choice([*p.spellings.values()] or ["500"])
                    for p in segment.pieces
                )
                for segment in layout.segments
            ]
            words = "".join(words).split()
            for length in range(1, len(words) + 1):
                with pytest.raises(RequestError) as raised:
                    reading.read(" ".join([*words[:length], "?"]), {family: code})
                assert not any(
                    n in raised.value.faults[0].message for n in layout.fields if "_" in n
                )
                complaints += 1
    assert complaints > 40
