"""Each model of table 5.1 against a calculation written out here from the book's formulas and tables."""

import csv
import math
from math import exp, log10

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from models.assessment import assess
from sources.devices import Context, load_device
from sources.handbooks import shipped_library
from tests.conftest import ROOT
from tests.rating import rate_one

# Exact values of the book's worked example (its section 7.3), recomputed without rounding.
TEXTBOOK = [
    *(11.065221, 3.172806, 60.201467, 24.356716, 22.942877, 5.416751, 5.096438, 0.463300, 3.969477),
    *(0.738802, 1.377754, 6.962735, 1.229546, 1.928121, 0.785209, 0.625444, 1.239019),
]


def assessed(path):
    return assess([load_device(path, Context(shipped_library()))], shipped_library())[0]


def test_the_worked_example():
    result = assessed(ROOT / "examples/portfolio/devices/textbook-module/device.yaml")
    assert [line.rate for line in result.lines] == pytest.approx(TEXTBOOK, rel=2e-6)
    found = result.indices
    assert found.rate_per_1e6h == pytest.approx(151.5717, abs=1e-4)
    assert (found.mtbf_hours, found.reliability, found.gamma_hours) == pytest.approx(
        (6597.54, 0.85936, 338.41), rel=1e-5
    )
    assert found.complete
    assert result.verdict == "pass"
    assert not result.doubts


def test_the_worked_example_as_it_was_handed_over(shared):
    case = shared / "cases/textbook-module"
    with (case / "expected.csv").open(encoding="utf-8") as file:
        expected = [float(row["exact_rate_per_1e6h"]) for row in csv.DictReader(file)]
    assert [line.rate for line in assessed(case / "device.yaml").lines] == pytest.approx(expected, rel=1e-5)


def junction(a, nt, power, t, s):
    kelvin = 273 + t + 150 * s
    return a * exp(nt / kelvin + (kelvin / 448) ** power)


def capacitor(a, b, nt, g, ns, h, t=50, s=0.5):
    return a * ((s / ns) ** h + 1) * exp(b * ((t + 273) / nt) ** g)


def resistor(a, b, nt, g, ns, j, h, t=50, s=0.5):
    return a * exp(b * ((t + 273) / nt) ** g) * exp((s / ns * ((t + 273) / 273) ** j) ** h)


def opto(s, m, hot, rated):
    return s**m * exp(0.6 / 8.625e-5 * (1 / (rated + 273) - 1 / (hot + 273)))


def choke(t, s):
    d = max(t, 50) - 50
    return 0.46 + 0.012 * d**1.3 + 0.54 * s**3.5 * exp(0.2 * d**0.8)


DIODE, TRANSISTOR = junction(44.1025, -2138, 17.7, 50, 0.5), junction(5.2, -1162, 13.8, 50, 0.5)
SWITCH = 7 * (323 / (85 + 348)) ** 12 * exp((1.25 * 0.5) ** 2)
RELAY = 0.1951 * exp((323 / 352) ** 15.7) * exp((0.5 / 0.8) ** 2)
JOINT = 0.061 * 50 - 0.525

