"""Single parts: the kind that their evidence gives, and what is decoded from it."""

from pathlib import Path

import pytest

from sources.bom.families import families, settings
from sources.bom.kinds import class_and_kind, classes
from sources.bom.rules import items, table
from sources.vocabulary import load_vocabulary
from tests.bom.helpers import only_line, read

CASES = (Path(__file__).parent / "parts.txt").read_text(encoding="utf-8").splitlines()[1:]


@pytest.mark.parametrize("case", CASES, ids=range(2, len(CASES) + 2))
def test_a_part_is_classified_and_decoded(case, tmp_path):
    ref, value, footprint, description, kind, attributes = (cell.strip() for cell in case.split("|"))
    line = only_line(
        tmp_path, f"Designator\tQty\tValue\tFootprint\tDescription\n{ref}\t1\t{value}\t{footprint}\t{description}\n"
    )
    assert kind in (line.kind, line.part_class), (case, line.rule)
    for name, expected in (pair.split("=") for pair in attributes.split()):
        found = line.attributes.get(name, "")
        assert found == (
            pytest.approx(float(expected), abs=0) if isinstance(found, float) and expected else expected
        ), (case, name)
    assert line.origins.keys() == line.attributes.keys()


def test_every_rule_names_a_known_kind_and_compiles():
    targets = [row["target"] for name in ("words", "footprints") for row in table(name) if row["target"] != "-"]
    targets += [vote.split()[0] for row in table("prefixes") for vote in items(row["votes"])]
    for family in (family for group in families().values() for family in group):
        assert not family.compiled.match(""), family.pattern
        targets.append(family.target)
        for name, value in settings(family.settings).items():
            assert load_vocabulary().attributes[name].objection(value) is None
    assert {class_and_kind(target.removesuffix("?"))[0] for target in targets} == set(classes())
    assert {kind.part_class for kind in load_vocabulary().kinds.values()} < set(classes())


def test_the_deciding_rule_and_the_guesses_are_recorded(tmp_path):
    known, guessed = read(tmp_path, "Ref,Value\nQ1,BSS138\nC1,12\n").lines
    assert (known.rule, known.assumptions) == ("part number BSS138", [])
    assert guessed.rule == "designator prefix C"
    assert guessed.assumptions == [
        "the value 12 has no unit and was read as pF",
        "the exact kind is not stated; taken as capacitor.ceramic",
    ]


def test_a_part_that_cannot_be_told_is_kept_with_a_warning(tmp_path):
    line = read(tmp_path, "Ref,Qty,Value\nR1,1,1k\nZZ1,1,Widget\n").lines[1]
    assert (line.kind, line.part_class, line.counts) == (None, "other_electrical", True)
    assert [(problem.severity, problem.row) for problem in line.problems] == [("warning", 3)]


@pytest.mark.parametrize(
    ("ref", "text", "number"),
    [
        ("U1", "LM358", "LM358"),
        ("U1", "XYZ77A", "XYZ77A"),
        ("VD1", "Диод КД522Б дР3.362.029 ТУ", "КД522Б"),
        ("R1", "Резистор С2-33Н-0,125-1 кОм", "С2-33Н"),
        ("R1", "МЛТ-2-1 кОм", "МЛТ"),
        ("C1", "К10-17б-Н90-0,1 мкФ", "К10-17б"),
        ("R1", "4k7", ""),
        ("C1", "100nF", ""),
    ],
)
def test_the_type_name_becomes_the_part_number(ref, text, number, tmp_path):
    assert only_line(tmp_path, f"Поз. обозначение;Наименование\n{ref};{text}\n").part_number == number


def test_a_heading_gives_the_type_but_yields_to_a_lone_part(tmp_path):
    text = "Поз.;Наименование;Кол.\n;Резисторы С2-33Н;\nR1;0,25-1 кОм;1\nSA1;Тумблер МТ1;1\n"
    resistor, switch = read(tmp_path, text).lines
    assert (resistor.part_number, resistor.attributes) == (
        "С2-33Н",
        {"value": 1000, "origin": "cis", "rated_power": 0.25},
    )
    assert switch.kind == "switch.toggle"
