"""Reads the data files that ship inside relbase, which are clean UTF-8 and need no guessing."""

import csv
from pathlib import Path
from typing import Any

import yaml

SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_rows(path: Path) -> list[dict[str, str]]:
    """The rows of a CSV file by column name. Lines that start with `#` are comments; a short row is padded."""
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line and not line.startswith("#")]
    rows = list(csv.DictReader(lines, restval=""))
    for row in rows:
        if None in row:
            raise ValueError(
                f"{path}: more cells than columns in the row that starts with {next(iter(row.values()))!r}"
            )
    return rows


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=SafeLoader)