# At 50 °C, half load, ground_fixed (Зов) and acceptance level 3; each ends with its Kэ and Kп.
CASES = [
    ("ic.logic", {"elements": 1000, "package": "ceramic", "technology": "cmos", "supply_voltage": 12},
     0.023 * 0.045 * exp(3.1 * 0.5) * exp(0.021 * 25) * 0.336 * 1000**0.288 * 3 * 1.5 * 3.1),
    ("ic.eeprom", {"elements": 65536, "package": "plastic", "supply_voltage": 15, "stress": None},
     0.018 * exp(0.021 * 25) * 1.113 * 65536**0.128 * 3 * 10 * 1.5 * 3.1),
    ("ic.hybrid", {"elements": 50, "package": "metal", "technology": "bipolar", "stress": None},
     0.043 * exp(0.024 * 25) * 0.796 * 50**0.12 * 1.5 * 3.1),
    ("diode.rectifier", {"rated_current": 5, "voltage_stress": 0.8},
     0.091 * DIODE * 1.5 * 1.0 / (2.11 - 1.11 * 0.8) * 1.5 * 2.4),
    ("diode.bridge", {"rated_current": 3, "voltage_stress": 0.6}, 0.21 * DIODE * 1.5 * 0.8 * 0.7 * 1.5 * 2.4),
    ("diode.varicap", {"rated_power": 0.1, "voltage_stress": 0.3}, 0.022 * DIODE * 1.0 * 0.5 * 0.7 * 1.5 * 2.4),
    ("diode.zener", {}, 0.0041 * junction(2.1935, -800, 14, 50, 0.5) * 1.7 * 2.4),
    ("diode.microwave", {"rated_current": 0.1}, 0.162 * DIODE * 0.6 * 1.3 * 5),
    ("diode.microwave_schottky", {"rated_current": 0.1}, 0.162 * DIODE * 0.6 * 1.3 * 1.8),
    ("transistor.bipolar", {"rated_power": 30, "voltage_stress": 0.7, "mode": "high_voltage"},
     0.044 * TRANSISTOR * 1.5 * 1.3 / (2.42 - 2.09 * 0.7) * 1.5 * 2.4),
    ("transistor.rf_bipolar", {"rated_power": 1, "voltage_stress": 0.4, "mode": "oscillator"},
     0.064 * TRANSISTOR * 0.7 * 0.5 * 0.5 * 2 * 2),
    ("transistor.mosfet", {"mode": "linear"}, 0.065 * TRANSISTOR * 1.5 * 1.3 * 2.4),
    ("transistor.gaas_fet", {}, 0.578 * TRANSISTOR * 7.5 * 1.3 * 2),
    ("transistor.rf_power", {"factor_temperature": 2, "factor_frequency": 3, "factor_function": 5}, 0.18 * 30 * 2 * 2),
    ("thyristor", {"rated_current": 5}, 0.2 * junction(37.2727, -2050, 9.6, 50, 0.5) * 3 * 1.3 * 2.4),
    ("opto.led", {"emitter_material": "gaalas"}, 0.034 * opto(0.5, 1.5, 60, 45) * 1.3 * 2.4),
    ("opto.led", {"stress": 0, "emitter_material": "gap"}, 0.034 * opto(0.1, 1.2, 52, 45) * 1.3 * 2.4),
    ("opto.coupler_diode", {"mode": "pulsed", "thermal_resistance": 200, "rated_power": 0.2, "power": 0.05},
     0.051 * opto(0.5, 2, 60, 65) * 1.3 * 2.4),
    ("opto.ic", {}, 0.19 * 1.3 * 2.4),
    ("opto.photodiode", {}, 0.185 * 1.5 * 2.4),
    ("display.segment", {"characters": 4, "emitter_material": "gaasp"}, 4 * 0.42 * opto(0.5, 1.5, 60, 45) * 1.3 * 2.4),
    ("display.fluorescent", {}, 0.83 * exp(0.00923 * 25) * 1.3 * 1.5),
    ("display.fluorescent_text", {"phosphor": "other"}, 0.69 * 1.3 * 1.5),
    ("display.lcd", {}, 0.88 * 1.3 * 3),
    ("crt.colour", {}, 13.17 * 1.3 * 2),
    ("lamp.incandescent", {"supply": "ac", "value": 220}, 77.8 * 2 * 2),
    ("capacitor.mica", {"value": 470e-12}, 0.04 * capacitor(9.885e-8, 16, 358, 1, 0.4, 3) * 0.4 * 470**0.14 * 1.3 * 3),
    ("capacitor.film", {"value": 2.2e-6}, 0.028 * capacitor(9.259e-3, 2.5, 358, 18, 0.4, 5) * 2.2**0.05 * 1.3 * 3),
    ("capacitor.paper", {"value": 1e-5}, 0.019 * capacitor(9.583e-3, 2.5, 358, 18, 0.4, 5) * 10**0.05 * 1.3 * 3),
    ("capacitor.aluminium", {"value": 47e-5},
     0.173 * capacitor(3.59e-2, 4.09, 358, 5.9, 0.55, 3) * 0.2 * 470**0.23 * 1.5 * 3),
    ("capacitor.aluminium_pulse", {}, 0.173 * capacitor(3.59e-2, 4.09, 358, 5.9, 0.55, 3) * 1.5 * 3),
    ("capacitor.thin_film", {}, 0.022 * capacitor(5.909e-7, 14.3, 398, 1, 0.3, 3) * 1.3 * 3),
    ("resistor.film", {"value": 1e5, "rated_power": 0.75, "tolerance": 0.1},
     0.044 * resistor(0.26, 0.5078, 343, 9.278, 0.878, 1, 0.886) * 2.0 * 1.5 * 2 * 1.5 * 2),
    ("resistor.metallised", {"value": 1e3}, 0.044 * resistor(0.26, 0.5078, 343, 9.278, 0.878, 1, 0.886) * 0.7 * 1.5 * 2),
    ("resistor.carbon_film", {"value": 2e5}, 0.034 * resistor(0.06, 1.616, 328, 2.746, 0.622, 1.198, 0.77) * 2.7 * 1.5 * 2),
    ("resistor.composition", {"value": 50}, 0.034 * resistor(0.093, 2.194, 358, 2.019, 1.245, 1.2, 1.362) * 0.5 * 1.5 * 2),
    ("resistor.variable", {"value": 1e4, "rated_power": 1, "rated_voltage": 80},  # √(0.5·10⁴)/80 = 0.88
     0.179 * resistor(0.399, 1.5419, 343, 9.8965, 3.1668, 1.3071, 0.6012) * 1.0 * 1.05 * 2 * 3),
    ("resistor.variable_composition", {"value": 200, "voltage_stress": 0.95},
     0.179 * resistor(0.655, 0.693, 373, 7.223, 2.895, 1, 1.335) * 1.4 * 1.2 * 2 * 3),
    ("resistor.variable_wirewound", {"value": 4700}, 0.183 * resistor(0.202, 1.14, 343, 21.7, 0.529, 1, 0.599) * 0.5 * 2 * 2),
    ("resistor.thermistor", {}, 0.007 * 1.5 * 2),
    ("switch.toggle", {"poles": 3, "contacts": 6, "operations_per_hour": 2}, (0.1 * 1.5 * 0.5 + 0.0064 * 6 * 2) * SWITCH * 2 * 2),
    ("switch.button", {"contacts": 2, "operations_per_hour": 200},
     (0.16 * 1.0 * (0.5 + 0.25 * log10(200)) + 0.009 * 2 * 200) * SWITCH * 2 * 2),
    ("switch.micro", {}, (0.045 * 0.5 + 0.0019) * SWITCH * 2.5 * 2),
    ("switch.reed_changeover", {"operations_per_hour": 10}, 0.018 * 10 * SWITCH * 2.5 * 2),
    ("relay.electromagnetic", {"contacts": 2, "operations_per_hour": 20},
     (0.033 * choke(50, 1) + 0.0304 * 20 * RELAY * 0.9 * 2) * 2.5 * 1.5),
    ("relay.electromagnetic", {"operations_per_hour": 0.5, "load_type": "inductive", "max_temperature": 125, "coil_quality": "1"},
     (0.033 * 5 + 0.0304 * 0.5 * 0.1919 * exp((323 / 377) ** 10.4) * exp((0.5 / 0.4) ** 2) * 0.66 * 0.1 * 1.5) * 2.5),
    ("switch.breaker", {"operations_per_hour": 5}, (0.033 + 0.0304 * 5 * RELAY * 0.5) * 1.3 * 3),
    ("connector.rectangular", {"contacts": 20, "matings": 100, "contact_overheat": 20},
     0.0104 * exp(9000 * (1 / 318 - 1 / (323 + 20 * exp(-0.9)))) * exp(1.9**0.51064) * 0.32 * exp(0.28) * 1.3 * 1.5),
    ("connector.rf", {"matings": 50}, 0.015 * exp(0.023 * 30) * 0.32 * exp(0.14) * 1.3 * 1.5),
    ("transformer.power", {}, 0.0035 * 0.81 * exp(((323 + 0.25 * 55 * 1.75) / 329) ** 15.6) * 1.6 * 10),
    ("transformer.pulse", {"rated_overheat": 40, "frequency": 1e4},
     0.0019 * 0.891 * exp(((323 + 0.5 * 40 * 1.25) / 352) ** 14) * 1.6 * 2),
    ("inductor.choke", {"temperature": 70}, 0.033 * choke(70, 0.5) * 1.6 * 3),
    ("inductor.power", {"temperature": 20}, 0.033 * choke(50, 0.5) * 1.6 * 5),
    ("inductor.coil", {}, 0.01 * choke(50, 0.5) * 1.6 * 3),
    ("delay_line", {}, 0.04 * 2 * 2.1),
    ("crystal.ceramic", {}, 0.026 * exp(0.017 * 25) * 1.3 * 2),
    ("fuse", {}, 0.011 * JOINT * 1.7 * 7),
    ("fuse", {"temperature": 0}, 0.011 * 1.7 * 7),
    ("joint.crimp", {}, 0.00012 * JOINT * 1.7 * 3),
    ("board.plated_holes", {"layers": 6, "holes_wave": 300, "holes_hand": 10},
     0.000017 * (310 * 0.65 * 6**0.63 + 130) * JOINT * 1.7 * 3),
    ("cable.wire", {"length": 2.5}, 0.0577 * 2.5 * exp(4570 * (1 / 298 - 1 / (323 + 45 * 0.25))) * 1.2 * 1.5),
    ("cable.power_cord", {"insulation": "silicone", "stress": None, "current": 2.1, "cross_section": 1.5},
     0.037 * exp(11233 * (1 / 298 - 1 / (323 + 75 * 0.4**2))) * 1.2 * 1.5),
    ("cable.coaxial", {"length": 10}, 0.0127 * exp(9862 * (1 / 298 - 1 / (323 + 60 * 0.25))) * 1.2 * 1.5),
]  # fmt: skip


