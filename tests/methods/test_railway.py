"""The railway method, calculated here from its formulas and the textbook's tables."""

# ruff: noqa: E501, C408

from dataclasses import replace
from math import exp, isnan

import pytest
from pytest import approx

from sources.handbooks import shipped_library
from tests.rating import rate_one


def junction(a, nt, power, s):
    kelvin = 273 + 60 + 150 * s
    return a * exp(nt / kelvin + (kelvin / 448) ** power)


def winding(t):
    return exp(((t + 0.25 * 55 * 1.75 + 273) / 329) ** 15.6)


def choke(d):
    return 0.46 + 0.012 * d**1.3 + 0.54 * 0.5**3.5 * exp(0.2 * d**0.8)


TRANSISTOR = junction(5.2, -1162, 13.8, 0.5)
# Each is at 60 °C and half load, before Ke.
# fmt: off
CASES = [
    ("ic.logic", {}, 0.023 * exp(0.021 * 35) * 0.5),
    ("diode.rectifier", dict(rated_current=3, voltage_stress=0.8), 0.091 * junction(44.1025, -2138, 17.7, 0.5) * 1.5 * 0.8 / (2.11 - 0.888)),
    ("diode.zener", {}, 0.0041 * junction(2.1935, -800, 14, 0.5)),
    ("transistor.bipolar", dict(rated_power=5, voltage_stress=0.4), 0.044 * TRANSISTOR * 0.8 * 0.5),
    ("transistor.mosfet", dict(rated_power=1, voltage_stress=0.4), 0.065 * TRANSISTOR * 0.5 * 0.5 * 0.7),
    ("thyristor", dict(rated_current=10), 0.2 * junction(37.2727, -2050, 9.6, 0.5) * 6),
    ("resistor.film", dict(value=4700, rated_power=1, tolerance=0.1),
     0.044 * 0.26 * exp(0.5078 * (333 / 343) ** 9.278) * exp((0.5 / 0.878 * 333 / 273) ** 0.886) * 0.7 * 1.5),
    ("capacitor.ceramic", dict(value=1e-9), 0.022 * 5.909e-7 * ((0.5 / 0.3) ** 3 + 1) * exp(14.3 * 333 / 398) * 0.4 * 1000**0.12),
    ("switch.toggle", dict(poles=3, max_temperature=100), 0.1 * 7 * (333 / 448) ** 12 * exp(0.625**2) * 1.5),
    ("fuse", {}, 0.011 * (0.061 * 60 - 0.525)),
    ("transformer.power", {}, 0.0035 * winding(60) / winding(50)),
    ("inductor.choke", {}, 0.033 * choke(10) / choke(0)),
]
# fmt: on


@pytest.mark.parametrize(("environment", "ke"), [("ground_vehicle", 2.5), ("ground_fixed", 2.0)])
@pytest.mark.parametrize(("kind", "attributes", "expected"), CASES, ids=[case[0] for case in CASES])
def test_model(kind, attributes, expected, environment, ke):
    one = rate_one(kind, method="railway", environment=environment, temperature=60, stress=0.5, **attributes)
    assert one.rate == approx(expected * ke, rel=1e-6)
    assert {cell.handbook for cell in one.derivation.coefficients} == {"railway"}


def test_every_model_has_a_case():
    kinds = shipped_library().methods["railway"].kinds
    assert {entry["model"] for entry in kinds.values()} == {kinds[kind]["model"] for kind, _, _ in CASES}


def test_only_ke_of_ics_was_published():
    cells = shipped_library().handbooks["railway"].coefficients
    assert {cell.id for cell in cells if cell.status == "transcribed"} == {
        "railway/Ke/ic/rolling_stock",
        "railway/Ke/ic/other",
    }


def test_a_users_rate_replaces_the_copy_and_leaves_cis_alone():
    library = shipped_library()
    changed = library.with_cells([replace(library.coefficients["railway/5.3/fuse/rate"], value=0.022)])
    for method, ratio in (("railway", 2), ("cis", 1)):
        assert rate_one("fuse", changed, method=method).rate == approx(ratio * rate_one("fuse", method=method).rate)


def test_a_floor_rate_under_these_factors_is_refused():
    library = shipped_library()
    changed = library.with_cells([replace(library.coefficients["railway/5.3/fuse/rate"], basis="floor")])
    one = rate_one("fuse", changed, method="railway")
    assert isnan(one.rate)
    assert "two bases" in one.said("refusal")


@pytest.mark.parametrize(
    ("kind", "method"), [("opto.led", "cis"), ("resistor.variable", "cis"), ("filter.lc", "mil217f")]
)
def test_a_class_without_a_model_falls_back(kind, method):
    assert rate_one(kind, method="railway").derivation.method == method


def test_an_unloaded_ic_does_not_rate_zero():
    assert rate_one("ic.logic", method="railway", stress=0).factors["load"] == 0.1
