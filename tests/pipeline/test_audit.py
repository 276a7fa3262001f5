"""explain, impact, diff and sql; and reference data that must be refused."""

import shutil
from dataclasses import replace

import pytest

from pipelines.refresh import references, run
from sources.handbooks import shipped_library
from tests.workspaces import DIODE, DIODE_BASE, DIODE_RATE, RESISTOR, Space, known, relbase


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    space = Space(tmp_path_factory.mktemp("built"))
    space.device("diodes", [DIODE | {"ref": "VD1-VD12"}, known(1)], requirements={"mtbf_hours": 600_000})
    space.device("resistors", [RESISTOR])
    space.run("--strict")
    return space


@pytest.fixture
def space(built, tmp_path):
    return Space(shutil.copytree(built.root, tmp_path / "copy"))


def test_explain_goes_down_to_the_cells(built):
    ran = relbase("explain", "-w", built.root, "diodes", "vd3")
    for text in (
        "λэ = λБ·Kр·Kф·Kд·KU·Kэ·Kп = 0.0386084",
        "Kр = A·exp(NT/T + (T/TM)^L) = 0.255346",
        "T = 273 + t + Δt·s = 403",
        "cis/5.7/diode/NT = -2138 K  [restored]",
        "document cis (undated), table 5.7, row «diodes», column «NT»",
        "package is not stated: plastic is assumed",
        "12 × 0.0386084 = 0.4633",
    ):
        assert text in ran.out
    assert ["stress", "s", "0.4", "BOM"] in [line.split() for line in ran.out.splitlines()]


@pytest.mark.parametrize(
    ("device", "ref", "said"), [("diodes", "VD13", "no part VD13"), ("diode", "VD1", "nearest are: diodes")]
)
def test_explain_names_what_it_cannot_find(built, device, ref, said):
    ran = relbase("explain", "-w", built.root, device, ref)
    assert ran.status == 2
    assert said in ran.err


def test_lineage_multiplies_out_to_each_lines_rate(built):
    query = """SELECT any_value(l.rate_per_1e6h / qty) AS rate, product(factor_value) AS product
               FROM (SELECT DISTINCT device, line, factor, factor_value FROM lineage)
               JOIN line_results l USING (device, line)
               GROUP BY device, line"""
    found = relbase("sql", "-w", built.root, query, "--format", "json").json
    assert len(found) == 3
    assert [row["product"] for row in found] == pytest.approx([row["rate"] for row in found])
    assert built.sql("FROM warehouse_format") == [{"format_version": 1}]


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM store.devices",
        "SELECT 1; DROP VIEW lineage",
        "COPY (SELECT 1) TO '{root}/relbase.duckdb'",
        "EXPLAIN ANALYZE DELETE FROM store.devices",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO '{root}/out.csv'",
        "ATTACH '{root}/other.duckdb'",
        "FROM read_csv('{root}/devices/diodes/bom.csv')",
        "SELEC 1",
        "",
    ],
)
def test_sql_changes_nothing(built, query):
    def files():
        return {path: path.read_bytes() for path in built.root.glob("*.*") if path.is_file()}

    before = files()
    assert relbase("sql", "-w", built.root, query.format(root=built.root)).status == 2
    assert files() == before


def test_sql_formats(built):
    query = "SELECT device, complete, NULL AS nothing, 'nan'::DOUBLE AS odd FROM device_results LIMIT 1"
    assert (
        relbase("sql", "-w", built.root, query, "--format", "csv").out
        == "device,complete,nothing,odd\ndiodes,true,,nan\n"
    )
    assert relbase("sql", "-w", built.root, query, "--format", "json").json == [
        {"device": "diodes", "complete": True, "nothing": None, "odd": None}
    ]


def test_impact(built):
    (row,) = relbase("impact", "-w", built.root, DIODE_BASE, "--value", 0.05, "--format", "json").json
    assert (row["device"], row["lines"], row["verdict"], row["new_verdict"]) == ("diodes", 1, "pass", "fail")
    assert (row["share"], row["new_rate_per_1e6h"]) == pytest.approx((0.4633005 / 1.4633005, 1 + 24 * DIODE_RATE))
    assert "would be refused" in relbase("impact", "-w", built.root, DIODE_BASE, "--value", -1).err
    assert "did you mean" in relbase("impact", "-w", built.root, DIODE_BASE[:-1]).err


