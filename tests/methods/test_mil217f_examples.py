"""The handbook's worked examples, and the printed tables that its formulas must reproduce."""

import csv

import pytest
from pytest import approx

from tests.methods.by_hand import two_digits
from tests.rating import rate_one


def mil(kind, **attributes):
    return rate_one(kind, method="mil217f", **attributes)


@pytest.mark.parametrize("screening", [{"screening_points": 80}, {"screening": "1 3B"}, {"screening": "1, 3b, 5, 7"}])
def test_example_1_cmos_gate_array(screening):
    one = mil(
        "ic.logic", technology="cmos", elements=1000, pins=24, package="glass_dip", temperature=48, power=0.075,
        environment="AIC", **screening,
    )  # fmt: skip
    assert one.quantities["Tj"] == approx(48 + 28 * 0.075)
    assert [two_digits(one.factors[f]) for f in ("die", "temperature", "package", "quality")] == [
        0.02,
        0.29,
        0.011,
        3.1,
    ]
    assert one.rate == approx(0.1527, abs=5e-5)


def test_example_2_eeprom_reads_the_table_of_a1():
    one = mil(
        "ic.eeprom", elements=128 * 1024, temperature=80, self_heating=0, write_cycles=10_000, pins=28,
        package="glass_dip", environment="AUC", quality="B-1", years_in_production=3,
    )  # fmt: skip
    printed = {"die": 0.0034, "temperature": 3.8, "package": 0.014, "cycling": 0.38}
    assert {name: one.factors[name] for name in printed} == approx(printed, rel=0.02)
    assert one.rate == approx(0.9335, abs=5e-5)


def test_example_3_gaas_mmic():
    one = mil(
        "ic.gaas_mmic", elements=4, pins=16, package="flat_pack", temperature=145, self_heating=0, environment="GB",
        quality="B-1", years_in_production=1,
    )  # fmt: skip
    printed = {"die": 4.5, "temperature": 0.061, "application": 3, "package": 0.0047, "learning": 1.5}
    assert {name: two_digits(one.factors[name]) for name in printed} == printed
    assert one.rate == approx(2.456, abs=5e-4)


HYBRID = {"hybrid_function": "linear", "quality": "B", "environment": "NU", "temperature": 65}
LAYERS = "silicon conductive_epoxy thick_film thick_film alumina solder kovar"
#: Kind, count, attributes, and the example's θJC, Tj and λc.
DICE = [
    ("ic.analog", 1, {"elements": 13, "pins": 8, "power": 0.33}, 30.8, 75, 0.0383),
    ("ic.analog", 1, {"elements": 22, "pins": 14, "power": 0.35}, 19.4, 72, 0.0310),
    ("transistor.bipolar", 4, {"pins": 3, "power": 0.6, "rated_power": 5, "voltage_stress": 0.6}, 50.3, 95, 0.00150),
    ("diode.general", 2, {"pins": 2, "power": 0.42, "voltage_stress": 0.6}, 56.3, 89, 0.00682),
]


@pytest.mark.parametrize("structure", [{"hybrid_layers": LAYERS}, {"layer_resistance": 0.1258}])
def test_example_4_hybrid(structure):
    total = 0
    for kind, count, attributes, theta, junction, bare in DICE:
        one = mil(kind, **HYBRID, **structure, **attributes)
        assert (one.quantities["θJC"], round(one.quantities["Tj"])) == (approx(theta, abs=0.1), junction)
        assert one.rate / (2.2 * 5.8) == approx(bare, rel=4e-3)
        total += count * one.rate
    assert total == approx(1.135, abs=5e-4)


def test_example_4_capacitors_are_at_case_temperature_without_their_own_quality_and_environment():
    one = mil("capacitor.ceramic_chip", value=1340e-12, stress=0.5, **HYBRID)
    assert one.rate == approx(0.002 * 5.018 * 0.00134**0.09 * ((0.5 / 0.6) ** 3 + 1) * 2.2 * 5.8, rel=1e-3)


def test_example_6_15_dual_transistor():
    common = {"quality": "JAN", "mode": "linear", "rated_power": 0.35, "environment": "NS", "temperature": 55}
    sides = [mil("transistor.bipolar", power=p, voltage_stress=u, **common) for p, u in ((0.1, 0.5), (0.05, 0.3))]
    assert sum(side.rate for side in sides) == approx(0.01134, abs=5e-6)


