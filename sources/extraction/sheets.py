"""Reads workbooks and CSV files into the same tables of cells as a PDF gives."""

from pathlib import Path

from sources.bom import Sheet, read_sheets
from sources.extraction.cells import Cell, Grid
from sources.extraction.headers import count_header_rows
from sources.extraction.words import without_marks

#: The first and the last cell of a merged range, each as row and column from 0.
Merged = tuple[tuple[int, int], tuple[int, int]]


def sheet_tables(path: Path, shown: str) -> list[Grid]:
    """The tables of all the sheets. An empty row parts two tables where a caption or a new header follows it."""
    sheets = read_sheets(path, name=shown)
    merged = _merged_ranges(path) if any(sheet.name for sheet in sheets) else {}
    return [grid for sheet in sheets for grid in _tables(sheet, merged.get(sheet.name or "", []))]


def _merged_ranges(path: Path) -> dict[str, list[Merged]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        with CalamineWorkbook.from_path(path) as book:
            return {name: book.get_sheet_by_name(name).merged_cell_ranges or [] for name in book.sheet_names}
    except CalamineError:  # Not a workbook, but a DOCX or HTML table.
        return {}


def _cell(text: str, row: int) -> Cell:
    plain, marks = without_marks(" ".join(text.split()))
    return Cell(plain, text, marks=marks, row=row)


def _tables(sheet: Sheet, merged: list[Merged]) -> list[Grid]:
    rows = {row.number: [_cell(text, row.number) for text in row.cells] for row in sheet.rows}
    for (top, left), (bottom, right) in merged:
        first = rows.get(top + 1, [])[left : left + 1]
        for number in range(top + 1, min(bottom + 1, sheet.rows[-1].number) + 1):
            if first and first[0].text and number in rows:
                rows[number][left : right + 1] = first * len(rows[number][left : right + 1])
    blocks: list[tuple[list[str], list[list[Cell]]]] = [([], [])]
    for number, row in rows.items():
        if blocks[-1][1] and number - 1 not in rows and count_header_rows([row]) and _starts_table(number, rows):
            blocks.append(([], []))
        above, body = blocks[-1]
        if not body and _filled(row) < 2:
            above.append(next((cell.text for cell in row if cell.text), ""))
        else:
            body.append(row)
    grids = []
    for above, body in (block for block in blocks if block[1]):
        used = [index for index in range(len(body[0])) if any(row[index].text for row in body)]
        body = [[row[index] for index in used] for row in body]
        grids.append(Grid(body, count_header_rows(body), sheet=sheet.name, above=above))
    return grids


def _filled(row: list[Cell]) -> int:
    return len({id(cell) for cell in row if cell.text})


def _starts_table(number: int, rows: dict[int, list[Cell]]) -> bool:
    """Whether the first full row from here on is a header, with no number in it."""
    full = next((rows[n] for n in range(number, number + 5) if n in rows and _filled(rows[n]) > 1), None)
    return full is not None and bool(count_header_rows([full]))
