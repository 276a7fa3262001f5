import io
import runpy
import shutil

import pytest
import xlsxwriter
from PIL import Image
from pydantic import TypeAdapter
from reportlab.platypus import PageBreak, Paragraph, Table

from models.messages import InputError
from sources.documents import Document, apply_document, crop, load_document
from sources.documents.part_rates import part_numbers
from sources.extraction.cells import Cell
from tests.conftest import ROOT
from tests.extraction.typeset import GRID, RATES, by_reportlab, by_typst, ruled, scanned, typst_table

ENTRY = {"use": "part_rates", "reference_temperature": 55, "activation_energy": 0.7}
COLUMNS = {"part_number": "Part", "fit": "FIT"}


def fits(document):
    return {cell.row_label: cell.value for cell in document.cells if cell.column_key == "fit"}


def warnings(document):
    return "\n".join(map(str, document.problems))


def test_the_simplest_manifest(folder, library):
    rows = [["Device", "FIT"], ["ax 1001", "5.1"], ["BZ77", "2.6"]]
    by_reportlab(
        folder / "report.pdf", Paragraph("1"), PageBreak(), Paragraph("2"), PageBreak(), Table(rows, style=GRID)
    )
    (folder / "document.yaml").write_text(
        'title: Maker\'s reliability report\nedition: "2026"\nfile: report.pdf\ntables:\n'
        "  - {page: 3, use: part_rates, columns: {part_number: Device, fit: FIT},"
        " reference_temperature: 55, activation_energy: 0.7}\n"
    )
    document = load_document(folder, library)
    cells = apply_document(library, document).coefficients
    fit = cells["acme/part_rates/AX1001/fit"]
    assert (fit.value, fit.unit, fit.status, fit.page, fit.raw_text) == (5.1, "FIT", "extracted", 3, "5.1")
    assert (fit.document, fit.edition, fit.seen_in, fit.row_label) == ("acme", "2026", "acme", "ax 1001")
    assert cells["acme/part_rates/BZ77/reference_temperature"].value == 55
    assert document.problems == []
    adapter = TypeAdapter(Document)
    assert adapter.validate_json(adapter.dump_json(document)) == document
    colours = Image.open(io.BytesIO(crop(folder, fit))).convert("RGB").getcolors()
    assert {(214, 40, 40), (0, 0, 0), (255, 255, 255)} <= {colour for _, colour in colours}


@pytest.mark.parametrize(
    ("heading", "text", "fit"),
    [("λ, ×10⁻⁶ 1/ч", "0,012", 12), ("Failures per 10⁶ h", "0.5", 500), ("Rate, %/1000 h", "0.001", 10)],
)
def test_rates_are_converted_to_fit(load, heading, text, fit):
    document = load(f"Part;{heading}\nA1;{text}\n", **ENTRY, columns={"part_number": "Part", "fit": heading})
    assert fits(document) == {"A1": fit}


def test_mtbf_is_not_taken_for_a_rate(load):
    with pytest.raises(InputError, match="is a time, not a rate"):
        load("Part,MTBF (h)\nA1,2.5E8\n", **ENTRY, columns={"part_number": "Part", "fit": "MTBF"})
    assert fits(load(**ENTRY, columns={"part_number": "Part", "mtbf": "MTBF"})) == {"A1": 4}


def test_bounds_blanks_zeros_totals_and_duplicates(load):
    rows = "Part,FIT\nA1,<1\nB2,\nC3,0\nD4,>5\nE5,see text\nF6,2\nf6,3\nTotal,6\n"
    document = load(rows, **ENTRY, columns=COLUMNS)
    assert fits(document) == {"A1": 1, "f6": 3}
    for text in ("bound is taken", "printed for B2", "C3: 0 sets no", "D4: >5", "not a number", "highest is taken: F6"):
        assert text in warnings(document)


@pytest.mark.parametrize(
    ("raw", "numbers"),
    [
        ("LM158, LM258 / LM358", ["LM158", "LM258", "LM358"]),
        ("LM158/LM258", ["LM158", "LM258"]),
        ("AD8601\nOP177G", ["AD8601", "OP177G"]),
        ("MCP2551-I/SN", ["MCP2551-I/SN"]),
        ("BAV99,215", ["BAV99,215"]),
        ("TPS5430 (all packages)", ["TPS5430"]),
        ("STM32F407VG\nT6", ["STM32F407VG T6"]),
    ],
)
def test_several_part_numbers_in_a_cell(raw, numbers):
    assert part_numbers(Cell(raw.replace("\n", " "), raw)) == numbers


