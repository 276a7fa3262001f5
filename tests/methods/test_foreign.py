"""The textbook's models for imported parts, calculated here from its formulas."""

# ruff: noqa: E501, C408

from math import exp, log

import pytest
from pytest import approx

from sources.handbooks import shipped_library
from tests.methods.by_hand import arr, ev
from tests.rating import rate_one

AT_70 = {"temperature": 60, "self_heating": 10}
PLASTIC_16 = 3.6e-4 * 16**1.08 * 6
IC = {**AT_70, "pins": 16}
VLSI = (0.24 * 2 * 0.1 * ev(0.35, 70) * (0.36 + 0.64 / 0.21 * 4) + (0.0022 + 1.72e-5 * 16) * 6.1) * 6 * 10 - log(
    1 - 0.00057
) / 0.00876

# Each is rated in ground_mobile, at the default quality unless it states another.
# fmt: off
CASES = [
    ("ic.logic", dict(IC, technology="lsttl", gates=500), (0.000163 * 500**0.6 * 0.1 * ev(0.4, 70) + PLASTIC_16) * 10),
    ("ic.logic", dict(IC, elements=4000, quality="3"), (0.00111 * 1000**0.54 * 0.1 * ev(0.35, 70) + PLASTIC_16) * 3.1),
    ("ic.logic", dict(IC, gates=100, quality="5", years_in_production=0), (0.01 * 0.1 * ev(0.35, 70) + PLASTIC_16) * 0.01 * exp(5.35)),
    ("ic.analog", dict(IC, elements=500, quality="9"), ((0.0174 * log(500) - 0.06) * 0.1 * ev(0.65, 70) + PLASTIC_16) * 0.25),
    ("ic.pld", dict(IC, gates=5000), ((0.0022 * log(5000) - 0.0119) * 0.1 * ev(0.35, 70) + PLASTIC_16) * 10),
    ("ic.pld", dict(IC, gates=1000, technology="bipolar"), (0.00216 * 1000**0.43 * 0.1 * ev(0.4, 70) + PLASTIC_16) * 10),
    ("ic.microprocessor", dict(temperature=40, power=0.25, pins=16, word_bits=8), (0.14 * 0.1 * ev(0.35, 60) + PLASTIC_16) * 10),
    ("ic.sram", dict(IC, technology="bipolar", elements=65536), (0.011 * 0.1 * ev(0.6, 70) + PLASTIC_16) * 10),
    ("ic.eeprom", dict(IC, elements=64000, write_cycles=10_000, error_correction="redundant_cell"),
     (0.0017 * 0.1 * ev(0.6, 70) + PLASTIC_16 + 0.06817 * 2 * ev(0.15, 70, 333) * 0.68) * 10),
    ("ic.vhsic", dict(IC, die_area=1, feature_size=1), VLSI),
    ("ic.logic", dict(IC, die_area=1, feature_size=1, gates=70_000), VLSI),
    ("ic.gaas_mmic", dict(IC, temperature=130, elements=200, output_power=0.05), (7.2 * 0.1 * ev(1.5, 140, 423) + PLASTIC_16) * 10),
    ("ic.saw", dict(quality="5"), 2.1 * 6 * 0.1),
    ("diode.general", dict(AT_70, voltage_stress=0.5), 0.0038 * arr(3091, 70) * 0.5**2.43 * 2 * 10 * 7.5),
    ("diode.zener", dict(AT_70, contact_construction="bonded", quality="1"), 0.002 * arr(1925, 70) * 8 * 7.5),
    ("resistor.varistor", dict(AT_70, quality="9"), 0.0013 * arr(3091, 70) * 2 * 0.7 * 7.5),
    ("diode.gunn", dict(AT_70, package="metal"), 0.18 * arr(2100, 70) * 50 * 4),
    ("diode.pin", dict(AT_70, rated_power=1000, quality="3"), 0.0081 * arr(2100, 70) * (0.326 * log(1000) - 0.25) * 5 * 4),
    ("diode.microwave_multiplier", dict(AT_70, quality="7"), 0.0025 * arr(2100, 70) * 2.5 * 0.5 * 4),
    ("transistor.bipolar", dict(AT_70, rated_power=2, voltage_stress=0.5, quality="1", package="metal"),
     0.00074 * arr(2114, 70) * 1.5 * 2**0.37 * 0.045 * exp(1.55) * 5.5 * 7.5),
    ("transistor.mosfet", dict(AT_70, rated_power=250), 0.012 * arr(1925, 70) * 10 * 10 * 7.5),
    ("transistor.unijunction", dict(AT_70), 0.0083 * arr(2483, 70) * 10 * 7.5),
    ("transistor.rf_bipolar", dict(AT_70, rated_power=0.1, voltage_stress=0.5, quality="plastic"), 0.18 * arr(2114, 70) * 0.43 * 0.045 * exp(1.55) * 8 * 4),
    ("transistor.rf_power", dict(temperature=60, self_heating=90, frequency=1e9, output_power=100, voltage_stress=0.3, mode="pulsed", duty=50),
     0.032 * exp(0.354 + 0.558) * 0.1 * arr(2903, 150, 373) * 3.4 * 4 * 10 * 4),
    ("transistor.gaas_fet", dict(AT_70, matching="both"), 0.052 * arr(4485, 70) * 10 * 4),
    ("transistor.rf_fet", dict(AT_70), 0.06 * arr(1925, 70) * 10 * 4),
    ("thyristor", dict(AT_70, rated_current=5, voltage_stress=0.2), 0.0022 * arr(3082, 70) * 5**0.4 * 0.1 * 10 * 7.5),
    ("opto.photodiode", dict(AT_70), 0.004 * arr(2790, 70) * 10 * 5),
    ("opto.coupler_resistor", dict(AT_70, channels=2), 0.0086 * arr(2790, 70) * 10 * 5),
    ("display.segment", dict(AT_70, characters=4), 0.00172 * arr(2790, 70) * 10 * 4),
    ("opto.laser_diode", dict(AT_70, current=2, mode="pulsed", duty=25), 5.65 * arr(4635, 70) * 2**0.68 * 0.5 * 5 * 4),
    ("resistor.film", dict(temperature=60, stress=0.4, rated_power=0.25, quality="9"), 0.0037 * ev(0.08, 60) * 0.1**0.39 * 0.71 * exp(0.44) * 0.1 * 8),
    ("resistor.network", dict(temperature=60, stress=0.4, rated_power=0.25, quality="7"), 0.0019 * ev(0.2, 60) * 0.1**0.39 * 0.54 * exp(0.816) * 0.3 * 8),
    ("resistor.thermistor", dict(temperature=60, power=0.01), 0.0019 * ev(0.08, 60) * 0.01**0.39 * 10 * 8),
    ("resistor.variable", dict(temperature=60, stress=0.2, rated_power=0.5), 0.0037 * ev(0.08, 60) * 0.1**0.39 * 0.71 * exp(0.22) * 10 * 10),
    ("capacitor.paper", dict(temperature=60, value=1e-6, stress=0.6, quality="L"), 0.00051 * ev(0.35, 60) * 2 * 2 * 15),
    ("capacitor.tantalum", dict(temperature=60, value=1e-5, stress=0.6, ohms_per_volt=1), 0.0004 * ev(0.15, 60) * 10**0.23 * 2 * 0.66 * 10 * 15),
]
# fmt: on


