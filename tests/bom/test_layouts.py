"""Lists whose rows cannot be taken one by one: groups, blocks, sections and other tables among the parts."""

import pytest

from models.messages import InputError
from sources.bom import read_bom
from sources.bom.votes import _words
from tests.bom.helpers import counts, only_line, problems, read, write

GOST = "Поз. обозначение;Наименование;Кол.\n"
GROUPED = GOST + (
    "C1;Конденсатор К50-35;1\nR1;Резистор МЛТ;1\n"
    "A1...A3;Канал усиления;3\nR1, R2;Резистор С2-23;2\nVT1;Транзистор КТ315;1\n"
    "A4;Фильтр;1\nC1;Конденсатор К73-17;1\n"
)


def test_a_functional_group_is_multiplied(tmp_path):
    bom = read(tmp_path, GROUPED)
    assert counts(bom) == {"capacitor": 2, "resistor": 7, "transistor": 3}
    assert bom.lines[3].refs == ("A1-VT1", "A2-VT1", "A3-VT1")
    assert [text.rpartition("by ")[2] for text in problems(bom, "warning")] == ["3", "1"]


def test_a_load_sheet_reaches_one_copy_of_a_group(tmp_path):
    bom = read(tmp_path, GROUPED, loads=["ref,stress\nA2-R1 A3-R1,0.7\nR1,0.2\n"])
    loaded = {line.refs: line.attributes["stress"] for line in bom.lines if "stress" in line.attributes}
    assert loaded == {("R1",): 0.2, ("A2-R1", "A3-R1"): 0.7}
    assert len(problems(bom, "warning")) == 2


@pytest.mark.parametrize(("name", "warnings"), [("Модуль питания МДМ30", 0), ("Усилитель", 1)])
def test_units_at_the_head_of_a_list_multiply_nothing(name, warnings, tmp_path):
    bom = read(tmp_path, f"{GOST}A1, A2;{name};2\nR1;Резистор МЛТ;1\n")
    assert [line.qty for line in bom.lines] == [2, 1]
    assert len(problems(bom, "warning")) == warnings


def test_groups_keep_to_the_limit_of_designators(tmp_path):
    with pytest.raises(InputError, match="designators, which is the limit"):
        read(tmp_path, f"{GOST}R1;Резистор;1\nA1-A9000;Канал;9000\nR1-R9000;Резистор;9000\n")


@pytest.mark.parametrize("header", ["Resistors,,,Capacitors,", "Part,Value,,Part,Value"])
def test_blocks_side_by_side_all_count(header, tmp_path):
    bom = read(tmp_path, f"{header}\nR1,1k,,C1,10n\nR2,2k,,C2,22n\nR3,3k,,,\n")
    values = {line.refs[0]: line.attributes["value"] for line in bom.lines}
    assert values == {"R1": 1e3, "R2": 2e3, "R3": 3e3, "C1": 1e-8, "C2": 2.2e-8}


def test_footprints_and_shop_codes_are_no_second_block(tmp_path):
    assert counts(read(tmp_path, "R1,1k,R0603,C21190,x\nR2,2k,R0805,C17604,y\n")) == {"resistor": 2}


def test_another_markdown_table_is_not_counted(tmp_path):
    text = (
        "|Qty|Part|Ref|\n|-|-|-|\n|1|10k|R1|\n\n|||More|\n|-|-|-|\n|1|1k|R2|\n\n|Pin|Use|To|\n|-|-|-|\n|PA0|PWM|Q1|\n"
    )
    bom = read(tmp_path, text)
    assert counts(bom) == {"resistor": 2}
    assert any("starts in row 9" in text for text in problems(bom, "warning"))


def test_documents_with_a_quantity_are_no_parts(tmp_path):
    text = (
        "Поз.;Обозначение;Наименование;Кол.\n;;Документация;\n;АБВГ.123456.001 СБ;Сборочный чертеж;1\n"
        ";;Резисторы;\n;;ОЖ0.467.173 ТУ;\n1;;С2-33Н-0,25-1 кОм;2\n"
    )
    bom = read(tmp_path, text)
    assert (counts(bom), problems(bom, "warning")) == ({"resistor": 2}, [])


