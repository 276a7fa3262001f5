"""A line gives what an engineer gets from the formulas: nothing stated is dropped, and nothing assumed is hidden."""

import re
from math import exp, isnan

import pytest
from pytest import approx

from sources.handbooks import shipped_library
from tests.methods.by_hand import CODES, arr, ev
from tests.rating import rate_one

METHODS = ["cis", "estimate", "railway", "mil217f", "mil217f-count", "foreign"]


def mil(kind, **attributes):
    return rate_one(kind, **{"method": "mil217f", **attributes})


@pytest.mark.parametrize(("case", "rated_power", "theta"), [("SOT-23", 5, 70), ("TO-220", 65, 5), ("TO-3", 30, 10)])
def test_the_handbooks_thermal_resistance_is_not_cut_down_by_the_rating(case, rated_power, theta):
    one = mil("transistor.bipolar", case=case, rated_power=rated_power, stress=0.3, voltage_stress=0.5, quality="JANTX")
    hot = 35 + theta * 0.3 * rated_power
    assert one.rate == approx(0.00074 * arr(2114, hot) * 1.5 * rated_power**0.37 * 0.045 * exp(3.1 * 0.5))
    assert not one.said("warning")


def test_a_power_part_within_its_rating_is_held_at_its_top_temperature_and_flagged():
    rates = [mil("transistor.mosfet", rated_power=100, stress=s, quality="JANTX") for s in (0.01, 0.02, 0.5)]
    assert [one.rate for one in rates] == approx([0.012 * arr(1925, hot) * 8 for hot in (105, 175, 175)])
    assert "state thermal_resistance" in rates[-1].said("warning")


@pytest.mark.parametrize(
    ("kind", "attributes"),
    [
        ("transistor.mosfet", {"rated_power": 100, "stress": 0.9, "temperature": 85}),
        ("transistor.mosfet", {"rated_power": 100, "stress": 0.1, "thermal_resistance": 62}),
        ("diode.suppressor", {"rated_power": 600, "power": 3}),
    ],
)
def test_a_rating_does_not_excuse_a_burnt_junction(kind, attributes):
    one = mil(kind, **attributes)
    assert isnan(one.rate)
    assert "overstressed" in one.said("refusal")


def test_the_pulse_rating_of_a_suppressor_does_not_cool_it():
    one = mil("diode.suppressor", rated_power=600, power=0.5, quality="JANTX")
    assert one.rate == approx(0.0013 * arr(3091, 35 + 70 * 0.5))


@pytest.mark.parametrize("method", ["mil217f", "foreign"])
@pytest.mark.parametrize(("stress", "watts"), [(0.001, 1e-4), (0, 1e-6)])
def test_the_power_factor_of_a_resistor_follows_its_formula_below_a_milliwatt(method, stress, watts):
    one = mil("resistor.chip", method=method, rated_power=0.1, stress=stress, quality="M")
    assert one.rate == approx(0.0037 * ev(0.08, 35) * watts**0.39 * 0.71 * exp(1.1 * stress))
    assert "power" in one.said("warning" if stress else "assumption")


def test_a_resistor_that_dissipates_watts_is_not_taken_for_a_small_one():
    one = mil("resistor.film", power=2, stress=0.5, quality="M")
    assert one.rate == approx(0.0037 * ev(0.08, 35 + 25) * 2**0.39 * 0.71 * exp(0.55))


def test_the_textbook_extends_its_formula_to_a_cold_junction():
    one = mil("diode.zener", method="foreign", temperature=-20, self_heating=10, quality="JANTX")
    assert one.rate == approx(0.002 * arr(1925, -10) * 2)
    assert "formula is extended" in one.said("warning")


@pytest.mark.parametrize(
    ("kind", "top", "constants", "overheat"),
    [
        ("transformer.audio", 85, (0.81, 329, 15.6), 0.5 * 30 * 1.16),
        ("transformer.power", 105, (0.891, 352, 14), 0.25 * 55 * 1.48),
    ],
)
def test_the_top_temperature_of_a_transformer_gives_its_insulation_class(kind, top, constants, overheat):
    scale, reference, power = constants
    one = rate_one(kind, method="cis", temperature=50, max_temperature=top)
    assert one.factors["mode"] == approx(scale * exp(((50 + overheat + 273) / reference) ** power))
    assert "from max_temperature" in one.said("assumption")


def test_a_vibrator_reads_its_frequency():
    assert mil("vibrator", frequency=60).rate == 15


@pytest.mark.parametrize(
    ("kind", "attributes", "level", "words"),
    [
        ("diode.general", {"thermal_resistance": 300}, "warning", "not used without power"),
        ("opto.led", {"thermal_resistance": 300, "method": "cis"}, "warning", "not used without rated_power"),
        ("transistor.bipolar", {"mode": "oscillator"}, "assumption", "no mode oscillator"),
        ("relay.electromagnetic", {"contacts": 4}, "assumption", "read as changeovers"),
        ("relay.electromagnetic", {"max_temperature": 105}, "assumption", "rated for 85 °C stands in"),
    ],
)
def test_a_stated_value_that_is_set_aside_or_interpreted_is_said(kind, attributes, level, words):
    assert words in mil(kind, **attributes).said(level)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("kind", "attributes", "flagged"),
    [
        ("ic.pld", {}, True),
        ("ic.pld", {"pins": 144}, True),
        ("ic.dram", {"pins": 96}, True),
        ("ic.flash", {"pins": 8}, True),
        ("ic.flash", {"elements": 2**27}, True),
        ("ic.microprocessor", {"word_bits": 32}, True),
        ("ic.analog", {"pins": 153}, True),
        ("ic.analog", {"case": "FCBGA"}, True),
        ("ic.pld", {"pins": 20}, False),
        ("ic.dram", {"origin": "cis"}, False),
        ("ic.flash", {"elements": 2**20}, False),
        ("ic.microprocessor", {"word_bits": 8}, False),
        ("ic.microprocessor", {"pins": 48}, False),
        ("ic.analog", {}, False),
    ],
)
def test_a_modern_ic_is_flagged_without_its_size(method, kind, attributes, flagged):
    one = rate_one(kind, method=method, **attributes)
    assert one.rate > 0
    assert ("maker's fit" in one.said("warning")) == flagged


@pytest.mark.parametrize("method", METHODS)
def test_formulas_are_in_symbols(method):
    keys = re.compile(rf"\b(?!tmax)(?:[a-z_]{{4,}}|{'|'.join(CODES)})\b")
    for kind in shipped_library().methods[method].kinds:
        derivation = rate_one(kind, method=method, elements=5000, holes_wave=10).derivation
        formulas = [derivation.formula, *(term.formula or "" for term in (*derivation.factors, *derivation.quantities))]
        assert not keys.findall(" ".join(formulas)), kind
        named = [q for q in derivation.quantities if q.formula]
        assert len({q.symbol for q in named}) == len(named), kind
