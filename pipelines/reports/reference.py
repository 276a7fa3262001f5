"""The page of reference tables, with each value's status, from the warehouse's public views."""

from collections import Counter
from typing import NamedTuple

from models.messages import Problem
from pipelines.reports.blocks import Block, Cell, Column, Markup, Notice, Page, Row, Section, Table, Text
from pipelines.reports.cells import documents, remark, status_cell, status_legend, words_of
from pipelines.reports.language import Translator, translator
from pipelines.reports.terms import STATUSES, numeric, stated
from pipelines.reports.writers.html import search_box, write_html
from warehouse.schema import Connection

_MOST_VERSIONS = 2000
#: More notes than this would make a wall of text under a table. A click on a value shows its own.
_MOST_NOTES = 20


class _Value(NamedTuple):
    """Columns of the view `coefficients`."""

    coefficient_id: str
    handbook: str
    table_id: str
    table_title: str
    row_key: str
    band: str | None
    column_key: str
    row_label: str
    column_label: str
    value: float
    unit: str
    status: str
    printed_value: str | None
    note: str | None
    document: str
    edition: str
    page: int | None


def _values(con: Connection, status: str | None = None) -> list[_Value]:
    query = f"SELECT {', '.join(_Value._fields)} FROM coefficients"
    if status:
        return sorted(_Value(*row) for row in con.execute(f"{query} WHERE status = ?", [status]).fetchall())
    return [_Value(*row) for row in con.execute(query).fetchall()]


def render_reference(con: Connection, language: str) -> bytes:
    t, values = translator(language), _values(con)
    query = """SELECT document, title, edition, citation, provenance FROM documents
               WHERE kind != 'overrides' AND title NOTNULL ORDER BY kind, document"""
    found = documents(t, con.execute(query).fetchall())
    legend = status_legend(t, Counter(value.status for value in values))
    sections = [Section("documents", t("Documents"), [*refusals(con, t), found, legend])]
    optional = (
        ("overrides", t("Overrides"), changed_values(con, t, "overridden")),
        ("errata", t("Errata"), changed_values(con, t, "corrected")),
        ("disagreements", t("Disagreements with your copies"), _disagreements(con, t)),
        ("history", t("Earlier values"), _history(con, t)),
    )
    sections += [Section(name, title, [table]) for name, title, table in optional if table]
    hint = Text(t("Click a value for its id, which overrides.csv takes, and for its status and source."), "muted")
    sections.append(Section("tables", t("Tables"), [hint, Markup(search_box(t)), *_tables(t, values)]))
    links = [(t("Portfolio"), "index.html")]
    return write_html(Page(language, t("Reliability prediction"), t("Reference tables"), sections, links=links))


def refusals(con: Connection, t: Translator) -> list[Block]:
    """What is wrong with the workspace's documents and overrides."""
    query = """SELECT message, severity, file, "row", "column", sheet FROM problems WHERE device IS NULL
               ORDER BY file, "row", "column", sheet, message, severity"""
    problems = [Problem(*row) for row in con.execute(query).fetchall()]
    errors = [t.problem(problem) for problem in problems if problem.severity == "error"]
    others = [t.problem(problem) for problem in problems if problem.severity != "error"]
    blocks: list[Block] = [Notice(t("Refused documents and overrides"), errors, "bad")] if errors else []
    if others:
        blocks.append(
            Table([Column(t("Message"))], [(text,) for text in others], t("Remarks on documents"), folded=True)
        )
    return blocks


def changed_values(con: Connection, t: Translator, status: str) -> Table | None:
    """The overrides, or the errata."""
    found = [
        (
            Cell(value.coefficient_id, tone="code"),
            " · ".join(words_of(t, value.handbook, label) for label in (value.row_label, value.column_label)),
            stated(t, value.value, value.unit),
            remark(t, value),
        )
        for value in _values(con, status)
    ]
    columns = [Column(t("Coefficient"), width=2), Column(t("Row and column"), width=2), numeric(t, t("Value"))]
    columns.append(Column(t("Reason"), width=2))
    return Table(columns, found) if found else None


def _disagreements(con: Connection, t: Translator) -> Table | None:
    query = "SELECT coefficient_id, ours, theirs, document, page FROM disagreements ORDER BY ALL"
    found = [
        (Cell(name, tone="code"), stated(t, ours), theirs or "", document, stated(t, page))
        for name, ours, theirs, document, page in con.execute(query).fetchall()
    ]
    columns = [Column(t("Coefficient")), numeric(t, t("Shipped value")), numeric(t, t("Read in your copy"))]
    return Table([*columns, Column(t("Document")), numeric(t, t("Page"))], found) if found else None


