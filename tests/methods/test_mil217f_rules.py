"""Junction temperatures, quality levels, the edges of tables, and what is said about each."""

from math import isnan

import pytest
from pytest import approx

from tests.rating import rate_one


def mil(kind, **attributes):
    return rate_one(kind, **{"method": "mil217f", **attributes})


@pytest.mark.parametrize(
    ("kind", "attributes", "rise"),
    [
        ("transistor.bipolar", {"self_heating": 3, "power": 1}, 3),
        ("transistor.bipolar", {"power": 0.5, "thermal_resistance": 12}, 6),
        ("transistor.bipolar", {"power": 0.5}, 35),
        ("transistor.bipolar", {"stress": 0.5, "rated_power": 0.2}, 7),
        ("transistor.bipolar", {"power": 2, "case": "Package_TO_SOT_THT:TO-220-3_Vertical"}, 10),
        ("transistor.bipolar", {"power": 0.5, "case": "SOT-23"}, 35),
        ("transistor.bipolar", {"power": 10, "rated_power": 100}, 135),
        ("transistor.bipolar", {}, 25),
        ("diode.rectifier", {"stress": 0.35}, 10),
        ("diode.suppressor", {"rated_power": 600}, 20),
        ("ic.logic", {}, 10),
        ("ic.logic", {"power": 0.1}, 8),
        ("ic.analog", {"power": 2, "rated_power": 5}, 135),
        ("ic.logic", {"power": 1, "package": "flat_pack"}, 22),
        ("ic.logic", {"power": 1, "package": "hermetic", "die_area": 0.2}, 11),
        ("ic.logic", {"power": 1, "package": "hermetic", "package_style": "pga"}, 20),
        ("ic.logic", {"power": 1, "package": "can", "die_area": 0.2, "pins": 8}, 70),
        ("ic.analog", {"power": 2, "case": "TO-220"}, 10),
        ("transistor.bipolar", {"hybrid_function": "digital", "stress": 0.1}, 25),
        (
            "diode.general",
            {"hybrid_function": "digital", "power": 1, "layer_resistance": 0.1, "die_area": 0.064516},
            10,
        ),
    ],
)
def test_junction_temperature(kind, attributes, rise):
    assert mil(kind, temperature=40, **attributes).quantities["Tj"] == approx(40 + rise)


def test_a_power_case_gives_the_rating_as_an_assumption():
    one = mil("transistor.mosfet", case="D2PAK")
    assert one.factors["application"] == 8
    assert "usual rating of a D2-PAK case" in one.said("assumption")
    assert mil("transistor.mosfet", case="D2PAK", rated_power=3).factors["application"] == 2


@pytest.mark.parametrize(
    ("kind", "given", "expected"),
    [
        *(
            ("ic.logic", *pair)
            for pair in {"1": 5.5, "3": 3.1, "5": 1, "7": 1, "9": 0.25, "JANTXV": 1, "lower": 10}.items()
        ),
        *(
            ("diode.zener", *pair)
            for pair in {"1": 8, "3": 2.4, "5": 1, "7": 0.7, "9": 0.7, "B-1": 2.4, "S": 0.7}.items()
        ),
        *(("resistor.film", *pair) for pair in {"1": 10, "3": 3, "5": 1, "7": 0.3, "9": 0.1, "B": 1, "D": 0.1}.items()),
        *(("capacitor.film", *pair) for pair in {"3": 3, "B": 1, "B-1": 3, "JANTX": 1, "plastic": 10}.items()),
        *(("switch.dip", *pair) for pair in {"commercial": 2, "3": 2, "JAN": 2, "5": 1, "S": 1}.items()),
        ("relay.electromagnetic", "5", 1.5),
        ("transistor.rf_fet", "plastic", 5),
    ],
)
def test_a_level_that_a_family_lacks_is_mapped_and_said(kind, given, expected):
    one = mil(kind, quality=given)
    assert one.factors["quality"] == expected
    assert f"quality {given} is taken as" in one.said("assumption")


@pytest.mark.parametrize(
    ("kind", "given", "expected"),
    [
        ("ic.logic", "B-1", 2),
        ("diode.zener", "lower", 5.5),
        ("capacitor.tantalum", "Weibull-B", 0.03),
        ("socket.ic", "MIL-SPEC", 0.3),
    ],
)
def test_a_familys_own_level_is_taken_as_it_is(kind, given, expected):
    one = mil(kind, quality=given)
    assert one.factors["quality"] == expected
    assert "quality" not in one.said("assumption")


