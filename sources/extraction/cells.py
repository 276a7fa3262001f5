"""What extraction yields: tables of cells, each with its raw text and its place."""

from collections.abc import Iterable
from dataclasses import dataclass, field

#: Left, top, right and bottom, in points from the top left corner of the page as it is shown.
Box = tuple[float, float, float, float]


def enclosing(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


@dataclass(frozen=True, slots=True)
class Cell:
    """One cell. A merged cell stands in each row and column that it covers."""

    #: On one line, without footnote marks, and with exponents as superscript characters.
    text: str = ""
    #: As printed, with its line breaks and marks.
    raw_text: str = ""
    page: int | None = None
    box: Box | None = None
    #: The footnote marks that were taken out of `text`.
    marks: tuple[str, ...] = ()
    bold: bool = False
    #: False for a cell of a scan that no second reading confirms.
    verified: bool = True
    #: The row of a workbook or CSV file, from 1.
    row: int | None = None


@dataclass
class Grid:
    """A table. All rows have the same length, and the first `header_rows` of them name the columns."""

    rows: list[list[Cell]]
    header_rows: int = 0
    page: int | None = None
    sheet: str | None = None
    box: Box | None = None
    #: Where the columns meet, along the direction of reading.
    edges: list[float] = field(default_factory=list)
    #: The lines of text between the table and the one before it, or the top of the page.
    above: list[str] = field(default_factory=list)
    ruled: bool = False
    scanned: bool = False

    @property
    def width(self) -> int:
        return len(self.rows[0])

    @property
    def body(self) -> list[list[Cell]]:
        return self.rows[self.header_rows :]

    @property
    def texts(self) -> list[list[str]]:
        return [[cell.text for cell in row] for row in self.rows]

    def header_parts(self, column: int) -> list[str]:
        """What each level of the header says over a column, from the top."""
        return list(dict.fromkeys(row[column].text for row in self.rows[: self.header_rows] if row[column].text))

    @property
    def headers(self) -> list[str]:
        return [" ".join(self.header_parts(column)) for column in range(self.width)]


@dataclass
class Page:
    """All that was read on one page."""

    number: int
    tables: list[Grid]
    #: Its lines of text, those of tables too.
    lines: list[str]
    #: What the reader should know, such as that a picture could not be read.
    remarks: list[str] = field(default_factory=list)
