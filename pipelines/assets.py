"""The pipeline as Dagster sees it. The work is in `pipelines.refresh`; here are only names, edges and metadata."""

import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import dagster as dg

from models.messages import Problem
from pipelines.refresh.outputs import INDEX, report_path
from pipelines.refresh.run import Refresh
from sources.handbooks import shipped_library
from sources.workspace import OVERRIDES
from warehouse.results import INCOMPLETE, UNMET

Run = dg.ResourceParam[Refresh]
DEVICES = dg.DynamicPartitionsDefinition(name="device")
_SHOWN = 50

warnings.filterwarnings("ignore", "Parameter `backfill_policy`", dg.BetaWarning)


def _table(records: Sequence[dict[str, Any]]) -> dg.MetadataValue:
    """The first rows, for the UI."""
    plain = (str, int, float, bool, type(None))
    shown = [{key: v if isinstance(v, plain) else str(v) for key, v in row.items()} for row in records[:_SHOWN]]
    return dg.MetadataValue.table([dg.TableRecord(row) for row in shown]) if shown else dg.MetadataValue.text("none")


def _checked(
    offending: Sequence[dict[str, Any] | Problem | str], name: str, asset: str, warn: bool = False
) -> dg.AssetCheckResult:
    records = [row if isinstance(row, dict) else {"problem": str(row)} for row in offending]
    return dg.AssetCheckResult(
        passed=not records,
        check_name=name,
        asset_key=asset,
        severity=dg.AssetCheckSeverity.WARN if warn else dg.AssetCheckSeverity.ERROR,
        metadata={"offending": len(records), "rows": _table(records)},
    )


@dg.asset(group_name="reference_data", kinds={"csv"})
def handbook_tables() -> dg.MaterializeResult:
    """The tables of the shipped handbooks, extracted from their CSV files."""
    books = [
        {"handbook": book.name, "title": book.title, "tables": len(book.tables), "values": len(book.coefficients)}
        for book in shipped_library().handbooks.values()
    ]
    return dg.MaterializeResult(
        metadata={"dagster/row_count": len(shipped_library().coefficients), "handbooks": _table(books)}
    )


@dg.asset(group_name="reference_data", kinds={"pdf"})
def document_tables(run: Run) -> dg.MaterializeResult:
    """The tables that the workspace's manifests name, extracted from their PDF, XLSX and CSV files."""
    found = [
        {
            "document": e.folder.name,
            "edition": e.document and e.document.edition,
            "values": e.document and len(e.document.cells),
        }
        for e in run.references.extracted
    ]
    return dg.MaterializeResult(metadata={"documents": _table(found)})


def _rules_check(handbook: str) -> str:
    return f"{handbook.replace('-', '_')}_rules"


_CHECKED_BOOKS = {name: book for name, book in shipped_library().handbooks.items() if book.checks}


@dg.asset(
    group_name="reference_data",
    deps=[handbook_tables, document_tables],
    kinds={"greatexpectations"},
    check_specs=[
        *(
            dg.AssetCheckSpec(
                _rules_check(name),
                asset="validated_tables",
                blocking=True,
                description=", ".join(check.get("name", check["rule"]) for check in book.checks),
            )
            for name, book in _CHECKED_BOOKS.items()
        ),
        dg.AssetCheckSpec(
            "shape", asset="validated_tables", blocking=True, description="pandera: columns, types and keys"
        ),
        dg.AssetCheckSpec(
            "documents_accepted", asset="validated_tables", description="A refused one keeps its last good edition"
        ),
        dg.AssetCheckSpec(
            "overrides_accepted", asset="validated_tables", description="Refused ones keep the last good ones"
        ),
    ],
)
def validated_tables(run: Run) -> dg.MaterializeResult:
    """Handbooks, documents and overrides, laid over each other and held to each handbook's rules."""
    sound = not any(run.shipped_failures.values())
    refused = dict(run.accepted.refused) if sound else {}
    offending: dict[str, Sequence[Any]] = {_rules_check(name): run.shipped_failures[name] for name in _CHECKED_BOOKS}
    offending["shape"] = run.coefficient_shape_errors if sound else []
    offending["overrides_accepted"] = refused.pop(OVERRIDES, [])
    offending["documents_accepted"] = [problem for problems in refused.values() for problem in problems]
    return dg.MaterializeResult(
        check_results=[_checked(rows, name, "validated_tables") for name, rows in offending.items()]
    )


