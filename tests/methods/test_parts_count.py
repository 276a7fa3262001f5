"""Parts count: its printed rows against the part-stress models, and its derived rows against their stated defaults."""

import csv
import re
from math import isnan

import numpy as np
import pytest
from pytest import approx

from models.parts import PartsTable
from models.rating import rate
from sources.handbooks import shipped_library
from tests.methods.by_hand import AMBIENT, CODES
from tests.rating import line, rate_one

TABLES = shipped_library().handbooks["mil217f-count"].tables
IC_KINDS = {"digital": "logic", "linear": "analog", "pla": "pld", "mmic": "gaas_mmic"}
LASER = {"current": 0.5, "mode": "pulsed", "duty": 60, "optical_stress": 0.5, "package": "hermetic"}
#: The defaults of appendix A for each row.
# fmt: off
DEFAULTS = {
    **{name: (f"diode.{name}", {}) for name in (
        "general", "switching", "fast_recovery", "rectifier", "suppressor", "zener", "current_regulator", "impatt",
        "gunn", "tunnel")},
    "pin": ("diode.pin", {"rated_power": 1000}),
    "schottky": ("diode.microwave_schottky", {}),
    "varactor": ("diode.varicap", {"mode": "multiplier"}),
    "bipolar": ("transistor.bipolar", {"mode": "switching", "rated_power": 0.5, "voltage_stress": 0.5}),
    "bipolar_power": ("transistor.bipolar", {"mode": "linear", "rated_power": 100, "voltage_stress": 0.8}),
    "fet": ("transistor.mosfet", {"mode": "switching"}),
    "unijunction": ("transistor.unijunction", {}),
    "rf_bipolar": ("transistor.rf_bipolar", {"rated_power": 0.5}),
    "rf_power": ("transistor.rf_power", {"frequency": 1e9, "output_power": 100, "voltage_stress": 0.45,
                                         "mode": "pulsed", "duty": 20, "matching": "both"}),
    "gaas_fet": ("transistor.gaas_fet", {"output_power": 0.05, "matching": "both"}),
    "gaas_power_fet": ("transistor.gaas_fet", {"output_power": 1, "frequency": 5e9, "mode": "pulsed",
                                               "matching": "both"}),
    "rf_fet": ("transistor.rf_fet", {}),
    "thyristor": ("thyristor", {"rated_current": 1}),
    "photodetector": ("opto.phototransistor", {}),
    "coupler": ("opto.coupler_transistor", {}),
    "emitter": ("opto.led", {}),
    "display": ("display.segment", {"characters": 7}),
    "laser.gaalas": ("opto.laser_diode", {**LASER, "laser_material": "gaalas"}),
    "laser.ingaas": ("opto.laser_diode", {**LASER, "laser_material": "ingaas"}),
}
# fmt: on


def described(cell):
    """The kind and the attributes of the part that a printed cell stands for."""
    junction = AMBIENT[cell.column_key] + 20
    if cell.band:
        family, _, process = cell.row_key.partition(".")
        size = {"digital": "gates", "pla": "gates", "microprocessor": "word_bits"}.get(family, "elements")
        pins = int(re.search(r"(\d+)-pin", cell.row_label)[1])
        kind = f"ic.{IC_KINDS.get(family, family)}"
        attributes = {size: cell.band.high, "pins": pins, "package": "hermetic", "technology": process or "mos"}
    else:
        kind, attributes = DEFAULTS[cell.row_key]
        junction = 130 if cell.row_key == "rf_power" else min(junction, 75) if "laser" in cell.row_key else junction
    return kind, {**attributes, "temperature": junction, "self_heating": 0, "environment": cell.column_key}


def rates(parts, method):
    lines = [line(kind, method=method, **{"quality": "5", **attributes}) for kind, attributes in parts]
    return rate(PartsTable.of(lines), shipped_library(), detail=False).rate


SEMICONDUCTORS = [cell for name in ("A-2", "A-3", "A-5", "A-6") for cell in TABLES[name].cells]


def test_printed_semiconductor_rows_agree_with_part_stress_but_for_the_known_cells():
    computed = rates(map(described, SEMICONDUCTORS), "mil217f")
    # The varactor's row fits πA = 1, though its stated default is 2.5.
    computed /= [2.5 if cell.row_key == "varactor" else 1 for cell in SEMICONDUCTORS]
    errors = np.abs([cell.value for cell in SEMICONDUCTORS] / computed - 1)
    off = [(cell.row_key, cell.column_key) for cell, error in zip(SEMICONDUCTORS, errors, strict=True) if error > 0.06]
    assert len(SEMICONDUCTORS) == 1260
    assert off == [("gaas_digital", "AUC"), ("gaas_digital", "AUF")] * 2 + [("laser.ingaas", "ARW")]
    assert errors.max() < 0.125