def cis(kind, **stated):
    stated = {"method": "cis", "temperature": 50, "stress": 0.5, "environment": "ground_fixed", "quality": "3"} | stated
    return rate_one(kind, **{name: value for name, value in stated.items() if value is not None})


@pytest.mark.parametrize(("kind", "stated", "expected"), CASES, ids=[case[0] for case in CASES])
def test_a_model_gives_the_calculated_rate(kind, stated, expected):
    assert cis(kind, **stated).rate == pytest.approx(expected, rel=1e-12)


def test_every_model_has_a_case():
    kinds = shipped_library().methods["cis"].kinds
    assert {kinds[kind]["model"] for kind, _, _ in CASES} == {entry["model"] for entry in kinds.values()}


@pytest.mark.parametrize(
    ("kind", "stated", "expected", "said"),
    [
        ("diode.zener", {"quality": "1", "package": "plastic"}, 8, ""),
        ("diode.zener", {"quality": "1", "package": "metal"}, 5.5, ""),
        ("ic.logic", {"quality": "1", "package": "plastic"}, 5.5, ""),
        ("capacitor.mica", {"quality": "commercial"}, 10, ""),
        ("joint.wave", {"quality": "commercial"}, 5, "worst"),
        ("crystal", {"quality": "9"}, 1, "level 5"),
        ("capacitor.mica", {"quality": "JANTX"}, 10, "not an acceptance level"),
    ],
)
def test_the_quality_factor(kind, stated, expected, said):
    one = cis(kind, **stated)
    assert one.factors["quality"] == expected
    assert said in one.said("assumption")


