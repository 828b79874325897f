"""How a pack writes its products down."""

from collections.abc import Container
from typing import NamedTuple

from axisfit.packs.entries import Entry, refusal
from axisfit.packs.model import Op, Template
from axisfit.packs.names import Names
from axisfit.yamlfile import Node


class OrderCode(NamedTuple):
    """How a product is written down. The template's fields are options and inputs."""

    prefix: str
    template: Template


def read_order_code(node: Node, product_inputs: Container[str], names: Names) -> OrderCode:
    """Read the `order_code` section."""
    entry = Entry(node, ("prefix", "template"))
    template = names.template(entry["template"])
    for field in template.fields:
        if field.op is not Op.OPTION and not (
            field.op is Op.INPUT and field.data.name in product_inputs
        ):
            message = "a field must be an option, or an input that is part of the product"
            raise refusal(entry["template"], message)
    return OrderCode(entry.text("prefix"), template)
