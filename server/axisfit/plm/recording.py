"""Makes the record of a valid product: all that a later recheck needs."""

from google.protobuf.struct_pb2 import Struct

from axisfit.domain.requests import NamedProduct
from axisfit.messages import recast
from axisfit.messages.values import to_struct
from axisfit.plm import stored_inputs
from axisfit.plm.record import FORMAT
from axisfit.v1.configuration_pb2 import Configuration
from axisfit.v1.records_pb2 import Record


def record_of(named: NamedProduct, found: Configuration, application: Struct) -> Record:
    """The record of the product that is `found`, with the application as the request states it."""
    pack, stored = named.problem.pack, recast(found, Record)
    stored.format, stored.revision = FORMAT, pack.revision
    asked = {*named.choices, *named.problem.exclusions}
    stored.chosen.extend(name for name in pack.options if name in asked and name in found.choices)
    stored.verified_only = named.request.verified_only
    stored.application.CopyFrom(application)
    coded = {name: named.problem.statement.application[name] for name in named.coded}
    stored.application.MergeFrom(to_struct(coded))
    stored_inputs.note(stored, pack)
    return stored
