"""What shows in lists of full length: page breaks, totals, second sources, and sheets beside the list."""

import io
import zipfile

import openpyxl
import pytest

from models.messages import InputError
from sources.bom import read_bom
from tests.bom.helpers import counts, problems, read, write

GOST = ["Поз. обозначение", "Наименование", "Кол.", "Примечание"]
TWELVE = "Designator,Value,Qty,MPN\n" + "".join(f"R{n},{n}k,1,\n" for n in range(1, 13))


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "bom.xlsx")
    return read_bom(folder / "bom.xlsx")


def gost(folder, rows):
    return read(folder, ";".join(GOST) + "\n" + rows)


def test_a_part_runs_on_over_a_page_break(tmp_path):
    first = [GOST, ["C1", "К10-17б-0,1 мкФ", 1], ["R1, R2,", "С2-33Н-0,125-"], ["Изм.", "Лист", 1]]
    second = [[GOST[0], None, *GOST[1:]], ["R3", None, "1 кОм", 3], ["VD1", None, "КД522Б", 1]]
    bom = workbook(tmp_path, one=first, two=second)
    assert counts(bom) == {"capacitor": 1, "resistor": 3, "diode": 1}
    assert (bom.lines[1].sheet, bom.lines[1].refs, bom.lines[1].attributes["value"]) == (
        "one",
        ("R1", "R2", "R3"),
        1000,
    )


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("F1, F2,;Предохранитель;;\nF3;самовосстанавливающийся;;\n;MF-R050;3;\n", {"fuse": 3}),
        ("R1;МЛТ-1 кОм;1;\n;АБВГ.436234.002;2;\n", {"resistor": 1}),
        ("R1;МЛТ-1 кОм;1;\n;Схема электрическая принципиальная;1;3\n", {"resistor": 1}),
        ("C1-C5;К10-17б;5;\n;Допускается замена на К10-17а;5;\n", {"capacitor": 5}),
        ("R1;МЛТ;1;\nR2;МЛТ;1;\n;1. Элементы R2;;\n;не устанавливать.;;\n", {"resistor": 1, "not_fitted": 1}),
        ("R1;МЛТ;1;Отсутствует\nR2;МЛТ;-;\nR3;МЛТ;1;\n", {"resistor": 1, "not_fitted": 2}),
        (";Микросхемы;;\nDA1;АОТ110А;1;\n", {"led_opto": 1}),
    ],
)
def test_gost_rows(rows, expected, tmp_path):
    assert counts(gost(tmp_path, rows)) == expected


def test_a_text_box_anchored_in_a_cell_is_not_its_text(tmp_path):
    box = "<r><txbxContent><p><r><t>Изм. Лист 2</t></r></p></txbxContent></r>"
    rows = [GOST[:3], ["R1", "МЛТ-1 кОм", "1"]]
    table = "".join("<tr>" + "".join(f"<tc><p><r><t>{c}</t></r>{box}</p></tc>" for c in row) + "</tr>" for row in rows)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("word/document.xml", f"<document><body><tbl>{table}</tbl></body></document>")
    assert counts(read(tmp_path, content.getvalue())) == {"resistor": 1}


@pytest.mark.parametrize(
    "row",
    [
        "Solder joints,,612,",
        "Through-hole parts,,1,",
        ",Altogether,12,",
        ",OR 12k1,1,",
        ",,1,RC0603FR-0712KL",
        "编制,王,2020,",
    ],
)
def test_figures_and_second_sources_below_a_part_are_not_counted(row, tmp_path):
    assert counts(read(tmp_path, f"{TWELVE}{row}\n")) == {"resistor": 12}


def test_parts_without_numbered_designators_below_a_long_list_count(tmp_path):
    found = counts(read(tmp_path, f"{TWELVE},Printed circuit board,1,\nBUZZER,,1,\n"))
    assert found == {"resistor": 12, "non_electrical": 1, "other_electrical": 1}


def test_a_repeated_item_number_is_a_second_source(tmp_path):
    assert counts(read(tmp_path, "Item,Ref,Qty,MPN\n1,U1,1,LM358D\n1,U1,1,LM2904D\n2,U2,1,NE555\n")) == {"ic": 2}


