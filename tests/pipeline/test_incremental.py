"""A run recomputes what is stale, and nothing else."""

import random
import shutil

import pytest

from tests.workspaces import DIODE, DIODE_BASE, DIODE_RATE, RESISTOR, Space, known

AMPLIFIER = {"ref": "U1", "kind": "ic.analog", "part_number": "XA-100", "technology": "bipolar"}


@pytest.fixture
def three(space):
    space.device("diodes", [DIODE])
    space.device("resistors", [RESISTOR])
    space.device("amplifier", [AMPLIFIER])
    assert space.recomputed() == ["amplifier", "diodes", "resistors"]
    return space


def test_edits_to_devices(three):
    space, warehouse = three, three.root / "relbase.duckdb"
    space.device("diodes", [DIODE])
    before = warehouse.stat().st_ino
    assert space.recomputed() == []
    assert warehouse.stat().st_ino == before

    space.device("diodes", [DIODE | {"ref": "VD1-VD3"}])
    assert "devices/diodes/bom.csv changed" in space.run().out
    assert space.rates()["diodes"] == pytest.approx(3 * DIODE_RATE)
    space.device("diodes", [DIODE])
    assert space.recomputed() == ["diodes"]
    history = space.sql("FROM result_history WHERE device = 'diodes'")
    assert [entry["rate_per_1e6h"] for entry in history] == pytest.approx([DIODE_RATE, 3 * DIODE_RATE, DIODE_RATE])
    assert history[0]["fingerprint"] == history[2]["fingerprint"] != history[1]["fingerprint"]

    (space.root / "devices/resistors").rename(space.root / "devices/divider")
    shutil.rmtree(space.root / "devices/amplifier")
    assert space.recomputed() == ["divider"]
    assert sorted(space.reports()) == list(space.rates()) == ["diodes", "divider"]
    assert {row["device"] for row in space.sql("FROM lineage")} == {"diodes", "divider"}
    assert space.sql("FROM result_history WHERE device = 'amplifier'")[0]["removed_run"] == 4


def test_edits_to_tables(three):
    space = three
    space.override({DIODE_BASE: 0.05, "cis/5.6/cmos:0..10/factor": 2})
    assert space.recomputed() == ["diodes"]
    assert space.rates()["diodes"] == pytest.approx(2 * DIODE_RATE)
    assert "field data" in space.report("diodes")

    space.write("parts.csv", "part_number,elements\nxa-100,5000\nOTHER,1\n")
    assert space.recomputed() == ["amplifier"]
    space.write("parts.csv", "part_number,elements\nxa-100,5000\nOTHER,2\n")
    assert space.recomputed() == []

    space.makers_report("1", {"XB-1": 3})
    assert space.recomputed() == []
    space.makers_report("2", {"XB-1": 3, "XA-100": 40})
    assert space.recomputed() == ["amplifier"]
    assert space.rates()["amplifier"] == pytest.approx(0.04)
    space.makers_report("3", {"XB-1": 3, "XA-100": 20})
    assert space.recomputed() == ["amplifier"]
    versions = space.sql("FROM coefficient_history WHERE row_label = 'XA-100' AND unit = 'FIT'")
    assert [(v["edition"], v["value"], v["in_force"]) for v in versions] == [("2", 40, False), ("3", 20, True)]


def test_settings_and_missing_reports(three):
    space = three
    (space.root / "reports/diodes/report.html").unlink()
    (space.root / "reports/resistors/report.html").write_text("scribbled over")
    (space.root / "reports/index.html").unlink()
    assert space.recomputed() == ["diodes", "resistors"]
    assert (space.root / "reports/index.html").exists()

    space.write("relbase.yaml", "language: ru\nformats: [xlsx]\n")
    assert len(space.recomputed()) == 3
    assert (space.root / "reports/diodes/report.xlsx").exists()
    assert len(space.sql("FROM result_history")) == 3

    space.device("resistors", [RESISTOR], colour="red")
    space.run(status=1)
    assert [path.name for path in (space.root / "reports/resistors").iterdir()] == ["report.html"]
    space.device("resistors", [RESISTOR])

    space.write("relbase.yaml", "defaults: {mission_hours: 100}\n")
    space.run()
    assert {row["mission_hours"] for row in space.sql("FROM device_results")} == {100}
    assert not (space.root / "reports/diodes/report.xlsx").exists()


