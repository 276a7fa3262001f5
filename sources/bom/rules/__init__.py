"""The tables beside this file: all that the reader knows about headers, words, prefixes and part numbers."""

import re
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
_SEPARATOR = re.compile(r"(?<= );(?= |$)")


@cache
def table(name: str) -> list[dict[str, str]]:
    """The rows of a rule table by column name.

    Cells are parted by " ; " and never quoted, since they are full of commas, bars and backslashes.
    A line that starts with white space continues the last cell of the line above, and `#` starts a comment line.
    """
    lines: list[str] = []
    for line in (FOLDER / f"{name}.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith(" "):
            lines[-1] += " " + line.strip()
        elif line and not line.startswith("#"):
            lines.append(line)
    header, *rows = ([cell.strip() for cell in _SEPARATOR.split(line)] for line in lines)
    return [dict(zip(header, row, strict=True)) for row in rows]


def items(cell: str) -> list[str]:
    """The entries of a cell that lists phrases with commas between them."""
    return [item.strip() for item in cell.split(",") if item.strip()]