def test_diff_splits_a_change_into_design_and_tables(space):
    space.device("diodes", [DIODE | {"ref": "VD1-VD20"}, known(1)], requirements={"mtbf_hours": 600_000})
    space.override({DIODE_BASE: 0.075})
    assert "mtbf_hours 600000 is not met" in space.run("--strict", status=1).err
    (step,) = relbase("diff", "-w", space.root, "--format", "json").json
    assert (step["design"], step["tables"], step["code"]) == pytest.approx((8 * DIODE_RATE, 40 * DIODE_RATE, 0))
    explained = relbase("explain", "-w", space.root, "diodes", "VD1").out
    assert "[overridden]" in explained
    assert "reason: field data" in explained

    space.override({})
    shutil.rmtree(space.root / "devices/resistors")
    space.run()
    both, gone = relbase("diff", "-w", space.root, 1, 3, "--format", "json").json
    assert (both["change"], both["design"], both["tables"]) == pytest.approx((8 * DIODE_RATE, 8 * DIODE_RATE, 0))
    assert (gone["device"], gone["why"]) == ("resistors", "removed")
    assert [row["value"] for row in space.sql(f"FROM coefficient_history WHERE coefficient_id = '{DIODE_BASE}'")] == [
        0.025,
        0.075,
        0.025,
    ]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (f"{DIODE_BASE},-1,why", f"overrides.csv, row 2, column value: {DIODE_BASE} = -1 fails the check"),
        (f"{DIODE_BASE},0.3,", "row 2, column reason: an override needs a reason"),
        (f"{DIODE_BASE},much,why", "row 2, column value: value must be a number"),
        (f"{DIODE_BASE},0,3,why", "overrides.csv, row 2"),
        ("cis/5.3/nothing/rate,1,why", "row 2, column coefficient_id: there is no coefficient"),
    ],
)
def test_bad_overrides_are_refused(space, row, said):
    space.write("overrides.csv", f"coefficient_id,value,reason\n{row}\n")
    ran = relbase("predict", "-w", space.root, "diodes")
    assert ran.status == 1
    assert said in ran.err


def test_refused_references_leave_the_last_good_ones_in_force(space):
    space.device("amplifier", [{"ref": "U1", "kind": "ic.analog", "part_number": "XA-100"}])
    space.override({DIODE_BASE: 0.05})
    space.makers_report("1", {"XA-100": 40})
    space.run()
    rates = space.rates()
    space.override({DIODE_BASE: -1})
    space.makers_report("2", {"XA-100": 4e9})
    said = space.run(status=1).err
    assert "edition 1 stays in force" in said
    assert "the last good ones stay in force" in said
    assert space.rates() == rates
    assert [row["document"] for row in space.sql("FROM documents WHERE stale")] == ["maker", "overrides.csv"]


def test_of_two_documents_that_list_a_part_the_higher_rate_is_taken(space):
    space.device("amplifier", [{"ref": "U1", "kind": "ic.analog", "part_number": "XA-100", "self_heating": 0}])
    for name, fit in (("a", 10), ("b", 30), ("c", 20)):
        space.makers_report("1", {"XA-100": fit}, name)
    (line,) = relbase("predict", "-w", space.root, "amplifier", "--json").json["lines"]
    assert line["rate_per_1e6h"] == pytest.approx(0.03)
    assert {cell.partition("/")[0] for cell in line["coefficients"]} == {"b", "evidence"}
    assert "the highest is taken" in line["warnings"][0]


def test_a_shipped_table_that_fails_a_check_blocks_publication(space, monkeypatch):
    library = shipped_library()
    broken = library.with_cells([replace(library.coefficients["cis/5.22/ic/ground_benign"], value=2)])
    for module in (run, references):
        monkeypatch.setattr(module, "shipped_library", lambda: broken)
    before = space.current()
    space.device("new", [DIODE])
    assert "cis/5.22/ic/ground_benign = 2 fails" in space.run(status=1).err
    assert space.current() == before
    assert "new" not in space.reports()
