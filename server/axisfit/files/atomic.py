"""Atomic writes: no file is ever left half written."""

import os
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from axisfit.errors import Fault, FileError


def replace_files(writers: Mapping[Path, Callable[[BinaryIO], object]]) -> None:
    """Write all files to temporary files first, then rename them, so that a set stays whole."""
    with ExitStack() as folders:
        temporaries = {}
        for path, write in writers.items():
            with _writing(path):
                if path.is_fifo() or path.is_char_device():  # these are written in place
                    with path.open("wb") as file:
                        write(file)
                    continue
                temporaries[path] = folders.enter_context(_folder_beside(path)) / "new"
                with temporaries[path].open("wb") as file:
                    write(file)
                    file.flush()
                    os.fsync(file.fileno())
                if path.exists():
                    shutil.copymode(path, temporaries[path])
        for path, temporary in temporaries.items():
            with _writing(path):
                temporary.replace(path.resolve())


@contextmanager
def _folder_beside(path: Path) -> Iterator[Path]:
    folder = path.resolve().parent / f".{os.urandom(8).hex()}"
    try:
        # On Windows, a file from a private folder, such as tempfile's, stays private when moved.
        folder.mkdir(0o777 if sys.platform == "win32" else 0o700)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def create_files(contents: Mapping[Path, bytes]) -> None:
    """Write files that do not exist yet, and their folders: all of them, or else none."""
    with ExitStack() as undo:
        for path, content in contents.items():
            with _writing(path):
                for folder in reversed(path.parents):
                    if not folder.is_dir():
                        folder.mkdir(exist_ok=True)
                        undo.callback(_remove, folder)
                with path.open("xb") as file:
                    undo.callback(_remove, path)
                    file.write(content)
        undo.pop_all()


def _remove(path: Path) -> None:
    with suppress(OSError):  # a folder stays if someone else has put a file into it
        (path.rmdir if path.is_dir() else path.unlink)()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno is None:  # not a file error: the server that supplies the content failed
            raise
        raise FileError(Fault(str(path), f"cannot be written: {error.strerror}")) from None
