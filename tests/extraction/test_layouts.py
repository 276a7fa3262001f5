import pytest
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, Table

from sources.extraction.fonts import character, cyrillic_fonts, true_sizes
from tests.extraction.reports import grouped_report, random_report
from tests.extraction.typeset import (
    GRID,
    RATES,
    by_canvas,
    by_chromium,
    by_reportlab,
    by_typst,
    grids,
    ruled,
    texts,
    typst_table,
)


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "test.pdf"


def marked_up(text):
    return Paragraph(text, getSampleStyleSheet()["Normal"])


@pytest.mark.parametrize("seed", [*range(14), 198, 599, 656])
def test_reports_in_many_styles(pdf, seed):
    source, rows = random_report(seed)
    assert [(grid.texts, grid.header_rows) for grid in grids(by_typst(pdf, source))] == [(rows, 1)]


@pytest.mark.parametrize("seed", range(10, 25))
def test_grouped_headers_and_merged_labels(pdf, seed):
    source, body = grouped_report(seed)
    (grid,) = grids(by_typst(pdf, source))
    assert grid.texts[grid.header_rows :] == body
    assert grid.headers[-4:-1] == ["Failure rate (FIT) 60% CL", "Failure rate (FIT) 90% CL", "Life test Units"]


def test_a_cell_keeps_its_raw_text_page_and_box(pdf):
    def draw(canvas):
        canvas.showPage()
        canvas.grid([100, 200, 300], [700, 680, 660])
        canvas.setFont("Helvetica", 10)
        for x, y, text in [(105, 685, "Type"), (205, 685, "Factor"), (105, 665, "Wet"), (205, 665, "0.40 3/")]:
            canvas.drawString(x, y, text)

    cell = grids(by_canvas(pdf, draw), 2)[0].rows[1][1]
    assert (cell.text, cell.raw_text, cell.marks, cell.page) == ("0.40", "0.40 3/", ("3/",), 2)
    # A4 is 841.9 points high, and the text is 30.6 wide in Helvetica.
    assert cell.box == pytest.approx((205, 841.9 - 665 - 8, 235.6, 841.9 - 665 + 2), abs=0.5)


def test_rows_stacked_in_one_cell_are_parted_and_wrapped_text_is_not(pdf):
    rows = [
        ["Style", "Description", "Power", "T"],
        ["AB\n   1%\n   0.5%", "Accurate", "\n0.6\n0.35", "\n137\n132"],
        ["CD", "Power type,\nchassis mounted", "0.5", "160"],
        ["EF", "Wet slug", "0.6\n0.4", "70\n110"],
    ]
    assert texts(ruled(pdf, rows, ("VALIGN", (0, 0), (-1, -1), "TOP")))[1:] == [
        ["AB 1%", "Accurate", "0.6", "137"],
        ["AB 0.5%", "Accurate", "0.35", "132"],
        ["CD", "Power type, chassis mounted", "0.5", "160"],
        ["EF", "Wet slug", "0.6", "70"],
        ["EF", "Wet slug", "0.4", "110"],
    ]


def test_a_lone_number_is_not_copied_into_an_empty_row(pdf):
    rows = [["Part", "Hours", "FIT"], ["A1\nA2", "10\n20", "1.5\n2.5"], ["B1\nB2", "30\n40", "3.5"], ["C1", "50", "4"]]
    assert texts(ruled(pdf, rows, ("VALIGN", (0, 0), (-1, -1), "TOP")))[3:5] == [["B1", "30", "3.5"], ["B2", "40", ""]]


def test_exponents_are_told_from_footnote_marks(pdf):
    cells = ["per 10<super>6</super> h", "1.12 x 10<super>-14</super>", "0.5<super>2</super>", "110<super>3</super>"]
    cells += ["LM10<super>1</super>", "cm<super>2</super>", "12*", "0.5 (Note 2)", "55<super>o</super>C"]
    found = texts(ruled(pdf, [["Item", "Text"], *([f"row {i}", marked_up(cell)] for i, cell in enumerate(cells))]))
    expected = ["per 10⁶ h", "1.12 x 10⁻¹⁴", "0.5", "110", "LM10", "cm²", "12", "0.5", "55°C"]
    assert [row[1] for row in found[1:]] == expected


def test_russian_with_superior_figures_and_mathematics(pdf):
    source = """#table(columns: 3, [Тип], [$lambda$, ×10#super[−6] 1/ч], [Ток, А],
        [Диоды], [0,091#super[1]], [> 1 ≤ 5], [КТ315#super[2)]], [1,2·10#super[-3]], [до 1])"""
    assert texts(by_typst(pdf, source)) == [
        ["Тип", "λ, ×10⁻⁶ 1/ч", "Ток, А"],
        ["Диоды", "0,091", "> 1 ≤ 5"],
        ["КТ315", "1,2·10⁻³", "до 1"],
    ]


def test_the_symbol_font(pdf):
    assert texts(ruled(pdf, [["Part", marked_up("λ π Δ ≤ ≥ Ω")], ["A", "1"]]))[0][1] == "λ π Δ ≤ ≥ Ω"
    assert character("\uf06c", "ABCDEF+SymbolMT", 0.549) + character("\uf0b0", "Arial", 0.4) == "λ°"
    assert character("(cid:68)", "Symbol", 0.612) == "Δ"
    assert character("(cid:79)", "ABCDEF+SymbolMT", 0.549) == "λ"
    assert character("(cid:68)", "Arial", 0.5) == "\ufffd"