def test_a_bad_device_stops_only_itself_and_keeps_its_last_result(three):
    space = three
    lineage, report = space.sql("FROM lineage WHERE device = 'diodes' ORDER BY ALL"), space.report("diodes")
    space.device("diodes", [DIODE], colour="red")
    space.device("never", [DIODE], method="mil217f", environment="moon")
    space.device("resistors", [RESISTOR, known(1)])
    space.override({DIODE_BASE: 0.05})
    assert "devices/diodes/device.yaml, line 5, key colour" in space.run(status=1).err
    results = {row["device"]: row for row in space.sql("FROM device_results")}
    assert [name for name, row in results.items() if row["stale"]] == ["diodes", "never"]
    assert (results["diodes"]["rate_per_1e6h"], results["never"]["rate_per_1e6h"]) == (pytest.approx(DIODE_RATE), None)
    assert results["resistors"]["rate_per_1e6h"] > 1
    assert space.sql("FROM lineage WHERE device = 'diodes' ORDER BY ALL") == lineage
    assert "colour" in space.report("diodes")
    assert space.recomputed(status=1) == []
    assert len(space.sql("FROM runs")) == 2

    space.device("diodes", [DIODE])
    space.override({})
    shutil.rmtree(space.root / "devices/never")
    assert space.recomputed() == ["diodes"]
    assert space.report("diodes") == report
    assert not space.sql("FROM problems WHERE severity = 'error'")


def random_edit(space, chance):
    def bom():
        choices = [DIODE, RESISTOR, AMPLIFIER, {"kind": "capacitor.tantalum", "value": 1e-5}, {"kind": "tube"}]
        choices += [AMPLIFIER | {"rated_power": 1}, known(2, min_life_hours=1e4, gamma_life_hours=3e4)]
        return [chance.choice(choices) | {"ref": f"E{n}", "stress": chance.randint(1, 7) / 10} for n in range(1, 5)]

    name, other = chance.sample("abcd", 2)
    folder, action = space.root / "devices" / name, chance.randrange(8)
    if action < 3:
        settings = {"method": chance.choice(["cis", "auto"]), "derating": chance.choice([None, "nasa-eee-inst-002"])}
        modules = [{"name": "m", "bom": bom(), "count": 2, "need": chance.randint(1, 2)}]
        space.device(name, modules=modules, requirements={"mtbf_hours": 2e5}, **settings)
    elif action == 3 and folder.exists() and not folder.with_name(other).exists():
        folder.rename(folder.with_name(other))
    elif action == 4:
        shutil.rmtree(folder, ignore_errors=True)
    elif action == 5:
        cells = [DIODE_BASE, "cis/5.10/diode/knee", "cis/5.3/ic.analog/rate", "cis/5.23/resistor/7"]
        space.override({cell: chance.choice([0.4, 0.5]) for cell in chance.sample(cells, chance.randrange(4))})
    elif action == 6:
        space.makers_report(chance.choice("12"), {chance.choice(["XA-100", "XB-1"]): chance.choice([5, 9])})
    else:
        space.write(
            "parts.csv", f"part_number,elements\n{chance.choice(['XA-100', 'XB-1'])},{chance.choice([50, 900])}\n"
        )


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_any_sequence_of_edits_ends_where_a_fresh_run_would(space, tmp_path, seed):
    chance = random.Random(seed)
    for _ in range(6):
        for _ in range(4):
            random_edit(space, chance)
        space.run()
    ignored = shutil.ignore_patterns("relbase.duckdb", "reports", ".relbase")
    fresh = Space(shutil.copytree(space.root, tmp_path / "fresh", ignore=ignored))
    fresh.run()
    assert fresh.sql("FROM lineage")
    assert space.current() == fresh.current()
    assert space.reports().keys() == fresh.reports().keys()
