"""A value for every model, calculated here from the handbook's formulas."""

# ruff: noqa: E501, C408

from math import exp, log

import pytest
from pytest import approx

from sources.handbooks import shipped_library
from tests.methods.by_hand import arr, ev
from tests.rating import rate_one

AT_70 = {"temperature": 60, "self_heating": 10}
EOS = -log(1 - 0.00057 * exp(-0.0002 * 2000)) / 0.00876
POLY = (65536 / 64000) ** 0.25


def lives(t):
    kelvin = t + 273
    return 1 / (10 ** (2.534 - 2357 / kelvin) + 1 / (10 ** (20 - 4500 / kelvin) + 300)), 10 ** (2357 / kelvin - 1.83)


CYCLED = [24 / (8 / cold + 16 / warm) for cold, warm in zip(lives(20), lives(60), strict=True)]
GULL_WING = 3.5 * (10 / (0.65 * 0.2032) * abs(18 * 50 - 6 * 55) * 1e-6) ** -2.26 * 5000

# Each is rated in GM, at the default quality unless it states another.
# fmt: off
CASES = [
    ("ic.logic", dict(AT_70, technology="bipolar", elements=2400, pins=20, package="hermetic", quality="B"),
     0.005 * 0.1 * ev(0.4, 70) + 2.8e-4 * 20**1.08 * 4),
    ("ic.logic", dict(AT_70, technology="bicmos", gates=3000, pins=14), (0.01 * 0.1 * ev(0.5, 70) + 3.6e-4 * 14**1.08 * 4) * 10),
    ("ic.logic", dict(AT_70, technology="i2l", gates=3001, pins=14), (0.02 * 0.1 * ev(0.6, 70) + 3.6e-4 * 14**1.08 * 4) * 10),
    ("ic.analog", dict(temperature=40, power=0.5, elements=301, pins=8, package="can", quality="S"),
     (0.04 * 0.1 * ev(0.65, 75) + 3e-5 * 8**2.01 * 4) * 0.25),
    ("ic.pld", dict(AT_70, gates=2000, pins=28), (0.0017 * 0.1 * ev(0.35, 70) + 3.6e-4 * 28**1.08 * 4) * 10),
    ("ic.microprocessor", dict(AT_70, word_bits=16, pins=64), (0.28 * 0.1 * ev(0.35, 70) + 3.6e-4 * 64**1.08 * 4) * 10),
    ("ic.sram", dict(AT_70, technology="bicmos", elements=65536, pins=28), (0.016 * 0.1 * ev(0.6, 70) + 3.6e-4 * 28**1.08 * 4) * 10),
    ("ic.prom", dict(AT_70, technology="bipolar", elements=16384, pins=24), (0.0094 * 0.1 * ev(0.6, 70) + 3.6e-4 * 24**1.08 * 4) * 10),
    ("ic.flash", dict(AT_70, elements=65536, pins=8, eeprom_cell="textured_poly", write_cycles=350_000,
                      error_correction="hamming", design_life_hours=50_000),
     (0.0017 * 0.1 * ev(0.6, 70) + 3.6e-4 * 8**1.08 * 4
      + (0.3 * POLY * ev(0.12, 70, 303) + 1.1 * POLY * ev(-0.1, 70, 303) / 10) * 0.72 / 5) * 10),
    ("ic.vhsic", dict(AT_70, die_type="logic", die_area=1, feature_size=1, pins=120, package="hermetic", package_style="pga",
                      esd_voltage=2000, quality="B"),
     0.16 * 0.55 * 0.1 * ev(0.35, 70) * (0.36 + 0.64 / 0.21 * 4) + (0.0022 + 1.72e-5 * 120) * 4 * 2.2 + EOS),
    ("ic.logic", dict(AT_70, gates=100_000, die_area=1, feature_size=1, pins=120, esd_voltage=2000),
     0.24 * 2 * 0.1 * ev(0.35, 70) * (0.36 + 0.64 / 0.21 * 4) + (0.0022 + 1.72e-5 * 120) * 4 * 10 * 6.1 + EOS),
    ("ic.gaas_digital", dict(temperature=140, self_heating=0, elements=5000, pins=36, package="hermetic", quality="B"),
     51 * 0.1 * ev(1.4, 140, 423) + 2.8e-4 * 36**1.08 * 4),
    ("ic.hybrid", dict(temperature=60, elements=200, hybrid_function="power"), 0.02 * 0.1 * ev(0.65, 70) * 1.8 * 21 * 10),
    ("ic.saw", dict(quality="cycled"), 2.1 * 0.1 * 4),
    ("diode.switching", dict(AT_70, voltage_stress=0.3), 0.001 * arr(3091, 70) * 0.054 * 8 * 9),
    ("diode.fast_recovery", dict(AT_70, voltage=300, rated_voltage=600, contact_construction="spring", package="glass"),
     0.025 * arr(3091, 70) * 0.5**2.43 * 2 * 5.5 * 9),
    ("diode.bridge", dict(AT_70, voltage_stress=0.5), 4 * 0.003 * arr(3091, 70) * 0.5**2.43 * 8 * 9),
    ("diode.stack", dict(AT_70, voltage_stress=0.5, junctions=6), 6 * 0.005 * arr(3091, 70) * 0.5**2.43 * 8 * 9),
    ("diode.suppressor", dict(AT_70, channels=4), 4 * 0.0013 * arr(3091, 70) * 8 * 9),
    ("diode.zener", dict(temperature=40, stress=0.4, rated_power=0.5, case="DO-35", quality="JANTX"), 0.002 * arr(1925, 42) * 9),
    ("diode.impatt", dict(AT_70, quality="JAN"), 0.22 * arr(5260, 70) * 5 * 5),
    ("diode.microwave_schottky", dict(AT_70, quality="JAN"), 0.027 * arr(2100, 70) * 1.8 * 5),
    ("diode.pin", dict(AT_70, rated_power=100), 0.0081 * arr(2100, 70) * (0.326 * log(100) - 0.25) * 50 * 5),
    ("diode.varicap", dict(AT_70, quality="JANTXV"), 0.0025 * arr(2100, 70) * 0.5 * 0.5 * 5),
    ("transistor.bipolar", dict(temperature=50, stress=0.2, rated_power=1, voltage_stress=0.5, mode="switching"),
     0.00074 * arr(2114, 64) * 0.7 * 0.045 * exp(1.55) * 8 * 9),
    ("transistor.bipolar", dict(AT_70, rated_power=0.1, voltage_stress=0.5), 0.00074 * arr(2114, 70) * 1.5 * 0.43 * 0.045 * exp(1.55) * 8 * 9),
    ("transistor.mosfet", dict(temperature=50, power=2, rated_power=20, case="TO-220AB"), 0.012 * arr(1925, 60) * 4 * 8 * 9),
    ("transistor.jfet", dict(AT_70, rated_power=1.9), 0.0045 * arr(1925, 70) * 1.5 * 8 * 9),
    ("transistor.unijunction", dict(AT_70), 0.0083 * arr(2483, 70) * 8 * 9),
    ("transistor.rf_bipolar", dict(AT_70, rated_power=0.3, voltage_stress=0.4), 0.18 * arr(2114, 70) * 0.3**0.37 * 0.045 * exp(1.24) * 5 * 5),
    ("transistor.rf_power", dict(temperature=60, self_heating=90, frequency=2e9, output_power=50, voltage_stress=0.5,
                                 metallisation="aluminium", mode="pulsed", duty=50, matching="input"),
     0.032 * exp(0.708 + 0.279) * 7.55 * 0.15 * arr(5794, 150, 373) * 2.2 * 2 * 5 * 5),
    ("transistor.gaas_fet", dict(AT_70, frequency=8e9, output_power=2), 0.0093 * exp(3.432 + 0.972) * arr(4485, 70) * 4 * 4 * 5 * 5),
    ("transistor.rf_fet", dict(AT_70, fet_type="jfet"), 0.023 * arr(1925, 70) * 5 * 5),
    ("thyristor", dict(AT_70, rated_current=10, voltage_stress=0.5), 0.0022 * arr(3082, 70) * 10**0.4 * 0.5**1.9 * 8 * 9),
    ("opto.led", dict(AT_70), 0.00023 * arr(2790, 70) * 8 * 8),
    ("opto.coupler_diode", dict(AT_70, channels=2), 0.0033 * arr(2790, 70) * 8 * 8),
    ("opto.coupler_transistor", dict(AT_70, channels=4), 2 * 0.017 * arr(2790, 70) * 8 * 8),
    ("display.matrix", dict(AT_70, characters=4, logic_chip="yes"), (0.00009 + 0.00068 + 0.000043) * arr(2790, 70) * 8 * 8),
    ("opto.laser_diode", dict(AT_70, laser_material="gaalas", current=0.2, optical_stress=0.8),
     3.23 * arr(4635, 70) * 0.2**0.68 * 4.4 * 2.5 * 3.3 * 8),
    ("resistor.chip", dict(temperature=60, stress=0.5, rated_power=0.25), 0.0037 * ev(0.08, 60) * 0.125**0.39 * 0.71 * exp(0.55) * 10 * 16),
    ("resistor.composition", dict(temperature=60, power=0.1, rated_power=0.5, quality="R"),
     0.0017 * ev(0.2, 60) * 0.1**0.39 * 0.54 * exp(0.408) * 0.1 * 16),
    ("resistor.wirewound_power", dict(temperature=60, stress=0.4, rated_power=10), 0.0024 * ev(0.08, 80) * 4**0.39 * 0.54 * exp(0.816) * 10 * 16),
    ("resistor.power_film", dict(stress=0.4, rated_power=10), 0.0037 * 4**0.39 * 0.71 * exp(0.44) * 10 * 16),
    ("resistor.network", dict(temperature=60, power=0.05), 0.0019 * ev(0.2, 60) * 0.05**0.39 * 10 * 16),
    ("resistor.thermistor", dict(power=0.01), 0.0019 * 0.01**0.39 * 10 * 16),
    ("capacitor.ceramic_chip", dict(temperature=60, value=1e-6, stress=0.3), 0.002 * ev(0.35, 60) * 1.125 * 10 * 20),
    ("capacitor.mica", dict(temperature=60, value=1e-9, voltage_stress=0.6, quality="L"), 0.00076 * ev(0.35, 60) * 0.001**0.09 * 2 * 1.5 * 20),
    ("capacitor.aluminium", dict(temperature=60, value=470e-6, stress=0.9), 0.00012 * ev(0.35, 60) * 470**0.23 * (1.5**5 + 1) * 10 * 20),
    ("capacitor.tantalum_chip", dict(temperature=60, value=1e-5, stress=0.66, ohms_per_volt=0.4),
     0.00005 * ev(0.15, 60) * 10**0.23 * (1.1**17 + 1) * 2 * 10 * 20),
    ("capacitor.trimmer_air", dict(temperature=60, value=2e-11, stress=0.5), 0.0000072 * ev(0.35, 60) * 2e-5**0.09 * 2 * 10 * 20),
    ("transformer.audio", dict(temperature=40, winding_rise=20), 0.014 * ev(0.11, 62) * 3 * 12),
    ("transformer.power", dict(temperature=40, power_loss=5, case="FB"), 0.049 * ev(0.11, 40 + 1.1 * 25) * 3 * 12),
    ("transformer.power", dict(temperature=40, power_loss=2, radiating_area=64.516), 0.049 * ev(0.11, 40 + 1.1 * 25) * 3 * 12),
    ("transformer.flyback", dict(temperature=40, power_loss=2, transformer_weight=0.907185), 0.0054 * ev(0.11, 40 + 1.1 * 23 / 2**0.6766) * 3 * 12),
    ("transformer.rf", dict(temperature=40, input_power=10, transformer_weight=0.453592), 0.13 * ev(0.11, 40 + 1.1 * 21) * 3 * 12),
    ("transformer.pulse", dict(AT_70, rated_power=1), 0.022 * ev(0.11, 70) * 3 * 12),
    ("transformer.pulse", dict(AT_70, rated_power=5), 0.049 * ev(0.11, 70) * 3 * 12),
    ("inductor.choke", dict(temperature=40, slash_sheet="4c", quality="P"), 0.00003 * ev(0.11, 78.5) * 0.3 * 12),
    # The design life is 0.56 of the bearings' life and 0.08 of the windings'.
    ("motor.servo", dict(temperature_cycle="8h@20 16h@50..70", design_life_hours=20_000),
     1e6 * (0.51 / (2.4 * CYCLED[0]) + 0.13 / (1.7 * CYCLED[1]))),
    ("resolver", dict(temperature=40, frame_size=8, brushes=4), 0.00535 * exp((353 / 334) ** 8.5) * 3 * 3.2 * 12),
    ("meter.elapsed_time", dict(temperature=70, max_temperature=100, meter_drive="inverter"), 30 * 0.8 * 12),
    ("relay.electromagnetic", dict(temperature=50, stress=0.3, load_type="inductive", poles=2, throws=2, operations_per_hour=20,
                                   relay_construction="long_armature"),
     0.0059 * ev(0.19, 50) * exp(0.75**2) * 3 * 2 * 3 * 2.9 * 15),
    ("relay.electromagnetic", dict(temperature=50, max_temperature=125, stress=0.4, contacts=3, operations_per_hour=0.5,
                                   rated_current=10, quality="M"),
     0.0059 * ev(0.17, 50) * exp(0.25) * 2 * 0.1 * 2 * 15),
    ("relay.electromagnetic", dict(temperature=25, stress=0, contacts=12, operations_per_hour=2000, rated_current=100),
     0.0059 * 8 * 400 * 10 * 2.9 * 15),
    ("relay.solid_state", {}, 0.029 * 1.9 * 12),
    ("switch.toggle", dict(stress=0.1, load_type="lamp", poles=2, throws=2), 0.1 * exp(0.25) * 4**0.33 * 2 * 18),
    ("switch.rocker", dict(stress=0.4, load_type="inductive", inductive_rating="yes", contacts=4, quality="MIL-SPEC"), 0.023 * exp(0.25) * 18),
    ("switch.breaker", dict(poles=3, power_switch="yes"), 0.34 * 3 * 2.5 * 8.4 * 15),
    ("connector.rack", dict(temperature=40, current=5, contact_gauge=20, matings_per_1000h=5, connector_halves="pair"),
     0.021 * ev(0.14, 40 + 0.64 * 5**1.85) * 2 * 2 * 8),
    ("connector.rf", dict(temperature=40, high_power="yes", matings=4), 0.00041 * ev(0.14, 90) * 2 * 8 / 2),
    ("socket.ic", dict(pins=40), 0.00064 * exp(3.9**0.39) * 14),
    ("connector.terminal_block", dict(pins=3), 3 * 0.062 * 7),
    ("board.plated_holes", dict(layers=6, holes_wave=500, holes_hand=20),
     0.000017 * (520 * 0.65 * 6**0.63 + 20 * 13) * 2 * 7),
    ("board.discrete_wiring", dict(holes_wave=100, holes_hand=10, quality="MIL-SPEC"), 0.00011 * 240 * 7),
    ("board.surface_mount", dict(lead_style="gull_wing", joint_distance=10, substrate="fr4", package="ceramic", temperature_swing=50,
                                 self_heating=5, cycling_profile="automotive"),
     1e6 * 0.13 / GULL_WING),
    ("joint.crimp", {}, 0.00026 * 7),
    ("meter.panel", dict(supply="ac", meter_function="other"), 0.09 * 1.7 * 2.8 * 3.4 * 25),
    ("crystal", dict(value=8e6), 0.013 * 8**0.23 * 2.1 * 10),
    ("crystal.oscillator", dict(frequency=25e6), 0.013 * 25**0.23 * 2.1 * 10),
    ("lamp.incandescent", dict(value=24, duty=90, supply="dc"), 0.074 * 24**1.29 * 0.72 * 3.3 * 3),
    ("filter.crystal", {}, 0.27 * 2.9 * 6),
    ("fuse", {}, 0.01 * 8),
    ("vibrator", dict(value=120), 20),
    ("cable.fibre", dict(length=2500), 0.25),
    ("microwave.fixed", {}, 0),
    ("microwave.isolator", dict(rated_power=200), 0.2 * 8),
    ("microwave.dummy_load", dict(rated_power=1000), 0.03 * 10),
    ("microwave.termination", {}, 0.03 * 10),
]
# fmt: on


@pytest.mark.parametrize(("kind", "attributes", "expected"), CASES, ids=[case[0] for case in CASES])
def test_model(kind, attributes, expected):
    one = rate_one(kind, method="mil217f", environment="GM", **attributes)
    assert one.derivation.method == "mil217f"
    assert one.rate == approx(expected, rel=1e-6)


def test_every_model_has_a_case():
    kinds = shipped_library().methods["mil217f"].kinds
    assert {entry["model"] for entry in kinds.values()} == {kinds[kind]["model"] for kind, _, _ in CASES}
