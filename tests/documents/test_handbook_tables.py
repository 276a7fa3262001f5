import csv
import math
import shutil

import pytest
from pydantic import TypeAdapter

from models.messages import InputError
from sources.documents import Document, apply_document, load_document
from sources.documents.formulas import compile_formula
from tests.extraction.typeset import by_typst, ruled, typst_table

BASE_RATES = {"table": "cis/5.3", "columns": {"rate": "Rate"}}


def test_replacing_keeps_the_id_and_carries_the_user_s_source(load, folder, library):
    rows = [["Группа", "λ, ×10⁻⁸ 1/ч"], ["Диоды выпрямительные", "7,5"], ["Прочие", "1,1"]]
    by_typst(folder / "book.pdf", typst_table(rows))
    entry = {"table": "cis/5.3", "columns": {"rate": "λ"}, "rows": {"diode.rectifier": "Диоды выпрямительные"}}
    document = load(use="replace", page=1, document={"basis": "floor"}, **entry)
    cell = apply_document(library, document).coefficients["cis/5.3/diode.rectifier/rate"]
    assert (cell.value, cell.unit, cell.basis, cell.status) == (0.075, "10⁻⁶/h", "floor", "extracted")
    assert (cell.document, cell.edition, cell.page, cell.raw_text) == ("acme", "2026", 1, "7,5")
    assert library.coefficients[cell.id].document == "cis"


def test_rows_are_matched_by_key_or_label_and_the_rest_are_reported(load):
    document = load("Part,Rate (FIT)\nic.ram,20\nAnalog ICs,31\nWidgets,5\n", use="replace", **BASE_RATES)
    assert {cell.row_key: cell.value for cell in document.cells} == {"ic.ram": 0.02, "ic.analog": 0.031}
    assert ["Widgets" in problem.message or "basis" in problem.message for problem in document.problems] == [True] * 2


def test_extend_adds_and_replace_does_not(load, library):
    rows = "Part,Rate (FIT)\nWidgets,5\n"
    added = apply_document(library, load(rows, use="extend", **BASE_RATES))
    assert added.coefficients["cis/5.3/widgets/rate"].value == 0.005
    with pytest.raises(InputError, match="has no cell widget/rate"):
        load(use="replace", rows={"widget": "Widgets"}, **BASE_RATES)
    with pytest.raises(InputError, match=r"already has cis/5\.3/ic\.ram/rate"):
        load(use="extend", rows={"ic.ram": "Widgets"}, **BASE_RATES)
    with pytest.raises(InputError, match=r"no such table; the nearest are: .*cis/5\.3"):
        load(use="extend", table="cis/5.3x", columns={"rate": "Rate"})


def test_printed_bands_take_the_place_of_those_that_they_cut(load, library):
    rows = "Current,K\n≤ 1,0.5\n> 1 ≤ 10,0.9\n> 10,3\n"
    document = load(rows, use="replace", table="cis/5.9", row="diode", columns={"band": "Current", "factor": "K"})
    table = apply_document(library, document).handbooks["cis"].tables["5.9"]
    assert [str(band) for band in table.bands["diode"]] == ["(0, 1]", "(1, 10]", "(10, ∞)"]
    assert table.bands["bipolar"] == library.handbooks["cis"].tables["5.9"].bands["bipolar"]
    adapter = TypeAdapter(Document)
    assert adapter.validate_json(adapter.dump_json(document)).cells[-1].band.high == math.inf


def test_reconciliation_changes_no_value(load, folder, library):
    ruled(folder / "book.pdf", [["Gates", "C1"], ["1 to 100", ".0025"], ["101 to 1,000", ".0060"]])
    entry = {"table": "mil217f/5.1", "row": "digital.bipolar", "columns": {"band": "Gates", "C1": "C1"}}
    document = load(use="reconcile", page=1, **entry)
    cells = apply_document(library, document).coefficients
    seen, other = (cells[f"mil217f/5.1/digital.bipolar:{band}/C1"] for band in ("0..100", "100..1000"))
    assert (seen.seen_in, seen.page, seen.raw_text, seen.document) == ("acme", 1, ".0025", "mil217f")
    assert (other.value, other.box) == (0.005, None)
    assert [(d.coefficient_id, d.ours, d.theirs, d.page) for d in document.disagreements] == [
        (other.id, 0.005, 0.006, 1)
    ]


@pytest.mark.parametrize("wrong", ["0.0075", "0.004"])
def test_a_formula_checks_a_column(load, wrong):
    entry = {"use": "table", "table": "c2", "columns": {"c2": "C2"}, "formulas": {"c2": "2.8e-4 * x^1.08"}}
    rows = "Pins,C2\n8,0.0026\n10,0.0034\n12,{}\n"
    assert load(rows.format("0.0041"), **entry).cells[2].id == "acme/c2/12/c2"
    with pytest.raises(InputError, match=f"{wrong} does not match the formula, which gives 0.004099"):
        load(rows.format(wrong), **entry)


@pytest.mark.parametrize("text", ["y + 1", "x.real", "max(x)", "'a'", "1 +"])
def test_a_formula_is_arithmetic_only(text):
    with pytest.raises(ValueError):
        compile_formula(text)


def test_an_unknown_file_needs_its_tables_listed(folder, library):
    ruled(folder / "book.pdf", [["A", "B"], ["C", "1"]])
    with pytest.raises(InputError, match="list the tables to read"):
        load_document(folder, library)


def test_nasa_s_pdf_agrees_with_the_shipped_limits(folder, library, shared):
    shutil.copy(shared / "documents/nasa-eee-inst-002.pdf", folder / "any name.pdf")
    document = load_document(folder, library)
    assert (document.disagreements, document.problems, document.cells) == ([], [], [])
    book = apply_document(library, document).handbooks["nasa-eee-inst-002"]
    assert all(cell.page == library.coefficients[cell.id].page for cell in book.coefficients)
    # The rest stand in footnotes and headings.
    assert {cell.column_key for cell in book.coefficients if not cell.box} == {"junction", "junction_margin", "knee"}


def test_the_scan_publishes_page_13_without_a_wrong_value(folder, library, shared):
    shutil.copy(shared / "documents/mil-hdbk-217f-notice1.pdf", folder)
    (folder / "document.yaml").write_text("manifest: mil-hdbk-217f-notice1\n")
    document = load_document(folder, library)
    with (shared / "documents/mil-hdbk-217f-notice1.p13.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    columns = ["hermetic", "glass_dip", "flat_pack", "can", "nonhermetic"]
    right = {(row[0], key): float(text) for row in rows for key, text in zip(columns, row[1:], strict=True) if text}
    assert {(cell.row_key, cell.column_key): cell.value for cell in document.cells} == right
    assert len(document.agreements) > 100
    assert document.disagreements == []
