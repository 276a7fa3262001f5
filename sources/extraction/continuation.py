"""Follows a table over the pages of a PDF."""

import re
from dataclasses import replace
from itertools import pairwise

from sources.extraction.cells import Cell, Grid
from sources.extraction.headers import numbers_columns
from sources.extraction.notation import pattern
from sources.extraction.pdf import Pdf
from sources.extraction.values import is_blank, unit_of

#: How far back to look for the header of a table that starts without one.
MOST_PAGES_BACK = 30


def following(pdf: Pdf, head: Grid, last_page: int | None = None) -> tuple[list[Grid], int | None]:
    """The later parts of a table, and the page of a like table that was not taken for one of them.

    Up to `last_page`, any table with the same columns is a part. Without it, a part must open the next page
    with nothing new above it, and the part before must close its own page.
    """
    parts: list[Grid] = []
    part = head
    for number in range((head.page or 0) + 1, min(last_page or pdf.page_count, pdf.page_count) + 1):
        if last_page:
            parts += [joined for grid in _candidates(pdf, number, head) if (joined := _as_part(head, grid))]
            continue
        grid = next(iter(_candidates(pdf, number, head)), None)
        joined = _as_part(head, grid) if grid else None
        if joined is None:
            alike = grid and _is_aligned(head, grid) and _closes_page(pdf, part) and _opens_page(pdf, head, grid)
            return parts, number if alike else None
        if not (_closes_page(pdf, part) and _opens_page(pdf, head, joined)):
            return parts, number
        parts.append(part := joined)
    return parts, None


def with_header(pdf: Pdf, grid: Grid) -> tuple[Grid, int | None]:
    """A table that starts its page without a header, under the header from an earlier page; and that page."""
    if grid.header_rows > 1 or (grid.header_rows and not _has_numbers(grid, 0)) or grid.scanned:
        return grid, None
    part = grid
    for number in range((grid.page or 0) - 1, max((grid.page or 0) - MOST_PAGES_BACK, 0), -1):
        before = [other for other in pdf.page(number).tables if not _is_furniture(pdf, other)][-1:]
        if not before or not _opens_page(pdf, before[0], part) or not _is_aligned(before[0], part):
            break
        if before[0].header_rows:
            head = before[0]
            if _header_words(head) == _header_words(grid):
                break
            own = grid.rows[numbers_columns(grid.rows[0]) :]
            return replace(grid, rows=head.rows[: head.header_rows] + own, header_rows=head.header_rows), number
        part = before[0]
    return grid, None


def with_merged_cells(before: list[list[Cell]], part: Grid) -> Grid:
    """A later part of a table, with the merged cells that the page break cut off from its first rows."""
    merged = {i for a, b in pairwise(before + part.body) for i in range(part.width) if a[i].text and a[i] == b[i]}
    rows, cut = part.rows[: part.header_rows], merged if before and 0 in merged else set()
    for row in part.body:
        # Once a label starts afresh, so do all the cells to its right.
        fresh = [i for i in cut if row[i].text]
        cut = {i for i in cut if i < min(fresh, default=part.width)}
        rows.append([before[-1][i] if i in cut else cell for i, cell in enumerate(row)])
    return replace(part, rows=rows)


def with_earlier_labels(pdf: Pdf, grid: Grid) -> Grid:
    """A table whose first row has no label, with the merged cells that it shares with the page before."""
    number = grid.page or 1
    if number == 1 or grid.scanned or not grid.body or grid.body[0][0].text:
        return grid
    for before in [other for other in pdf.page(number - 1).tables if not _is_furniture(pdf, other)][-1:]:
        if _as_part(with_header(pdf, before)[0], grid) and _opens_page(pdf, before, grid):
            return with_merged_cells(before.body, grid)
    return grid


