"""Kills, full disks, rivals and links: the warehouse and the reports stay whole."""

import shutil
import subprocess
import sys

import duckdb
import pytest

from pipelines.refresh import compute
from tests.workspaces import DIODE, DIODE_RATE, Space, relbase

#: A run that kills itself outright at the nth call of one of the steps that write.
KILLED = """
import os, signal, sys
from pathlib import Path
from pipelines.refresh.run import Options, refreshing
from sources.workspace import Workspace

root, name, calls = Path(sys.argv[1]), sys.argv[2], [int(sys.argv[3])]
step = getattr(os, name)
def deadly(*arguments):
    calls[0] -= 1
    if not calls[0]:
        os.kill(os.getpid(), signal.SIGKILL)
    return step(*arguments)
with refreshing(Workspace(root), Options()) as refresh:
    setattr(os, name, deadly)
    refresh.published
"""
COMMAND = [sys.executable, "-c", "from pipelines.cli.main import main; main()"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    space = Space(tmp_path_factory.mktemp("built"))
    for name in "ab":
        space.device(name, [DIODE])
    space.run()
    return space


@pytest.fixture
def edited(built, tmp_path):
    space = Space(shutil.copytree(built.root, tmp_path / "copy"))
    for name in "ab":
        space.device(name, [DIODE | {"ref": "VD7-VD8"}])
    return space


def assert_whole(space, parts):
    assert space.rates() == pytest.approx(dict.fromkeys("ab", parts * DIODE_RATE))
    for page in space.root.glob("reports/**/*.html"):
        assert page.read_text(encoding="utf-8").rstrip().endswith("</html>")


@pytest.mark.parametrize(("step", "call"), [("fsync", 1), ("replace", 2), ("replace", 4)])
def test_a_kill_leaves_all_whole_even_if_the_edit_is_then_undone(edited, built, step, call):
    assert subprocess.run([sys.executable, "-c", KILLED, edited.root, step, str(call)], check=False).returncode == -9
    assert_whole(edited, 1)
    edited.device("a", [DIODE])
    edited.run()
    assert edited.rates() == pytest.approx({"a": DIODE_RATE, "b": 2 * DIODE_RATE})
    assert edited.report("a") == built.report("a")
    assert "VD7" in edited.report("b")


@pytest.mark.parametrize("spare", [-100_000, 1])
def test_a_full_disk_publishes_nothing(edited, spare):
    resource = pytest.importorskip("resource")
    reports, size = edited.reports(), (edited.root / "relbase.duckdb").stat().st_size + spare
    limited = subprocess.run(
        [*COMMAND, "run", edited.root],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert (limited.returncode, "the disk is full" in limited.stderr, "Traceback" in limited.stderr) == (1, True, False)
    assert_whole(edited, 1)
    assert edited.reports() == reports
    edited.run()
    assert_whole(edited, 2)


def test_two_runs_at_once_take_turns(edited):
    runs = [subprocess.Popen([*COMMAND, "run", edited.root], stderr=subprocess.PIPE, text=True) for _ in range(2)]
    said = [process.communicate()[1] for process in runs]
    assert [process.returncode for process in runs] == [0, 0]
    assert sorted("2 recomputed" in text for text in said) == [False, True]
    assert_whole(edited, 2)


@pytest.mark.parametrize("read_only", [True, False])
def test_an_open_connection_blocks_neither_a_run_nor_a_query(edited, read_only):
    hold = f"import duckdb, sys; c = duckdb.connect(sys.argv[1], read_only={read_only}); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", hold, edited.root / "relbase.duckdb"], **pipes) as holder:
        holder.stdout.readline()
        assert_whole(edited, 1)
        edited.run()
        assert_whole(edited, 2)
        holder.communicate(b"\n")
    assert_whole(edited, 2)


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        ("UPDATE store.format SET version = 99", "of format 99"),
        ("DROP SCHEMA store CASCADE", "not a relbase"),
        (None, "damaged"),
    ],
)
def test_a_warehouse_that_is_not_ours_to_change_is_refused_untouched(edited, spoil, said):
    path = edited.root / "relbase.duckdb"
    if spoil:
        with duckdb.connect(path) as con:
            con.execute(spoil)
    else:
        path.write_bytes(b"not a database" * 1000)
    before, reports = path.read_bytes(), edited.reports()
    assert said in edited.run(status=2).err
    assert said in relbase("sql", "-w", edited.root, "SELECT 1").err
    assert (path.read_bytes(), edited.reports()) == (before, reports)


def test_a_migration_brings_an_older_warehouse_up_whole(edited, tmp_path, monkeypatch):
    from warehouse import schema, store

    step = tmp_path / "002.sql"
    step.write_text("ALTER TABLE store.runs ADD COLUMN remark VARCHAR")
    for module in (schema, store):
        monkeypatch.setattr(module, "MIGRATIONS", [*schema.MIGRATIONS[:1], step])
    assert "older format" in relbase("sql", "-w", edited.root, "SELECT 1").err
    edited.run()
    assert edited.sql("FROM warehouse_format") == [{"format_version": 2}]
    assert len(edited.sql("FROM result_history")) == 4


@pytest.mark.parametrize(
    ("link", "status"),
    [
        ("reports", 2),
        (".relbase", 2),
        (".relbase/staging", 2),
        ("reports/a", 0),
        ("reports/a/report.html", 0),
        ("reports/index.html", 0),
    ],
)
def test_no_link_leads_a_write_out_of_the_workspace(edited, tmp_path, link, status):
    outside, path = tmp_path / "outside", edited.root / link
    outside.mkdir()
    (outside / "report.html").write_text("theirs")
    (outside / "report.pdf").write_text("theirs")
    shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
    path.symlink_to(outside / "report.html" if path.suffix == ".html" else outside)
    edited.device("b", [DIODE], name="../../../outside/report")
    edited.run(status=status)
    assert {file.name: file.read_text() for file in outside.iterdir()} == {
        "report.html": "theirs",
        "report.pdf": "theirs",
    }


def test_an_unforeseen_fault_stops_only_its_device(edited, monkeypatch):
    real = compute.reads_of
    monkeypatch.delenv("RELBASE_DEBUG", raising=False)
    monkeypatch.setattr(
        compute, "reads_of", lambda result, *more: 1 / 0 if result.device.id == "a" else real(result, *more)
    )
    assert "devices/a/device.yaml: relbase failed on this input" in edited.run(status=1).err
    assert edited.rates() == pytest.approx({"a": DIODE_RATE, "b": 2 * DIODE_RATE})


def test_a_bad_parts_list_of_the_team_marks_every_result_stale(edited):
    (edited.root / "parts.csv").write_bytes(b"\x00\x01\x02")
    assert "parts.csv" in edited.run(status=1).err
    assert [row["stale"] for row in edited.sql("FROM device_results")] == [True, True]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_odd_folder_names_stop_no_other_device(edited):
    for name in ('Блок "А" #1', "index.html", "cp866-\udc81\udcab"):
        edited.device(name, [DIODE])
    said = edited.run(status=1).err
    assert "devices/cp866-??: the name is not in UTF-8" in said
    assert "devices/index.html: a page of the portfolio has this name" in said
    assert sorted(edited.reports()) == ["a", "b", 'Блок "А" #1']


@pytest.mark.parametrize("text", ["", "\ufeff\r\n", "part_number,kind,stress\n"])
def test_a_parts_list_of_the_team_may_be_empty(edited, text):
    edited.write("parts.csv", text)
    edited.run()
    assert_whole(edited, 2)
