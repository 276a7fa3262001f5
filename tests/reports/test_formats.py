"""The same report as HTML, PDF and XLSX."""

import io
import json
import textwrap
import zipfile

import pdfplumber
import pytest

from pipelines.reports.device import FORMATS, render_device
from pipelines.reports.writers.xlsx import number_format
from tests.reports import samples
from tests.reports.reading import page_of, pdf_pages, row_of, section, words, workbook_of
from tests.reports.samples import AWKWARD


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_input_gives_the_same_bytes(rich, tmp_path, format):
    assert render_device(rich, "en", format) == render_device(samples.rich_report(tmp_path), "en", format)


def test_files_are_dated_by_the_result_and_not_by_the_clock(textbook):
    assert b"D:20260131093000" in render_device(textbook, "en", "pdf")
    with zipfile.ZipFile(io.BytesIO(render_device(textbook, "en", "xlsx"))) as book:
        assert book.read("docProps/core.xml").count(b"2026-01-31T09:30:00Z") == 2


@pytest.mark.parametrize("language", ["en", "ru"])
def test_users_text_stays_text_in_html(awkward, language):
    page = page_of(awkward, language)
    assert len(page.xpath("//script")) == 2
    assert page.findtext(".//h1") == AWKWARD[0]
    for n, text in enumerate(AWKWARD, 1):
        assert row_of(page, "lines", f"R{n}")[1].startswith(text)
    assert AWKWARD[2] in words(page.xpath("//svg")[0])
    assert AWKWARD[0] in section(page, "coefficients")
    data = page.get_element_by_id("lineage").text
    assert "<" not in data
    assert json.loads(data)["files"] == ["<!--<script>.csv"]


def test_users_text_stays_text_in_pdf(awkward):
    text = "".join(pdf_pages(render_device(awkward, "en", "pdf"))).replace(" ", "")
    for typed in AWKWARD:
        assert typed.replace(" ", "") in text


def test_users_text_stays_text_in_a_spreadsheet(awkward):
    book = workbook_of(awkward)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    assert set(AWKWARD) <= {cell.value for cell in cells}


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["The result is incomplete", "undetermined", "field returns, memo 12", "Approved by", "0.046*"]),
        ("ru", ["Расчёт неполный", "не подтверждено", "field returns, memo 12", "Утвердил", "0,046*"]),
    ],
)
def test_the_pdf_can_be_signed(rich, language, expected):
    pages = pdf_pages(render_device(rich, language, "pdf"))
    assert all(expected[0] in page and "ffffffffffff" in page for page in pages)
    for text in expected:
        assert text in " ".join(pages)


def test_nothing_runs_off_the_pdf_page(tmp_path):
    refs = ",".join(f"R{n}" for n in range(1, 1600, 2))
    bom = f'ref,kind,part_number\n"{refs}",resistor.film,{"W" * 150}\x07'
    report = samples.report_of(samples.write_device(tmp_path, f"bom: p.csv\nname: {'N' * 120}", {"p.csv": bom}))
    with pdfplumber.open(io.BytesIO(render_device(report, "ru", "pdf"))) as pdf:
        for page in pdf.pages:
            assert all(char["x1"] < page.width - 30 and char["bottom"] < page.height - 15 for char in page.chars)
        assert any("R1599" in page.extract_text() for page in pdf.pages)


def test_the_spreadsheet_holds_unrounded_numbers_with_a_column_for_each_factor(textbook):
    found = list(workbook_of(textbook)["Parts"].values)
    head = next(row for row in found if row[0] == "Designators")
    lines = [dict(zip(head, row, strict=True)) for row in found if isinstance(row[4], int)]
    assert sum(line["n·λ, 10⁻⁶/h"] for line in lines) == pytest.approx(151.5717, abs=1e-4)
    assert (lines[0]["λБ"], lines[0]["Kп"], lines[0]["n·λ, 10⁻⁶/h"]) == pytest.approx((0.028, 5.5, 11.065221))


def test_no_word_runs_into_the_next_column_of_the_pdf(rich):
    with pdfplumber.open(io.BytesIO(render_device(rich, "ru", "pdf"))) as pdf:
        found = [word["text"] for page in pdf.pages for word in page.extract_words(x_tolerance=1.5)]
    assert found.count("предупреждение") >= sum(p.severity == "warning" for p in rich.assessment.problems) > 0
    assert not [word for word in found if word.startswith("предупреждени") and len(word.strip(",")) > 16]


def test_the_spreadsheets_rows_are_high_enough_for_their_text(rich):
    for sheet in workbook_of(rich, "ru"):
        widths = {n: size.width for size in sheet.column_dimensions.values() for n in range(size.min, size.max + 1)}
        for cell in (cell for row in sheet.iter_rows() for cell in row if isinstance(cell.value, str)):
            if cell.value and cell.coordinate not in sheet.merged_cells:
                lines = len(textwrap.wrap(cell.value, int(widths[cell.column]), break_long_words=False))
                assert (sheet.row_dimensions[cell.row].height or 15) >= 14 * lines, cell.value


def test_a_bound_stays_visible_in_the_spreadsheet(rich):
    sheet = workbook_of(rich, "ru")["Заключение"]
    cell = next(row[1] for row in sheet.iter_rows() if row[0].value == "Суммарная интенсивность отказов Λ")
    assert cell.value == pytest.approx(rich.assessment.indices.rate_per_1e6h)
    assert cell.number_format.startswith('"≥')


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        ("6600_h", '0"_h"'),
        ("1_230_000", '#"_"###"_"##0'),
        ("12,5_%", "0.0%"),
        ("5.9·10⁻⁷", "0.0E+00"),
        ("≥_7.01_×10⁻⁶/h", '"≥_"0.00"_×10⁻⁶/h";"≥_"-0.00"_×10⁻⁶/h"'),
    ],
)
def test_spreadsheet_formats(shown, expected):
    assert number_format(shown.replace("_", "\u00a0")) == expected.replace("_", "\u00a0")