def test_totals_and_uninstalled_sections(tmp_path):
    text = "Ref,Qty,Value\nR1 R2,2,1k\n,2,parts in total\nUninstalled components,,\nR3,1,1k\n"
    assert counts(read(tmp_path, text)) == {"resistor": 2, "not_fitted": 1}


def test_an_underlined_heading_is_not_cut_into_columns(tmp_path):
    header = "Quantity  References  Value\n"
    text = (
        f"{header}2         R1, R2      1k\n\n1 Integrated Circuits\n{'-' * 21}\n{header}1         U1          NE555\n"
    )
    assert counts(read(tmp_path, text)) == {"resistor": 2, "ic": 1}


def test_quantities_for_a_batch_are_kept_and_pointed_out(tmp_path):
    text = "Ref,Qty,Value\nR1 R2,20,1k\nR3,10,2k\nC1,10,1n\n"
    bom = read(tmp_path, text)
    assert counts(bom) == {"resistor": 30, "capacitor": 10}
    assert any("as if for 10 boards" in text for text in problems(bom, "warning"))
    assert counts(read(tmp_path, text, columns={"ignored": "Qty"})) == {"resistor": 3, "capacitor": 1}


def test_comment_and_designation_beside_a_value_column(tmp_path):
    bom = read(tmp_path, "Designator,Comment,Value\nD1,LM358,\nR1,0R(NC),0R\n")
    assert counts(bom) == {"ic": 1, "not_fitted": 1}
    line = only_line(tmp_path, "Repère;Désignation;Valeur\nP1 à P3 et P7;Potentiomètre;47k\n")
    assert (line.refs, line.kind) == (("P1", "P2", "P3", "P7"), "resistor.variable")


def test_a_part_number_of_n_a_leaves_off_only_a_part_with_no_value(tmp_path):
    bom = read(tmp_path, "Ref,Description,MPN\nR1,Resistor,n/a\nR2,Resistor 10k,n/a\nFID1,Fiducial,n/a\n")
    assert [line.fitted for line in bom.lines] == [False, True, True]
    assert any("n/a" in text for text in bom.lines[1].assumptions)


@pytest.mark.parametrize("cells", ['C1,"2,200uF"', "C1,10MF", "R1,1m"])
def test_a_value_with_two_readings_is_shown_as_a_guess(cells, tmp_path):
    assert any("ambiguous" in text for text in only_line(tmp_path, f"Ref,Value\n{cells}\n").assumptions)


def test_prices_in_euros_do_not_pass_for_cyrillic(tmp_path):
    text = "Bauteil;Wert;Preis\nC1;47µF;0,10 €\n" + "".join(f"R{n};1k;0,08 €\n" for n in range(1, 9))
    assert read_bom(write(tmp_path, text, encoding="cp1252")).lines[0].attributes["value"] == 47e-6


def test_colours_do_not_make_a_parts_list(tmp_path):
    with pytest.raises(InputError, match="no parts list"):
        read(tmp_path, "Item,Qty\nOrange juice,2\nRed wine,1\nMilk,1\n")


def test_no_phrase_hides_a_word_behind_its_plural():
    tokens = _words().tokens
    assert [token for token in tokens if len(token) > 3 and token.endswith("s") and token[:-1] in tokens] == []


def test_one_variant_of_a_group_specification_is_counted(tmp_path):
    text = "Поз.;Наименование;Кол. на исполн.;;Примечание\n;;-;01;\n1;Резистор МЛТ;2;3;\n2;Диод КД522;;1;\n"
    bom = read(tmp_path, text)
    assert counts(bom) == {"resistor": 2}
    assert any("has variants" in text for text in problems(bom, "warning"))
    assert counts(read(tmp_path, text, columns={"qty": "исп. 01"})) == {"resistor": 3, "diode": 1}


def test_spares_in_a_list_of_bought_parts_are_not_counted(tmp_path):
    text = "Наименование;Количество;;;Примечание\n;на изделие;в комплекты;всего;\nВставка плавкая ВП1-1;1;2;3;\n"
    bom = read(tmp_path, text)
    assert (counts(bom), problems(bom, "error")) == ({"fuse": 1}, [])
