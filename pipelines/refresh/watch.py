"""A cheap sign that some input of a workspace has changed. What is stale is then decided by content."""

import os
from contextlib import suppress
from pathlib import Path

from models.messages import InputError
from pipelines.refresh.staleness import FILE
from pipelines.version import code_version
from sources.files import digest_of_text
from sources.workspace import CATALOG, OVERRIDES, SETTINGS, Workspace
from warehouse.results import keys_read
from warehouse.store import reading

_WATCHED = ("devices", "references")


def files_digest(workspace: Workspace) -> str:
    """Of the sizes and times of the workspace's inputs, and of the BOMs that its devices take from elsewhere."""
    paths = {workspace.root / name for name in (SETTINGS, CATALOG, OVERRIDES)}
    for top in _WATCHED:
        for entry in (workspace.root / top).glob("[!.]*"):
            paths.update(Path(folder, name) for folder, _, names in os.walk(entry) for name in names)
    with suppress(InputError), reading(workspace.warehouse) as con:
        paths.update(workspace.root / key.removeprefix(FILE) for key in keys_read(con, FILE))
    seen = []
    for path in sorted(paths):
        with suppress(OSError):
            found = path.stat()
            seen.append((path, found.st_size, found.st_mtime_ns, found.st_ctime_ns))
    return digest_of_text(code_version(), *seen)
