"""Own columns, load sheets, parts.csv and their precedence."""

import pickle

import pytest

from models.messages import InputError
from sources.bom import part_key, read_bom, read_catalog, read_loads
from tests.bom.helpers import counts, only_line, problems, read, write

BOARD = (
    "Designator,Value,Footprint,Qty\nR1-R4,1k,R_0805_2012Metric,4\nC1,10uF/16V,C_0805_2012Metric,1\nU1,LM358,SOIC-8,1\n"
)


def test_a_line_keeps_its_place_and_only_what_was_stated(tmp_path):
    line = only_line(
        tmp_path, "Board\n\nref,qty,kind,value,stress,mode\nVT1-VT2,2,transistor.npn,,40%,Switching\n", name="a/b.csv"
    )
    assert (line.file, line.row, line.refs, line.qty, line.kind) == (
        "a/b.csv",
        4,
        ("VT1", "VT2"),
        2,
        "transistor.bipolar",
    )
    assert line.attributes == {"stress": 0.4, "mode": "switching"}
    assert line.origins == {"stress": "BOM", "mode": "BOM"}
    assert line.assumptions == line.problems == []


def test_the_textbook_module_reads_without_a_guess(shared):
    bom = read_bom(shared / "cases/textbook-module/parts.csv")
    assert sum(line.qty for line in bom.lines) == 486
    assert [line for line in bom.lines if line.assumptions or line.problems] == bom.problems == []


@pytest.mark.parametrize(
    ("column", "text", "cause"),
    [
        ("stress", "1.2", "cannot be above 1"),
        ("stress", "40", "cannot be above 1"),
        ("stress", "high", "must be a number"),
        ("stress", "nan", "must be a number"),
        ("temperature", "-300", "cannot be below -100"),
        ("rated_power", "0", "must be above 0"),
        ("rated_power", "5 V", "must be a number in W"),
        ("pins", "2.5", "whole number"),
        ("package", "wood", "use one of"),
        ("value", "ten", "must be a number in Ω"),
        ("value", "-10", "cannot be below 0"),
        ("qty", "-2", "whole number"),
        ("qty", "1.5", "whole number"),
        ("qty", "1e30", "whole number"),
        ("fitted", "maybe", "yes or no"),
        ("min_life_hours", '"25,000"', "can be 25 or 25000"),
    ],
)
def test_a_bad_cell_is_an_error_with_its_place(column, text, cause, tmp_path):
    line = only_line(tmp_path, f"ref,kind,{column}\nR1,resistor.film,{text}\n")
    (problem,) = line.problems
    assert (problem.severity, problem.file, problem.row, problem.column) == ("error", "bom.csv", 2, column)
    assert cause in problem.message
    assert column not in line.attributes
    assert line.qty == 1


def test_an_unknown_kind_is_an_error_and_a_class_is_a_guess(tmp_path):
    wrong, loose, chip, family = read(
        tmp_path, "ref,kind,case\nR1,resistor.flim,\nR2,Resistor,\nR3,resistor,0603\nT1,transformer,\n"
    ).lines
    assert wrong.kind is None
    assert "did you mean resistor.film" in wrong.problems[0].message
    assert (loose.kind, len(loose.assumptions), loose.problems) == ("resistor.film", 1, [])
    assert chip.kind == "resistor.chip"
    assert family.kind == "transformer.power"


def test_a_stated_kind_rates_what_would_be_set_aside(tmp_path):
    plain, stated = read(tmp_path, "Ref,Value,kind\nTP1,TestPoint,\nTP2,TestPoint,connector.board\n").lines
    assert (plain.counts, stated.counts) == (False, True)


@pytest.mark.parametrize(
    ("kind", "cells", "expected"),
    [
        ("resistor.film", {"power": "50 mW", "rated_power": "1/4"}, {"stress": 0.2}),
        ("resistor.film", {"voltage": "10", "value": "1k", "rated_power": "0.5"}, {"stress": 0.2}),
        ("resistor.film", {"power": "0.1", "rated_power": "1", "stress": "0.3"}, {"stress": 0.3}),
        ("capacitor.film", {"voltage": "12", "rated_voltage": "48"}, {"stress": 0.25, "voltage_stress": 0.25}),
        ("capacitor.film", {"voltage_stress": "0.6"}, {"stress": 0.6}),
        (
            "diode.rectifier",
            {"current": "0.5", "rated_current": "2", "voltage": "60", "rated_voltage": "100"},
            {"stress": 0.25, "voltage_stress": 0.6},
        ),
        (
            "diode.zener",
            {"current": "1mA", "rated_current": "10mA", "power": "0.2", "rated_power": "0.5"},
            {"stress": 0.4},
        ),
    ],
)
def test_the_load_follows_from_operating_and_rated_values(kind, cells, expected, tmp_path):
    line = only_line(tmp_path, f"ref,kind,{','.join(cells)}\nE1,{kind},{','.join(cells.values())}\n")
    assert {name: line.attributes[name] for name in expected} == pytest.approx(expected)
    assert line.problems == []