def test_conditions_come_from_columns_headings_or_announced_defaults(load):
    columns = {**COLUMNS, "activation_energy": "Ea"}
    document = load("Part,FIT at 85 °C,Ea (eV)\nA1,3,0.5\nB2,4,\n", use="part_rates", columns=columns)
    cells = {cell.id.removeprefix("acme/part_rates/"): (cell.value, cell.status) for cell in document.cells}
    assert cells["A1/reference_temperature"] == (85, "extracted")
    assert (cells["A1/activation_energy"], cells["B2/activation_energy"]) == ((0.5, "extracted"), (0.7, "assumed"))
    assert "0.7 eV is assumed" in warnings(document)


def test_a_doubtful_comma_is_refused_until_it_is_stated(load):
    with pytest.raises(InputError, match=r"table\.csv, row 2, column FIT: A1: 1,234 may have a decimal"):
        load("Part;FIT\nA1;1,234\n", **ENTRY, columns=COLUMNS)
    assert fits(load(**ENTRY, columns=COLUMNS, decimal=",")) == {"A1": 1.234}


def test_where_chooses_rows(load):
    document = load("Part,CL,FIT\nA1,60%,1\nA1,90%,2.5\n", **ENTRY, columns=COLUMNS, where={"CL": "60%"})
    assert fits(document) == {"A1": 1}


def test_a_workbook_with_a_title_and_merged_cells(load, folder):
    with xlsxwriter.Workbook(folder / "rates.xlsx") as book:
        book.add_worksheet("Cover").write(0, 0, "Acme")
        sheet = book.add_worksheet("Rates")
        sheet.merge_range("B1:E1", "Reliability data")
        sheet.merge_range("B3:B4", "Part")
        sheet.merge_range("C3:D3", "FIT")
        sheet.merge_range("E3:E4", "Use temp")
        sheet.write_row("C4", ["60% CL", "90% CL"])
        sheet.write_row("B5", ["A1", 1.234, 3.1])
        sheet.write_row("B6", ["B2", 2, 5])
        sheet.merge_range("E5:E6", 40)
    columns = {"part_number": "Part", "fit": "FIT 60% CL", "reference_temperature": "Use temp"}
    document = load(use="part_rates", activation_energy=0.7, columns=columns)
    assert fits(document) == {"A1": 1.234, "B2": 2}
    assert [cell.value for cell in document.cells if cell.column_key == "reference_temperature"] == [40, 40]
    assert crop(folder, document.cells[0]) is None


@pytest.mark.parametrize("count", [12, 30])
@pytest.mark.parametrize("repeat", ["true", "false"])
@pytest.mark.parametrize("stroke", ["0.5pt", "none"])
def test_a_table_is_followed_over_pages(load, folder, stroke, repeat, count):
    cells = ", ".join(f"[P{n}], [SOIC], [{n}.5]" for n in range(count))
    source = f"""#set page(height: 9cm, margin: 1.2cm, header: [Acme report], footer: context counter(page).display())
        #table(columns: 3, stroke: {stroke}, table.header(repeat: {repeat}, [Part], [Case], [FIT]), {cells})"""
    by_typst(folder / "report.pdf", source)
    document = load(**ENTRY, page=1, columns=COLUMNS)
    assert fits(document) == {f"P{n}": n + 0.5 for n in range(count)}
    assert document.cells[-3].page > 1


def test_a_new_table_on_the_next_page_is_not_a_continuation(load, folder):
    first, second = (typst_table([["Part", "FIT"], [part, "1.5"]]) for part in ("A1", "B2"))
    by_typst(folder / "report.pdf", f"Table 1. At 55 °C\n{first}#pagebreak()\nTable 2. At 125 °C\n{second}")
    document = load(**ENTRY, page=1, columns=COLUMNS)
    assert list(fits(document)) == ["A1"]
    assert "page 2 has a table with the same columns" in warnings(document)
    assert list(fits(load(**ENTRY, page=1, last_page=2, columns=COLUMNS))) == ["A1", "B2"]