@pytest.mark.parametrize(
    ("kind", "stated", "cause"),
    [
        ("diode.rectifier", {"temperature": 60, "stress": 0.8}, "reaches 180 °C, past its top temperature of 175"),
        ("capacitor.aluminium", {"temperature": 120}, "overstressed"),
        ("transformer.power", {"temperature": 70}, "top temperature of 85"),
        ("cable.wire", {"temperature": 65}, "top temperature of 70"),
        ("cable.wire", {"stress": None, "current": 4, "cross_section": 1}, "current density"),
        (
            "resistor.variable",
            {"value": 1e6, "rated_power": 1, "rated_voltage": 100},
            "outside the range of table 5.16",
        ),
        ("connector.board", {"matings": 10000}, "matings is 10000"),
        ("transistor.rf_power", {}, "gives no factors"),
        ("board.plated_holes", {}, "holes_wave"),
        ("capacitor.film", {"value": 0}, "above zero"),
        ("diode.switching", {"mode": "oscillator"}, "table 5.8 of cis has no value"),
        ("resistor.film", {"environment": "NS"}, "has no environment NS"),
    ],
)
def test_a_line_past_its_limits_gets_no_number(kind, stated, cause):
    one = cis(kind, **stated)
    assert math.isnan(one.rate)
    assert cause in one.said("refusal")


