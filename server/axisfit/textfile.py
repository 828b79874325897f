"""Text files, in the encodings that people save them in."""

import codecs
from pathlib import Path

from axisfit.errors import Fault, FileError

MAX_BYTES = 4 * 1024 * 1024


def read_bytes(path: Path) -> bytes:
    """The file's content, or enough of it for `decode` to refuse it as too large."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise FileError(Fault(str(path), f"cannot be read: {error.strerror}")) from None


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 with a byte order mark, or else Windows-1252; lines end in a line feed."""
    if len(data) > MAX_BYTES:
        raise FileError(Fault(name, f"is larger than the limit of {MAX_BYTES >> 20} MiB"))
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if is_utf16 else ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise FileError(Fault(name, "is not a text file; save it as UTF-8"))


def read_folder(folder: Path, pattern: str) -> list[tuple[Path, bytes]]:
    """The files that match a pattern, but not hidden ones, in the order of their names."""
    paths = sorted(path for path in folder.glob(pattern) if not path.name.startswith("."))
    return [(path, read_bytes(path)) for path in paths]
