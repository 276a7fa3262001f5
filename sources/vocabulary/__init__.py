"""Loads the vocabulary from the tables beside this file."""

import math
from functools import cache
from pathlib import Path
from typing import Any

from models.vocabulary import Attribute, Default, Kind, Vocabulary
from sources.shipped import read_rows

FOLDER = Path(__file__).parent


@cache
def load_vocabulary() -> Vocabulary:
    kind_rows = read_rows(FOLDER / "kinds.csv")
    attributes = {row["attribute"]: _attribute(row) for row in _rows_in("attributes")}
    defaults = [
        Default(
            pattern,
            tuple(row["methods"].split()),
            row["attribute"],
            float(row["value"]) if attributes[row["attribute"]].numeric else row["value"],
            row["reason"],
        )
        for row in _rows_in("defaults")
        for pattern in row["kinds"].split()
    ]
    aliases = {alias: row["kind"] for row in kind_rows for alias in row["aliases"].split()}
    alternatives = {
        row["attribute"]: tuple(row["alternatives"].split()) for row in read_rows(FOLDER / "alternatives.csv")
    }
    return Vocabulary({row["kind"]: _kind(row) for row in kind_rows}, attributes, defaults, aliases, alternatives)


def _rows_in(folder: str) -> list[dict[str, str]]:
    return [row for path in sorted((FOLDER / folder).glob("*.csv")) for row in read_rows(path)]


def _kind(row: dict[str, str]) -> Kind:
    hot_zone_from = float(row["hot_zone_from"]) if row["hot_zone_from"] else None
    return Kind(row["kind"], row["class"], row["title"], tuple(row["load"].split()), row["value_unit"], hot_zone_from)


def _attribute(row: dict[str, Any]) -> Attribute:
    return Attribute(
        name=row["attribute"],
        type=row["type"],
        unit=row["unit"],
        symbol=row["symbol"] or row["attribute"],
        title=row["title"],
        minimum=float(row["minimum"].lstrip(">") or -math.inf),
        maximum=float(row["maximum"] or math.inf),
        minimum_excluded=row["minimum"].startswith(">"),
        choices=tuple(row["choices"].split()),
    )
