"""The example portfolio's CAD export and ГОСТ list."""

from pathlib import Path

from sources.bom import read_bom, read_catalog, read_loads
from tests.bom.helpers import counts, problems

PORTFOLIO = Path(__file__).parents[2] / "examples" / "portfolio"


def test_the_sensor_board_reads_cleanly():
    folder = PORTFOLIO / "devices" / "sensor-board"
    catalog = read_catalog(PORTFOLIO / "parts.csv")
    bom = read_bom(folder / "sensor-board.csv", loads=[read_loads(folder / "loads.csv")], catalog=catalog)
    assert [counts(bom)[name] for name in ("capacitor", "resistor", "ic", "non_electrical", "not_fitted")] == [
        16,
        13,
        6,
        10,
        4,
    ]
    assert bom.lines[0].attributes["stress"] == 24 / 50
    assert problems(bom, "error") == problems(bom, "warning") == catalog.problems == []


def test_the_power_unit_is_all_cis_types():
    bom = read_bom(PORTFOLIO / "devices/power-unit/pe3.csv", catalog=read_catalog(PORTFOLIO / "parts.csv"))
    assert [counts(bom)[name] for name in ("capacitor", "resistor", "diode", "not_fitted")] == [8, 12, 7, 1]
    assert {line.attributes["origin"] for line in bom.lines} == {"cis"}
    assert problems(bom, "error") == problems(bom, "warning") == []
