"""The shipped handbooks: one folder each, with a `handbook.yaml` manifest. `docs/architecture.md` gives the format."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from models.handbook import Handbook, Library, Method
from sources.handbooks.tables import LazyTables
from sources.shipped import read_rows, read_yaml
from sources.vocabulary import load_vocabulary

FOLDER = Path(__file__).parent


@cache
def shipped_library() -> Library:
    return read_library(FOLDER)


def read_library(folder: Path) -> Library:
    books = [read_handbook(manifest.parent) for manifest in sorted(folder.glob("*/handbook.yaml"))]
    return Library({book.name: book for book in books}, load_vocabulary())


def read_handbook(folder: Path) -> Handbook:
    manifest = read_yaml(folder / "handbook.yaml")
    return Handbook(
        name=folder.name,
        title=manifest["title"],
        edition=str(manifest["edition"]),
        tables=LazyTables(folder, manifest),
        citation=manifest.get("citation", ""),
        provenance=manifest.get("provenance", ""),
        checks=tuple(manifest.get("checks", ())),
        method=_method(folder, manifest["method"]) if "method" in manifest else None,
    )


def checksum(name: str) -> str:
    """A digest of a shipped handbook's files."""
    digest = hashlib.sha256()
    for path in sorted(path for path in (FOLDER / name).rglob("*") if path.suffix in (".csv", ".yaml")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _method(folder: Path, section: dict[str, Any]) -> Method:
    kinds = {}
    for name in section.get("kinds", ["kinds.csv"]):
        for row in read_rows(folder / name):
            for kind in row["kinds"].split():
                kinds[kind] = {**row, **section.get("every_kind", {})}
    return Method(
        package=section["package"],
        kinds=kinds,
        environments=section.get("environments", {}),
        nearest_environments=section.get("nearest_environments", {}),
        qualities=tuple(map(str, section.get("qualities", ()))),
        factors={name: (symbol, title) for name, (symbol, title) in section["factors"].items()},
        fallbacks=tuple(section.get("fallbacks", ())),
        uses=tuple(section.get("uses", ())),
        rate_symbol=section.get("rate_symbol", "λэ"),
    )
