"""Random order codes with optional numbers, lists and fields that may be absent."""

from tests.naive.packs.existence import deciders_of
from tests.naive.packs.outputs import some_keys
from tests.naive.packs.pieces import all_options, names_of


def add_order_code(rng, pack):
    names = names_of(pack, {})
    options = {n: each for n, (_, each) in all_options(names).items() if _is_plain(n)}
    held = [name for name in options if rng.random() < 0.85]
    deciders = deciders_of(names)
    optional = [name for name in held if options[name].default or deciders[name]]

    # A label tells which field is meant where several may be left out.
    fields = {name: f" {{{name}}}" for name in held}
    for label, name in zip("GHJKMNPQRSUVW", optional, strict=False):
        fields[name] = rng.choice([f"[ {label}:{{{name}}}]"] * 2 + [f" {label}:{{{name}}}"])
    if len(optional) == 1 and rng.random() < 0.5:
        fields[optional[0]] = f" {{{optional[0]}}}"
    end = " L{length}" + "[-{tail}E]" * ("tail" in pack.document["inputs"])
    end += "".join(f"[+{{{name}}}]" for name in names.lists if rng.random() < 0.85)

    def template(start, *left_out):
        middle = "".join(text for name, text in fields.items() if name not in left_out)
        return f"{start}{pack.family.upper()}{middle}{end}"

    templates = [template("")]
    if optional and rng.random() < 0.3:
        templates.insert(0, template("SHORT", rng.choice(optional)))
    if held and rng.random() < 0.3:
        name = rng.choice(held)
        only = {name: [rng.choice(options[name].values)]}
        templates.insert(0, {"template": template("SPECIAL", name), "only": only})
    code = {"templates": templates} if len(templates) > 1 else {"template": templates[0]}
    spelt = {n: options[n].values for n in held[:1]} | {
        n: v for n, v in names.lists.items() if n in end
    }
    spellings = {name: {rng.choice(values): "Z"} for name, values in spelt.items()}
    pack.document["order_code"] = code | some_keys(rng, spellings=spellings)


def terse_order_code(rng, pack):
    """It holds every option with no labels, so two products could easily be written alike."""
    names, fields = names_of(pack, {}), []
    deciders = deciders_of(names)
    for name, (_, option) in all_options(names).items():
        if "extras" not in name and not (name.endswith(".count") and rng.random() < 0.3):
            field = f"{rng.choice(' -/')}{{{name}}}"
            optional = (option.default or deciders[name]) and rng.random() < 0.7
            fields.append(f"[{field}]" if optional else field)
    fields += [f"[-{{{name}}}]" for name in names.lists]
    numbers = " L{length}" + "[-{tail}]" * ("tail" in pack.document["inputs"])
    return {"template": f"TOY{''.join(rng.sample(fields, len(fields)))}{numbers}"}


def _is_plain(name):
    return "extras" not in name and "[" not in name
