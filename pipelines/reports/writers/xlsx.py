"""A page as a workbook, with a sheet for each section. Numbers are unrounded numbers; text is never a formula."""

import io
import math
import re
import struct
from datetime import datetime
from typing import Any, NamedTuple

from pipelines.reports.blocks import Beside, Block, Cell, Chart, Facts, Notice, Page, Picture, Section, Table, Text
from pipelines.reports.charts import BLUE, GREY, GRID
from pipelines.reports.numbers import SPACE
from pipelines.reports.widths import ems, lines_needed

_COLOURS = {"good": "#1c6b3c", "bad": "#b02a20", "warn": "#8f5200", "muted": GREY}
#: A shown number: what stands before it, its decimals, its power of ten, and what follows.
_SHOWN = re.compile(rf"([^\d−]*)−?\d+(?:{SPACE}\d{{3}})*(?:[.,](\d+))?(·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(.*)", re.DOTALL)
_GROUP = re.compile(rf"(?<=\d){SPACE}\d{{3}}")
#: Widths are in ems: of a column, of its margins, and of a paragraph, which lies across several columns.
_NARROWEST, _WIDEST, _PADDING, _PARAGRAPH, _ACROSS = 4.0, 30.0, 1.5, 60.0, 5
#: In points.
_FONT_SIZE, _TALLEST = 11, 409
_EM_PIXELS, _ROW_PIXELS, _CHART_ROWS = 13.5, 20, 16
_LONGEST_TEXT = 32_767


def number_format(text: str) -> str:
    """The format under which a spreadsheet shows a number as the report does, with its bound and its unit."""
    before, decimals, power, after = (part or "" for part in _SHOWN.fullmatch(text).groups())  # type: ignore[union-attr]
    # The program's own separator of thousands may be a comma, which a Russian reader would take for the decimal mark.
    groups = len(_GROUP.findall(text))
    digits = ("#" + f'"{SPACE}"###' * groups)[:-1] + "0"
    digits += (decimals and f".{'0' * len(decimals)}") + (power and "E+00")
    if after == f"{SPACE}%":
        digits, after = ("0.000%" if before[:1] in ("<", ">") else f"{digits}%"), ""
    before = "" if before[:1] in ("<", ">") else before
    start, end = (f'"{part}"' if part else "" for part in (before, after.replace('"', "''")))
    return f"{start}{digits}{end};{start}-{digits}{end}" if before else f"{digits}{end}"


class _Book:
    def __init__(self, buffer: io.BytesIO) -> None:
        import xlsxwriter

        self.workbook = xlsxwriter.Workbook(buffer, {"in_memory": True})
        self._formats: dict[tuple[Any, ...], Any] = {}

    def style(self, tone: str = "", **properties: Any) -> Any:
        key = (tone, *sorted(properties.items()))
        if key not in self._formats:
            colour = {"font_color": _COLOURS[tone]} if tone in _COLOURS else {}
            self._formats[key] = self.workbook.add_format({"valign": "top", **colour, **properties})
        return self._formats[key]


class _Written(NamedTuple):
    """A wrapping text, for which its row must be made high enough."""

    text: str
    columns: range
    size: float