def test_an_operating_value_above_the_rating_is_an_error(tmp_path):
    bom = read(tmp_path, BOARD, loads=["ref,voltage\nC1,24\n"])
    assert problems(bom, "error") == [
        "loads1.csv, row 2, column voltage: voltage is 24 V, above the rated 16 V: the load 1.5 cannot be above 1"
    ]
    assert "stress" not in bom.lines[1].attributes


def test_an_operating_value_without_a_rating_is_reported(tmp_path):
    bom = read(tmp_path, "ref,kind,power\nVT1,transistor.bipolar,0.1\n")
    assert "no load without rated_power" in problems(bom, "warning")[0]


def test_precedence_runs_from_the_last_sheet_down_to_the_decoded(tmp_path):
    bom = "ref,part_number,tolerance,rated_voltage,temperature\nC1,GRM188R71H104KA93D,2,25,40\n"
    catalog = "part_number,rated_voltage,tolerance,value\ngrm188r71h104ka93d,35,1,220n\n"
    line = only_line(
        tmp_path, bom, catalog=catalog, loads=["ref,temperature,tolerance\nC1,50,3\n", "ref,temperature\nC1,60\n"]
    )
    found = {name: (line.attributes[name], line.origins[name]) for name in line.attributes}
    assert found["temperature"] == (60, "loads2.csv, row 2")
    assert found["tolerance"] == (3, "loads1.csv, row 2")
    assert found["rated_voltage"] == (25, "BOM")
    assert found["value"] == (220e-9, "parts.csv, row 2")
    assert found["dielectric"] == ("X7R", "decoded")


def test_a_sheets_operating_value_beats_the_boms_ratio(tmp_path):
    line = only_line(
        tmp_path, "ref,kind,stress,rated_power\nR1,resistor.film,0.9,1\n", loads=["Поз. обозначение;P, мВт\nR1;250\n"]
    )
    assert line.attributes["stress"] == 0.25


def test_a_sheet_splits_the_line_that_it_partly_covers(tmp_path):
    bom = read(tmp_path, BOARD, loads=["Designator;Load, %;fitted\nR2-R3;80;\nR4;;no\nR9;10;\n"])
    assert [(line.refs, line.qty, line.fitted, line.attributes.get("stress")) for line in bom.lines[:3]] == [
        (("R1",), 1, True, None),
        (("R2", "R3"), 2, True, 0.8),
        (("R4",), 1, False, None),
    ]
    assert problems(bom, "warning") == ["loads1.csv, row 4: bom.csv has no designator R9"]


def test_a_split_keeps_a_quantity_that_differs_from_the_designators(tmp_path):
    bom = read(tmp_path, 'Ref,Value,Qty\n"R1,R2,R3",1k,5\n', loads=["ref,stress\nR1,0.1\n"])
    assert [line.qty for line in bom.lines] == [1, 4]
    assert "the quantity is 5" in problems(bom, "warning")[0]


def test_the_fill_in_sheet_is_read_back(tmp_path):
    bom = "Ref,Qty,Value\nZZ1,1,Widget\n,2,=Gadget one\n,1,Gizmo\nR1,1,1k\n"
    sheet = (
        "ref,row,part_number,description,qty,effect_percent,why,kind,stress,rate_per_1e6h\n"
        "ZZ1,2,,Widget,1,,no kind,relay,,\n"
        ",3,,'=Gadget one,2,,no kind,,,0.5\n"
        ",4,,Something that has moved,1,,no kind,fuse,,\n"
        "R1,5,,1k,7,12.5,default load,,,\n"
    )
    found = read(tmp_path, bom, loads=[sheet])
    widget, gadget, gizmo, resistor = found.lines
    assert (widget.kind, widget.part_class, widget.problems) == ("relay.electromagnetic", "relay", [])
    assert (gadget.qty, gadget.attributes, gadget.problems) == (2, {"rate_per_1e6h": 0.5}, [])
    assert gizmo.kind is None
    assert (resistor.qty, resistor.attributes) == (1, {"value": 1000})
    assert [str(problem) for problem in found.problems] == [
        "loads1.csv, row 4: the row matches no line of bom.csv and was not used"
    ]