def test_cyrillic_under_western_names():
    chars = [{"text": text, "fontname": font} for font, word in (("A", "Òàáëèöà"), ("B", "Qualité")) for text in word]
    assert cyrillic_fonts(chars) == {"A"}
    assert "".join(character(text, "A", 0.5, cyrillic=True) for text in "Òàáëèöà") == "Таблица"


def test_a_font_that_misstates_its_size():
    chars = [
        {"text": "a", "upright": True, "fontname": f, "width": 5, "height": h} for f, h in (("T3", 0.12), ("B", 10))
    ]
    assert true_sizes(chars) == {"T3": 10}


def test_shading_watermark_and_furniture_make_no_rows_or_tables(pdf):
    def draw(canvas):
        canvas.rect(20, 20, 555, 800)
        canvas.grid([30, 200, 400, 565], [815, 795])
        canvas.setFillGray(0.9)
        for y in range(600, 708, 9):
            canvas.rect(62, y, 60, 9, stroke=0, fill=1)
        canvas.setFillGray(0)
        table = Table(RATES, style=GRID)
        table.wrapOn(canvas, 500, 500)
        table.drawOn(canvas, 60, 600)
        canvas.rotate(40)
        canvas.drawString(520, 380, "PRELIMINARY 2026")

    assert texts(by_canvas(pdf, draw)) == RATES


def test_bold_that_is_faked_by_overprinting(pdf):
    def draw(canvas):
        for shift in (0, 0.25):
            table = Table(RATES, style=GRID)
            table.wrapOn(canvas, 500, 500)
            table.drawOn(canvas, 60 + shift, 600)

    assert texts(by_canvas(pdf, draw)) == RATES


@pytest.mark.parametrize("angle", [90, -90])
@pytest.mark.parametrize("options", ["", "stroke: none"])
def test_a_sideways_table_on_an_upright_page(pdf, angle, options):
    source = f"#lorem(80)\n#rotate({angle}deg, reflow: true)[{typst_table(RATES, options)}]"
    (grid,) = grids(by_typst(pdf, source))
    assert grid.texts == RATES
    left, top, right, bottom = grid.rows[2][0].box
    assert bottom - top > 3 * (right - left)


def test_headings_that_stand_on_end(pdf):
    source = "#table(columns: 2, [Part], rotate(-90deg, reflow: true)[Test hours], [A1], [1000], [B2], [2000])"
    assert texts(by_typst(pdf, source)) == [["Part", "Test hours"], ["A1", "1000"], ["B2", "2000"]]


def test_columns_within_one_ruled_column(pdf):
    style = [("BOX", (0, 0), (-1, -1), 1, "black"), ("LINEAFTER", (0, 0), (0, -1), 1, "black")]
    assert texts(by_reportlab(pdf, Table(RATES, style=style))) == RATES


def test_a_table_beside_running_text(pdf):
    rows = [row[::5] + row[4:5] for row in RATES]
    assert texts(by_typst(pdf, f"#columns(2)[#lorem(150) #colbreak() {typst_table(rows, 'stroke: none')}]")) == rows


def test_long_descriptions_in_lower_case_are_not_taken_for_prose(pdf):
    rows = [["Описание", "Тип", "FIT"]] + [
        ["диод малой мощности в стеклянном корпусе", f"КД{n}", "2,5"] for n in range(12)
    ]
    assert texts(by_typst(pdf, typst_table(rows, "stroke: none, inset: (x: 8pt, y: 3pt)"))) == rows


def test_a_typewritten_table(pdf):
    source = "```\nPart        Qty   Lambda\n----------  ----  --------\nResistor RM   12  0.004400\nIC linear      1  0.210000\n```"  # noqa: E501
    expected = [["Part", "Qty", "Lambda"], ["Resistor RM", "12", "0.004400"], ["IC linear", "1", "0.210000"]]
    assert texts(by_typst(pdf, source)) == expected


def test_prose_and_lists_are_no_table(pdf):
    source = "#set par(justify: true)\n#lorem(90)\n- one\n- two\n- three\n+ a\n+ b\n+ c\n#columns(2, lorem(900))"
    assert grids(by_typst(pdf, source)) == []


def test_a_browser_s_print(pdf):
    rows = [
        ["Ref", "Description", "Rate"],
        ["C1", "Capacitor, ceramic, general purpose", "0.0123"],
        ["R1", "Film", "7"],
    ]
    table = "".join("<tr>" + "".join(f"<td>{text}" for text in row) for row in rows)
    styles = ["td {border: 1px solid}", "td {border-bottom: 1px solid}", "tr:nth-child(even) {background: #ddd}"]
    html = "<style>* {print-color-adjust: exact} td {padding: 3px 9px; max-width: 120px}</style>" + "".join(
        f"<style>#t{i} {style}</style><h3>Part {i}</h3><table id=t{i}>{table}</table>" for i, style in enumerate(styles)
    )
    assert [grid.texts for grid in grids(by_chromium(pdf, html))] == [rows] * 3