def test_a_stated_top_temperature_lifts_the_limit():
    assert cis("diode.zener", temperature=60, stress=0.8, max_temperature=200).rate == pytest.approx(
        0.0041 * junction(2.1935, -800, 14, 60, 0.8) * 1.7 * 2.4
    )
    assert "explodes" in cis("transformer.power", temperature=90, max_temperature=130).said("warning")


def test_outside_a_table_the_edge_is_taken_and_flagged():
    one = cis("diode.rectifier", rated_current=100)
    assert one.factors["rating"] == 5
    assert "outside the range of table 5.9" in one.said("warning")


def test_only_defaults_that_the_formula_reaches_are_assumptions():
    assert "supply_voltage" not in cis("ic.logic", technology="bipolar").said("assumption")
    assert "supply_voltage is not stated: 5 V" in cis("ic.logic", technology="cmos").said("assumption")


@pytest.mark.parametrize(
    ("kind", "stated", "expected"),
    [
        ("ic.logic", {"environment": "laboratory"}, 0.023),
        ("resistor.film", {"environment": "naval_sheltered", "temperature": 80, "quality": "1"}, 0.044 * 7.6),
        ("capacitor.ceramic", {"environment": "ground_mobile"}, 0.022 * 5),
        ("diode.zener", {"environment": "AUF"}, 0.0041 * 7),
        ("cable.wire", {"environment": "orbit", "length": 3}, 0.0577 * 3 * 1.5),
        ("board.plated_holes", {"environment": "ground_fixed", "holes_wave": 90, "holes_hand": 10}, 0.0017 * 2.5),
        ("relay.electromagnetic", {"environment": "rocket_launch", "operations_per_hour": 2}, 0.0304 * 2 * 20),
    ],
)
def test_the_estimate(kind, stated, expected):
    assert rate_one(kind, method="estimate", **stated).rate == pytest.approx(expected)


NEEDS = {"holes_wave": 100, "factor_temperature": 1, "factor_frequency": 1, "factor_function": 1, "value": 100}
GROUPS = list(shipped_library().methods["cis"].environments)


@pytest.mark.parametrize("kind", shipped_library().methods["cis"].kinds)
@settings(max_examples=6)
@given(t=st.floats(-60, 25), s=st.floats(0, 1), environment=st.sampled_from(GROUPS), quality=st.sampled_from("13579"))
def test_any_load_at_up_to_25_degrees_gives_a_finite_positive_rate(kind, t, s, environment, quality):
    one = cis(kind, temperature=t, stress=s, environment=environment, quality=quality, **NEEDS)
    assert 0 < one.rate < math.inf


@settings(max_examples=300)
@given(kind=st.sampled_from(list(shipped_library().methods["cis"].kinds)), t=st.floats(-60, 300), s=st.floats(0, 1))
def test_a_hotter_part_is_no_better_or_is_refused_as_overstressed(kind, t, s):
    cool, hot = (cis(kind, temperature=degrees, stress=s, **NEEDS) for degrees in (t - 5, t))
    assert "overstressed" in hot.said("refusal") if math.isnan(hot.rate) else cool.rate <= hot.rate < math.inf
