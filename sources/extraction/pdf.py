"""Opens a PDF, and reads the tables of its pages."""

import io
import logging
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from models.messages import InputError, say
from sources.extraction.cells import Box, Cell, Grid, Page, enclosing
from sources.extraction.fonts import UNKNOWN
from sources.extraction.layout import Layout, box_of, layouts_of
from sources.extraction.ruled import ruled_tables
from sources.extraction.unruled import rows_in_columns, unruled_tables
from sources.extraction.words import Word, lines_of

if TYPE_CHECKING:
    from PIL.Image import Image

LARGEST_FILE_MB = 200
MOST_PAGES = 10_000
#: Text and drawing objects on one page; a dense table has a tenth of this.
MOST_OBJECTS = 60_000
MOST_PIXELS = 40_000_000


def check_file(path: Path, shown: str) -> None:
    """Refuse a file that is missing, empty or too large to be read."""
    if not path.is_file():
        raise InputError(say("there is no such file"), shown)
    size = path.stat().st_size
    if size == 0:
        raise InputError(say("the file is empty"), shown)
    if size > LARGEST_FILE_MB * 2**20:
        message = say(
            "the file is too large: {size:.0f} MB, where the limit is {limit} MB; save the pages you need apart",
            size=size / 2**20,
            limit=LARGEST_FILE_MB,
        )
        raise InputError(message, shown)


class Pdf:
    """An open PDF. `shown` is its name in messages. Each page is read once."""

    def __init__(self, path: Path, shown: str | None = None, ocr: bool = True) -> None:
        import pypdfium2

        self.shown, self.ocr = shown or str(path), ocr
        self._pages: dict[int, Page] = {}
        self._last: tuple[int, list[Layout]] = (0, [])
        check_file(path, self.shown)
        try:
            data = path.read_bytes()
        except OSError as error:
            raise InputError(say("the file cannot be read: {reason}", reason=error.strerror), self.shown) from error
        if b"%PDF-" not in data[:1024]:
            raise InputError(say("the file is not a PDF"), self.shown)
        try:
            self._document = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            if b"/Encrypt" in data:
                message = say("the PDF is encrypted; save a copy without a password")
            else:
                message = say("the PDF is damaged or has no pages; download or export it again")
            raise InputError(message, self.shown) from error
        self.page_count = len(self._document)
        if self.page_count > MOST_PAGES:
            self.close()
            raise InputError(say("the PDF is too large: it has over {limit} pages", limit=MOST_PAGES), self.shown)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._document.close()

    @property
    def title(self) -> str:
        return self._document.get_metadata_value("Title").strip()

    def page(self, number: int) -> Page:
        """The page's tables, in reading order. Pages count from 1."""
        if not 1 <= number <= self.page_count:
            message = say("there is no page {page}: the PDF has {count}", page=number, count=self.page_count)
            raise InputError(message, self.shown)
        if number not in self._pages:
            self._pages[number] = self._read(number)
        return self._pages[number]

    def rows_like(self, number: int, head: Grid) -> Grid | None:
        """The first rows of a page that fall into the columns of an unruled table."""
        self.page(number)
        if self._last[0] != number:
            self._last = number, layouts_of(self._parse(number))
        for layout in self._last[1][:1]:
            if grid := rows_in_columns(layout.words, head.edges, number):
                return _placed([grid], layout, layout.words)[0]
        return None

    def render(self, number: int, scale: float) -> tuple["Image", float]:
        """A picture of the page, and its pixels to a point: `scale`, or fewer for a huge page."""
        page = self._document[number - 1]
        page.set_cropbox(*page.get_mediabox())
        width, height = page.get_size()
        scale = min(scale, (MOST_PIXELS / max(width * height, 1)) ** 0.5)
        return page.render(scale=scale).to_pil(), scale

    def _parse(self, number: int) -> Any:
        """The page as pdfplumber sees it.

        PDFium first copies it into a file of its own. That mends the files in which pdfplumber finds no pages,
        and spares it the page tree of a long document.
        """
        import pdfplumber
        import pypdfium2

        logging.getLogger("pdfminer").setLevel(logging.ERROR)
        try:
            if pypdfium2.raw.FPDFPage_CountObjects(self._document[number - 1]) > MOST_OBJECTS:
                raise InputError(say("page {page} has too many objects to be read", page=number), self.shown)
            copy, buffer = pypdfium2.PdfDocument.new(), io.BytesIO()
            copy.import_pages(self._document, [number - 1])
            copy.save(buffer)
            copy.close()
            page = pdfplumber.open(buffer).pages[0]
            objects = sum(map(len, page.objects.values()))
        except InputError:
            raise
        except Exception as error:  # A damaged stream can fail anywhere in either parser, with any exception.
            raise InputError(say("page {page} is damaged and cannot be read", page=number), self.shown) from error
        if objects > 2 * MOST_OBJECTS:
            raise InputError(say("page {page} has too many objects to be read", page=number), self.shown)
        return page

    def _read(self, number: int) -> Page:
        page = self._parse(number)
        layouts = layouts_of(page, _InkProbe(self._document[number - 1]).is_raised)
        self._last = number, layouts
        words = layouts[0].words if layouts else []
        pictures = [box_of(image, page) for image in page.images]
        whole: Box = (0, 0, float(page.width), float(page.height))
        garbled = sum(UNKNOWN in word.text for word in words) > 0.3 * len(words)
        covered = sum(map(_area, pictures)) > 0.6 * _area(whole)
        outlined = not words and len(page.curves) > 100
        if garbled or outlined or (covered and not self._has_visible_text(number)):
            return self._read_picture(number, whole, [] if garbled else layouts)
        read = Page(number, [], [line.text for line in lines_of(words)])
        if not any(page.objects.values()):
            read.remarks.append(say("nothing is drawn on it: it is blank, or the file is damaged"))
        for layout in layouts:
            read.tables += tables_of(layout, number, sideways=layout is not layouts[0])
        for picture in _joined(pictures):
            large = picture[2] - picture[0] > 150 and picture[3] - picture[1] > 45
            written_on = sum(_holds(picture, layouts[0].frame.to_page(word.box)) for word in words) > 5
            if large and not written_on:
                pictured = self._read_picture(number, picture, [])
                read.tables += pictured.tables
                read.remarks += [remark for remark in pictured.remarks if remark not in read.remarks]
        return read

    def _read_picture(self, number: int, region: Box, layer: list[Layout]) -> Page:
        from sources.extraction.scan import SCALE, read_scan, screened

        image, scale = self.render(number, SCALE)
        layout, remarks = read_scan(image, scale, region, layer, self.ocr)
        lines = [line.text for line in lines_of(layout.words)]
        return Page(number, screened(tables_of(layout, number)), lines, remarks)

    def _has_visible_text(self, number: int) -> bool:
        """Whether text is drawn over the page's pictures, as on a letterhead, and not hidden as in a scan."""
        from pypdfium2 import raw

        shown = hidden = 0
        page = self._document[number - 1]
        for item in page.get_objects():
            if item.type == raw.FPDF_PAGEOBJ_TEXT:
                invisible = raw.FPDFTextObj_GetTextRenderMode(item.raw) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
                shown, hidden = shown + (not invisible), hidden + invisible
            elif item.type == raw.FPDF_PAGEOBJ_IMAGE:
                left, bottom, right, top = item.get_bounds() if hasattr(item, "get_bounds") else item.get_pos()
                if right - left > 0.9 * min(page.get_size()) or top - bottom > 0.9 * max(page.get_size()):
                    shown, hidden = 0, hidden + shown
        return shown > max(hidden, 4)


