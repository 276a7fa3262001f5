"""The end of a report: the values that were read, the methods and editions, and the inputs' fingerprints."""

from collections import Counter

from models.handbook import Coefficient
from pipelines.reports.blocks import Block, Cell, Column, Facts, Picture, Row, Section, Table, Text
from pipelines.reports.cells import anchor_of, documents, remark, status_cell, status_legend, words_of
from pipelines.reports.language import Translator
from pipelines.reports.sections.subject import Subject
from pipelines.reports.terms import numeric, stated

_KEPT_ROWS = 20_000
_rows: dict[tuple[str, str, str], Row] = {}


def _source(t: Translator, cell: Coefficient) -> str:
    said = [cell.document, words_of(t, cell.document, cell.edition)]
    if cell.page:
        said += [cell.seen_in or "" if cell.seen_in != cell.document else "", t("page {n}", n=str(cell.page))]
    return ", ".join(filter(None, said))


def _row(t: Translator, cell: Coefficient, title: str) -> Row:
    """Devices read much the same values, so each row is worded once."""
    key = t.language, cell.digest, title
    if key not in _rows:
        if len(_rows) > _KEPT_ROWS:
            _rows.clear()
        place = " · ".join(words_of(t, cell.handbook, label) for label in (cell.row_label, cell.column_label) if label)
        table = Cell(f"{cell.table_id} {words_of(t, cell.handbook, title)}".strip(), note=_source(t, cell))
        _rows[key] = (
            table._replace(anchor=anchor_of(cell)),
            Cell(place, note=cell.id),
            stated(t, cell.value, cell.unit),
            status_cell(t, cell.status, remark(t, cell)),
        )
    return _rows[key]


def coefficients(s: Subject) -> Section | None:
    t, titles = s.t, s.report.table_titles
    if not s.cells:
        return None
    columns = [Column(t("Table"), width=3.4), Column(t("Row and column"), width=3.6), numeric(t, t("Value"), width=1.5)]
    columns.append(Column(t("Status"), width=3))
    changed: list[Row] = []
    others: list[Row] = []
    for cell in s.cells:
        row = _row(t, cell, titles.get(f"{cell.handbook}/{cell.table_id}", ""))
        (changed if cell.status in ("overridden", "corrected") else others).append(row)
    blocks: list[Block] = [status_legend(t, Counter([cell.status for cell in s.cells]))]
    if changed:
        blocks.append(Table(columns, changed, t("Overrides and errata")))
    if others:
        title = t("The other values read") if changed else t("The values read")
        blocks.append(Table(columns, others, title, searchable=True, folded=True))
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
    digests = {
        t("All inputs"): report.fingerprint,
        t("Design"): report.design_fingerprint,
        t("Reference tables"): report.tables_fingerprint,
        t("Code and shipped data"): report.code_version,
    }
    items: list[tuple[str, str | Cell]] = [(t("Computed"), f"{report.computed_at} UTC, relbase {report.version}")]
    items += [(name, Cell(digest, tone="code")) for name, digest in digests.items()]
    blocks.append(Facts(items, t("Fingerprints")))
    files = [(name, Cell(digest, tone="code")) for name, digest in s.device.files.items()]
    blocks.append(Table([Column(t("File")), Column("SHA-256", width=1.5)], files))
    return Section("methods", t("Methods and inputs"), blocks)
