"""Saves the files that a command gets from the service."""

import os
import shutil
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click

from axisfit.errors import Fault, FileError, listing, quote


def ending_of(path: Path, endings: Collection[str], request: str | None) -> str:
    """Which of some endings an --out has. It must not be the request's own file."""
    if path.suffix.lower() not in endings:
        raise click.UsageError(f"--out {quote(path.name)} must end in {listing(endings)}.")
    if request is not None and path.resolve() == Path(request).resolve():
        raise click.UsageError(f"--out {quote(path.name)} would replace the request.")
    return path.suffix.lower()


def save(contents: Mapping[Path, bytes]) -> None:
    """Replace no file until all are written, so that a record and its bill stay a pair."""
    import tempfile  # late, to keep the start of other commands short

    with ExitStack() as folders:
        drafts = {}
        for path, content in contents.items():
            with _writing(path):
                folder = tempfile.TemporaryDirectory(prefix=".", dir=path.resolve().parent)
                drafts[path] = Path(folders.enter_context(folder), "draft")
                with drafts[path].open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                if path.exists():
                    shutil.copymode(path, drafts[path])
        for path, draft in drafts.items():
            with _writing(path):
                draft.replace(path.resolve())


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise FileError(Fault(str(path), f"cannot be written: {error.strerror}")) from None
