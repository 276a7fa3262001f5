"""A page as a workbook, with a sheet for each section. Numbers are unrounded numbers; text is never a formula."""

import io
import math
import re
import struct
from datetime import datetime
from typing import Any

from pipelines.reports.blocks import Beside, Block, Cell, Chart, Facts, Notice, Page, Picture, Section, Table, Text
from pipelines.reports.charts import BLUE, GREY
from pipelines.reports.numbers import SPACE

_COLOURS = {"good": "#1c6b3c", "bad": "#b02a20", "warn": "#8f5200", "muted": GREY}
#: A shown number: what stands before it, its decimals, its power of ten, and what follows.
_SHOWN = re.compile(rf"([^\d−]*)−?\d+(?:{SPACE}\d{{3}})*(?:[.,](\d+))?(·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(.*)", re.DOTALL)
#: Column widths are in characters, and heights in points or pixels.
_WIDTH, _FIRST_WIDTH, _WIDEST, _TEXT_WIDTH = 13, 44, 60, 110
_LINE_HEIGHT, _ROW_PIXELS, _CHART_ROWS = 15, 20, 17
_LONGEST_TEXT = 32_767


def number_format(text: str) -> str:
    """The format under which a spreadsheet shows a number as the report does, with its bound and its unit."""
    before, decimals, power, after = (part or "" for part in _SHOWN.fullmatch(text).groups())  # type: ignore[union-attr]
    digits = ("0." + "0" * len(decimals) if decimals else "0") + ("E+00" if power else "")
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


class _Sheet:
    def __init__(self, book: _Book, section: Section) -> None:
        self._book, self._row = book, 0
        self._sheet = book.workbook.add_worksheet(section.title[:31])
        self._sheet.hide_gridlines(2)
        self._sheet.set_landscape()
        self._sheet.set_paper(9)
        self._sheet.fit_to_pages(1, 0)
        self._widths = {} if section.wide else {0: _FIRST_WIDTH, 1: 2 * _WIDTH}
        self._only_table = section.wide

    def _string(self, column: int, text: str, style: Any) -> None:
        # The library would take a string of this shape for its own markup of rich text.
        if text.startswith("<r>") and text.endswith("</r>"):
            self._sheet.write_rich_string(self._row, column, text[:1], text[1:2], text[2:_LONGEST_TEXT], style)
        else:
            self._sheet.write_string(self._row, column, text.encode(errors="replace").decode()[:_LONGEST_TEXT], style)

    def line(self, text: str, tone: str = "", **properties: Any) -> None:
        """A paragraph, across the first columns."""
        if text:
            style = self._book.style(tone, text_wrap=True, **properties)
            self._sheet.merge_range(self._row, 0, self._row, 4, "", style)
            self._string(0, text, style)
            lines = sum(math.ceil(len(part) / (_TEXT_WIDTH - 15)) for part in text.splitlines())
            self._sheet.set_row(self._row, min(lines * (properties.get("font_size", 0) * 1.5 or _LINE_HEIGHT), 400))
            self._row += 1

    def _cell(self, column: int, cell: str | Cell, right: bool) -> None:
        cell = Cell(cell) if isinstance(cell, str) else cell
        about = {"bottom": 4, "bottom_color": "#c5ccd4", "align": "right" if right else "left"}
        if cell.value is not None and math.isfinite(cell.value) and _SHOWN.fullmatch(cell.text):
            style = self._book.style(cell.tone, num_format=number_format(cell.text), **about)
            self._sheet.write_number(self._row, column, cell.value, style)
        else:
            text = "\n".join(filter(None, (cell.text, cell.note)))
            self._string(
                column, text, self._book.style(cell.tone, text_wrap=True, indent=int(not right and column > 0), **about)
            )

    def block(self, block: Block) -> None:
        match block:
            case Table():
                self.line(block.title, bold=True)
                self._table(block)
                self.line(" ".join(block.notes), "muted")
            case Text(text, tone):
                self.line(text, tone)
            case Notice(title, items, tone):
                self.line(title, tone, bold=True, font_size=12)
                for item in items:
                    self.line(item)
            case Facts():
                self._facts(block)
            case Chart():
                self._chart(block)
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
                self._string(2, value.note, self._book.style("muted", indent=1))
            self._row += 1

    def _table(self, table: Table) -> None:
        top = self._row
        for n, column in enumerate(table.columns):
            align = "right" if column.numeric else "left"
            self._string(n, column.title, self._book.style(bold=True, text_wrap=True, bg_color="#eef1f4", align=align))
            width = min(round(_WIDTH * max(column.width, 1) * (1 if column.numeric else 0.9)), _WIDEST)
            self._widths[n] = max(self._widths.get(n, 0), width)
        self._row += 1
        for row in table.rows:
            for n, cell in enumerate(row):
                self._cell(n, cell, table.columns[n].numeric)
            self._row += 1
        if table.searchable:
            self._sheet.autofilter(top, 0, self._row - 1, len(table.columns) - 1)
        if self._only_table:
            self._sheet.freeze_panes(top + 1, 1)
            self._row += 1

    def _chart(self, chart: Chart) -> None:
        self.line(chart.title, bold=True)
        self.line(chart.note, "muted")
        top, bars, name = self._row, chart.kind == "bar", self._sheet.name
        self._row += _CHART_ROWS
        head = self._row
        self._table(chart.data)
        drawn = self._book.workbook.add_chart({"type": "bar"} if bars else {"type": "scatter", "subtype": "straight"})
        for n, colour in zip(range(1, len(chart.data.columns)), (BLUE, GREY), strict=False):
            drawn.add_series(
                {
                    "name": [name, head, n],
                    "categories": [name, head + 1, 0, self._row - 1, 0],
                    "values": [name, head + 1, n, self._row - 1, n],
                    "fill" if bars else "line": {"color": colour},
                }
            )
        drawn.set_title({"none": True})
        drawn.set_legend({"position": "bottom"})
        drawn.set_y_axis({"reverse": True} if bars else {"label_position": "low"})
        drawn.set_x_axis({} if bars else {"name": chart.data.columns[0].title, "num_format": "General"})
        drawn.set_size({"width": 620, "height": (_CHART_ROWS - 1) * _ROW_PIXELS})
        self._sheet.insert_chart(top, 0, drawn)

    def finish(self) -> None:
        for column in range(max(len(self._widths), 5)):
            self._sheet.set_column(column, column, self._widths.get(column, _WIDTH))


def write_xlsx(page: Page, made: datetime) -> bytes:
    buffer = io.BytesIO()
    book = _Book(buffer)
    book.workbook.set_properties({"title": page.kicker, "created": made})
    for n, section in enumerate(page.sections):
        sheet = _Sheet(book, section)
        if n == 0:
            sheet.line(page.kicker, "muted")
            sheet.line(page.title, bold=True, font_size=16)
            sheet.line(page.description)
        sheet.line(page.footer, "muted")
        for block in section.blocks:
            sheet.block(block)
        sheet.finish()
    book.workbook.close()
    return buffer.getvalue()