@pytest.mark.parametrize(("kind", "attributes", "expected"), CASES, ids=[case[0] for case in CASES])
def test_model(kind, attributes, expected):
    one = rate_one(kind, method="foreign", environment="ground_mobile", **attributes)
    assert one.derivation.method == "foreign"
    assert one.rate == approx(expected, rel=1e-6)


def test_every_model_has_a_case():
    kinds = shipped_library().methods["foreign"].kinds
    assert {entry["model"] for entry in kinds.values()} == {kinds[kind]["model"] for kind, _, _ in CASES}


def test_example_2_of_the_us_handbook_with_the_formula_of_a1():
    attributes = {"elements": 131_072, "temperature": 80, "self_heating": 0, "write_cycles": 10_000, "pins": 28}
    f = rate_one("ic.eeprom", method="foreign", package="glass_dip", **attributes).factors
    assert (f["die"] * f["temperature"] + f["package"] * 5 + f["cycling"]) * 2 == approx(0.6885, abs=5e-5)


def test_misprints_are_kept_as_errata():
    corrected = [cell for cell in shipped_library().handbooks["foreign"].coefficients if cell.status == "corrected"]
    assert sorted((float(cell.printed_value), cell.value) for cell in corrected) == [
        (0.1, 0.3), (0.11, 0.011), (0.21, 0.021), (0.3, 0.1), (0.362, 0.326), (0.38, 0.038), (0.42, 0.042), (0.75, 0.075),
    ]  # fmt: skip
    assert all(cell.note for cell in corrected)


def test_only_what_the_chapter_lacks_is_read_from_the_us_handbook():
    lacking = {
        "3.4-grades",
        "3.4-ranges",
        "3.4-units",
        "5.0",
        "5.9-pins",
        "5.12-rise",
        "6.14-theta",
        "6.14-rating",
        "9.1-case",
        "9.1-idle",
    }
    for kind, attributes, _ in [*CASES, *((kind, {}, 0) for kind in shipped_library().methods["foreign"].kinds)]:
        reads = rate_one(kind, method="foreign", **attributes).derivation.reads
        assert {read.split("/")[1] for read in reads if read.startswith("mil217f/")} <= lacking, kind


@pytest.mark.parametrize(("kind", "method"), [("crystal", "cis"), ("joint.wave", "cis"), ("motor.general", "mil217f")])
def test_a_class_that_the_chapter_lacks_falls_back(kind, method):
    assert rate_one(kind, method="foreign").derivation.method == method