def _candidates(pdf: Pdf, number: int, head: Grid) -> list[Grid]:
    found = [grid for grid in pdf.page(number).tables if not _is_furniture(pdf, grid)]
    if not head.ruled and not (found and found[0].width == head.width):
        # A few rows with no rules and no header do not look like a table, unless its columns are known.
        rest = pdf.rows_like(number, head)
        if rest and not (found and found[0].box and rest.box and found[0].box[3] < rest.box[1]):
            return [rest, *found]
    return found


def _shape(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


def _header_words(grid: Grid) -> list[str]:
    return [_shape(pattern("continued").sub("", heading)) for heading in grid.headers]


def _has_numbers(grid: Grid, row: int) -> bool:
    return any(unit_of(cell.text) is not None for cell in grid.rows[row])


def _as_part(head: Grid, grid: Grid) -> Grid | None:
    """The table as a part of `head`, with a header only if it repeats head's; None for another table."""
    if grid.width != head.width:
        return None
    if grid.header_rows and _header_words(grid) == _header_words(head):
        return grid
    own = head.texts[: head.header_rows]
    for depth in range(min(len(own), len(grid.rows)), 0, -1):
        if grid.texts[:depth] == own[-depth:]:
            return replace(grid, header_rows=depth)
    first = next((row for row in grid.rows if sum(bool(cell.text) for cell in row) > 1), grid.rows[0])
    numeric = [
        i for i in range(head.width) if sum(unit_of(r[i].text) is not None for r in head.body) > len(head.body) / 2
    ]
    named = [i for i in numeric if not is_blank(first[i].text) and unit_of(first[i].text) is None]
    return replace(grid, header_rows=0) if len(named) * 2 < len(numeric) and _is_aligned(head, grid) else None


def _is_aligned(a: Grid, b: Grid) -> bool:
    """Whether the columns are equally wide; the margins of odd and even pages may differ."""
    if a.width != b.width or a.ruled != b.ruled:
        return False
    shifts = [x - y for x, y in zip(a.edges, b.edges, strict=True)]
    return max(shifts) - min(shifts) < (6 if a.ruled else 60)


def _recurs(pdf: Pdf, line: str, page: int) -> bool:
    """Whether a line also stands on a page; as a running header does, whatever its page number."""

    def shape(text: str) -> str:
        return _shape(re.sub(r"^\d+\b|\b\d+$", "", pattern("page_number").sub("", text)))

    return not shape(line) or any(shape(line) == shape(other) for other in pdf.page(page).lines)


def _is_furniture(pdf: Pdf, grid: Grid) -> bool:
    """Whether a table is a running header or footer: it holds the page number, or is on page after page."""
    if len(grid.rows) < 6 and any(pattern("page_number").search(cell.text) for row in grid.rows for cell in row):
        return True
    number = grid.page or 1
    if len(grid.rows) > 8 or grid.scanned or pdf.page_count == 1:
        return False
    return any(other.texts == grid.texts for other in pdf.page(number - 1 or 2).tables)


def _closes_page(pdf: Pdf, part: Grid) -> bool:
    below = [g for g in pdf.page(part.page or 1).tables if g.box and part.box and g.box[1] >= part.box[3]]
    return all(_is_furniture(pdf, grid) for grid in below)


def _opens_page(pdf: Pdf, head: Grid, part: Grid) -> bool:
    if any(pattern("continued").search(line) for line in part.above):
        return True
    number = part.page or 1
    if any(
        g.box and part.box and g.box[3] <= part.box[1] and not _is_furniture(pdf, g) for g in pdf.page(number).tables
    ):
        return False
    fresh = [line for line in part.above if not _recurs(pdf, line, head.page or 1)]
    # A first page often lacks the running header, which then shows by its being the top line and no caption.
    running = len(fresh) == 1 and fresh[0] == part.above[0] and not pattern("caption").match(fresh[0])
    others = [other for other in (number - 1, number + 1) if other <= pdf.page_count]
    return not fresh or (running and (not part.header_rows or any(_recurs(pdf, fresh[0], other) for other in others)))
