"""Writes order codes. In the templates that it takes, only `only` may leave a field out."""

import re


def written(order_code, fields, defaults):
    """By the first template that can say the product."""
    for layout in order_code.get("templates") or [order_code["template"]]:
        layout = {"template": layout} if isinstance(layout, str) else layout
        if all(fields[name] in values for name, values in layout.get("only", {}).items()):
            return _filled(layout["template"], fields, defaults, order_code.get("spellings", {}))
    return ""


def _filled(template, fields, defaults, spellings):
    def unless_default(part):
        names = re.findall(r"{(\w+)}", part[1])
        return "" if all(fields[name] == defaults.get(name) for name in names) else part[1]

    words = {name: spellings.get(name, {}).get(value, value) for name, value in fields.items()}
    return re.sub(r"\[(.*?)\]", unless_default, template).format(**words)