@pytest.mark.parametrize("method", ["mil217f", "mil217f-count", "foreign"])
@pytest.mark.parametrize(
    ("kind", "attribute", "edge", "beyond"),
    [
        ("ic.flash", "elements", 2**20, 2**27),
        ("ic.microprocessor", "word_bits", 32, 64),
        ("ic.microprocessor", "elements", 200_000, 5e6),
        ("ic.pld", "gates", 20_000, 1e6),
        ("ic.analog", "elements", 10_000, 1e6),
    ],
)
def test_a_modern_ic_takes_the_edge_and_names_the_way_out(method, kind, attribute, edge, beyond):
    inside, outside = (mil(kind, method=method, pins=40, **{attribute: value}) for value in (edge, beyond))
    assert outside.rate == approx(inside.rate)
    assert not inside.said("warning")
    assert all(way in outside.said("warning") for way in ("fit", "rate_per_1e6h", "failures and device_hours"))


@pytest.mark.parametrize(
    ("kind", "attributes"),
    [("ic.pld", {"pins": 676}), ("ic.vhsic", {"feature_size": 0.028}), ("ic.logic", {"gates": 1e6})],
)
def test_other_signs_of_a_modern_ic(kind, attributes):
    assert "maker's fit" in mil(kind, **attributes).said("warning")


@pytest.mark.parametrize(
    ("kind", "attributes", "at_edge"),
    [
        ("diode.zener", {"temperature": -40}, {"temperature": 25, "self_heating": 0}),
        ("transistor.gaas_fet", {"output_power": 50}, {"output_power": 6}),
        ("ic.vhsic", {"feature_size": 0.028}, {"feature_size": 0.8}),
    ],
)
def test_outside_a_table_the_edge_is_taken_and_flagged(kind, attributes, at_edge):
    one = mil(kind, **attributes)
    assert one.rate == approx(mil(kind, **at_edge).rate)
    assert "that edge is taken" in one.said("warning")


def test_a_formula_is_extended_past_its_table_with_a_flag():
    one = mil("crystal", value=32_768)
    assert one.factors["base"] == approx(0.013 * 0.032768**0.23)
    assert "formula is extended" in one.said("warning")


@pytest.mark.parametrize(
    ("kind", "attributes", "reason"),
    [
        ("transistor.bipolar", {"power": 3}, "overstressed"),
        ("capacitor.aluminium", {"temperature": 110}, "overstressed"),
        ("capacitor.ceramic", {"voltage": 20, "rated_voltage": 16}, "voltage is above rated_voltage"),
        ("resistor.chip", {"power": 1, "rated_power": 0.25}, "power is above rated_power"),
        ("transformer.power", {"temperature": 100}, "overstressed"),
        ("transistor.rf_power", {"voltage_stress": 0.6}, "0.55"),
        ("opto.laser_diode", {"optical_stress": 0.97}, "0.95"),
        ("opto.laser_diode", {"stress": 0}, "above zero"),
        ("capacitor.ceramic", {"value": 0}, "above zero"),
        ("crystal", {"value": 0}, "above zero"),
        ("relay.electromagnetic", {"environment": "CL"}, "no value for relay, CL"),
        ("relay.electromagnetic", {"relay_construction": "bimetal"}, "no value for general, bimetal"),
        ("board.plated_holes", {}, "holes_wave"),
        ("board.surface_mount", {"environment": "ML"}, "no value for swing, ML"),
        ("ic.logic", {"screening": "1 12"}, "screening cannot be"),
        ("diode.general", {"hybrid_function": "linear", "power": 0.1, "hybrid_layers": "cheese"}, "list some of"),
        ("motor.general", {"temperature_cycle": "warm"}, "hours at degrees"),
        ("motor.general", {"temperature_cycle": "1h@20 1h@200"}, "overstressed"),
        ("diode.general", {"hybrid_function": "linear", "method": "foreign"}, "by mil217f"),
        ("ic.analog", {"hybrid_function": "linear", "method": "mil217f-count"}, "by mil217f"),
    ],
)
def test_refusals(kind, attributes, reason):
    one = mil(kind, **attributes)
    assert isnan(one.rate)
    assert reason in one.said("refusal")


def test_a_stated_rating_lifts_the_refusal():
    assert mil("capacitor.aluminium", temperature=110, max_temperature=125).rate > 0


def test_equipment_groups_map_silently_and_the_estimates_keys_with_an_assumption():
    assert mil("fuse", environment="ground_vehicle").rate == approx(0.08)
    assert "stands in" not in mil("fuse", environment="ground_vehicle").said("assumption")
    assert "NU stands in" in mil("fuse", environment="naval_unsheltered").said("assumption")


@pytest.mark.parametrize(
    "kind", ["transistor.igbt", "diode.bridge", "inductor.ferrite", "fuse.resettable", "switch.slide"]
)
def test_a_stand_in_is_said(kind):
    assert "stands in" in mil(kind).said("assumption")


def test_lineage_leads_to_the_scan():
    cells = {cell.id: cell for cell in mil("ic.logic", package="glass_dip").derivation.coefficients}
    assert (cells["mil217f/5.9/glass_dip/power"].page, cells["mil217f/5.9/glass_dip/power"].status) == (
        13,
        "transcribed",
    )
    assert mil("ic.logic").derivation.formula == "λp = (C1·πT + C2·πE)·πQ·πL"
