"""What every container is read into."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from models.messages import InputError, Problem, say
from sources.bom.limits import LIMITS


class Row(NamedTuple):
    #: From 1, as an editor shows it.
    number: int
    cells: list[str]


@dataclass
class Sheet:
    """The rows of a table that are not empty, as trimmed text, all of one width."""

    #: None in a container that has no sheets.
    name: str | None
    rows: list[Row]
    #: Doubts about how the file was read, such as a guessed code page.
    problems: list[Problem] = field(default_factory=list)
    #: The separator of a CSV file.
    separator: str = ""
    #: The numbers of the rows that are marked as the headers of tables, as they are in Markdown.
    marked_headers: frozenset[int] = frozenset()


def make_sheet(name: str | None, rows: Iterable[tuple[int, list[str]]]) -> Sheet:
    """A sheet of rows whose cells are already clean. Stops as soon as they pass a limit."""
    kept: list[Row] = []
    width = 0
    for number, cells in rows:
        if any(cells):
            if len(cells) > width:
                while not cells[-1] and len(cells) > width:
                    cells.pop()
                width = len(cells)
            kept.append(Row(number, cells))
            if len(kept) > LIMITS.rows or width > LIMITS.columns or len(kept) * width > LIMITS.cells:
                check_size(len(kept), width)
    for row in kept:
        if len(row.cells) < width:
            row.cells.extend([""] * (width - len(row.cells)))
    # Altium forces cells to be text with an apostrophe, which some of its exports keep.
    sample = [text for row in kept[:40] for text in row.cells if text]
    if sum(text[0] == "'" and not text[1:].endswith("'") for text in sample) > len(sample) / 4:
        for row in kept:
            row.cells[:] = [text.removeprefix("'").strip() for text in row.cells]
    return Sheet(name, kept)


def noting_hidden(sheets: list[Sheet], hidden: list[str]) -> list[Sheet]:
    """The sheets, of which the first with rows reports those that the workbook hides."""
    for sheet in [sheet for sheet in sheets if sheet.rows][:1]:
        sheet.problems += [Problem(say("the sheet is hidden and was not read"), "info", sheet=name) for name in hidden]
    return sheets


def check_size(rows: int, columns: int) -> None:
    if rows > LIMITS.rows:
        raise InputError(say("the file has more than {limit} rows, which is the limit", limit=LIMITS.rows))
    if columns > LIMITS.columns:
        raise InputError(say("the file has more than {limit} columns, which is the limit", limit=LIMITS.columns))
    if rows * columns > LIMITS.cells:
        raise InputError(say("the file has more than {limit} cells, which is the limit", limit=LIMITS.cells))


def damaged() -> InputError:
    return InputError(say("the file is damaged or cut short; save or export it again"))


def encrypted() -> InputError:
    return InputError(say("the file is encrypted; save a copy without a password"))


def number_text(number: float, percent: bool = False) -> str:
    """A numeric cell as a spreadsheet shows it, without the noise of binary fractions."""
    return f"{number * 100:.12g}%" if percent else f"{number:.15g}"
