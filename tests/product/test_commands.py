"""predict, its fill-in sheet, compare, report and init."""

import csv
import subprocess
import sys

import pytest

from tests.workspaces import CIS, DIODE, DIODE_RATE, RESISTOR, known, relbase, write_bom, write_device


def test_the_json_has_a_line_for_every_row(tmp_path):
    life = known(0.171, min_life_hours=50_000, gamma_life_hours=100_000)
    rows = [DIODE | {"ref": "VD1-VD2"}, life, RESISTOR | {"qty": 0}, {"ref": "H1", "value": "MountingHole"}]
    found = relbase("predict", write_device(tmp_path, rows, **CIS), "--json").json
    total = 2 * DIODE_RATE + 0.171
    assert (found["rate_per_1e6h"], found["mtbf_hours"], found["mean_life_hours"]) == pytest.approx(
        (total, 1e6 / total, 1e6 / total)
    )
    assert found["complete"]
    assert [(line["refs"], line["fitted"], line["class"], line["rate_per_1e6h"]) for line in found["lines"]] == [
        (["VD1", "VD2"], True, "diode", pytest.approx(2 * DIODE_RATE)),
        (["U1"], True, "ic", 0.171),
        (["R1"], False, "resistor", None),
        (["H1"], True, "non_electrical", None),
    ]
    assert found["lines"][0]["factors"]["quality"] == 8
    figures = ("resource_hours", "mean_resource_hours", "max_resource_hours", "crossover_hours")
    assert [found["lines"][1]["life"][name] for name in figures] == pytest.approx(
        [0.002 / 0.171e-6, 156_920, 263_841, 62_045], abs=1
    )


def test_predict_imports_nothing_slow(tmp_path):
    bom = write_bom(tmp_path / "bom.csv", [DIODE, RESISTOR])
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-c", "from pipelines.cli.main import main; main()", "predict", bom],
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.split("|")[-1].strip() for line in ran.stderr.splitlines()}
    assert "numpy" in imported
    assert imported.isdisjoint({"pandas", "scipy", "dagster", "duckdb", "great_expectations", "pdfplumber", "pyarrow"})


def test_the_fill_in_sheet_closes_the_loop(tmp_path):
    rows = [
        RESISTOR | {"stress": ""},
        {"ref": "A1", "kind": "module.power", "part_number": "=1+1"},
        {"kind": "tube", "qty": 2},
    ]
    bom, sheet = write_bom(tmp_path / "bom.csv", rows), tmp_path / "sheet.csv"
    assert not relbase("predict", bom, "--method", "cis", "--fill-in", sheet, "--json").json["complete"]
    with sheet.open(encoding="utf-8-sig") as file:
        written = list(csv.DictReader(file))
    assert [(row["ref"], row["effect_percent"] == "not rated") for row in written] == [
        ("A1", True),
        ("", True),
        ("R1", False),
    ]
    assert written[0]["part_number"] == "'=1+1"
    untouched = relbase("predict", bom, "--method", "cis", "--loads", sheet, "--json").json
    assert untouched["rate_per_1e6h"] == relbase("predict", bom, "--method", "cis", "--json").json["rate_per_1e6h"]

    write_bom(
        sheet, [written[0] | {"rate_per_1e6h": 2}, written[1] | {"rate_per_1e6h": 5}, written[2] | {"stress": "10%"}]
    )
    found = relbase("predict", bom, "--method", "cis", "--loads", sheet, "--json").json
    assert found["complete"]
    assert [line["rate_per_1e6h"] for line in found["lines"][1:]] == [2, 10]
    assert found["lines"][0]["attributes"]["stress"] == 0.1

    filled = sheet.read_bytes()
    assert relbase("predict", bom, "--fill-in", sheet).status == 2
    assert sheet.read_bytes() == filled


def test_compare_gives_the_reason_for_a_difference(tmp_path):
    path = write_device(tmp_path, [DIODE, known(1)], **CIS)
    mild, harsh = relbase("compare", path, "--environment", "ground_benign,ground_vehicle", "--json").json["variants"]
    assert (mild["by_class"]["diode"], harsh["by_class"]["diode"]) == pytest.approx(
        (DIODE_RATE / 3, DIODE_RATE * 4 / 3)
    )
    (difference,) = harsh["differences"]
    assert (difference["line"], difference["causes"]) == ("VD1", [{"title": "environment Kэ", "before": 1, "after": 4}])
    assert (
        "rated on one side only: overstressed"
        in relbase("compare", path, "--temperature", 70, "--temperature", 120).out
    )


def test_compare_takes_every_method_by_default(tmp_path):
    ran = relbase("compare", write_device(tmp_path, [DIODE, RESISTOR], **CIS))
    assert ran.out.split("\n")[0].split()[1:] == [
        "cis",
        "auto",
        "estimate",
        "foreign",
        "mil217f",
        "mil217f-count",
        "railway",
    ]
    assert "base rate with its stress factors" in ran.out


@pytest.mark.parametrize(("name", "start"), [("r.pdf", b"%PDF"), ("r.xlsx", b"PK"), ("r.html", b"<!")])
def test_a_report_on_request(tmp_path, name, start):
    assert (
        relbase("report", write_device(tmp_path, [DIODE], **CIS), "-o", tmp_path / name, "--language", "ru").status == 0
    )
    assert (tmp_path / name).read_bytes().startswith(start)


def test_init_keeps_what_is_there_and_an_empty_workspace_runs(space):
    space.write("relbase.yaml", "language: ru\n")
    assert "Kept as they were: relbase.yaml" in relbase("init", space.root).err
    assert (space.root / "relbase.yaml").read_text() == "language: ru\n"
    assert "no devices yet" in space.run().err
    assert space.sql("FROM coefficients WHERE document = 'cis' AND table_id = '5.22'")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["predict", "gone.csv"], "gone.csv"),
        (["predict", "."], "device.yaml"),
        (["run", "gone"], "no such folder"),
        (["run", "."], "no workspace"),
        (["sql", "SELECT 1"], "no warehouse yet"),
    ],
)
def test_a_wrong_path_gets_one_line(tmp_path, monkeypatch, arguments, said):
    monkeypatch.chdir(tmp_path)
    ran = relbase(*arguments)
    assert (ran.status, ran.err.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])
    assert said in ran.err


def test_a_device_rated_without_its_workspace_is_warned_of(space):
    path = space.device("a", [DIODE])
    assert "only with -w" not in relbase("predict", path).err
    space.override({"cis/5.3/diode.switching/rate": 0.05})
    assert "only with -w" in relbase("predict", path).err
    assert "only with -w" not in relbase("predict", path, "-w", space.root).err
