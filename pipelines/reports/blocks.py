"""What a page is made of, whatever its format. All text here is plain: each writer escapes it in its own way."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Tone = Literal["", "good", "bad", "warn", "muted", "code"]


class Cell(NamedTuple):
    text: str
    #: The unrounded number, for spreadsheets.
    value: float | None = None
    tone: Tone = ""
    #: A second, smaller line.
    note: str = ""
    #: The rest is for HTML alone: a link, links to put after the text, a bar from 0 to 1, a tooltip, and a trend.
    link: str = ""
    links: tuple[tuple[str, str], ...] = ()
    bar: float | None = None
    hint: str = ""
    trend: tuple[float, ...] = ()
    #: The id that links to its row point to.
    anchor: str = ""


Row = tuple[str | Cell, ...]


class Column(NamedTuple):
    title: str
    numeric: bool = False
    #: Its share of the page's width, against the other columns'.
    width: float = 1.0


@dataclass
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    title: str = ""
    #: On a screen: it can be sorted and filtered; it starts folded.
    searchable: bool = False
    folded: bool = False
    #: What to say under it.
    notes: Sequence[str] = ()
    id: str = ""


@dataclass
class Text:
    text: str
    tone: Tone = ""


@dataclass
class Notice:
    """A box that nobody should miss."""

    title: str
    items: Sequence[str] = ()
    tone: Tone = "warn"


@dataclass
class Facts:
    """Names with their values."""

    items: Sequence[tuple[str, str | Cell]]
    title: str = ""
    #: Shown large, side by side.
    prominent: bool = False


@dataclass
class Chart:
    title: str
    svg: str
    #: The points, for formats that draw their own: x, then one column for each series.
    data: Table
    kind: Literal["bar", "line", "probability"] = "line"
    note: str = ""


@dataclass
class Picture:
    caption: str
    png: bytes
    #: The anchors of the rows that it illustrates.
    anchors: Sequence[str] = ()


@dataclass
class Beside:
    """Blocks that stand side by side where there is room."""

    blocks: Sequence["Block"]


@dataclass
class Markup:
    """Finished HTML, which only the HTML writer is given."""

    html: str


Block = Table | Text | Notice | Facts | Chart | Picture | Beside | Markup


@dataclass
class Section:
    id: str
    title: str
    blocks: list[Block]
    #: On paper, it is laid sideways.
    wide: bool = False


@dataclass
class Page:
    language: str
    #: What kind of page this is, above its title.
    kicker: str
    title: str
    sections: list[Section]
    description: str = ""
    #: What is repeated on each sheet of paper.
    footer: str = ""
    #: The heading of the block for signatures, its columns, and who signs.
    signatures: tuple[str, Sequence[str], Sequence[str]] | None = None
    #: Other pages, as text and address.
    links: list[tuple[str, str]] = field(default_factory=list)
