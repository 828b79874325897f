"""Writes files so that none is ever left half written."""

import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from axisfit.errors import Fault, FileError


def replace_files(writers: Mapping[Path, Callable[[BinaryIO], object]]) -> None:
    """Replace no file until all are written, so that those which belong together stay a set."""
    import tempfile  # late, to keep the start of commands that write nothing short

    with ExitStack() as folders:
        drafts = {}
        for path, write in writers.items():
            with _writing(path):
                if path.is_fifo() or path.is_char_device():  # which must not be replaced
                    with path.open("wb") as file:
                        write(file)
                    continue
                folder = tempfile.TemporaryDirectory(prefix=".", dir=path.resolve().parent)
                drafts[path] = Path(folders.enter_context(folder), "draft")
                with drafts[path].open("wb") as file:
                    write(file)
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
        if error.errno is None:  # not the system's, but from a server that supplies the content
            raise
        raise FileError(Fault(str(path), f"cannot be written: {error.strerror}")) from None
