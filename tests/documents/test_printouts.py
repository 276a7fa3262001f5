"""Rates from tables that are folded, run over pages, or leave their unit to the text."""

import pytest
from reportlab.platypus import Paragraph, Table

from models.messages import InputError
from tests.extraction.typeset import GRID, by_canvas, by_reportlab, by_typst

ENTRY = {"use": "part_rates", "reference_temperature": 55, "activation_energy": 0.7}


def fits(document):
    return {cell.row_label: cell.value for cell in document.cells if cell.column_key == "fit"}


def test_a_table_folded_beside_itself(load):
    csv = "Part,FIT,Part,FIT\nAX1,1.5,BZ1,3.5\nAX2,2.5,,\n"
    document = load(csv, columns={"part_number": "Part", "fit": "FIT"}, **ENTRY)
    assert fits(document) == {"AX1": 1.5, "AX2": 2.5, "BZ1": 3.5}


@pytest.mark.parametrize("heading", ["MTBF (×1000 h)", "MTBF (1,000 hours)", "MTBF 10^3 h", "MTBF x1E3 h"])
def test_an_mtbf_in_thousands_of_hours(load, heading):
    document = load(f'Part,"{heading}"\nAX1,500\nAX2,2000\n', columns={"part_number": "Part", "mtbf": "MTBF"}, **ENTRY)
    assert fits(document) == {"AX1": 2000, "AX2": 500}


def test_a_whole_heading_wins_over_the_first_line_of_another(folder, load):
    rows = [["", "Device", "Rate"], ["Device", "hours", "(FIT)"], ["AX1", "77000", "1.5"], ["AX2", "99000", "2.5"]]
    by_reportlab(folder / "report.pdf", Table(rows, style=GRID))
    assert fits(load(page=1, columns={"part_number": "Device", "fit": "Rate"}, **ENTRY)) == {"AX1": 1.5, "AX2": 2.5}


def test_a_unit_that_only_the_text_names(folder, load):
    def read(sentence):
        table = Table([["Part", "Failure rate, 60% CL"], ["AX1", "0.02"], ["AX2", "0.5"]], style=GRID)
        by_reportlab(folder / "report.pdf", Paragraph(sentence), Paragraph("Results"), table)
        return load(page=1, columns={"part_number": "Part", "fit": "Failure rate"}, **ENTRY)

    document = read("Rates are in failures per million hours.")
    assert fits(document) == {"AX1": 20, "AX2": 500}
    assert "names no unit" in document.problems[0].message
    with pytest.raises(InputError, match="state it with the key unit"):
        read("Rates are in FIT or in FPMH.")


def test_a_rate_merged_over_a_page_break(folder, load):
    parts = [f"AX{number}" for number in range(100, 112)]
    groups = [
        f"table.cell(rowspan: 4)[P{at}], [{parts[at]}], table.cell(rowspan: 4)[{at + 1}.5], "
        + ", ".join(f"[{part}]" for part in parts[at + 1 : at + 4])
        for at in (0, 4, 8)
    ]
    table = f"#table(columns: 3, table.header[Process][Part][FIT], {', '.join(groups)})"
    by_typst(folder / "report.pdf", f"#set page(height: 170pt, margin: 20pt)\n{table}")
    document = load(page=1, columns={"part_number": "Part", "fit": "FIT"}, **ENTRY)
    assert fits(document) == dict(zip(parts, [1.5] * 4 + [5.5] * 4 + [9.5] * 4, strict=True))


def test_a_title_block_on_every_page(folder, load):
    block = [["Part Number:", "PSU-3", "Failure Rate:", "4.1"], ["Environment:", "GF", "MTBF:", "243902"]]

    def draw(canvas):
        for page in (1, 2):
            rows = [[f"AX{page}{n}", "Diode", "1", f"{page}.{n}"] for n in range(4)]
            for top, lines in ((780, block), (680, [["Part Number", "Category", "Qty", "Failure Rate (FIT)"], *rows])):
                for y, row in enumerate(lines):
                    for x, text in enumerate(row):
                        canvas.drawString(50 + 110 * x, top - 18 * y, text)
            canvas.showPage()

    by_canvas(folder / "report.pdf", draw)
    document = load(page=1, columns={"part_number": "Part Number", "fit": "Failure Rate"}, **ENTRY)
    assert fits(document) == {f"AX{page}{n}": float(f"{page}.{n}") for page in (1, 2) for n in range(4)}
