"""Lists what programs and packs may rely on, one fact to a line, for the axisfit that is imported.

Whatever is added to axisfit only adds lines, so a release is kept while all of its lines are found.
"""

import importlib
import inspect
import json
import os
import pkgutil
import re
from unittest import mock

import click
from google.protobuf import json_format
from google.protobuf.descriptor_pb2 import FieldDescriptorProto, FileDescriptorProto

import axisfit
from axisfit import v1
from axisfit.calc import FORMULAS
from axisfit.cli.commands import axisfit as root_command
from axisfit.v1.family_pb2 import InputType
from tests.released.asking import printed_by


def names(server):
    with axisfit.Client(server.address, token=server.token) as client:
        families = [client.family(each.name) for each in client.families()]
    lines = [*_protos(), *_python(), *_commands(root_command), *_pack_format(), *_served(server)]
    for family in families:
        lines += (f"family {family.name} {line}" for line in _family(family))
    return list(dict.fromkeys(lines))


def _protos():
    for module in pkgutil.iter_modules(v1.__path__):
        if not module.name.endswith("_pb2"):
            continue
        file = FileDescriptorProto()
        importlib.import_module(f"axisfit.v1.{module.name}").DESCRIPTOR.CopyToProto(file)
        # The file counts too: it names the module that a program imports.
        yield from (f"proto {file.name} {line}" for line in _declared(file))


def _declared(file):
    for service in file.service:
        for call in service.method:
            takes = "stream " * call.client_streaming + call.input_type
            gives = "stream " * call.server_streaming + call.output_type
            yield f"rpc {file.package}.{service.name}/{call.name} ({takes}) returns ({gives})"
    yield from _types("", file.message_type, file.enum_type)


def _types(outer, messages, enums):
    for enum in enums:
        yield from (f"{outer}{enum.name}.{value.name} = {value.number}" for value in enum.value)
    for message in messages:
        name = outer + message.name
        yield name
        for field in message.field:
            kind = field.type_name or FieldDescriptorProto.Type.Name(field.type)[5:].lower()
            if field.label == field.LABEL_REPEATED:
                kind = f"repeated {kind}"
            elif field.proto3_optional:
                kind = f"optional {kind}"
            elif field.HasField("oneof_index"):
                kind = f"{kind} in {message.oneof_decl[field.oneof_index].name}"
            yield f"{name}.{field.name} = {field.number} {kind}"
        yield from _types(f"{name}.", message.nested_type, message.enum_type)


def _python():
    for name in axisfit.__all__:
        exported, where = getattr(axisfit, name), f"python axisfit.{name}"
        yield where
        for base in exported.__mro__[1:]:
            if base.__name__ in axisfit.__all__ or base in (Exception, tuple):
                yield f"{where} is a {base.__name__}"
        if issubclass(exported, Exception):
            yield from (f"{where}.{attribute}" for attribute in vars(exported()))
            continue
        yield from _parameters(where, exported)
        for method, function in inspect.getmembers(exported, inspect.isfunction):
            if not method.startswith("_") or method in ("__enter__", "__exit__"):
                yield from _parameters(f"{where}.{method}", function)
    yield f"python axisfit.client.{importlib.import_module('axisfit.client').Client.__name__}"


def _parameters(where, function):
    every = inspect.signature(function).parameters.values()
    named = [p for p in every if p.name != "self" and p.kind is not p.VAR_POSITIONAL]
    yield f"{where} needs {[p.name for p in named if p.default is p.empty]}"
    for position, parameter in enumerate(named, 1):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            yield f"{where} takes {parameter.name}{default}"
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{where} takes {parameter.name} in position {position}"


def _commands(command, name="axisfit", parent=None):
    context = click.Context(command, parent, name, **command.context_settings)
    where = f"command {context.command_path}"
    parameters = command.get_params(context)
    options = [each for each in parameters if isinstance(each, click.Option)]
    yield f"{where} needs {[option.opts[0] for option in options if option.required]}"
    arguments = [each for each in parameters if isinstance(each, click.Argument)]
    for position, argument in enumerate(arguments, 1):
        yield from _uses(f"{where} argument {position}", argument, context)
    for option in options:
        for flag in sorted(option.opts + option.secondary_opts):
            yield from _uses(f"{where} {flag}", option, context)
        variable = "AXISFIT_" + max(option.opts, key=len)[2:].replace("-", "_").upper()
        with mock.patch.dict(os.environ, {variable: "1"}):
            if option.resolve_envvar_value(context):
                yield f"{where} reads {variable}"
    for inner, subcommand in sorted(getattr(command, "commands", {}).items()):
        yield from _commands(subcommand, inner, context)


