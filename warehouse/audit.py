"""Queries behind `explain`, `impact` and `diff`."""

import difflib
from typing import Any

from models.messages import InputError
from warehouse.schema import Connection
from warehouse.store import rows

Row = dict[str, Any]


def device_row(con: Connection, device: str) -> Row:
    known = {row["device"]: row for row in rows(con, "FROM device_results")}
    if device not in known:
        near = difflib.get_close_matches(device, known, 5, 0.0)
        raise InputError(f"there is no device {device}" + (f"; the nearest are: {', '.join(near)}" if near else ""))
    if known[device]["fingerprint"] is None:
        raise InputError(f"{device} has never been rated; the view problems says why")
    return known[device]


def lines_of(con: Connection, device: str) -> list[Row]:
    return rows(con, "FROM store.lines WHERE device = ? ORDER BY line", device)


def life_of(con: Connection, line: Row) -> Row | None:
    return next(
        iter(rows(con, "FROM store.part_lives WHERE device = ? AND line = ?", line["device"], line["line"])), None
    )


def ratings_of(con: Connection, line: Row) -> list[Row]:
    """A line's rating in each phase, with its `terms`; each term has its `value` and its source `cells`."""
    ratings = rows(con, "FROM store.ratings WHERE device = ? AND line = ? ORDER BY rowid", line["device"], line["line"])
    cells = """SELECT DISTINCT ON (s.position) c.*, png FROM store.sources s JOIN store.coefficients c USING (digest)
               LEFT JOIN store.crops USING (digest) WHERE sources_id = ? ORDER BY s.position"""
    for rating in ratings:
        rating["terms"] = rows(
            con, "FROM store.terms WHERE derivation_id = ? ORDER BY position", rating["derivation_id"]
        )
        for term in rating["terms"]:
            term["value"] = rating["numbers"][term["position"] - 1]
            term["cells"] = rows(con, cells, term["sources_id"]) if term["sources_id"] is not None else []
    return ratings


def readers_of(con: Connection, coefficient_id: str) -> list[Row]:
    """The devices whose results read a value, with the lines whose rates rest on it and their share of Λ."""
    query = """
        WITH resting AS (SELECT DISTINCT device, line FROM lineage WHERE coefficient_id = $1),
        summed AS (
            SELECT device, count(*) AS lines, sum(rate_per_1e6h ORDER BY line) AS rate
            FROM resting JOIN store.lines USING (device, line) GROUP BY device
        )
        SELECT device, coalesce(lines, 0) AS lines, coalesce(rate / nullif(d.rate_per_1e6h, 0), 0) AS share
        FROM store.reads JOIN store.devices d USING (device) LEFT JOIN summed USING (device)
        WHERE key = $1 ORDER BY share DESC, device"""
    return rows(con, query, coefficient_id)


def runs_with_results(con: Connection) -> list[int]:
    query = "SELECT DISTINCT unnest([run_id, removed_run]) AS run FROM store.history ORDER BY run"
    return [row["run"] for row in rows(con, query) if row["run"] is not None]


def changes_between(con: Connection, first: int, last: int) -> list[Row]:
    """Each device's Λ after two runs. The causes of its change are the sums of those of the steps in between."""
    history: dict[str, list[Row]] = {}
    for entry in rows(con, "FROM store.history WHERE run_id <= ? ORDER BY device, run_id", last):
        history.setdefault(entry["device"], []).append(entry)
    changes = []
    for device, entries in history.items():
        before, after = (_rate_after(entries, run) for run in (first, last))
        steps = [entry for entry in entries if entry["run_id"] > first]
        if (before, after) == (None, None) or (not steps and after is not None):
            continue
        record = {
            "device": device,
            "before": before,
            "after": after,
            "change": None,
            "design": None,
            "tables": None,
            "code": None,
        }
        why = "added" if before is None else "removed" if after is None else None
        if before is not None and after is not None:
            tables, code = (sum(step[f"{cause}_change"] or 0.0 for step in steps) for cause in ("tables", "code"))
            record |= {
                "change": after - before,
                "design": round(after - before - tables - code, 12),
                "tables": tables,
                "code": code,
            }
        reasons = dict.fromkeys(reason for step in steps for reason in step["reasons"])
        changes.append(record | {"complete": entries[-1]["complete"], "why": why or "; ".join(reasons)})
    return changes


def _rate_after(entries: list[Row], run: int) -> float | None:
    held = [entry for entry in entries if entry["run_id"] <= run]
    gone = held and held[-1]["removed_run"] is not None and held[-1]["removed_run"] <= run
    return held[-1]["rate_per_1e6h"] if held and not gone else None
