"""The definitions, the daemon and a Dask cluster, all for real."""

import json
import shutil
import socket
import subprocess
import time
import urllib.request

import dagster as dg
import pytest

from pipelines.definitions import changed_files, defs
from tests.pipeline.test_faults import COMMAND
from tests.workspaces import DIODE, DIODE_BASE, DIODE_RATE, RESISTOR, Space, relbase


def test_the_graph_leads_from_the_sources_to_each_device():
    dg.Definitions.validate_loadable(defs)
    graph = defs.resolve_asset_graph()
    upstream = graph.get_ancestor_asset_keys(dg.AssetKey("device"))
    assert upstream == graph.get_all_asset_keys() - {dg.AssetKey("device")}
    assert all(graph.get(key).description for key in graph.get_all_asset_keys())


def test_the_job_reports_checks_and_marks_only_recomputed_partitions(space, monkeypatch):
    monkeypatch.setenv("RELBASE_WORKSPACE", str(space.root))
    space.device("good", [DIODE], requirements={"mtbf_hours": 10})
    space.device("weak", [DIODE], requirements={"mtbf_hours": 1e12})
    job = defs.resolve_job_def("refresh_portfolio")

    def marked(result):
        return sorted(e.partition for e in result.get_asset_materialization_events() if e.partition)

    with dg.instance_for_test() as instance:
        result = job.execute_in_process(instance=instance)
        (failed,) = [check for check in result.get_asset_check_evaluations() if not check.passed]
        assert (failed.check_name, failed.metadata["rows"].records[0].data["device"]) == ("requirements_met", "weak")
        assert marked(result) == instance.get_dynamic_partitions("device") == ["good", "weak"]

        shutil.rmtree(space.root / "devices/weak")
        space.device("new", [RESISTOR])
        assert marked(job.execute_in_process(instance=instance)) == ["new"]
        assert instance.get_dynamic_partitions("device") == ["good", "new"]

        space.device("good", [DIODE | {"ref": "VD1-VD2"}])
        one = defs.resolve_implicit_global_asset_job_def()
        assert one.execute_in_process(
            instance=instance, partition_key="good", asset_selection=[dg.AssetKey("device")]
        ).success
        assert space.rates()["good"] == pytest.approx(2 * DIODE_RATE)


def test_the_sensor_sees_every_change_even_one_that_is_undone(space, monkeypatch):
    monkeypatch.setenv("RELBASE_WORKSPACE", str(space.root))
    with dg.DagsterInstance.ephemeral() as instance:
        context, asked = dg.build_sensor_context(instance=instance), []
        for lines in ([DIODE], None, [DIODE, RESISTOR], [DIODE]):
            if lines:
                space.device("a", lines)
            found = changed_files(context)
            asked.append(isinstance(found, dg.RunRequest) and found.run_key is None)
    assert asked == [True, False, True, True]


def wait_for(condition, process, what):
    deadline = time.monotonic() + 240
    while not condition():
        assert process.poll() is None, f"relbase ui ended before {what}"
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.5)


def test_with_the_daemon_running_a_changed_file_leads_to_a_new_report(space):
    space.device("a", [DIODE])
    space.write("relbase.yaml", "watch_seconds: 1\nschedule: '15 3 * * 1'\n")
    space.run()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
        assert "cannot be used" in relbase("ui", space.root, "--port", port).err

    def served():
        query = "{ repositoriesOrError { ... on RepositoryConnection { nodes { schedules { cronSchedule } } } } }"
        request = urllib.request.Request(
            f"http://127.0.0.1:{port}/graphql",
            json.dumps({"query": query}).encode(),
            {"Content-Type": "application/json"},
        )
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30) as reply:
                return b"15 3 * * 1" in reply.read()
        except OSError:
            return False

    process = subprocess.Popen([*COMMAND, "ui", space.root, "--port", str(port)])
    try:
        wait_for(served, process, "the web server")
        assert "already running" in relbase("ui", space.root).err
        space.device("a", [DIODE | {"ref": "VD77"}])
        wait_for(lambda: "VD77" in space.report("a"), process, "the new report")
    finally:
        process.terminate()
        assert process.wait(60) == 0
    assert not served()
    assert (space.root / ".relbase/dagster/history").is_dir()


def test_a_bad_schedule_is_refused(space):
    space.write("relbase.yaml", "schedule: '99 2 * * *'\n")
    assert "relbase.yaml, key schedule" in relbase("ui", space.root).err


def test_a_cluster_gives_the_results_of_one_process(space, tmp_path):
    distributed = pytest.importorskip("distributed", reason="the dask extra is not installed")
    for n in range(5):
        space.device(
            f"d{n}", [DIODE | {"stress": n / 10}, RESISTOR], method="auto" if n % 2 else "cis", simulate={"trials": 500}
        )
    space.override({DIODE_BASE: 0.05})
    spread = Space(shutil.copytree(space.root, tmp_path / "spread"))
    space.run()
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        spread.write("relbase.yaml", f"dask: {{scheduler: '{cluster.scheduler_address}'}}\n")
        spread.run()
        assert any("compute_jobs" in prefix for prefix in cluster.scheduler.task_prefixes)
    assert spread.current() == space.current()
    assert spread.sql("FROM simulations ORDER BY ALL") == space.sql("FROM simulations ORDER BY ALL")

    spread.write("relbase.yaml", "dask: {workers: 1}\n")
    assert "5 recomputed" in spread.run("--force").err
    assert spread.current() == space.current()


def test_several_processes_give_the_results_of_one(space, tmp_path, monkeypatch):
    monkeypatch.setattr("pipelines.refresh.run.CHUNK", 2)
    for n in range(5):
        space.device(f"d{n}", [DIODE | {"stress": n / 10}, RESISTOR], method="auto" if n % 2 else "cis")
    space.device("bad", [DIODE], colour="red")
    spread = Space(shutil.copytree(space.root, tmp_path / "spread"))
    for one, processes in ((space, 1), (spread, 2)):
        one.write("relbase.yaml", f"processes: {processes}\n")
        one.run(status=1)
    assert spread.current() == space.current()