@dg.asset(group_name="reference_data", deps=[validated_tables], kinds={"duckdb"})
def coefficients(run: Run) -> dg.MaterializeResult:
    """Every value in force, with its table, row, column, unit and status. Earlier versions are kept."""
    count = len(run.loaded.library.coefficients)
    by_status = run.query("SELECT document, status, count(*) AS values FROM coefficients GROUP BY ALL ORDER BY ALL")
    return dg.MaterializeResult(metadata={"dagster/row_count": count, "by_status": _table(by_status)})


#: For each asset of the devices: what it needs, what it is, and the query that shows it.
_STAGES = {
    "parts": (
        ["device_files"],
        "Every row of every BOM, read and classified.",
        "SELECT class, sum(qty) AS parts FROM parts WHERE fitted GROUP BY ALL ORDER BY ALL",
    ),
    "part_rates": (
        ["parts", "coefficients"],
        "λэ of each line, with the lineage of each factor.",
        "SELECT method, count(*) AS lines, count(rate_per_1e6h) AS rated FROM line_results GROUP BY ALL ORDER BY ALL",
    ),
    "device_indices": (
        ["part_rates"],
        "Λ, MTBF, P(t), Tγ and availability of each device, through its structure.",
        "SELECT device, rate_per_1e6h, mtbf_hours, reliability, complete, stale FROM device_results",
    ),
    "durability": (
        ["part_rates", "device_indices"],
        "Resource, service life and Tλ of parts and devices.",
        "SELECT device, resource_hours, service_years, constant_rate_hours, life_coverage FROM durability",
    ),
    "life_simulation": (
        ["durability"],
        "Monte Carlo of the life model, for the devices that ask for it.",
        "SELECT device, trials, mean_hours, gamma_hours FROM simulations ORDER BY device",
    ),
    "requirements": (
        ["device_indices", "durability"],
        "Each stated requirement, judged.",
        "SELECT device, requirement, required, achieved, verdict FROM requirements ORDER BY ALL",
    ),
    "reports": (
        ["requirements", "life_simulation"],
        "Each device's report. Only those of recomputed devices are rewritten.",
        "SELECT device, verdict, fingerprint FROM device_results",
    ),
}
_FINDINGS = "SELECT device, refs, message FROM derating_findings ORDER BY ALL"

device_files = dg.AssetSpec(
    "device_files", group_name="devices", description="device.yaml, BOMs, load sheets and parts.csv.", kinds={"yaml"}
)