def _uses(where, parameter, context):
    yield f"{where} is a switch" if getattr(parameter, "is_flag", False) else f"{where} has a value"
    if parameter.multiple or parameter.nargs == -1:
        yield f"{where} may be repeated"
    if isinstance(parameter, click.Argument) and not parameter.required:
        yield f"{where} may be left out"
    if isinstance(default := parameter.get_default(context), str | int) and default:
        yield f"{where} defaults to {default}"
    yield from (f"{where} may be {choice}" for choice in getattr(parameter.type, "choices", ()))


def _pack_format():
    for kind in "pack", "cases":
        schema = json.loads(printed_by(["pack", "schema", kind])[1])
        for name, part in ({kind: schema} | schema.get("definitions", {})).items():
            yield from (f"key {path}" for path in _keys(name, part))
    for name, formula in FORMULAS.items():
        yield f"formula {name}({', '.join(formula.parameters)})"


def _keys(path, schema):
    if isinstance(schema, list):
        for alternative in schema:
            yield from _keys(path, alternative)
    elif isinstance(schema, dict):
        for key, inner in schema.get("properties", {}).items():
            yield f"{path}.{key}"
            yield from _keys(f"{path}.{key}", inner)
        for word in "items", "additionalProperties", "anyOf", "oneOf", "allOf", "then", "else":
            yield from _keys(path, schema.get(word))


def _served(server):
    for path, verbs in json.loads(server.http("/openapi.json")[1])["paths"].items():
        for verb in verbs:
            if server.http(path, {} if verb == "post" else None)[0] not in (405, 501):
                yield f"route {verb.upper()} {path}"
    for path in "/", "/healthz", "/metrics", "/openapi.json":
        yield f"route GET {path} answers {server.http(path)[0]}"
        yield f"route GET {path} answers {server.http(path, token='')[0]} without a token"
    # A metric has no series until it has counted something, such as this invalid product.
    invalid = {"orderCode": "FEM-E-S 20x5R 1 0 T7 R 812Z120 412Z120 1250 1 1"}
    yield f"route POST /v1/Validate answers {server.http('/v1/Validate', invalid)[0]}"
    for metric, labels in re.findall(r"^(axisfit_\w+)\{(.*)\}", server.http("/metrics")[1], re.M):
        if not metric.endswith("_created"):  # The library's own, and only with one worker.
            yield from (f"metric {metric} by {each}" for each in re.findall(r'(\w+)="', labels))
    for entry in server.calls_logged():
        yield from (f"log of a call has {key}" for key in entry)
        yield f"log of a call has door {entry.get('door')}"


def _family(family):
    yield from (f"rule {rule.id}" for rule in family.rules)
    for option in family.options:
        yield f"option {option.name} with default {option.default_value or 'none'}"
        yield from (f"option {option.name} = {value.value}" for value in option.values)
    for each in family.inputs:
        yield from _input(f"input {each.name}", each)
    yield from (f"result {result.name} [{result.unit}]" for result in family.results)


def _input(where, definition):
    kind = InputType.Name(definition.type).removeprefix("INPUT_TYPE_").lower()
    yield f"{where} is a {kind} [{definition.unit}]"
    if definition.part_of_product:
        yield f"{where} is part of the product"
    if definition.HasField("default_value"):
        yield f"{where} defaults to {json_format.MessageToDict(definition.default_value)}"
    for bound in "min", "max", "above":
        if definition.HasField(bound):
            yield f"{where} has {bound} {getattr(definition, bound):g}"
    yield from (f"{where} = {value.value}" for value in definition.values)
    yield from (f"{where} has rows of {sorted(form.columns)}" for form in definition.forms)
    for column in definition.columns:
        yield from _input(f"{where}.{column.name}", column)
