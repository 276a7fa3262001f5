"""What can be told of a file without understanding it."""

import hashlib
import os
from pathlib import Path

ABSENT = "absent"
#: Far past any size that a reader accepts, so such a file need not be read to know that it will be refused.
_TOO_LARGE = 1 << 30
_BLANK = b" \t\r\n\xef\xbb\xbf"


def digest_of(path: Path) -> str:
    """The SHA-256 of a file, or a word that says why there is none."""
    try:
        if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on long names)
            return ABSENT
        if path.stat().st_size > _TOO_LARGE:
            return "too large"
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return "unreadable"


def digest_of_text(*parts: object) -> str:
    return hashlib.sha256("\0".join(map(str, parts)).encode(errors="replace")).hexdigest()


def says_nothing(path: Path) -> bool:
    """Whether an optional file is absent, or holds only white space and a byte-order mark."""
    return not path.exists() or (path.is_file() and path.stat().st_size < 64 and not path.read_bytes().strip(_BLANK))
