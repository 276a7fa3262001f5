"""Writes a new workspace's files."""

from pathlib import Path

from pipelines.starter.schemas import schemas
from pipelines.version import bundled
from sources.workspace import Workspace

_FILES = Path(__file__).parent / "files"
_WRITTEN_BY_RUNS = ("reports", ".relbase", "relbase.duckdb")


def _contents(folder: Path) -> dict[str, bytes]:
    paths = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.as_posix(): (folder / path).read_bytes() for path in paths if path.parts[0] not in _WRITTEN_BY_RUNS}


def start_workspace(folder: Path, example: bool) -> list[str]:
    """Write the files that are not there yet, and the newest schemas. Returns the files that were kept as they were."""
    # Packaging tools give a file named .gitignore a meaning of its own, so it ships under another name.
    files = {name.replace("dot-", "."): content for name, content in _contents(_FILES).items()}
    if example:
        files |= _contents(bundled("portfolio", "examples/portfolio"))
    kept = [
        name for name, content in files.items() if (folder / name).exists() and (folder / name).read_bytes() != content
    ]
    files = {name: content for name, content in files.items() if not (folder / name).exists()}
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in (files | {f"schemas/{name}": text.encode() for name, text in schemas().items()}).items():
        path = Workspace(folder).own(folder / name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return kept
