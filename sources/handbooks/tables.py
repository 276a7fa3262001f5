"""Turns a shipped handbook's CSV files into tables of coefficients."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Any

from models.handbook import Band, Coefficient, Status, Table
from models.messages import InputError
from sources.shipped import read_rows

_MARKS: dict[str, Status] = {"†": "restored", "‡": "corrected", "§": "assumed"}
_ABOUT_THE_ROW = {"table", "row", "band", "label", "unit", "symbol", "status", "page", "note"}


class LazyTables(Mapping[str, Table]):
    """A handbook's tables, read when the first is asked for: one prediction needs few of the handbooks."""

    def __init__(self, folder: Path, manifest: dict[str, Any]) -> None:
        self._folder, self._manifest, self._ids = folder, manifest, manifest.get("tables", {}).keys()

    @cached_property
    def _tables(self) -> dict[str, Table]:
        return read_tables(self._folder, self._manifest)

    def __getitem__(self, table_id: str) -> Table:
        return self._tables[table_id]

    def __contains__(self, table_id: object) -> bool:
        return table_id in self._ids

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __len__(self) -> int:
        return len(self._ids)

    def __reduce__(self) -> tuple[Any, ...]:
        """Another machine is sent the tables, not their folder."""
        return dict, (self._tables,)


def read_tables(folder: Path, manifest: dict[str, Any]) -> dict[str, Table]:
    """The tables that the manifest lists, from `tables/ID.csv`, and the formulas' constants from `constants.csv`."""
    constants: dict[str, list[dict[str, str]]] = {}
    for path in sorted(folder.glob("constants*.csv")):
        for row in read_rows(path):
            constants.setdefault(row["table"], []).append(row)
    tables = {}
    for table_id, entry in manifest.get("tables", {}).items():
        spec = {**{key: manifest.get(key) for key in ("basis", "status")}, **entry}
        rows = constants.pop(table_id, None) or _own_rows(folder, table_id, spec)
        cells = tuple(cell for row in rows for cell in _cells(folder.name, manifest, table_id, spec, row))
        symbols = {**spec.get("symbols", {}), **{row["row"]: row["symbol"] for row in rows if row.get("symbol")}}
        tables[table_id] = Table(folder.name, table_id, spec["title"], cells, symbols, spec.get("gaps"))
    if constants:
        raise InputError(f"the manifest does not list table {next(iter(constants))}", f"{folder.name}/constants.csv")
    return _with_errata(folder.name, tables, manifest.get("errata", []))


def _own_rows(folder: Path, table_id: str, spec: dict[str, Any]) -> list[dict[str, str]]:
    """A table's rows. Its `file` may be another handbook's table or constants, of which `only` picks some rows."""
    rows = read_rows(folder / spec.get("file", f"tables/{table_id}.csv"))
    rows = [row for row in rows if row.get("table", table_id) == table_id]
    if "only" in spec:
        return [row for row in rows if any(fnmatchcase(row["row"], key) for key in spec["only"])]
    return rows


def _cells(
    name: str, manifest: dict[str, Any], table_id: str, spec: dict[str, Any], row: dict[str, str]
) -> Iterator[Coefficient]:
    band = Band.parse(row["band"]) if row.get("band") else None
    label = row.get("label") or row["row"]
    if band:
        label = f"{label}: {band} {spec.get('band_unit', '')}".strip()
    page = row.get("page") or spec.get("page")
    for column, text in row.items():
        if column in _ABOUT_THE_ROW or text in ("", "–"):
            continue
        try:
            value = float(text.rstrip("†‡§"))
        except ValueError:
            place = f"{name}, table {table_id}"
            raise InputError(f"{text!r} in row {row['row']} is not a number", place, column=column) from None
        # `copied` marks a table that stands in for one which the source lacks, whatever its own marks say.
        status = "assumed" if spec.get("copied") else _MARKS.get(text[-1]) or row.get("status") or spec["status"]
        yield Coefficient(
            handbook=name,
            table_id=table_id,
            row_key=row["row"],
            column_key=column,
            value=value,
            document=name,
            edition=str(manifest["edition"]),
            row_label=label,
            column_label=spec.get("columns", {}).get(column) or spec.get("symbols", {}).get(column) or column,
            unit=row.get("unit") or spec.get("units", {}).get(column) or spec.get("unit", "1"),
            status=status or "transcribed",  # type: ignore[arg-type]
            band=band,
            basis=spec["basis"],
            note=spec.get("copied") or row.get("note") or spec.get("note"),
            page=int(page) if page else None,
        )


def _with_errata(name: str, tables: dict[str, Table], errata: list[dict[str, Any]]) -> dict[str, Table]:
    """Give each corrected cell its printed value and reason. An erratum that no longer matches its cell is an error."""
    corrected = {cell.id: cell for table in tables.values() for cell in table.cells if cell.status == "corrected"}
    for erratum in errata:
        cell = corrected.pop(f"{name}/{erratum['cell']}", None)
        if cell is None or cell.value != float(erratum["value"]):
            raise InputError(f"the erratum for {erratum['cell']} matches no cell marked ‡", f"{name}/handbook.yaml")
        mended = replace(cell, printed_value=str(erratum["printed"]), note=erratum["reason"])
        tables[cell.table_id] = tables[cell.table_id].with_cells([mended])
    if corrected:
        raise InputError(f"{next(iter(corrected))} is marked ‡ but has no erratum", f"{name}/handbook.yaml")
    return tables
