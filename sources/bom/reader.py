"""Reads a parts list in relbase's own columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from models.line import Line
from models.messages import Problem
from sources.bom.containers import Sheet, read_sheets
from sources.bom.quantities import parse_quantity
from sources.vocabulary import load_vocabulary


@dataclass
class Bom:
    lines: list[Line]
    problems: list[Problem]


@dataclass
class LoadSheet:
    sheets: list[Sheet]


@dataclass
class Catalog:
    digests: dict[str, str] = field(default_factory=dict)


def read_loads(path: Path, *, name: str | None = None) -> LoadSheet:
    return LoadSheet(read_sheets(path, name=name))


def read_catalog(path: Path, *, name: str | None = None) -> Catalog:
    return Catalog()


def read_bom(
    path: Path,
    *,
    name: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    loads: Sequence[LoadSheet] = (),
    catalog: Catalog | None = None,
) -> Bom:
    vocabulary = load_vocabulary()
    header, *rows = read_sheets(path, name=name, encoding=encoding)[0].rows
    lines = []
    for row in rows:
        cells = {key: text for key, text in zip(header.cells, row.cells, strict=True) if text}
        kind = vocabulary.kinds[vocabulary.aliases.get(cells["kind"], cells["kind"])]
        refs = tuple(cells.get("ref", "").split())
        if match := re.fullmatch(r"(\D+)(\d+)-\D+(\d+)", cells.get("ref", "")):
            refs = tuple(f"{match[1]}{n}" for n in range(int(match[2]), int(match[3]) + 1))
        line = Line(name or path.name, row.number, refs, int(cells.get("qty", len(refs))), kind.name, kind.part_class)
        line.part_number = cells.get("part_number", "")
        for key, text in cells.items():
            if known := vocabulary.attributes.get(key):
                unit = kind.value_unit if key == "value" else known.unit
                line.attributes[key] = parse_quantity(text, unit) if known.numeric else text
                line.origins[key] = "BOM"
        lines.append(line)
    return Bom(lines, [])
