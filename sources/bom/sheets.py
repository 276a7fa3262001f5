"""Load sheets, keyed by designator, and the workspace's parts.csv, keyed by part number."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from models.messages import InputError, Problem, say
from sources.bom.columns import Layout
from sources.bom.containers import Row, read_sheets
from sources.bom.designators import check_count, expand
from sources.bom.headers import header_key
from sources.bom.marks import is_mark, says_fitted
from sources.bom.stated import Statement, read_attributes
from sources.bom.tables import Table, find_tables
from sources.bom.text import part_key, shorten


@dataclass
class Entry:
    """A row of a load sheet: which parts it is about, and what it says of them."""

    statement: Statement
    refs: tuple[str, ...]
    #: The BOM's row, part number and description, which stand in for the designators where a line has none.
    bom_row: int | None
    part_key: str
    description_key: str


@dataclass
class LoadSheet:
    name: str
    entries: list[Entry]
    #: Warnings about the sheet itself. `read_bom` passes them on.
    problems: list[Problem] = field(default_factory=list)


@dataclass
class Catalog:
    """The team's attributes by part number. Both dictionaries are keyed by `part_key`."""

    statements: dict[str, Statement] = field(default_factory=dict)
    #: Changes whenever anything changes that the row gives to a line.
    digests: dict[str, str] = field(default_factory=dict)
    #: Warnings about the file itself.
    problems: list[Problem] = field(default_factory=list)


def read_loads(path: Path, *, name: str | None = None) -> LoadSheet:
    """Read a sheet of loads or other attributes by designator, such as the fill-in sheet that relbase writes."""
    loads = LoadSheet(name or path.name, [])
    tables = _tables(path, loads.name, loads.problems)
    keyed = [table for table in tables if {"ref", "part_number"} & set(table.layout.roles) or _row_column(table.layout)]
    if not keyed:
        raise InputError(say("no header with a `ref` column was found, or no rows under it"), loads.name)
    if not any(
        table.layout.attributes or {"kind", "value", "fitted", "not_fitted"} & set(table.layout.roles)
        for table in keyed
    ):
        raise InputError(
            say("no column of the sheet is known; name them like stress, power or temperature"), loads.name
        )
    designators = 0
    for table, row, statement in _statements(keyed, loads.name):
        layout = table.layout
        try:
            refs = expand(_cell(row, layout, "ref")).names
            designators += len(refs)
            check_count(designators)
        except InputError as error:
            raise InputError(str(error), loads.name, row.number, layout.title("ref"), table.sheet) from None
        bom_row = next((int(text) for i in _row_column(layout) if (text := row.cells[i][:9]).isdecimal()), None)
        keys = (part_key(_cell(row, layout, role)) for role in ("part_number", "description"))
        loads.entries.append(Entry(statement, refs, bom_row, *keys))
    return loads


def read_catalog(path: Path, *, name: str | None = None) -> Catalog:
    """Read parts.csv. A file with a header and no rows is an empty catalog; of two rows for a part, the later wins."""
    name = name or path.name
    catalog = Catalog()
    tables = [table for table in _tables(path, name, catalog.problems) if "part_number" in table.layout.roles]
    if not tables:
        raise InputError(say("no header with a `part_number` column was found"), name)
    for table, row, statement in _statements(tables, name):
        key = part_key(_cell(row, table.layout, "part_number"))
        if not key:
            message = say("the row has no part number and was not used")
            catalog.problems.append(Problem(message, "warning", name, row.number, None, table.sheet))
            continue
        if key in catalog.statements:
            message = say("the part is also in row {row}, which this row replaces", row=catalog.statements[key].row)
            catalog.problems.append(Problem(message, "warning", name, row.number, None, table.sheet))
        catalog.statements[key] = statement
        catalog.digests[key] = hashlib.sha256(repr(statement).encode()).hexdigest()[:32]
    return catalog


def _tables(path: Path, name: str, problems: list[Problem]) -> list[Table]:
    tables = []
    for sheet in read_sheets(path, name=name):
        for row in sheet.rows:
            # relbase writes an apostrophe before a cell that a spreadsheet would take for a formula.
            row.cells[:] = [text.removeprefix("'") for text in row.cells]
        problems += sheet.problems
        tables += find_tables(sheet, {}, loads=True)
    for table in tables:
        for message, column in table.layout.doubts:
            problems.append(Problem(message, "warning", name, table.header_row, column, table.sheet))
    return tables


def _row_column(layout: Layout) -> list[int]:
    return [index for index, text in enumerate(layout.header) if header_key(text) == "row"]


def _cell(row: Row, layout: Layout, role: str) -> str:
    index = layout.first(role)
    return "" if index is None else row.cells[index]


def _statements(tables: list[Table], name: str) -> Iterator[tuple[Table, Row, Statement]]:
    """The rows that state anything."""
    for table in tables:
        layout = table.layout
        for row in table.rows:
            if row.cells[0].startswith("#"):
                continue
            origin = say("{file}, row {row}", file=name, row=row.number)
            statement = read_attributes(row.cells, layout.attributes, Statement(origin, name, table.sheet, row.number))
            statement.kind = _cell(row, layout, "kind")
            if header_key(layout.title("value") or "") == "value":
                statement.value = _cell(row, layout, "value")
            for role in ("fitted", "not_fitted"):
                if (text := _cell(row, layout, role)) and not is_mark("placeholder", text):
                    statement.fitted = says_fitted(text, role == "not_fitted")
                    if statement.fitted is None:
                        statement.errors["fitted"] = statement.problem(unclear_flag(text), layout.title(role))
            if (
                statement.values
                or statement.errors
                or statement.kind
                or statement.value
                or statement.fitted is not None
            ):
                yield table, row, statement


def unclear_flag(text: str) -> str:
    return say("{text!r} does not say whether the part is fitted; write yes or no", text=shorten(text))
