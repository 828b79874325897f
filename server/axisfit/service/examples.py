"""Checks a pack's examples as requests are checked."""

from google.protobuf.struct_pb2 import Struct

from axisfit.domain.inputs import Fields, check_application
from axisfit.engine.model import Model
from axisfit.errors import FileError, RequestError
from axisfit.files.requestnodes import Origin, doubting_points, places_in, value_of
from axisfit.messages.values import to_struct
from axisfit.numbers import is_ambiguous
from axisfit.packs.entries import Faults
from axisfit.packs.read.examples import Example


def application_of(example: Example) -> Struct:
    """An example's application, as a request has it."""
    return to_struct(value_of(doubting_points(example.application, is_ambiguous)))


def check_examples(model: Model) -> None:
    """Refuse a pack with an example that would be refused as a request."""
    faults = Faults()
    faults.each(lambda example: _check(example, model), model.pack.examples)
    faults.stop_if_any()


def _check(example: Example, model: Model) -> None:
    places = {"application": example.node.place} | places_in(example.node, "")
    fields = Fields(model.pack)
    try:
        with Origin(places).locating():
            fields.choices(example.choices)
            application = fields.application(application_of(example))
            fields.stop_if_faulty()
            check_application(model, application)
    except RequestError as error:
        raise FileError(*error.faults) from None