def test_example_10_2_film_capacitor():
    one = mil(
        "capacitor.film", value=0.015e-6, voltage=200 + 50 * 2**0.5, rated_voltage=400, temperature=50,
        quality="non-ER", environment="GF",
    )  # fmt: skip
    assert [two_digits(one.factors[f]) for f in ("temperature", "capacitance")] == [1.6, 0.69]
    assert one.rate == approx(0.04656, abs=5e-6)


def test_example_12_1_motor():
    one = mil("motor.general", temperature=50, design_life_hours=87_600)
    assert (two_digits(one.quantities["αB"]), two_digits(one.quantities["αW"])) == (55_000, 290_000)
    assert (one.factors["bearings"], one.factors["windings"]) == (1, 0.23)
    assert one.rate == approx(10.24, abs=5e-3)


SMT = {
    "lead_style": "leadless", "package": "plastic", "substrate": "epoxy_glass", "joint_distance": 740 * 0.0254,
    "joint_height": 5 * 0.0254, "cycles_per_hour": 0.03, "thermal_resistance": 20, "power": 0.5,
    "design_life_hours": 175_200,
}  # fmt: skip


def test_example_16_2_surface_mount():
    one = mil("board.surface_mount", environment="GF", **SMT)
    assert (one.quantities["Nf"], one.quantities["α"]) == approx((18_893, 629_767), rel=1e-4)
    assert one.rate == approx(0.3652, abs=5e-5)


@pytest.mark.parametrize(
    ("code", "printed"), {"GB": 0.0025, "GF": 0.37, "GM": 1.8, "NU": 42, "AIC": 6.1, "AUC": 35}.items()
)
def test_surface_mount_rounds_to_appendix_a(code, printed):
    assert two_digits(mil("board.surface_mount", environment=code, **SMT).rate) == printed


@pytest.mark.parametrize(
    ("kind", "printed"),
    {
        "motor.general": [6.9, 6.8, 8.3, 13, 30],
        "motor.sensor": [27, 27, 33, 52, 120],
        "motor.servo": [5.4, 5.4, 6.5, 10, 23],
        "motor.stepper": [1.2, 1.2, 1.4, 2.3, 5.3],
    }.items(),
)
def test_motors_round_to_appendix_a(kind, printed):
    assert [two_digits(mil(kind, temperature=t).rate) for t in (30, 40, 45, 55, 70)] == printed


def test_printed_cells_that_are_off_their_formula():
    assert mil("relay.electromagnetic", temperature=85).factors["base"] == approx(0.0204, abs=5e-5)
    assert mil("connector.circular", current=9, contact_gauge=22, temperature=0).quantities["T0"] == approx(
        57.6, abs=0.05
    )


@pytest.mark.parametrize(
    ("attributes", "name", "printed"),
    [
        ({"die_area": 0.4, "feature_size": 0.8}, "complexity", 8.0),
        ({"die_area": 3, "feature_size": 1.25}, "complexity", 24),
        ({"pins": 220}, "package_base", 0.006),
        ({"esd_voltage": 0}, "overstress", 0.065),
        ({"esd_voltage": 4000}, "overstress", 0.029),
        ({"esd_voltage": 16_000}, "overstress", 0.0027),
    ],
)
def test_vhsic_factors_round_to_the_printed_tables(attributes, name, printed):
    assert two_digits(mil("ic.vhsic", **attributes).factors[name]) == printed


@pytest.mark.parametrize(("years", "printed"), [(0, 2), (0.1, 2), (0.5, 1.8), (1, 1.5), (1.5, 1.2), (2, 1), (9, 1)])
def test_learning_factor_rounds_to_the_printed_table(years, printed):
    assert two_digits(mil("ic.logic", years_in_production=years).factors["learning"]) == printed


def test_second_example_of_custom_screening():
    assert two_digits(mil("ic.logic", screening="6 7 5", package="hermetic").factors["quality"]) == 5.5


def test_c2_reproduces_its_printed_table(shared):
    with (shared / "documents" / "mil-hdbk-217f-notice1.p13.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    checked = 0
    for pins, *cells in rows:
        for package, cell in zip(("hermetic", "glass_dip", "flat_pack", "can", "plastic"), cells, strict=True):
            if cell:
                assert mil("ic.logic", package=package, pins=int(pins)).factors["package"] == approx(
                    float(cell), rel=0.05
                )
                checked += 1
    assert checked == 72
