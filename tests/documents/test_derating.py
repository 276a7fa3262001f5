"""Expected limits are worked out from NASA EEE-INST-002's tables and their notes."""

import pytest

from models.derating import COLUMNS, check_derating, covered_kinds, rule_sets
from models.line import Line
from models.messages import InputError
from sources.documents import apply_document

NASA = "nasa-eee-inst-002"


def line(kind, fitted=True, **attributes):
    return Line("bom.csv", 2, ("X1",), 1, kind, "resistor", fitted, attributes=attributes)


def found(library, part, rules=NASA):
    return {f.quantity: pytest.approx(f.limit) for f in check_derating([part], rules, library).findings}


@pytest.mark.parametrize(
    ("kind", "attributes", "limits"),
    [
        ("capacitor.ceramic_chip", {"stress": 0.6, "temperature": 110}, {}),
        ("capacitor.ceramic_chip", {"voltage": 35, "rated_voltage": 50, "temperature": 40}, {"voltage": 0.6}),
        ("capacitor.film", {"voltage_stress": 0.7, "temperature": 90}, {"voltage": 0.6, "temperature": 85}),
        ("capacitor.tantalum_wet", {"stress": 0.55, "temperature": 90}, {"voltage": 0.5}),
        ("resistor.chip", {"stress": 0.5, "voltage_stress": 0.9, "temperature": 94}, {"power": 0.3, "voltage": 0.8}),
        ("resistor.chip", {"stress": 0.01, "temperature": 120}, {"power": 0}),
        ("resistor.wirewound", {"stress": 0.4, "tolerance": 0.5, "temperature": 25}, {"power": 0.35}),
        ("resistor.wirewound_power", {"stress": 0.7, "temperature": 25}, {"power": 0.6}),
        ("fuse", {"current": 0.2, "value": 0.5, "temperature": 75}, {"current": 0.3}),
        ("fuse", {"stress": 0.6, "rated_current": 30, "temperature": 25}, {"current": 0.5}),
        ("switch.toggle", {"stress": 0.35, "load_type": "inductive", "temperature": 86}, {"current": 0.3}),
        ("relay.electromagnetic", {"stress": 0.7, "operations_per_hour": 5, "temperature": 50}, {"current": 0.612}),
        ("diode.rectifier", {"temperature": 100, "power": 1, "thermal_resistance": 30}, {"junction": 125}),
        ("transistor.bipolar", {"temperature": 90, "self_heating": 25, "max_temperature": 150}, {"junction": 110}),
        ("ic.analog", {"temperature": 90, "package": "plastic"}, {"junction": 85}),
        ("ic.logic", {"temperature": 100, "package": "ceramic", "stress": 1}, {}),
    ],
)
def test_nasa_s_limits(library, kind, attributes, limits):
    assert found(library, line(kind, **attributes)) == limits


def test_a_finding_names_its_cell(library):
    result = check_derating([line("resistor.film", stress=0.7)], NASA, library, temperatures=40)
    (finding,) = result.findings
    assert (finding.source.id, finding.source.page) == (f"{NASA}/derating/resistor.film/power", 256)
    assert finding.message == f"the power is 0.7 of the rating, where {NASA} allows 0.6"
    assert f"{NASA}/derating/resistor.film/knee" in result.coefficient_ids
    assert (NASA, "derating") in result.tables


def test_what_is_not_stated_is_not_a_pass(library):
    lines = [
        line("capacitor.ceramic"),
        line("capacitor.aluminium", stress=0.9),
        line("resistor.chip", stress=0.2),
        line("switch.toggle", stress=0.5),
        line("switch.toggle", stress=0.2),
        line("capacitor.ceramic", fitted=False, stress=1),
    ]
    result = check_derating(lines, NASA, library, [40] * 6)
    assert [(entry.why, entry.missing) for entry in result.unchecked] == [
        ("not_stated", ("stress",)),
        ("no_rule", ()),
        ("partly", ("voltage_stress",)),
        ("partly", ("load_type",)),
    ]
    assert (result.passed, result.findings) == (1, [])
    assert check_derating([line("capacitor.tantalum", stress=0.4)], NASA, library).unchecked[0].missing == (
        "temperature",
    )


def test_fuses_of_different_ratings_do_not_share_a_limit(library):
    fuses = [line("fuse", stress=0.42, value=value, temperature=25) for value in (2, 0.25, 2)]
    assert [finding.line for finding in check_derating(fuses, NASA, library).findings] == [fuses[1]]


def test_the_textbook_s_guideline(library):
    rules = "textbook-derating"
    assert found(library, line("connector.board", stress=0.61), rules) == {"load": 0.6}
    assert found(library, line("diode.zener", current=1, rated_current=10, power=0.7, rated_power=1), rules) == {
        "load": 0.6
    }
    assert found(library, line("resistor.film", power=0.6, rated_power=1), rules) == {}
    assert found(library, line("ic.logic", stress=0.9), rules) == {}


def test_shipped_rows_and_columns_are_all_understood(library):
    assert rule_sets(library) == [NASA, "textbook-derating"]
    for name in rule_sets(library):
        for cell in library.handbooks[name].tables["derating"].cells:
            assert covered_kinds(cell.row_key, library.vocabulary)
            assert cell.unit == COLUMNS[cell.column_key]


def test_an_unknown_rule_set(library):
    with pytest.raises(InputError, match=f"use one of: {NASA}"):
        check_derating([], "esa", library)


def test_a_user_s_document_adds_a_rule_set(load, library):
    rows = "Part,Voltage (%),Power\nCapacitors,50,\nMOSFET,80,40%\n"
    ours = apply_document(library, load(rows, use="derating", columns={"voltage": "Voltage", "power": "Power"}))
    assert "acme" in rule_sets(ours)
    assert found(ours, line("capacitor.mica", stress=0.55), "acme") == {"voltage": 0.5}
    assert found(ours, line("transistor.mosfet", stress=0.5, voltage_stress=0.7), "acme") == {"power": 0.4}
    with pytest.raises(InputError, match="widget is no kind of part"):
        load(use="derating", columns={"voltage": "Voltage"}, rows={"widget": "MOSFET"})
