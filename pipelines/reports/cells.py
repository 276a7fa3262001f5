"""How a reference value and a document are shown, on any page."""

from collections.abc import Iterable
from typing import Protocol

from models.handbook import Coefficient
from pipelines.reports.blocks import Cell, Column, Row, Table
from pipelines.reports.language import Translator
from pipelines.reports.terms import STATUSES, is_shipped, numeric, stated


class Value(Protocol):
    """A `Coefficient`, or a row of the view `coefficients`."""

    @property
    def handbook(self) -> str: ...
    @property
    def document(self) -> str: ...
    @property
    def status(self) -> str: ...
    @property
    def printed_value(self) -> str | None: ...
    @property
    def note(self) -> str | None: ...


def anchor_of(cell: Coefficient) -> str:
    return f"c{cell.digest[:10]}"


def words_of(t: Translator, document: str, text: str | None) -> str:
    """A title or a label: translated if it is of a shipped handbook, and as typed if it is a user's."""
    return t.label(text or "").replace("`", "") if is_shipped(document) else text or ""


def remark(t: Translator, cell: Value) -> str:
    """A value's note, with what it stands in place of. The reason for an override or an erratum is the user's own."""
    users = cell.status == "overridden" or (cell.status == "corrected" and not is_shipped(cell.document))
    note = cell.note or "" if users else t.text(cell.note or "")
    if not cell.printed_value:
        return note
    if cell.status == "overridden":
        return "; ".join(filter(None, (t("replaces {value}", value=t.formula(cell.printed_value)), note)))
    return "; ".join(filter(None, (t("printed as {value}", value=t.formula(cell.printed_value)), note)))


def status_cell(t: Translator, status: str, note: str = "") -> Cell:
    known = STATUSES[status]
    return Cell(f"{t.label(known.name)} {known.mark}".strip(), tone=known.tone, note=note)


def status_legend(t: Translator, counts: dict[str, int]) -> Table:
    rows = [
        (status_cell(t, name), t.label(status.meaning), stated(t, counts[name]))
        for name, status in STATUSES.items()
        if counts.get(name)
    ]
    columns = [Column(t("Status"), width=1.6), Column(t("Meaning"), width=6), numeric(t, t("Values"))]
    return Table(columns, rows, t("Statuses"))


def documents(t: Translator, found: Iterable[tuple[str, ...]], title: str = "") -> Table:
    """Each is a name, title, edition, citation and provenance."""
    rows: list[Row] = []
    for name, *texts in found:
        heading, edition, citation, provenance = (words_of(t, name, text) for text in texts)
        rows.append(
            (
                Cell(name, tone="code"),
                Cell(heading, note=citation),
                edition,
                provenance if is_shipped(name) else t.text(provenance),
            )
        )
    columns = [Column(t("Name"), width=1.6), Column(t("Document"), width=4.4), Column(t("Edition"), width=1.2)]
    return Table([*columns, Column(t("How the values were obtained"), width=3.6)], rows, title)
