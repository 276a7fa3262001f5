"""Drafts the `document.yaml` entry for an extracted table, from its headings."""

import re
from pathlib import Path
from typing import Any

import yaml

from sources.documents.locate import matches
from sources.extraction.cells import Grid
from sources.extraction.values import is_blank, unit_of
from sources.shipped import read_yaml


def draft_entry(grid: Grid, page: int | None) -> tuple[dict[str, Any], list[str]] | None:
    """An entry, and what is left for the user to settle; None for a table with no column of numbers."""
    uses = read_yaml(Path(__file__).with_name("uses.yaml"))
    numeric = [index for index in range(grid.width) if _is_numeric(grid, index)]
    if not numeric:
        return None
    labels = [index for index in range(grid.width) if index not in numeric] or [0]
    entry: dict[str, Any] = {"page": page} if page else {"sheet": grid.sheet} if grid.sheet else {}
    headings = dict(uses["part_rates"]["headings"])
    part = _by_headings(grid, {"part_number": headings.pop("part_number")}, labels)
    rates = _by_headings(grid, headings, numeric)
    if part and ("fit" in rates or "mtbf" in rates):
        columns = {**part, **{key: name for key, name in rates.items() if key != "mtbf" or "fit" not in rates}}
        unsaid = [key for key in ("reference_temperature", "activation_energy") if key not in columns]
        todo = [f"add {' and '.join(unsaid)}, as the document states them"] if unsaid else []
        return {**entry, "use": "part_rates", "columns": columns}, todo
    row = {"row": _name(grid, labels[0])}
    limits = _by_headings(grid, uses["derating"]["headings"], numeric)
    if limits and re.search("derat|нагрузк", " ".join([*grid.above, *grid.headers]), re.IGNORECASE):
        todo = ["under rows, give each printed label its kind of part, as in  rows: {capacitor.ceramic: Ceramic}"]
        return {**entry, "use": "derating", "columns": row | limits}, todo
    columns = {_key(grid, index): _name(grid, index) for index in numeric if index != labels[0]}
    todo = ["to put the values in force, write  use: replace  with a handbook's table and its keys for the columns"]
    return ({**entry, "use": "table", "table": f"p{page or 1}", "columns": row | columns}, todo) if columns else None


def draft_manifest(title: str, file: str, entries: list[tuple[dict[str, Any], list[str]]]) -> str:
    lines = [_dump({"title": title}), 'edition: "1"  # as the document gives it', _dump({"file": file}), "tables:"]
    for entry, todo in entries:
        lines += [f"  # {line}" for line in todo]
        lines.append(f"  - {_dump(entry, flow=True)}")
    return "\n".join(lines)


def _dump(mapping: dict[str, Any], flow: bool = False) -> str:
    return yaml.safe_dump(mapping, default_flow_style=flow, sort_keys=False, allow_unicode=True, width=10_000).strip()


def _is_numeric(grid: Grid, column: int) -> bool:
    texts = [row[column].text for row in grid.body if not is_blank(row[column].text)]
    return sum(unit_of(text) is not None for text in texts) > len(texts) / 2


def _by_headings(grid: Grid, headings: dict[str, list[str]], columns: list[int]) -> dict[str, str]:
    found, left = {}, list(columns)
    for key, patterns in headings.items():
        # A column's own heading counts for more than that of its group.
        names = [[(i, "".join(grid.header_parts(i)[-1:])) for i in left], [(i, grid.headers[i]) for i in left]]
        fitting = (i for pattern in patterns for level in names for i, name in level if re.search(pattern, name, re.I))
        if (index := next(fitting, None)) is not None:
            found[key] = _name(grid, index)
            left.remove(index)
    return found


def _name(grid: Grid, column: int) -> str:
    """The shortest name that finds this column and no other."""
    choices = [[heading, *grid.header_parts(index)] for index, heading in enumerate(grid.headers)]
    names = [] if grid.scanned else [*grid.header_parts(column)[-1:], grid.headers[column]]
    return next((name for name in names if name and matches(name, choices) == [column]), f"#{column + 1}")


def _key(grid: Grid, column: int) -> str:
    key = re.sub(r"\W+", "_", _name(grid, column).lower()).strip("_")
    return key if key[:1].isalpha() and len(key) < 25 and key not in ("row", "band") else f"column_{column + 1}"
