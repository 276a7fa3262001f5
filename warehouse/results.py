"""Devices' results in the warehouse: replacing them, marking them stale, and finding those that are out of date."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from models.messages import Problem
from warehouse.frames import problem_record
from warehouse.schema import Connection
from warehouse.store import insert, registered, replace_rows, rows

if TYPE_CHECKING:
    import pyarrow

UNMET = "SELECT device, requirement, required, achieved, verdict FROM requirements WHERE verdict <> 'pass' ORDER BY ALL"
INCOMPLETE = "SELECT device, unrated_lines FROM device_results WHERE NOT complete AND NOT stale"

#: The tables that hold a device's current result.
_OF_A_DEVICE = (
    *("devices", "modules", "lines", "ratings", "part_lives", "requirements", "simulations", "culprits"),
    *("improvements", "assumptions", "findings", "problems", "reads", "outputs"),
)
_SHARED_BY = {"terms": "derivation_id", "sources": "sources_id"}


def _forget(con: Connection, devices: Sequence[str]) -> None:
    query = "SELECT device FROM store.devices WHERE device IN (SELECT unnest(?))"
    if known := [device for (device,) in con.execute(query, [list(devices)]).fetchall()]:
        for table in _OF_A_DEVICE:
            con.execute(f"DELETE FROM store.{table} WHERE device IN (SELECT unnest(?))", [known])


def replace_results(con: Connection, tables: Mapping[str, "pyarrow.Table"]) -> None:
    """Put in the rows of `Frames.tables`, in place of all that was held of their devices."""
    if "devices" in tables:
        _forget(con, tables["devices"]["device"].to_pylist())
    for name, table in tables.items():
        insert(con, name, table, _SHARED_BY.get(name))


def remove_devices(con: Connection, devices: Sequence[str], run_id: int) -> None:
    """Their history stays, and its last entry says when they went."""
    _forget(con, devices)
    con.execute(
        """UPDATE store.history h SET removed_run = $1 WHERE device IN (SELECT unnest($2))
           AND run_id = (SELECT max(run_id) FROM store.history WHERE device = h.device) AND removed_run IS NULL""",
        [run_id, list(devices)],
    )


def record_failures(con: Connection, failures: Mapping[str, Sequence[Problem]]) -> bool:
    """Mark the last results of these devices as stale, and say why. Returns whether that is news."""
    names = [list(failures)]
    if failures:
        con.execute(
            """INSERT INTO store.devices BY NAME SELECT device, true AS stale, false AS complete
               FROM (SELECT unnest(?) AS device) WHERE device NOT IN (SELECT device FROM store.devices)""",
            names,
        )
        con.execute("UPDATE store.devices SET stale = true WHERE device IN (SELECT unnest(?))", names)
    records = [problem_record(p, device, "failure") for device, problems in failures.items() for p in problems]
    return replace_rows(con, "problems", records, "stage = 'failure'")


def drop_unused(con: Connection) -> None:
    con.execute("DELETE FROM store.terms WHERE derivation_id NOT IN (SELECT derivation_id FROM store.ratings)")
    con.execute("DELETE FROM store.sources s WHERE NOT EXISTS (FROM store.terms t WHERE t.sources_id = s.sources_id)")


def keys_read(con: Connection, prefix: str) -> list[str]:
    return [
        key
        for (key,) in con.execute("SELECT DISTINCT key FROM store.reads WHERE starts_with(key, ?)", [prefix]).fetchall()
    ]


def changed_reads(con: Connection, state: Mapping[str, str]) -> dict[str, list[str]]:
    """For each device, the keys that it read whose digests are no longer those of `state`."""
    import pyarrow

    with registered(con, "state", pyarrow.table({"key": list(state), "digest": list(state.values())})):
        query = """SELECT device, list(key ORDER BY key) FROM store.reads r LEFT JOIN state s USING (key)
                   WHERE r.digest IS DISTINCT FROM s.digest GROUP BY device"""
        return dict(con.execute(query).fetchall())


def last_results(con: Connection, devices: Sequence[str]) -> dict[str, dict[str, Any]]:
    """The newest history entry of each of these devices that has a result, with the rates of its lines."""
    history = rows(
        con,
        """SELECT DISTINCT ON (h.device) h.*, r.started_at FROM store.history h JOIN store.runs r USING (run_id)
           WHERE h.device IN (SELECT unnest(?)) ORDER BY h.device, h.run_id DESC""",
        list(devices),
    )
    found: dict[str, dict[str, Any]] = {
        entry["device"]: entry | {"lines": []} for entry in history if entry["removed_run"] is None
    }
    if found:
        query = """SELECT device, module, refs, part_number, description, kind, rate_per_1e6h FROM store.lines
                   WHERE device IN (SELECT unnest(?)) ORDER BY device, line"""
        for device, *line in con.execute(query, [list(found)]).fetchall():
            found[device]["lines"].append(tuple(line))
    return found
