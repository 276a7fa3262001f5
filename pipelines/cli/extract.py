"""`relbase extract`: shows the tables of a page, and drafts their entries for `document.yaml`."""

import csv
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from models.messages import InputError, say
from pipelines.cli.printing import tell

if TYPE_CHECKING:
    from sources.extraction.cells import Grid


class ExtractFormat(StrEnum):
    table = "table"
    csv = "csv"


def extract(
    file: Annotated[Path, typer.Argument(help="A PDF, XLSX or CSV file.", show_default=False)],
    page: Annotated[int | None, typer.Option("--page", "-p", help="The page of a PDF, from 1.")] = None,
    output_format: Annotated[
        ExtractFormat, typer.Option("--format", help="table also drafts document.yaml; csv gives the cells alone.")
    ] = ExtractFormat.table,
    ocr: Annotated[bool, typer.Option(help="Read scans with the OCR engine too, where it is installed.")] = True,
) -> None:
    """Show the tables of a page of a reference document."""
    from sources.documents.load import is_pdf
    from sources.extraction.sheets import sheet_tables

    if is_pdf(file):
        title, found = _read_page(file, page, ocr)
    else:
        title, found = "", [(grid, None) for grid in sheet_tables(file, str(file))]
    if output_format == ExtractFormat.csv:
        _print_csv([grid for grid, _ in found])
    elif found:
        _print_tables(file, title, found)


def _read_page(file: Path, number: int | None, ocr: bool) -> tuple[str, list[tuple["Grid", int | None]]]:
    """The document's title, and the page's tables, each with the page on which it starts."""
    from sources.extraction.continuation import with_earlier_labels, with_header
    from sources.extraction.pdf import Pdf

    with Pdf(file, ocr=ocr) as pdf:
        if number is None and pdf.page_count > 1:
            raise InputError(say("choose one of its {count} pages with --page", count=pdf.page_count), str(file))
        page = pdf.page(1 if number is None else number)
        found: list[tuple[Grid, int | None]] = []
        for table in page.tables:
            grid, start = with_header(pdf, table)
            if start:
                tell(f"Table {len(found) + 1} goes on from page {start}, whose header is shown over it.")
            found.append((with_earlier_labels(pdf, grid), start or page.number))
        for remark in page.remarks:
            tell(f"Page {page.number}: {remark}.")
        if not found:
            tell(f"No table was found on page {page.number}.")
        return pdf.title, found


def _print_csv(grids: list["Grid"]) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    for position, grid in enumerate(grids, 1):
        if position > 1:
            print()
        writer.writerows(grid.texts)
        doubtful = [
            f"{row}:{column}"
            for row, cells in enumerate(grid.body, grid.header_rows + 1)
            for column, cell in enumerate(cells, 1)
            if not cell.verified
        ]
        if doubtful:
            tell(f"Table {position} is read from a scan. Unverified cells, as row:column: {' '.join(doubtful)}")


def _print_tables(file: Path, title: str, found: list[tuple["Grid", int | None]]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    from sources.documents.draft import draft_entry, draft_manifest

    console = Console(width=None if sys.stdout.isatty() else 240)
    for position, (grid, _) in enumerate(found, 1):
        table = Table(box=box.SIMPLE_HEAD, show_header=bool(grid.header_rows))
        for column in range(grid.width):
            table.add_column(Text("\n".join(grid.header_parts(column))), overflow="fold", max_width=48)
        for row in grid.body:
            table.add_row(*(Text(cell.text) if cell.verified else Text(f"{cell.text} ?", "yellow") for cell in row))
        print(f"Table {position}{f' (sheet {grid.sheet})' if grid.sheet else ''}: {len(grid.body)} rows")
        console.print(table)
        if not all(cell.verified for row in grid.body for cell in row):
            print(
                "? marks a cell of a scan that no second reading confirms. It needs a formula or your confirmation.\n"
            )
    entries = [draft for grid, page in found if (draft := draft_entry(grid, page))]
    for entry, _ in entries:
        alike = [other for other, _ in entries if other["columns"] == entry["columns"]]
        if len(alike) > 1:
            entry["index"] = next(index for index, other in enumerate(alike, 1) if other is entry)
    for position, (entry, _) in enumerate(entries[1:], 2):
        if "table" in entry:
            entry["table"] += f"-{position}"
    if entries:
        print("# A draft for references/NAME/document.yaml")
        print(draft_manifest(title or file.stem, file.name, entries))