@dg.multi_asset(
    specs=[
        dg.AssetSpec(name, deps=deps, description=description, group_name="devices")
        for name, (deps, description, _) in _STAGES.items()
    ],
    check_specs=[
        dg.AssetCheckSpec(
            "devices_read", asset="parts", description="A device that fails keeps its last result, marked stale"
        ),
        dg.AssetCheckSpec(
            "shape", asset="part_rates", blocking=True, description="pandera: columns, types, keys and ranges"
        ),
        dg.AssetCheckSpec("all_lines_rated", asset="part_rates"),
        dg.AssetCheckSpec("loads_derated", asset="part_rates"),
        dg.AssetCheckSpec("requirements_met", asset="requirements"),
    ],
)
def devices(run: Run) -> Iterator[dg.MaterializeResult]:
    """Stale devices pass through all these stages together, a batch at a time, which is what keeps memory flat."""
    outcome = run.outcome
    checks = {
        "parts": [_checked([p for problems in outcome.failures.values() for p in problems], "devices_read", "parts")],
        "part_rates": [
            _checked(outcome.shape_errors, "shape", "part_rates"),
            _checked(run.query(INCOMPLETE), "all_lines_rated", "part_rates", warn=True),
            _checked(run.query(_FINDINGS), "loads_derated", "part_rates", warn=True),
        ],
        "requirements": [_checked(run.query(UNMET), "requirements_met", "requirements")],
    }
    why = _table([{"device": name, "why": "; ".join(reasons)} for name, reasons in outcome.recomputed.items()])
    for name, (_, _, query) in _STAGES.items():
        metadata: dict[str, Any] = {
            "recomputed": len(outcome.recomputed),
            "why": why,
            "rows": _table(run.query(f"{query} LIMIT {_SHOWN}")),
        }
        yield dg.MaterializeResult(asset_key=name, metadata=metadata, check_results=checks.get(name, []))


@dg.asset(group_name="portfolio", deps=["reports", "part_rates"], kinds={"html"})
def portfolio_index(run: Run) -> dg.MaterializeResult:
    """The index of all devices, and the page of reference tables."""
    return dg.MaterializeResult(
        metadata={"changed": run.indexed, "path": dg.MetadataValue.path(run.workspace.reports / INDEX)}
    )


def _device_metadata(run: Refresh, names: Sequence[str]) -> dict[str, dict[str, Any]]:
    query = """SELECT device, rate_per_1e6h, mtbf_hours, complete, stale, verdict, fingerprint FROM device_results
               WHERE device IN (SELECT unnest(?::VARCHAR[]))"""
    return {
        row["device"]: row
        | {"report": dg.MetadataValue.path(run.workspace.reports / report_path(row["device"], "html"))}
        for row in run.query(query, list(names))
    }


@dg.asset(group_name="portfolio", deps=[portfolio_index], kinds={"duckdb"})
def publication(context: dg.AssetExecutionContext, run: Run) -> dg.MaterializeResult:
    """The staged warehouse and reports take the place of the published ones, each by one rename."""
    changed, instance = run.published, context.instance
    if not instance.is_ephemeral:
        known = set(instance.get_dynamic_partitions("device"))
        added = [name for name in run.outcome.devices if name not in known]
        instance.add_dynamic_partitions("device", added)
        for name in known - set(run.outcome.devices):
            instance.delete_dynamic_partition("device", name)
        for name, metadata in _device_metadata(run, [*run.outcome.recomputed, *added]).items():
            if not metadata["stale"]:
                context.log_event(dg.AssetMaterialization("device", partition=name, metadata=metadata))
    path = dg.MetadataValue.path(run.workspace.warehouse)
    return dg.MaterializeResult(metadata={"changed": changed, "devices": len(run.outcome.devices), "path": path})


@dg.asset(
    group_name="portfolio", deps=[publication], partitions_def=DEVICES, backfill_policy=dg.BackfillPolicy.single_run()
)
def device(context: dg.AssetExecutionContext, run: Run) -> dg.MaterializeResult:
    """The published result of each device, one partition for each.

    A run of the portfolio marks the partitions that it recomputed. Materialising some brings the whole workspace up
    to date, since there is one warehouse, and fails if any of them cannot be rated.
    """
    changed, names = run.published, list(context.partition_keys)
    if failed := [str(problem) for name in names for problem in run.outcome.failures.get(name, ())]:
        raise dg.Failure("\n".join(failed), allow_retries=False)
    found = _device_metadata(run, names)
    return dg.MaterializeResult(metadata={"changed": changed, **(found.get(names[0], {}) if len(names) == 1 else {})})


PORTFOLIO = [handbook_tables, document_tables, validated_tables, coefficients, devices, portfolio_index, publication]
