"""The end of a report: the values that were read, the methods and editions, and the inputs' fingerprints."""

from collections import Counter
from functools import lru_cache

from models.handbook import Coefficient
from models.lineage import Derivation
from pipelines.reports.blocks import Block, Cell, Column, Picture, Row, Section, Table, Text
from pipelines.reports.cells import anchor_of, documents, remark, status_cell, status_legend, words_of
from pipelines.reports.language import Translator
from pipelines.reports.names import CLASSES
from pipelines.reports.sections.subject import Subject
from pipelines.reports.terms import STATUSES, numeric, stated

_CHANGED = ("overridden", "corrected")
_KEPT_ROWS = 20_000
_rows: dict[tuple[str, str, str], Row] = {}


def _source(t: Translator, cell: Coefficient) -> str:
    said = [cell.document, words_of(t, cell.document, cell.edition)]
    if cell.page:
        said += [cell.seen_in or "" if cell.seen_in != cell.document else "", t("page {n}", n=str(cell.page))]
    return ", ".join(filter(None, said))


def _heading(t: Translator, cell: Coefficient, title: str) -> Cell:
    """A cell's table, with its number where it has one."""
    number = cell.table_id if not title or any(map(str.isdigit, cell.table_id)) else ""
    return Cell(f"{number} {words_of(t, cell.handbook, title)}".strip(), note=_source(t, cell))


def _row(t: Translator, cell: Coefficient, title: str) -> Row:
    """Devices read much the same values, so each row is worded once."""
    key = t.language, cell.digest, title
    if key not in _rows:
        if len(_rows) > _KEPT_ROWS:
            _rows.clear()
        place = " · ".join(words_of(t, cell.handbook, label) for label in (cell.row_label, cell.column_label) if label)
        table = _heading(t, cell, title)
        _rows[key] = (
            table._replace(anchor=anchor_of(cell)),
            Cell(place, note=cell.id),
            stated(t, cell.value, cell.unit),
            status_cell(t, cell.status, remark(t, cell)),
        )
    return _rows[key]


def _condensed(s: Subject, cells: list[Coefficient], title: str) -> Table:
    """For paper: the values of one row of a table share a line, and the table is named once."""
    t, last = s.t, None
    rows: list[Row] = []
    groups: dict[tuple[str, str, str, str], list[Coefficient]] = {}
    for cell in cells:
        groups.setdefault((cell.handbook, cell.table_id, cell.row_label, _source(t, cell)), []).append(cell)
    for (handbook, table, label, _), group in groups.items():
        heading = _heading(t, group[0], s.report.table_titles.get(f"{handbook}/{table}", ""))
        values = "; ".join(
            f"{words_of(t, handbook, c.column_label)}: {stated(t, c.value, c.unit).text}{STATUSES[c.status].mark}"
            for c in group
        )
        notes = [t.label(STATUSES[cell.status].name) for cell in group if cell.status == "extracted"]
        note = "; ".join(dict.fromkeys(filter(None, notes + [remark(t, cell) for cell in group])))
        rows.append(("" if heading == last else heading, words_of(t, handbook, label), Cell(values, note=note)))
        last = heading
    columns = [Column(t("Table"), width=3), Column(t("Row"), width=3), Column(t("Value"), width=4)]
    return Table(columns, rows, title, notes=[t("A value with no mark or note is transcribed.")])


def coefficients(s: Subject, condensed: bool) -> Section | None:
    t, titles = s.t, s.report.table_titles
    if not s.cells:
        return None
    columns = [Column(t("Table"), width=3.4), Column(t("Row and column"), width=3.6), numeric(t, t("Value"), width=1.5)]
    columns.append(Column(t("Status"), width=3))
    changed = [cell for cell in s.cells if cell.status in _CHANGED]
    others = [cell for cell in s.cells if cell.status not in _CHANGED]

    def rows(cells: list[Coefficient]) -> list[Row]:
        return [_row(t, cell, titles.get(f"{cell.handbook}/{cell.table_id}", "")) for cell in cells]

    blocks: list[Block] = [status_legend(t, Counter([cell.status for cell in s.cells]))]
    if changed:
        blocks.append(Table(columns, rows(changed), t("Overrides and errata")))
    if others:
        title = t("The other values read") if changed else t("The values read")
        blocks.append(
            _condensed(s, others, title)
            if condensed
            else Table(columns, rows(others), title, searchable=True, folded=True, id="values")
        )
    shown: dict[bytes, list[Coefficient]] = {}
    for cell in s.cells:
        if cell.id in s.report.crops:
            shown.setdefault(s.report.crops[cell.id], []).append(cell)
    for png, cells in shown.items():
        values = "; ".join(f"{cell.id} = {t.exact(cell.value)}" for cell in cells)
        blocks.append(Picture(f"{_source(t, cells[0])}: {values}", png, [anchor_of(cell) for cell in cells]))
    return Section("coefficients", t("Reference values"), blocks)


def methods(s: Subject) -> Section:
    t, report = s.t, s.report
    statement = t(
        "The shipped handbook tables were transcribed by a model, from OCR text, a scan and other people's "
        "transcriptions. Check the values that decide the result against your own copy. A prediction compares "
        "designs under a constant failure rate; it is no measurement of this device."
    )
    blocks: list[Block] = [Text(statement)]
    if report.sources:
        found = [(name, d.title, d.edition, d.citation, d.provenance) for name, d in sorted(report.sources.items())]
        blocks.append(documents(t, found))
    if (formulas := _formulas(s)).rows:
        blocks.append(formulas)
    digests = {
        t("All inputs"): report.fingerprint,
        t("Design"): report.design_fingerprint,
        t("Reference tables"): report.tables_fingerprint,
        t("Code and shipped data"): report.code_version,
    }
    rows = [(name, Cell(digest, tone="code")) for name, digest in (*digests.items(), *s.device.files.items())]
    note = t("Computed on {date} UTC by relbase {version}.", date=report.computed_at, version=report.version)
    blocks.append(
        Table(
            [Column(t("Input")), Column(t("SHA-256, or its start"), width=1.5)], rows, t("Fingerprints"), notes=[note]
        )
    )
    return Section("methods", t("Methods and inputs"), blocks)


def _formulas(s: Subject) -> Table:
    """Each distinct formula of a rate or a factor, for readers who cannot click."""
    t = s.t
    uses = dict.fromkeys((r.derivation, line.line.part_class) for line in s.lines if line.rate for r in line.ratings)
    found: dict[tuple[str, str, str, str], dict[str, None]] = {}
    for derivation, part_class in uses:
        for formula in _formulas_of(derivation):
            found.setdefault(formula, {})[part_class] = None
    rows = [
        (
            method,
            ", ".join([t.label(CLASSES.get(name, name)) for name in classes]),
            Cell(f"{symbol} = {t.formula(formula)}", note=t.label(title)),
        )
        for (method, symbol, title, formula), classes in sorted(found.items(), key=lambda item: item[0][0])
    ]
    columns = [Column(t("Method")), Column(t("Class"), width=2), Column(t("Formula"), width=6)]
    return Table(columns, rows, t("Formulas"), folded=True)


@lru_cache(maxsize=5000)
def _formulas_of(derivation: Derivation) -> tuple[tuple[str, str, str, str], ...]:
    terms = [term for term in (derivation.whole, *derivation.factors) if term and term.formula]
    found = [(term.symbol, term.title, term.formula) for term in terms]
    found += [(quantity.symbol, "", quantity.formula) for quantity in derivation.quantities if quantity.formula]
    return tuple((derivation.method, *formula) for formula in found)