def test_an_erratum_holds_until_the_cell_changes(load):
    errata = [{"row": "A1", "column": "fit", "printed": "51", "value": 5.1, "reason": "The point is missing."}]
    cell = load("Part,FIT\nA1,51\n", **ENTRY, columns=COLUMNS, errata=errata).cells[0]
    assert (cell.value, cell.status, cell.printed_value, cell.note) == (5.1, "corrected", "51", "The point is missing.")
    with pytest.raises(InputError, match=r"expects 51, but the cell now says 5\.2"):
        load("Part,FIT\nA1,5.2\n", **ENTRY, columns=COLUMNS, errata=errata)
    with pytest.raises(InputError, match=r"errata\[1\]: no cell is in row A1"):
        load("Part,FIT\nB2,51\n", **ENTRY, columns=COLUMNS, errata=errata)


def test_a_scan_s_values_are_withheld_until_confirmed(load, folder, tmp_path):
    original = ruled(tmp_path / "a.pdf", [row[::5] for row in RATES], pagesize=(300, 300))
    scanned(folder / "scan.pdf", original, layer={"33.7": "38.7"})
    entry = {**ENTRY, "page": 1, "columns": COLUMNS, "document": {"ocr": False}}
    with pytest.raises(InputError, match=r"38\.7 is read from a scan and is withheld"):
        load(**entry)
    confirmed = [{"row": "AX1001", "column": "fit", "value": 5.1}, {"row": "AX1002-Q1", "column": "FIT", "value": 33.7}]
    document = load(**entry, confirmed=confirmed)
    assert fits(document) == {"AX1001": 5.1, "AX1002-Q1": 33.7}
    assert [cell.status for cell in document.cells if cell.column_key == "fit"] == ["extracted", "transcribed"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"page": 9}, r"document.yaml, line \d+, key tables\[1\].page: there is no page 9"),
        ({"page": None}, "give the page"),
        ({"columns": {"part_number": "Part", "fit": "Lambda"}}, "found: Part number . Process"),
        ({"columns": {"part_number": "Part"}}, "either fit or mtbf"),
        ({"columns": {**COLUMNS, "fits": "FIT"}}, "unknown key fits"),
        ({"colums": {}}, "did you mean columns"),
        ({"unit": "furlongs"}, "no unit of failure rate"),
        ({"document": {"file": "../other.pdf"}}, "own folder"),
        ({"document": {"file": "other.pdf"}}, "references/acme/other.pdf: there is no such file"),
        ({"document": {"sha256": "abc"}}, "the file has changed"),
    ],
)
def test_mistakes_in_the_manifest(load, folder, change, message):
    ruled(folder / "report.pdf", RATES)
    with pytest.raises(InputError, match=message):
        load(**{**ENTRY, "page": 1, "columns": COLUMNS, **change})


@pytest.mark.parametrize(
    ("rows", "message"),
    [("Part,FIT 60%,FIT 90%\nA1,1,2\n", "FIT fits several columns: #2 FIT 60%"), ("Part,FIT\nA1,-2\n", "negative")],
)
def test_tables_that_are_refused(load, rows, message):
    with pytest.raises(InputError, match=message):
        load(rows, **ENTRY, columns=COLUMNS)


def test_an_implausible_rate_fails_the_handbook_s_checks(load, library):
    from warehouse.rules import check_handbook

    book = apply_document(library, load("Part,FIT\nA1,2\nB2,2.5E8\n", **ENTRY, columns=COLUMNS)).handbooks["acme"]
    assert [failure.cells[0].id for failure in check_handbook(book)] == ["acme/part_rates/B2/fit"]


def test_a_new_edition_of_the_example_changes_one_rate(tmp_path, library):
    folder = shutil.copytree(ROOT / "examples/portfolio/references/kestrel-fit", tmp_path / "kestrel-fit")
    old = load_document(folder, library)
    (folder / "report.pdf").write_bytes(runpy.run_path(str(ROOT / "examples/make_fit_report.py"))["typeset"]("2027"))
    new = load_document(folder, library)
    # χ²(60 %; 4) / 2 = 2.022, over 3.85 and 9.24 million hours accelerated 77.9 times.
    assert {part: (fit, fits(new)[part]) for part, fit in fits(old).items() if fit != fits(new)[part]} == {
        "KS32F410": (6.7, 2.8)
    }
    assert old.checksum != new.checksum
