"""Text files, in the encodings that people save them in."""

import codecs
import io
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from axisfit.cancellation import with_checkpoints
from axisfit.errors import Fault, FileError

MAX_BYTES = 4 * 1024 * 1024
MAX_FILES = 10_000
MAX_FOLDER_BYTES = 128 * 1024 * 1024

_CHUNK_BYTES = 64 * 1024
_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def open_bytes(path: Path) -> BinaryIO:
    """Open a file for reading."""
    try:
        return path.open("rb")
    except OSError as error:
        raise FileError(Fault(str(path), f"cannot be read: {error.strerror}")) from None


def read_bytes(path: Path, most: int = MAX_BYTES) -> bytes:
    """A file's content, up to one byte more than the limit that `check_size` enforces."""
    with open_bytes(path) as file:
        return file.read(most + 1)


def check_size(data: bytes, name: str, most: int = MAX_BYTES) -> None:
    """Refuse a file that is too large to be held in memory."""
    if len(data) > most:
        raise FileError(Fault(name, f"is larger than the limit of {most >> 20} MiB"))


def encoding_of(file: BinaryIO, name: str) -> str:
    """The encoding of a byte order mark, else UTF-8, else Windows-1252. All bytes must decode."""
    start = file.read(len(codecs.BOM_UTF8))
    marked = [encoding for mark, encoding in _MARKS.items() if start.startswith(mark)]
    for encoding in marked or ["utf-8", "cp1252"]:
        file.seek(0)
        chunks = with_checkpoints(iter(lambda: file.read(_CHUNK_BYTES), b""))
        with suppress(UnicodeDecodeError):
            if not any("\0" in text for text in codecs.iterdecode(chunks, encoding)):
                return encoding
    raise FileError(Fault(name, "is not a text file; save it as UTF-8"))


def decode(data: bytes, name: str, most: int = MAX_BYTES) -> str:
    """A file's text, with lines that end in a line feed."""
    check_size(data, name, most)
    text = data.decode(encoding_of(io.BytesIO(data), name))
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_folder(folder: Path, *patterns: str) -> list[tuple[Path, bytes]]:
    """The files that match any pattern, but not hidden ones, in the order of their names."""
    found = (path for pattern in patterns for path in folder.glob(pattern))
    paths = sorted(path for path in found if not path.name.startswith("."))
    if len(paths) > MAX_FILES:
        raise FileError(Fault(str(folder), f"holds more than the limit of {MAX_FILES:,} files"))
    files, size = [], 0
    for path in paths:
        files.append((path, read_bytes(path)))
        if (size := size + len(files[-1][1])) > MAX_FOLDER_BYTES:
            message = f"holds more than the limit of {MAX_FOLDER_BYTES >> 20} MiB"
            raise FileError(Fault(str(folder), message))
    return files
