"""Saves the files that a command gets from the service."""

from collections.abc import Collection, Mapping
from operator import methodcaller
from pathlib import Path

import click

from axisfit.errors import listing, quote
from axisfit.files.atomic import replace_files


def ending_of(path: Path, endings: Collection[str], request: str | None) -> str:
    """Which of some endings an --out has. It must not be the request's own file."""
    if path.suffix.lower() not in endings:
        raise click.UsageError(f"--out {quote(path.name)} must end in {listing(endings)}.")
    if request is not None and path.resolve() == Path(request).resolve():
        raise click.UsageError(f"--out {quote(path.name)} would replace the request.")
    return path.suffix.lower()


def save(contents: Mapping[Path, bytes]) -> None:
    """Write all of the files or none."""
    replace_files({path: methodcaller("write", content) for path, content in contents.items()})
