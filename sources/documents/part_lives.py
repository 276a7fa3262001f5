"""Binds a table of data sheets' life figures by part number."""

import re
from dataclasses import replace

from models.durability.parts import LIFE_DATA, PART_LIVES
from models.handbook import Coefficient, Library
from models.messages import say
from sources.bom import part_key
from sources.documents.part_rates import YEAR_HOURS, check_keys, hours_in, part_numbers
from sources.documents.reading import Reader, Spot
from sources.extraction.values import is_blank

_HOURS = re.compile(r"\b(?:k?h|hrs?|hours?|ч|час\w*)\b", re.IGNORECASE)
_MONTHS = re.compile(r"month|\bмес", re.IGNORECASE)


def read_part_lives(reader: Reader, library: Library) -> list[Coefficient]:
    context, found = reader.context, reader.found
    columns = context.binding.columns
    check_keys(reader, ("part_number", *LIFE_DATA))
    if "part_number" not in columns or len(columns) < 2:
        raise context.error(say("part_lives needs the column part_number, and a column of life data"), "columns")
    cells = []
    for row in found.rows:
        label = row[found.columns[columns["part_number"]]]
        for name in (name for name in LIFE_DATA if name in columns and not is_blank(label.text)):
            spot = Spot(row[found.columns[columns[name]]], (label,), part_key(label.text), name, columns[name])
            if spot.cell is label or not (value := reader.published(spot)):
                continue
            if value.number.bound in ("<", "≤"):
                reader.report(spot, say("{text} promises no life, and is left out", text=spot.cell.text))
                continue
            unit = library.vocabulary.attributes[name].unit
            size = _size(unit, value.number.unit or context.binding.unit or found.heading(columns[name]))
            cell = reader.coefficient(spot, value, size, reader.blank(PART_LIVES, spot, unit))
            cells += [replace(cell, row_key=part_key(number), row_label=number) for number in part_numbers(label)]
    return cells


def _size(unit: str, printed: str) -> float:
    """One printed unit, as a heading or a cell names it, in the attribute's unit."""
    if unit == "%":
        return 1.0
    hours = YEAR_HOURS / 12 if _MONTHS.search(printed) else hours_in(printed)
    if unit == "h":
        return hours
    return hours / YEAR_HOURS if hours != 1 or _HOURS.search(printed) else 1.0
