"""A reference document as read, and its effect on the library."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar

from models.derating import DERATING
from models.durability.parts import PART_LIVES
from models.evidence import PART_RATES
from models.handbook import Band, Coefficient, Handbook, Library, Table
from models.messages import Problem, say
from sources.shipped import read_yaml

#: The uses that give a document a table of its own, whose id is the use's name.
OWN_USES = (PART_RATES, PART_LIVES, DERATING)


@dataclass(frozen=True)
class Disagreement:
    """A printed value that differs from our transcription. Ours stays in force."""

    coefficient_id: str
    ours: float
    theirs: float
    page: int | None
    raw_text: str = ""
    box: tuple[float, float, float, float] | None = None


@dataclass
class Document:
    # The open end of a band is infinite, which plain JSON would turn into null.
    __pydantic_config__: ClassVar[dict[str, str]] = {"ser_json_inf_nan": "constants"}

    name: str
    title: str
    edition: str
    #: Of the file and its manifest together.
    checksum: str
    #: The file's name within the document's folder.
    file: str = ""
    citation: str = ""
    #: The values that it gives: for its own tables, or in place of a handbook's.
    cells: list[Coefficient] = field(default_factory=list)
    #: Shipped values that it shows too, with the place where it does.
    agreements: list[Coefficient] = field(default_factory=list)
    disagreements: list[Disagreement] = field(default_factory=list)
    #: The titles of its own tables, by id.
    tables: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    @property
    def located(self) -> list[Coefficient]:
        """The cells of which a crop can be made."""
        return [cell for cell in (*self.cells, *self.agreements) if cell.box]


def apply_document(library: Library, document: Document) -> Library:
    """The library with the document's values in force. Where two documents give a cell, the later one holds."""
    changed: dict[tuple[str, str], list[Coefficient]] = {}
    for cell in document.cells:
        changed.setdefault((cell.handbook, cell.table_id), []).append(cell)
    books = dict(library.handbooks)
    if document.tables:
        books[document.name] = _with_own_tables(books.get(document.name), document)
    for (name, table_id), cells in changed.items():
        # A stored edition may outlive a table that a later relbase no longer ships.
        if table := find_table(replace(library, handbooks=books), name, table_id):
            books[name] = replace(books[name], tables={**books[name].tables, table_id: _replaced(table, cells)})
    library = replace(library, handbooks=books)
    seen = [
        replace(ours, seen_in=cell.seen_in, page=cell.page, box=cell.box, raw_text=cell.raw_text)
        for cell in document.agreements
        if (ours := library.coefficients.get(cell.id)) and (ours.value, ours.document) == (cell.value, cell.document)
    ]
    return library.with_cells(seen)


def find_table(library: Library, name: str, table_id: str) -> Table | None:
    """A handbook's table; or a copy, under its name, of the one that its method borrows from another handbook."""
    book = library.handbooks.get(name)
    if book is None or table_id in book.tables:
        return book.tables[table_id] if book else None
    for lender in book.method.uses if book.method else ():
        if table := library.handbooks[lender].tables.get(table_id):
            return replace(table, handbook=name, cells=tuple(replace(cell, handbook=name) for cell in table.cells))
    return None


def _overlap(a: Band | None, b: Band | None) -> bool:
    return a is not None and b is not None and a != b and a.low < b.high and b.low < a.high


def _replaced(table: Table, cells: list[Coefficient]) -> Table:
    """The table with these cells, and without the bands that theirs cut across."""
    bands = {(cell.row_key, cell.band) for cell in cells if cell.band}
    kept = [old for old in table.cells if not any(key == old.row_key and _overlap(old.band, b) for key, b in bands)]
    return replace(table, cells=tuple(kept)).with_cells(cells)


def _with_own_tables(book: Handbook | None, document: Document) -> Handbook:
    about: dict[str, Any] = read_yaml(Path(__file__).with_name("uses.yaml"))
    uses = [about[table_id] for table_id in document.tables if table_id in OWN_USES]
    symbols = {column: symbol for use in uses for column, symbol in use.get("symbols", {}).items()}
    tables = {key: Table(document.name, key, title, (), symbols) for key, title in document.tables.items()}
    checks = tuple(check for use in (about["any"], *uses) for check in use["checks"])
    if book:
        return replace(book, tables={**book.tables, **tables})
    provenance = say("Extracted from {file}.", file=f"references/{document.name}/{document.file}")
    return Handbook(document.name, document.title, document.edition, tables, document.citation, provenance, checks)