@pytest.mark.parametrize(
    "text",
    [
        "Ref,Value,Type\nR1,1k,SMD\nR2,2k,DNS\n",
        "Ref,Value\nR1,1k\nJ1,USB-C/NC\n",
        "Ref,Value,Note\nR1,1k,do not solder by hand\nR2,2k,Do not solder\n",
        "Ref,Value,Note\nR1,1k,\nR2,2k,No se monta\n",
        "Ref,Value,Note\nR1,1k,\nR2,2k,No poner\n",
        "位号,值,是否焊接\nR1,1k,是\nR2,2k,否\n",
        "Item,Qty,Ref,Value\n1,1,R1,1k\nDNI,,R2,\n",
        "Ref,Value\n'R1,'1k\n'R2,'N.C.\n",
        "Ref|Value\n-|-\nR1|1k\nR2|2k\n\nNote: R2 is not fitted.\n\nNote: if U1 is used, R1 is not fitted.\n",
        "Ref|Value\n-|-\nR1|1k\n\n**Not populated**\n\nRef|Value\n-|-\nR2|2k\n",
        "<html><table><tr><th>Ref<th>Value<tr><td>R1<td>1k</table><h2>Optional components (DNF=Do Not Fit)</h2>"
        "<table><tr><th>Ref<th>Value<tr><td>R2<td>2k</table></html>",
    ],
)
def test_more_ways_to_leave_a_part_off(text, tmp_path):
    assert counts(read(tmp_path, text)) == {"resistor": 1, "not_fitted": 1}


def test_a_terminal_labelled_with_contacts_is_fitted(tmp_path):
    assert counts(read(tmp_path, "Ref,Value\nJ1,NO/COM/NC\nJ2,NC/NO\n")) == {"connector": 2}


def test_a_stated_batch_is_counted_for_one_board(tmp_path):
    batch = TWELVE.replace("k,1,", "k,100,")
    bom = read(tmp_path, "Board Qty:,100,,\n" + batch)
    assert counts(bom) == {"resistor": 12}
    assert "for 100 boards; one board is counted" in problems(bom, "warning")[0]
    assert counts(read(tmp_path, batch)) == {"resistor": 1200}


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (TWELVE.replace("k,1,", "k,0,"), "every quantity is 0"),
        (TWELVE.replace("MPN", "Placed").replace("k,1,", "k,1,FALSE"), "checklist"),
    ],
)
def test_a_column_that_would_leave_every_part_off_is_not_used(text, warning, tmp_path):
    bom = read(tmp_path, text)
    assert counts(bom) == {"resistor": 12}
    assert warning in problems(bom, "warning")[0]


def test_a_placement_sheet_yields_to_the_lists(tmp_path):
    header = ["Designator", "Comment", "Quantity"]
    placed = [["Designator", "Mid X", "Mid Y"], *([ref, 1, 2] for ref in ("R1", "R2", "D1", "FID1"))]
    bom = workbook(tmp_path, smd=[header, ["R1,R2", "1k", 2]], tht=[header, ["D1", "LED", 1]], cpl=placed)
    assert counts(bom) == {"resistor": 2, "led_opto": 1}


def test_russian_pcbnew_has_one_header_for_designator_and_value(tmp_path):
    text = "Код;Обозначение;Корпус;Количество;Обозначение\n1;U1;SOT-23-6;1;USBLC6-2SC6\n2;R1,R2;R_0603;2;1k\n"
    assert counts(read(tmp_path, text)) == {"diode": 1, "resistor": 2}


@pytest.mark.parametrize(
    "text",
    [
        "Name,Department,Location\nAnna Berg,Sales,B12\nTom Reed,Legal,C3\nIda Moss,Sales,D14\nLi Wei,IT,R2\n",
        "Name,Title,Location,Phone\nAnna Berg,Manager,B12,4411\nTom Reed,Driver,B14,4412\nIda Moss,Clerk,A7,4413\n",
        "Item,Location,Qty\nChair,B12,4\nDesk,C3,1\nShelf,D14,2\n",
    ],
)
def test_rooms_are_no_designators(text, tmp_path):
    with pytest.raises(InputError, match="no parts list"):
        read_bom(write(tmp_path, text))


def test_locations_of_parts_are_designators(tmp_path):
    assert counts(read(tmp_path, "Name,Location\n10k,R1\n100n,C1\nLM358,U1\n")) == {
        "resistor": 1,
        "capacitor": 1,
        "ic": 1,
    }