class _Sheet:
    """Programs differ in whether they fit a row to its text, so every width and height is worked out here."""

    def __init__(self, book: _Book, section: Section) -> None:
        self._book, self._row, self._wide = book, 0, section.wide
        self._sheet = book.workbook.add_worksheet(section.title[:31])
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(9)
        self._sheet.set_footer("&L&A&R&P / &N")
        if section.wide:
            self._sheet.set_landscape()
            self._sheet.set_print_scale(55)
        else:
            self._sheet.fit_to_pages(1, 0)
        self._widths: dict[int, float] = dict.fromkeys(range(_ACROSS), _NARROWEST)
        self._written: dict[int, list[_Written]] = {}
        self._charts: list[tuple[int, Chart]] = []

    def _string(self, column: int, text: str, style: Any, across: int = 1, size: float = _FONT_SIZE) -> None:
        text = text.encode(errors="replace").decode()[:_LONGEST_TEXT]
        # The library would take a string of this shape for its own markup of rich text.
        if text.startswith("<r>") and text.endswith("</r>"):
            self._sheet.write_rich_string(self._row, column, text[:1], text[1:2], text[2:], style)
        else:
            self._sheet.write_string(self._row, column, text, style)
        if text:
            self._written.setdefault(self._row, []).append(_Written(text, range(column, column + across), size))

    def _widen(self, column: int, width: float) -> None:
        self._widths[column] = max(self._widths.get(column, _NARROWEST), width + _PADDING)

    def line(self, text: str, tone: str = "", bold: bool = False, size: float = _FONT_SIZE) -> None:
        """A paragraph, across the first columns."""
        if text:
            style = self._book.style(tone, text_wrap=True, bold=bold, font_size=size)
            self._sheet.merge_range(self._row, 0, self._row, _ACROSS - 1, "", style)
            self._string(0, text, style, _ACROSS, size)
            self._row += 1

    def _cell(self, column: int, cell: str | Cell, right: bool) -> None:
        cell = Cell(cell) if isinstance(cell, str) else cell
        about = {"bottom": 4, "bottom_color": "#c5ccd4", **_aligned(column, right)}
        if cell.value is not None and math.isfinite(cell.value) and _SHOWN.fullmatch(cell.text):
            style = self._book.style(cell.tone, num_format=number_format(cell.text), **about)
            self._sheet.write_number(self._row, column, cell.value, style)
            self._widen(column, ems(cell.text))
        else:
            text = "\n".join(filter(None, (cell.text, cell.note)))
            self._string(column, text, self._book.style(cell.tone, text_wrap=True, **about))
            self._widen(column, min(max(map(ems, text.split("\n"))), _WIDEST / 1.8 if self._wide or right else _WIDEST))

    def block(self, block: Block) -> None:
        match block:
            case Table():
                self.line(block.title, bold=True)
                self._table(block)
                self.line(" ".join(block.notes), "muted")
            case Text(text, tone):
                self.line(text, tone)
            case Notice(title, items, tone):
                self.line(title, tone, bold=True, size=12)
                for item in items:
                    self.line(item)
            case Facts():
                self._facts(block)
            case Chart():
                self.line(block.title, bold=True)
                self.line(block.note, "muted")
                self._charts.append((self._row, block))
                self._row += _CHART_ROWS
            case Picture(caption, png, anchors):
                self.line(caption, "muted")
                self._sheet.insert_image(self._row, 0, f"{anchors[0]}.png", {"image_data": io.BytesIO(png)})
                self._row += math.ceil(struct.unpack(">I", png[20:24])[0] / _ROW_PIXELS)
            case Beside(blocks):
                for inner in blocks:
                    self.block(inner)
        self._row += 1

    def _facts(self, facts: Facts) -> None:
        self.line(facts.title, bold=True)
        for name, value in facts.items:
            self._cell(0, name, False)
            self._cell(1, value, True)
            if isinstance(value, Cell) and value.value is not None and value.note:
                style = self._book.style("muted", text_wrap=True, **_aligned(2, False))
                self._sheet.merge_range(self._row, 2, self._row, _ACROSS - 1, "", style)
                self._string(2, value.note, style, _ACROSS - 2)
            self._row += 1

    def _table(self, table: Table) -> None:
        top = self._row
        for n, column in enumerate(table.columns):
            style = self._book.style(bold=True, text_wrap=True, bg_color="#eef1f4", **_aligned(n, column.numeric))
            self._string(n, column.title, style)
            self._widen(n, max(*map(ems, column.title.split(" ")), ems(column.title) / 2) + table.searchable)
        self._row += 1
        for row in table.rows:
            for n, cell in enumerate(row):
                self._cell(n, cell, table.columns[n].numeric)
            self._row += 1
        if table.searchable:
            self._sheet.autofilter(top, 0, self._row - 1, len(table.columns) - 1)
        if self._wide:
            self._sheet.freeze_panes(top + 1, 1)
            self._sheet.repeat_rows(top)
            self._sheet.repeat_columns(0)
            self._row += 1

    def _chart(self, top: int, chart: Chart) -> None:
        """Its points go at the foot of the sheet."""
        self.line(chart.title, bold=True)
        head, bars, name, columns = self._row, chart.kind == "bar", self._sheet.name, chart.data.columns
        self._table(chart.data)
        drawn = self._book.workbook.add_chart({"type": "bar"} if bars else {"type": "scatter", "subtype": "straight"})
        for n, colour in zip(range(1, len(columns)), (BLUE, GREY), strict=False):
            drawn.add_series(
                {
                    "name": [name, head, n],
                    "categories": [name, head + 1, 0, self._row - 1, 0],
                    "values": [name, head + 1, n, self._row - 1, n],
                    "fill" if bars else "line": {"color": colour},
                }
            )
        drawn.set_title({"none": True})
        drawn.set_legend({"none": True} if bars else {"position": "bottom"})
        values = {"min": 0, "major_gridlines": {"visible": True, "line": {"color": GRID}}}
        if bars:
            drawn.set_y_axis({"reverse": True})
            drawn.set_x_axis(values | {"num_format": "0.0%", "num_format_linked": False})
        else:
            drawn.set_y_axis(values | {"label_position": "low", "max": 1 if chart.kind == "probability" else None})
            drawn.set_x_axis({"name": columns[0].title, "num_format": "General"})
        drawn.set_size({"width": 620, "height": _CHART_ROWS * _ROW_PIXELS})
        self._sheet.insert_chart(top, 0, drawn)
        self._row += 1

    def finish(self) -> None:
        for top, chart in self._charts:
            self._chart(top, chart)
        self._widths[_ACROSS - 1] += max(_PARAGRAPH - sum(self._widths[n] for n in range(_ACROSS)), 0)
        for column, width in self._widths.items():
            self._sheet.set_column_pixels(column, column, round(width * _EM_PIXELS))
        for row, texts in self._written.items():
            self._sheet.set_row(row, min(max(map(self._height, texts)), _TALLEST))

    def _height(self, written: _Written) -> float:
        room = (sum(self._widths[n] for n in written.columns) - _PADDING + 0.01) * _FONT_SIZE / written.size
        return 1.3 * written.size * lines_needed(written.text, room) + 2


def _aligned(column: int, right: bool) -> dict[str, Any]:
    return {"align": "right"} if right else {"align": "left", "indent": int(column > 0)}


def write_xlsx(page: Page, made: datetime) -> bytes:
    buffer = io.BytesIO()
    book = _Book(buffer)
    book.workbook.set_properties({"title": page.kicker, "created": made})
    for n, section in enumerate(page.sections):
        sheet = _Sheet(book, section)
        if n == 0:
            sheet.line(page.kicker, "muted")
            sheet.line(page.title, bold=True, size=16)
            sheet.line(page.description)
        else:
            sheet.line(section.title, bold=True, size=14)
        sheet.line(page.footer, "muted")
        for block in section.blocks:
            sheet.block(block)
        sheet.finish()
    book.workbook.close()
    return buffer.getvalue()