def test_a_sheet_mends_a_bad_cell(tmp_path):
    line = only_line(tmp_path, "ref,kind,stress\nR1,resistor.film,7\n", loads=["ref,stress\nR1,0.7\n"])
    assert line.attributes["stress"] == 0.7
    assert [problem.severity for problem in line.problems] == ["warning"]


def test_a_misspelt_column_is_reported(tmp_path):
    bom = read(tmp_path, "ref,kind,stres\nR1,resistor.film,0.1\n", loads=["ref,power,temprature\nR1,,50\n"])
    assert [text.rpartition(" ")[2] for text in problems(bom, "warning")] == ["temperature?", "stress?"]


@pytest.mark.parametrize("text", ["stress\n0.5\n", "ref,colour\nR1,red\n", ""])
def test_an_unusable_load_sheet_is_refused(text, tmp_path):
    with pytest.raises(InputError, match=r"^bom\.csv: "):
        read_loads(write(tmp_path, text))


def test_the_catalog_gives_kinds_and_digests_by_part(tmp_path):
    text = "part_number,kind,elements\nLM358,ic.hybrid,{}\nКД522Б,diode.switching,\n"
    first, second = (read_catalog(write(tmp_path, text.format(n), "parts.csv")) for n in (50, 51))
    assert first.digests[part_key("KД522Б")] == second.digests[part_key("кд522б")]
    assert first.digests["LM358"] != second.digests["LM358"]
    line = read_bom(write(tmp_path, BOARD), catalog=pickle.loads(pickle.dumps(first))).lines[2]
    assert (line.kind, line.attributes["elements"], line.part_key) == ("ic.hybrid", 50, "LM358")
    assert read_catalog(write(tmp_path, "part_number,kind\n")).digests == {}


def test_a_bad_catalog_cell_stops_only_its_lines(tmp_path):
    bom = read(tmp_path, BOARD, catalog="part_number,pins\nLM358,-8\nNE555,x\n")
    assert problems(bom, "error") == ["parts.csv, row 2, column pins: pins is -8, but cannot be below 1"]


def test_foreign_columns_that_share_our_names_do_no_harm(tmp_path):
    text = (
        "Designator,Comment,Package,Temperature,Quality,Mode,Length,Voltage,Power,Tolerance,Origin,Fit,Kind\n"
        "C1,100n,0603,-55..125°C,Automotive,Normal,1.6,50V,,+80/-20%,China,yes,Standard\n"
        "R1,10k,0805,-55~155,AEC-Q200,Normal,2.0,150V,1/4W,1%,Taiwan,yes,Standard\n"
    )
    bom = read(tmp_path, text)
    capacitor, resistor = bom.lines
    assert problems(bom, "error") == []
    assert capacitor.attributes == {"value": 1e-7, "case": "0603", "mounting": "surface", "rated_voltage": 50}
    assert (resistor.attributes["rated_power"], resistor.attributes["tolerance"]) == (0.25, 1)
    assert any("Power was read as the part's rating" in text for text in resistor.assumptions)


def test_an_export_can_carry_our_columns(tmp_path):
    text = "Designator,Comment,Footprint,power,rated_power,temperature,quality\n"
    text += "R1,1k,0805,25mW,0.125,70,5\nR2,1k,0805,,,900,\n"
    good, bad = read(tmp_path, text).lines
    assert [good.attributes[name] for name in ("stress", "temperature", "quality")] == [0.2, 70, "5"]
    assert bad.problems[0].column == "temperature"


def test_a_mapping_overrules_the_guess(tmp_path):
    text = "Wo,Wieviel,Was,Voltage,Qty\nC1,3,10uF 50V,10,999\n"
    line = only_line(tmp_path, text, columns={"ref": "wo", "qty": "Wieviel", "value": "Was", "voltage": "Voltage"})
    assert (line.qty, line.attributes["stress"]) == (3, 0.2)
    with pytest.raises(InputError, match="no column has that header"):
        read(tmp_path, text, columns={"ref": "Where"})
    with pytest.raises(InputError, match="not one of relbase's columns"):
        read(tmp_path, text, columns={"colour": "Was"})


