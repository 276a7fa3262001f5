"""The files under `reports/`. Each is written aside, and takes its place by a rename when the run is published."""

import hashlib
import os
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, get_args

from sources.files import digest_of
from sources.workspace import Format, Workspace
from warehouse.schema import Connection
from warehouse.store import insert, rows, table_of

INDEX, REFERENCE = "index.html", "reference.html"


def report_path(device: str, kind: str) -> str:
    return f"{device}/report.{kind}"


class Outputs:
    def __init__(self, workspace: Workspace, staging: Path, con: Connection) -> None:
        self._folder, self._staging, self._con = workspace.own(workspace.reports), staging, con
        self._staged: dict[str, Path] = {}
        self._records: dict[str, dict[str, Any]] = {}
        self._obsolete: list[Path] = []

    def spoilt(self) -> set[str | None]:
        """The devices with a report that is missing, or is not the one that was written; None for the portfolio."""
        return {row["device"] for row in rows(self._con, "FROM store.outputs") if not self._intact(row)}

    def _intact(self, row: dict[str, Any]) -> bool:
        path = self._folder / row["path"]
        try:
            found = path.stat()
        except OSError:
            return False
        untouched = (found.st_size, found.st_mtime_ns) == (row["size"], row["modified_ns"])
        return untouched or digest_of(path) == row["digest"]

    def published(self, name: str) -> bytes | None:
        path = self._folder / name
        return path.read_bytes() if path.is_file() and not path.is_symlink() and not path.parent.is_symlink() else None

    def stage(self, device: str | None, name: str, content: bytes) -> bool:
        """Returns whether the file is to change: one that already has this content is left alone."""
        path, digest = self._folder / name, hashlib.sha256(content).hexdigest()
        changed = digest_of(path) != digest
        if changed:
            path = self._staged[name] = self._staging / f"output-{len(self._staged)}"
            with path.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        found = path.stat()
        record = {"device": device, "path": name, "size": found.st_size, "modified_ns": found.st_mtime_ns}
        self._records[name] = record | {"digest": digest}
        return changed

    def sweep(self, devices: Collection[str], kept: Mapping[str, Collection[str]]) -> bool:
        """Note the reports to delete: those of devices that are gone, and of those in `kept` all but these formats."""
        for folder in self._folder.glob("*"):
            formats = kept.get(folder.name) if folder.name in devices else ()
            if formats is not None and folder.is_dir() and not folder.is_symlink():
                kinds = [kind for kind in get_args(Format) if kind not in formats]
                self._obsolete += [path for kind in kinds if (path := folder / f"report.{kind}").is_file()]
        return bool(self._obsolete)

    def record(self) -> None:
        self._con.execute(
            "DELETE FROM store.outputs WHERE path IN (SELECT unnest(?::VARCHAR[]))", [list(self._records)]
        )
        insert(self._con, "outputs", table_of(list(self._records.values())))

    def publish(self) -> None:
        for path in self._obsolete:
            path.unlink(missing_ok=True)
            with suppress(OSError):
                path.parent.rmdir()
        for name, staged in self._staged.items():
            path = self._folder / name
            if path.parent != self._folder and path.parent.is_symlink():
                path.parent.unlink()
            path.parent.mkdir(parents=True, exist_ok=True)
            staged.replace(path)