def _history(con: Connection, t: Translator) -> Table | None:
    query = """
        SELECT h.coefficient_id, h.value, h.unit, h.status, h.document, h.edition, h.note, c.value,
               strftime(h.valid_from, '%Y-%m-%d %H:%M'), strftime(h.valid_to, '%Y-%m-%d %H:%M'), count(*) OVER ()
        FROM coefficient_history h LEFT JOIN coefficients c USING (coefficient_id)
        WHERE NOT h.in_force AND (h.value, h.status, h.edition) IS DISTINCT FROM (c.value, c.status, c.edition)
        ORDER BY h.to_run DESC, h.coefficient_id, h.from_run LIMIT ?"""
    versions = con.execute(query, [_MOST_VERSIONS]).fetchall()
    found: list[Row] = [
        (
            Cell(name, tone="code"),
            stated(t, value, unit),
            stated(t, now, unit),
            status_cell(t, status, note or "" if status == "overridden" else ""),
            Cell(document, note=words_of(t, document, edition)),
            f"{start} – {end}",
        )
        for name, value, unit, status, document, edition, note, now, start, end, _ in versions
    ]
    if not found:
        return None
    columns = [Column(t("Coefficient")), numeric(t, t("Then")), numeric(t, t("Now")), Column(t("Status"))]
    columns += [Column(t("Document")), Column(t("In force, UTC"))]
    notes = [t("The view coefficient_history has the rest.")] if versions[0][-1] > len(found) else []
    return Table(columns, found, t("Values that were replaced or withdrawn"), True, len(found) > 25, notes)


def _tables(t: Translator, values: list[_Value]) -> list[Block]:
    tables: dict[tuple[str, str], list[_Value]] = {}
    for value in values:
        tables.setdefault((value.handbook, value.table_id), []).append(value)
    return [_grid(t, cells) for cells in tables.values()]


def _grid(t: Translator, values: list[_Value]) -> Table:
    """A table laid out as in its book. A unit goes in the title or a heading where all below have it."""
    first = values[0]
    labels = {value.column_key: words_of(t, value.handbook, value.column_label) for value in values}
    units: dict[str, set[str]] = {}
    rows: dict[tuple[str, str | None], dict[str, _Value]] = {}
    notes: dict[str, list[str]] = {}
    for value in values:
        units.setdefault(value.column_key, set()).add(value.unit)
        rows.setdefault((value.row_key, value.band), {})[value.column_key] = value
        if said := remark(t, value):
            notes.setdefault(said, []).append(words_of(t, value.handbook, value.row_label))
    shared = {key: "" if len(found) > 1 or found == {"1"} else min(found) for key, found in units.items()}
    found: list[Row] = [
        (
            words_of(t, first.handbook, next(iter(cells.values())).row_label),
            *(_value_cell(t, cells[key], bool(shared[key])) if key in cells else "" for key in labels),
        )
        for cells in rows.values()
    ]
    common = shared[first.column_key] if len(labels) > 1 and len(set(shared.values())) == 1 else ""
    columns = [Column(""), *(numeric(t, label, "" if common else shared[key]) for key, label in labels.items())]
    title = f"{first.handbook} · {first.table_id} · {words_of(t, first.handbook, first.table_title)}"
    title += common and f", {t.unit_name(common)}"
    footnotes = [f"{_some(list(dict.fromkeys(where)), len(rows))}{note.rstrip('.')}." for note, where in notes.items()]
    return Table(columns, found, title, folded=True, notes=footnotes if len(footnotes) <= _MOST_NOTES else ())


def _some(labels: list[str], of: int) -> str:
    """The rows that a note is about, unless it is about all."""
    return "" if len(labels) >= of else f"{', '.join(labels[:3])}{'…' if len(labels) > 3 else ''} — "


def _value_cell(t: Translator, value: _Value, headed: bool) -> Cell:
    status = STATUSES[value.status]
    page = t("page {n}", n=str(value.page)) if value.page else ""
    source = ", ".join(filter(None, (value.document, words_of(t, value.document, value.edition), page)))
    hint = value.coefficient_id, f"{t.label(status.name)}: {t.label(status.meaning)}", source, remark(t, value)
    text = stated(t, value.value, "" if headed else value.unit).text + status.mark
    return Cell(text, value.value, status.tone, hint="\n".join(filter(None, hint)))
