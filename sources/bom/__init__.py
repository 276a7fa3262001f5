"""Reads parts lists, load sheets and the workspace's parts.csv."""

from sources.bom.containers import Row, Sheet, read_sheets
from sources.bom.limits import LIMITS
from sources.bom.quantities import parse_quantity
from sources.bom.reader import Bom, read_bom
from sources.bom.sheets import Catalog, LoadSheet, read_catalog, read_loads
from sources.bom.text import part_key

__all__ = [
    "LIMITS",
    "Bom",
    "Catalog",
    "LoadSheet",
    "Row",
    "Sheet",
    "parse_quantity",
    "part_key",
    "read_bom",
    "read_catalog",
    "read_loads",
    "read_sheets",
]