@pytest.mark.parametrize(
    ("cells", "fitted"),
    [
        ("DNP,,1,", False),
        ("10k DNP,,1,", False),
        ("n/a,,1,", False),
        ("Open,,1,", False),
        ("10k,DNP,1,", False),
        (",n/a,1,", False),
        ("10k,,0,", False),
        ("10k,,DNP,", False),
        ("10k,,1,Do not fit", False),
        ("10k,,1,не устанавливать", False),
        ("NL/0,,1,", False),
        ("10k,,1,leave empty", False),
        ("10k,,1,устанавливать не нужно", False),
        ("10k,,1 (DNF),", False),
        ("10k,,1 (optional),", True),
        ("10k,,1,do not place near the heat sink", True),
        ("10k,,1,fit only when U3 is not installed", True),
        ("10k,N/A,1,", True),
        ("n/a,RC0603FR-0710KL,1,", True),
        ("10k,,1,fit by hand", True),
    ],
)
def test_not_fitted_marks(cells, fitted, tmp_path):
    line = only_line(tmp_path, f"Ref,Value,MPN,Qty,Notes\nR1,{cells}\n")
    assert (line.fitted, line.qty, line.problems) == (fitted, 1, [])


def test_rows_that_are_not_counted_or_are_repeated_are_reported(tmp_path):
    bom = read(tmp_path, "Ref,Qty,Value,Description\nR1,1,1k,\n,,Thing,of some sort\nR1,1,2k,\n")
    assert counts(bom) == {"resistor": 2}
    assert [text.split(":")[0] for text in problems(bom, "warning")] == ["bom.csv, row 3", "bom.csv, row 4"]


def test_a_librarys_numbers_do_not_become_attributes_by_their_name(tmp_path):
    bom = read(tmp_path, "Designator,Comment,Elements,Temperature,Load\nU1,LM358,2,85°C,40%\n")
    assert not {"elements", "temperature"} & bom.lines[0].attributes.keys()
    assert bom.lines[0].attributes["stress"] == 0.4
    assert [problem.column for problem in bom.problems] == ["Elements", "Temperature"]


def test_marks_for_several_variants_are_left_to_the_user(tmp_path):
    text = "Ref,Value,Basic,Full\nR1,1k,DNP,\nR2,1k,,DNP\nR3,1k,DNP,\n"
    bom = read(tmp_path, text)
    assert counts(bom) == {"resistor": 3}
    assert "Basic, Full" in problems(bom, "warning")[0]
    assert [line.fitted for line in read(tmp_path, text, columns={"not_fitted": "Full"}).lines] == [True, False, True]


def test_unquoted_commas_between_designators_are_mended(tmp_path):
    first, _ = read(tmp_path, "Ref,Value,Qty\nC1,C2,C3,100n,3\nR1,1k,1\n").lines
    assert (first.refs, first.attributes["value"], first.problems) == (("C1", "C2", "C3"), 1e-7, [])


def test_a_row_of_unlike_parts_is_split_by_class(tmp_path):
    bom = read(tmp_path, 'Ref,Value,Qty\nR1,1k,1\n"H1, H2, J1","Hole, Header",3\n')
    assert counts(bom) == {"resistor": 1, "non_electrical": 2, "connector": 1}


def test_a_mark_beside_a_designator_leaves_that_one_off(tmp_path):
    bom = read(tmp_path, 'Ref,Value,DNP\n"R1, R2 (DNP)",1k,${DNP}\n')
    assert [(line.refs, line.fitted) for line in bom.lines] == [(("R1",), True), (("R2",), False)]


@pytest.mark.parametrize(
    ("units", "stress", "power"),
    [(",-,,-,-,-,-", 0.5, 0.25), (",pcs,,-,mW,°C,pcs", 0.5, 250), (",[шт],,[%],[мВт],[°C],[-]", 50, 250)],
)
def test_a_row_of_units_under_the_header_applies_to_its_columns(tmp_path, units, stress, power):
    header = "ref,qty,kind,stress,rated_power,temperature,elements"
    bom = read(tmp_path, f"{header}\n{units}\nU1,1,ic.logic,{stress},{power},50,1000\n")
    assert [line.attributes for line in bom.lines] == [
        {"stress": 0.5, "rated_power": 0.25, "temperature": 50, "elements": 1000}
    ]
    assert not bom.problems
