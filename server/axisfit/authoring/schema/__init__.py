"""JSON Schemas for editors. They know the shape of a file; "pack check" knows its meaning."""

import json

from axisfit.authoring.schema.cases import CASES
from axisfit.authoring.schema.pack import PACK

SCHEMAS = {"pack": PACK, "cases": CASES}


def schema_text(kind: str) -> str:
    """The schema of one kind of file, as JSON."""
    # Draft 7 is the newest that all the common YAML editors read.
    dialect = {"$schema": "http://json-schema.org/draft-07/schema#"}
    return json.dumps(dialect | {"title": f"axisfit {kind}"} | SCHEMAS[kind], indent=2)
