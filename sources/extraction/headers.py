"""Tells a table's header from its body."""

from collections import Counter

from sources.extraction.cells import Cell
from sources.extraction.values import is_blank, is_value, unit_of

MOST_HEADER_ROWS = 6


def count_header_rows(rows: list[list[Cell]]) -> int:
    """How many rows name the columns; 0 for a table that starts with data, as one continued from a page before."""
    if len(rows) < 2:
        return 0 if any(is_value(cell.text) for cell in rows[0]) else 1
    lower = rows[max(1, len(rows) // 3) :]
    units: dict[int, str | None] = {}
    for index in range(len(rows[0])):
        found = Counter(unit_of(row[index].text) for row in lower if not is_blank(row[index].text))
        if found and found[None] <= found.total() / 2:
            units[index] = max((unit for unit in found if unit is not None), key=found.__getitem__)
    plain_body = sum(map(_is_bold, lower)) < len(lower) / 2
    count = 0
    for position, row in enumerate(rows[: min(MOST_HEADER_ROWS, len(rows) - 1)]):
        above = rows[position - 1] if position else []
        named = [i for i in units if not is_blank(row[i].text) and unit_of(row[i].text) is None]
        numbers = {i: unit for i in units if (unit := unit_of(row[i].text)) is not None}
        spanned = [i for i in range(1, len(above)) if above[i].text and above[i] is above[i - 1]]
        under_group = any(row[i] is not row[i - 1] for i in spanned) and len(spanned) < len(row) - 1
        hanging = any(cell.text and cell is upper for cell, upper in zip(row, above, strict=False))
        if position and sum(bool(cell.text) for cell in row) == 1 and row[0].text and not _is_title(above):
            break
        labelled = row[0].text[:1] not in "(["
        if labelled and _is_bold(above) and not (_is_bold(row) or hanging or under_group or _is_title(above)):
            break
        if numbers:
            other_units = all(unit != units[i] for i, unit in numbers.items()) and (position == 0 or under_group)
            heads = (plain_body and _is_bold(row)) or hanging or other_units or len(named) > len(numbers)
            heads = heads or (position == 0 and (_is_scale(row, rows[1:]) or (0 in named and len(units) == len(row))))
            heads = heads or (under_group and not row[0].text)
        else:
            heads = position == 0 or _is_title(above) or under_group or hanging
            heads = heads or (bool(named) and len(named) >= len(units) / 2) or (plain_body and _is_bold(row))
        if not heads:
            break
        count += 1
    return count + (count < len(rows) - 1 and numbers_columns(rows[count]))


def numbers_columns(row: list[Cell]) -> bool:
    """Whether a row is 1, 2, 3 and so on, as under the header of a table set to GOST."""
    return len(row) > 2 and [cell.text for cell in row] == [str(number + 1) for number in range(len(row))]


def _is_title(row: list[Cell]) -> bool:
    return bool(row) and bool(row[0].text) and not any(cell.text for cell in row[1:])


def _is_bold(row: list[Cell]) -> bool:
    filled = [cell for cell in row if cell.text]
    return bool(filled) and sum(cell.bold for cell in filled) > 0.7 * len(filled)


def _is_scale(row: list[Cell], rest: list[list[Cell]]) -> bool:
    """Whether a row is rising whole numbers, such as temperatures, over a body of fractions."""
    texts = [cell.text for cell in row[1:]]
    if len(texts) < 2 or not all(text.isdecimal() for text in texts):
        return False
    below = [cell.text for other in rest for cell in other[1:] if cell.text]
    return texts == sorted(set(texts), key=int) and sum(text.isdecimal() for text in below) < len(below) / 3
