"""Layouts of makers' and prediction reports."""

import pytest
from reportlab.platypus import Table

from sources.extraction.pdf import Pdf
from tests.extraction.typeset import GRID, RATES, by_canvas, by_reportlab, by_typst, grids, ruled, texts, typst_table


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "test.pdf"


def pooled(sizes):
    """Typst cells with a device and its rate merged over the device's lots; and the rows that they mean."""
    cells, rows = ["[Device], [Lot], [Units], [FIT]"], []
    for group, size in enumerate(sizes):
        device, fit = f"AX10{group}", f"{group + 2}.5"
        for lot in range(size):
            own = f"[L{group}{lot}], [77]"
            merged = f"table.cell(rowspan: {size})[{device}], {own}, table.cell(rowspan: {size})[{fit}]"
            cells.append(own if lot else merged)
            rows.append([device, f"L{group}{lot}", "77", fit])
    return ", ".join(cells), rows


@pytest.mark.parametrize("sizes", [(2, 4, 1, 3), (3, 3, 2)])
@pytest.mark.parametrize("align", ["top", "horizon"])
@pytest.mark.parametrize("stroke", ["none", "(x: none, y: 0.4pt)"])
def test_a_device_and_its_rate_cover_its_lots(pdf, sizes, align, stroke):
    cells, rows = pooled(sizes)
    source = f"#table(columns: 4, inset: (x: 12pt, y: 7pt), align: {align}, stroke: {stroke}, {cells})"
    assert texts(by_typst(pdf, source))[1:] == rows


@pytest.mark.parametrize(("sizes", "align"), [((1, 3, 1), "MIDDLE"), ((2, 2, 1), "TOP")])
def test_labels_that_stand_alike_go_by_the_order_of_drawing(pdf, sizes, align):
    rows, style = [["Device", "Lot", "FIT"]], [("VALIGN", (0, 0), (-1, -1), align)]
    for group, size in enumerate(sizes):
        style.append(("SPAN", (0, len(rows)), (0, len(rows) + size - 1)))
        rows += [[f"AX10{group}", f"L{group}{lot}", f"{group}.{lot}"] for lot in range(size)]
    assert texts(by_reportlab(pdf, Table(rows, colWidths=70, style=style))) == rows


def test_walls_that_break_off_for_headings(pdf):
    heading = ["Rectifier diodes of medium power", *[""] * 5]
    rows = [RATES[0], heading, *RATES[1:4], heading, *RATES[4:]]
    style = [("BOX", (0, 0), (-1, -1), 0.5, "black"), ("LINEBELOW", (0, 0), (-1, 0), 0.5, "black")]
    style += [("LINEAFTER", (0, a), (-1, b), 0.5, "black") for a, b in ((0, 0), (2, 4), (6, 7))]
    assert texts(by_reportlab(pdf, Table(rows, colWidths=72, style=style))) == rows


def test_a_row_that_two_labels_may_cover_gets_neither(pdf):
    columns = [["Device", "AX1", "", "BZ2", "", "CQ3"], ["Lot", *"ABCDE"], ["FIT", "1.1", "1.2", "1.3", "1.4", "1.5"]]

    def draw(canvas):
        for x, column in enumerate(columns):
            for y, text in enumerate(column):
                canvas.drawString(100 + 80 * x, 700 - 18 * y, text)

    assert [row[0] for row in texts(by_canvas(pdf, draw))[1:]] == ["AX1", "", "BZ2", "BZ2", "CQ3"]


def test_one_missing_rate_is_not_filled_in(pdf):
    rows = [["Family", "Device", "Units", "FIT"], ["Logic", "AX1", "77", "1.5"], ["", "AX2", "77", ""]]
    rows += [["", "AX3", "77", "2.5"], ["Power", "BZ1", "77", "3.5"], ["", "BZ2", "77", ""]]
    assert [row[3] for row in texts(by_reportlab(pdf, Table(rows)))[1:]] == ["1.5", "", "2.5", "3.5", ""]


def test_headings_on_end_over_unruled_columns(pdf):
    head = ", ".join(f"rotate(-90deg, reflow: true)[{name}]" for name in RATES[0][1:])
    body = ", ".join(f'"{text}"' for row in RATES[1:] for text in row)
    source = f"#table(columns: 6, stroke: none, align: horizon, [Part number], {head}, table.hline(), {body})"
    assert texts(by_typst(pdf, source)) == RATES


def test_tables_abreast_with_level_rules_only(pdf):
    left, right = [[row[0], row[5]] for row in RATES[:4]], [row[:3] for row in RATES]
    tables = ", ".join(f"[{typst_table(rows, 'stroke: (x: none, y: 0.4pt)')}]" for rows in (left, right))
    assert [grid.texts for grid in grids(by_typst(pdf, f"#grid(columns: 2, gutter: 20pt, {tables})"))] == [left, right]


@pytest.mark.parametrize("heading", ["Diodes", "Assembly: A2 primary side controller and gate drive"])
def test_a_plain_heading_over_closely_set_rows(pdf, heading):
    rows = [RATES[0], [heading, *[""] * 5], *RATES[1:4], [heading, *[""] * 5], *RATES[4:]]

    def draw(canvas):
        canvas.setFont("Helvetica", 8)
        canvas.line(50, 697.5, 560, 697.5)
        for y, row in enumerate(rows):
            for x, text in enumerate(row):
                canvas.drawString(50 + 85 * x, 700 - 9.5 * y, text)

    assert texts(by_canvas(pdf, draw)) == rows


def test_a_number_set_right_against_the_next_column(pdf):
    rows = [["No.", "Part number", "Wafer process", "FIT"]]
    rows += [[str(n), f"AX{n}00", "Thin film on silicon", f"{n}.5"] for n in range(1, 6)]

    def draw(canvas):
        for y, row in enumerate(rows):
            canvas.drawRightString(97, 700 - 18 * y, row[0])
            for x, text in zip((100, 200, 350), row[1:], strict=True):
                canvas.drawString(x, 700 - 18 * y, text)

    assert texts(by_canvas(pdf, draw)) == rows


def test_a_subtable_under_a_table_in_the_same_frame(pdf):
    rows = [["Style", "", "Load", ""], ["All", "", "See below", ""], ["Subtable R", "", "Subtable T", ""]]
    rows += [["Cycles", "Factor", "Ambient", "Factor"], ["10", "0.85", "85", "0.7"], ["1", "0.9", "40", "0.85"]]
    spans = [("SPAN", (x, y), (x + 1, y)) for x in (0, 2) for y in range(3)]
    bold = [("FONT", (0, y), (-1, y), "Helvetica-Bold") for y in (0, 2, 3)]
    upper, lower = grids(by_reportlab(pdf, Table(rows, colWidths=70, style=GRID + spans + bold)))
    assert upper.texts == [["Style", "Load"], ["All", "See below"]]
    assert (lower.headers[3], lower.texts[2:]) == ("Subtable T Factor", rows[4:])


def test_the_numbers_of_columns_are_not_data(pdf):
    (grid,) = grids(ruled(pdf, [RATES[0], list("123456"), *RATES[1:]]))
    assert grid.texts[grid.header_rows :] == RATES[1:]


def test_a_page_with_nothing_on_it_says_so(pdf):
    with Pdf(by_canvas(pdf, lambda canvas: canvas.showPage())) as document:
        assert "blank, or the file is damaged" in document.page(1).remarks[0]