def test_the_method_finds_every_printed_semiconductor_cell():
    assert rates(map(described, SEMICONDUCTORS), "mil217f-count") == approx([cell.value for cell in SEMICONDUCTORS])


@pytest.mark.parametrize(
    ("table", "row", "kind", "attributes"),
    [
        ("A-9", "synchro", "synchro", {}),
        ("A-9", "resolver", "resolver", {}),
        ("A-10", "plated_holes", "board.plated_holes", {"holes_wave": 1000, "layers": 3}),
        ("A-10", "crystal", "crystal", {"value": 50e6}),
        ("A-10", "lamp.ac", "lamp.incandescent", {"value": 28, "supply": "ac"}),
        ("A-10", "lamp.dc", "lamp.incandescent", {"value": 28, "supply": "dc"}),
    ],
)
def test_other_printed_rows_agree_with_part_stress(table, row, kind, attributes):
    cells = [cell for cell in TABLES[table].cells if cell.row_key == row]
    # The rows of synchros and resolvers fit a frame at the ambient temperature, without the 40 °C of section 12.2.
    parts = [
        (kind, {**attributes, "environment": c.column_key, "temperature": AMBIENT[c.column_key], "self_heating": 0})
        for c in cells
    ]
    printed = [cell.value for cell in cells]
    assert rates(parts, "mil217f") == approx(printed, rel=0.06)
    assert rates(parts, "mil217f-count") == approx(printed)


def test_derived_rows_are_assumed_and_follow_from_the_defaults_that_they_state():
    cells, lines = TABLES["A-derived"].cells, []
    for cell in cells:
        stated = dict(re.findall(r"(\w+)=(\S+)", cell.note))
        stated = {name: float(value) if value[0].isdigit() else value for name, value in stated.items()}
        lines.append(
            line(**stated, method="mil217f", environment=cell.column_key, temperature=AMBIENT[cell.column_key])
        )
    ratings = rate(PartsTable.of(lines), shipped_library())
    for cell, value, number, row in zip(cells, ratings.rate, ratings.derivation, ratings.values(), strict=True):
        quality = {f.name: row[f.column] for f in ratings.derivations[number].factors}.get("quality", 1)
        assert (cell.status, cell.value) == ("assumed", approx(value / quality, rel=0.005)), cell.id


@pytest.mark.parametrize(
    ("kind", "printed"),
    {"fuse": (0.01, 0.08, 0.18), "filter.lc": (0.12, 0.72, 1.6), "meter.panel": (0.09, 2.3, 6.6)}.items(),
)
def test_derived_rows_of_unchanged_sections_agree_with_the_earlier_edition(kind, printed):
    parts = [(kind, {"environment": code}) for code in ("GB", "GM", "AUF")]
    assert rates(parts, "mil217f-count") == approx(printed, rel=0.03)


def test_the_tables_hold_the_rows_that_were_transcribed(shared):
    with (shared / "methods" / "mil217f-parts-count.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["edition"] != "N1-superseded"]
    expected = sorted((code, float(row[code])) for row in rows for code in CODES if row[code])
    held = [cell for name, table in TABLES.items() if name[2].isdigit() for cell in table.cells]
    assert sorted((cell.column_key, cell.value) for cell in held) == expected


@pytest.mark.parametrize(
    ("kind", "attributes", "expected"),
    [
        ("ic.microprocessor", {"word_bits": 8, "years_in_production": 0}, 0.13 * 10 * 2),
        ("diode.fast_recovery", {"quality": "JAN"}, 0.32 * 2.4),
        ("diode.bridge", {}, 4 * 0.039 * 8),
        ("board.plated_holes", {}, 0.16 * 2),
        ("board.surface_mount", {}, 1.8),
        ("crystal", {}, 0.32 * 2.1),
        ("motor.stepper", {}, 1.4),
        ("opto.laser_diode", {}, 135 * 3.3),
        ("connector.terminal_block", {"pins": 4}, 4 * 0.062 * 7),
        ("connector.circular", {}, 0.001 * 1.646 * 8 * 2 / 2),
        ("cable.fibre", {"length": 500}, 0.05),
    ],
)
def test_quality_and_counts(kind, attributes, expected):
    one = rate_one(kind, method="mil217f-count", environment="GM", temperature=90, stress=1, **attributes)
    assert one.rate == approx(expected, rel=3e-3)


def test_what_the_count_lacks():
    assert isnan(rate_one("motor.general", method="mil217f-count", environment="CL").rate)
    assert rate_one("ic.vhsic", method="mil217f-count").derivation.method == "mil217f"
    assert "derived from the part-stress model" in rate_one("resistor.chip", method="mil217f-count").said("assumption")
