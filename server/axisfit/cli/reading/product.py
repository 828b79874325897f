"""The options that name one product: an order code, choices and an application."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import click

from axisfit.cli import arguments
from axisfit.cli.reading import requestfile
from axisfit.files.requestnodes import Origin
from axisfit.v1.configurator_pb2 import Exclusion, ValidateRequest

_REQUEST_ENDINGS = (".yaml", ".yml", ".json")


class Product(NamedTuple):
    """A product as the command line gives it."""

    code: Sequence[str]
    application: str | None
    family: str | None
    choose: Mapping[str, str]
    verified_only: bool
    day: str | None

    def with_file_as_application(self) -> "Product":
        """If CODE is the name of a request file, treat it as --application."""
        word = self.code[0] if len(self.code) == 1 else ""
        if word != "-" and not word.lower().endswith(_REQUEST_ENDINGS):
            return self
        if self.application is not None:
            raise click.UsageError("Give a request file or --application, not both.")
        return self._replace(code=(), application=word)

    def read(self) -> tuple[ValidateRequest, Origin, Sequence[Exclusion]]:
        """The request for this product, and its file's exclusions. Flags override the file."""
        request, origin = ValidateRequest(), Origin({})
        exclusions: Sequence[Exclusion] = ()
        if self.application is not None:
            request, origin, exclusions = requestfile.read_application(self.application)
        if self.code:
            request.order_code = arguments.text(" ".join(self.code))
            origin.forget("order_code")
        if self.family is not None:
            request.family = arguments.text(self.family)
            origin.forget("family")
        for name, value in self.choose.items():
            request.choices[name] = value
            origin.forget(f"choices.{name}")
        request.verified_only |= self.verified_only
        requestfile.override_day(request, origin, self.day)
        if not (request.order_code.strip() or request.family):
            raise click.UsageError("Give an order code, or --family with --choose.")
        return request, origin, exclusions


_APPLICATION_HELP = "Check against this application or whole request; - is standard input."

product_options = arguments.bundle(
    "product",
    Product,
    click.argument("code", nargs=-1),
    arguments.option("--application", "FILE", _APPLICATION_HELP),
    arguments.option("--family", "NAME", "The family, if there is no code to tell it."),
    arguments.pairs("--choose", "NAME=VALUE", "A choice beside the code."),
    arguments.verified_only,
    arguments.day,
)