class _InkProbe:
    """Looks at the outlines of glyphs, which pdfplumber does not see."""

    def __init__(self, page: Any) -> None:
        self.page = page
        self.text: Any = None

    def is_raised(self, x: float, base: float, size: float) -> bool:
        if self.page.get_rotation():
            return False
        self.text = self.text or self.page.get_textpage()
        left, _, _, top = self.page.get_mediabox()
        index = self.text.get_index(left + x, top - base + 0.45 * size, 0.05 * size, 0.3 * size)
        return index is not None and index >= 0 and self.text.get_charbox(index)[1] > top - base + 0.17 * size


def _area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def _holds(outer: Box, inner: Box) -> bool:
    return outer[0] <= (inner[0] + inner[2]) / 2 <= outer[2] and outer[1] <= (inner[1] + inner[3]) / 2 <= outer[3]


def _joined(pictures: list[Box]) -> list[Box]:
    """Pictures, with those that are stored as strips put together."""
    joined: list[Box] = []
    for box in sorted(pictures, key=lambda box: (round(box[0]), box[1])):
        if joined and abs(joined[-1][0] - box[0]) < 1 and abs(joined[-1][3] - box[1]) < 1:
            joined[-1] = enclosing([joined[-1], box])
        else:
            joined.append(box)
    return joined


def tables_of(layout: Layout, page: int, sideways: bool = False) -> list[Grid]:
    """The tables of a layout whose text runs mostly in its direction, with boxes in the page's coordinates."""
    if sideways and sum(not word.turned for word in layout.words) < 8:
        return []
    ruled, rest = ruled_tables(layout.words, layout.rules, page)
    unruled = unruled_tables(rest, layout.rules, layout.shades, page)
    return _placed(ruled + unruled, layout, [word for word in rest if not word.turned])


def _placed(grids: list[Grid], layout: Layout, rest: list[Word]) -> list[Grid]:
    found = [(grid.box, grid) for grid in grids if grid.box]
    lines, tables, done = lines_of(rest), [], 0.0
    for box, grid in sorted(found, key=lambda item: (round(item[0][1] / 10), item[0][0])):
        inside = [word for word in layout.words if _holds(box, word.box)]
        if sum(word.turned for word in inside) > len(inside) / 2:
            continue
        moved: dict[int, Cell] = {}
        for cell in (cell for row in grid.rows for cell in row if id(cell) not in moved):
            moved[id(cell)] = replace(cell, box=_rounded(layout.frame.to_page(cell.box))) if cell.box else cell
        rows = [[moved[id(cell)] for cell in row] for row in grid.rows]
        above = [line.text for line in lines if done < line.y < box[1]]
        tables.append(replace(grid, rows=rows, box=layout.frame.to_page(box), above=above, scanned=layout.scanned))
        done = box[3]
    return tables


def _rounded(box: Box) -> Box:
    return round(box[0], 1), round(box[1], 1), round(box[2], 1), round(box[3], 1)
