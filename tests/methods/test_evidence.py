"""The user's own evidence, and the choice of a method for each line."""

import math
from dataclasses import replace

import pytest

from sources.handbooks import shipped_library
from tests.rating import rate_one


def test_a_known_rate_is_used_as_it_is_whatever_the_kind():
    for kind in ("ic.logic", "battery", None):
        one = rate_one(kind, rate_per_1e6h=0.37, temperature=120, environment="CL", method="cis")
        assert (one.rate, one.derivation.method, one.notes) == (0.37, "evidence", ())


def test_a_makers_fit_is_scaled_by_arrhenius():
    # From 55 °C to 125 °C at 0.7 eV, makers' reports quote an acceleration of 78.
    one = rate_one(
        "ic.analog", fit=10, reference_temperature=55, activation_energy=0.7, temperature=100, self_heating=25
    )
    assert one.factors["acceleration"] == pytest.approx(78, rel=0.005)
    assert one.rate == pytest.approx(0.01 * math.exp(0.7 / 8.617e-5 * (1 / 328 - 1 / 398)))
    assert not one.notes


def test_self_heating_may_come_from_power_and_is_otherwise_an_assumption():
    stated = {"fit": 4, "reference_temperature": 55, "activation_energy": 0.7, "temperature": 35}
    assert rate_one("ic.analog", power=0.5, thermal_resistance=40, **stated).rate == pytest.approx(0.004)
    assert "no self-heating" in rate_one("ic.analog", **stated).said("assumption")


@pytest.mark.parametrize(
    ("failures", "confidence", "chi_square"), [(0, 60, 1.833), (0, 90, 4.605), (2, 90, 10.645), (5, 95, 21.026)]
)
def test_failures_over_device_hours_give_a_chi_square_bound(failures, confidence, chi_square):
    one = rate_one("module.power", failures=failures, device_hours=2e6, confidence=confidence)
    assert one.rate == pytest.approx(chi_square / 4, rel=3e-4)


def test_a_test_at_a_stated_temperature_is_scaled_to_the_part():
    one = rate_one("ic.logic", failures=0, device_hours=1e6, confidence=60, reference_temperature=125, temperature=55)
    assert one.rate == pytest.approx(1.833 / 2 / 78, rel=0.005)


@pytest.mark.parametrize(
    ("stated", "missing"), [({"device_hours": 1e6}, "failures"), ({"failures": 1}, "device_hours")]
)
def test_half_of_a_test_record_is_refused(stated, missing):
    one = rate_one("ic.logic", **stated)
    assert math.isnan(one.rate)
    assert f"{missing} is not stated" in one.said("refusal")


def test_auto_goes_by_where_the_type_was_made():
    assert rate_one("resistor.film", origin="cis").derivation.method == "cis"
    assert rate_one("resistor.film").derivation.method == "mil217f"


@pytest.mark.parametrize(
    ("kind", "stated", "method", "said"),
    [
        ("capacitor.tantalum", {"method": "cis"}, "mil217f", "cis has no model for capacitor.tantalum"),
        ("display.lcd", {"method": "mil217f"}, "cis", "mil217f has no model for display.lcd"),
        ("resistor.film", {"origin": "cis", "environment": "NS"}, "mil217f", "cis has no environment NS"),
    ],
)
def test_a_line_falls_back_as_a_whole_and_says_so(kind, stated, method, said):
    one = rate_one(kind, **stated)
    assert one.rate == rate_one(kind, **stated | {"method": method}).rate
    assert {cell.handbook for cell in one.derivation.coefficients} == {method}
    assert said in one.said("assumption")


@pytest.mark.parametrize(("kind", "cause"), [("tube", "no model for tube"), (None, "kind of part is not known")])
def test_what_no_method_rates_is_refused_with_the_way_out(kind, cause):
    assert cause in rate_one(kind).said("refusal")
    assert "rate_per_1e6h" in rate_one(kind).said("refusal")


def test_a_line_that_mixes_two_bases_is_refused():
    cell = shipped_library().coefficients["cis/5.3/resistor.film/rate"]
    library = shipped_library().with_cells([replace(cell, value=0.0037, basis="floor", document="us")])
    one = rate_one("resistor.film", library, method="cis")
    assert math.isnan(one.rate)
    assert "mix two bases" in one.said("refusal")
    assert rate_one("capacitor.mica", library, method="cis").rate > 0
