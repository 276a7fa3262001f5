"""Splits a strip of a table, which no rule divides, into its logical rows."""

import re
from collections import Counter
from collections.abc import Container, Sequence
from itertools import pairwise
from statistics import median

from sources.extraction.notation import pattern
from sources.extraction.values import is_blank, is_value, parse_band, unit_of
from sources.extraction.words import Run

#: The lines of each column.
Strip = list[list[Run]]

_PART_NUMBER = re.compile(r"(?=.*\d)(?=.*[^\W\d])\S+")


def split_strip(strip: Strip, whole_body: bool, stacked: Container[int] = ()) -> list[Strip]:
    """The logical rows of a strip.

    A strip that is the `whole_body` of a table is expected to hold many rows. Any other is one row, unless
    numbers are stacked in one of its cells; a cell that is not stacked then covers all the rows. A lone number
    does not, in the columns that are `stacked` elsewhere in the table: there it belongs to its own line.
    """
    lines = [line for column in strip for line in column]
    if not lines:
        return [strip]
    size = median(line.size for line in lines)
    numeric = [holds_values(column, whole_body) for column in strip]
    anchors = _anchors(strip, numeric, size, whole_body)
    if len(anchors) < 2:
        return [strip]
    starts = _row_starts(strip, anchors, size, whole_body)
    rows: list[Strip] = [
        [[line for line in column if top <= line.y < bottom] for column in strip]
        for top, bottom in pairwise([-1e9, *starts, 1e9])
    ]
    for index, column in enumerate(strip):
        lone = len(column) == 1 and numeric[index] and index in stacked
        if lone and any(abs(column[0].y - anchor) < 0.3 * size for anchor in anchors):
            continue
        spread = _spread(column, [row[index] for row in rows], anchors, size, numeric[index], whole_body)
        for row, cell in zip(rows, spread, strict=True):
            row[index] = cell
    return rows


def levels(lines: Sequence[Run], size: float) -> list[float]:
    """The distinct heights at which these lines stand."""
    found: list[float] = []
    for y in sorted(line.y for line in lines):
        if not found or y - found[-1] > 0.4 * size:
            found.append(y)
    return found


def continues(before: Run, line: Run) -> bool:
    """Whether a line reads as the rest of the one above."""
    remark = line.text[:1] == "(" != before.text[:1]
    return line.text[:1].islower() or remark or bool(pattern("unfinished").fullmatch(before.text))


def holds_values(column: Sequence[Run], whole_body: bool) -> bool:
    texts = [line.plain for line in column]
    if whole_body:
        return bool(texts) and sum(map(is_value, texts)) >= 0.6 * len(texts)
    units = Counter(unit_of(text) for text in texts if not is_blank(text))
    if not units:
        return False
    unit, count = units.most_common(1)[0]
    return unit is not None and (len(units) == 1 or count >= max(3, 0.75 * units.total()))


def _anchors(strip: Strip, numeric: list[bool], size: float, whole_body: bool) -> list[float]:
    """One height within each logical row."""
    stacks = [[line for line in column if is_value(line.plain)] for column, n in zip(strip, numeric, strict=True) if n]
    longest = max(stacks, key=len, default=[])
    if len(longest) > 1:
        found = [line.y for line in longest]
        neighbours = list(pairwise(found))
        pitch = min(b - a for a, b in neighbours) if len(found) > 3 else 0
        for y in levels([line for stack in stacks for line in stack], size):
            # A value halfway between two rows that follow at the usual pitch belongs to both.
            shared = any(abs((a + b) / 2 - y) < 0.2 * size and b - a < 1.15 * pitch for a, b in neighbours)
            if not shared and all(abs(y - other) > 0.85 * size for other in found):
                found.append(y)
        return sorted(found)
    filled = [column for column in strip if column]
    if not whole_body or len(filled) < 2 or longest:
        return []
    # With no numbers to go by, a row starts where the sparsest of the well-filled columns starts afresh.
    fresh = [[column[0], *(b for a, b in pairwise(column) if not continues(a, b))] for column in filled]
    most = max(map(len, fresh))
    return [line.y for line in min((column for column in fresh if len(column) >= 0.5 * most), key=len)]


def _row_starts(strip: Strip, anchors: list[float], size: float, whole_body: bool) -> list[float]:
    """The heights at which one row ends and the next begins."""
    ys = levels([line for column in strip for line in column], size)
    starts, widest = [], []
    for upper, lower in pairwise(anchors):
        between = [upper, *(y for y in ys if upper + 0.4 * size < y < lower - 0.4 * size), lower]
        gaps = [b - a for a, b in pairwise(between)]
        # Where the gaps are alike, text hangs from the top of its row.
        last = max(index for index, gap in enumerate(gaps) if gap > max(gaps) - 0.08 * size)
        starts.append((between[last] + between[last + 1]) / 2)
        widest.append(max(gaps))
    if not whole_body:
        return starts
    pitch = min(widest)
    for y in _headings(strip, anchors, size):
        at = min(range(len(ys)), key=lambda index: abs(ys[index] - y))
        around = pairwise(ys[max(at - 1, 0) : at + 2])
        starts += [(a + b) / 2 for a, b in around if not any(a < start < b for start in starts)]
    for above, y in pairwise(ys):
        if y - above < 0.93 * pitch or any(above < start < y for start in starts):
            continue
        here = [(i, line) for i, column in enumerate(strip) for line in column if abs(line.y - y) <= 0.4 * size]
        before = {i: line for i, column in enumerate(strip) for line in column if abs(line.y - above) <= 0.4 * size}
        if any(abs(y - anchor) <= 0.4 * size for anchor in anchors):
            alone = above < anchors[0] and list(before) == [0]
            apart = alone and (pitch > 1.38 * size or before[0].bold > here[0][1].bold)
            both = above < anchors[0] and len(before) > 1 and 0 in before and here[0][0] == 0
            apart = apart or (both and not any(continues(before[i], line) for i, line in here if i in before))
        else:
            fresh = here[0][0] == 0 and not any(continues(before[i], line) for i, line in here if i in before)
            heading = here[0][1].bold and not any(line.bold for line in before.values())
            apart = fresh and (pitch > 1.38 * size or heading or len(here) > max(1, len(strip) / 2))
        if apart:
            starts.append((above + y) / 2)
    return sorted(starts)


def _headings(strip: Strip, anchors: list[float], size: float) -> list[float]:
    """The heights of lines that head a group of rows: too long for the first column, or words among part numbers."""
    others = [line for column in strip[1:] for line in column]
    labels = [line for line in strip[0] if any(abs(line.y - y) < 0.4 * size for y in anchors)]
    numbered = sum(bool(_PART_NUMBER.fullmatch(line.text)) for line in labels) >= max(3, 0.8 * len(anchors))
    edge = min((line.left for line in others), default=1e9)
    return [
        line.y
        for line in strip[0]
        if line.y < anchors[-1]
        and all(abs(line.y - other.y) > 0.8 * size for other in others)
        and (line.right > edge or (numbered and line.text[:1].isupper() and not any(map(str.isdigit, line.text))))
    ]


def _spread(
    column: list[Run], cells: list[list[Run]], anchors: list[float], size: float, numeric: bool, whole_body: bool
) -> list[list[Run]]:
    """A column's lines by row, with what belongs to all the rows repeated in each."""
    if whole_body or not column:
        return cells
    if len(column) == 1:
        return [column] * len(cells)
    leading = [line for line in column if line.y < anchors[0] - 0.4 * size]
    rest = column[len(leading) :]
    if all(cells) and leading and len(rest) == len(cells):
        indented = all(line.left > leading[0].left + 0.5 * size for line in rest)
        if indented or leading[-1].text.endswith(":") or all(line.text[:1].isdigit() for line in rest):
            return [[*leading, line] for line in rest]
    if numeric:
        return cells
    flowing = [continues(a, b) and not parse_band(b.plain, ".") for a, b in pairwise(column)]
    if all(cells):
        breaks = [continues(a[-1], b[0]) and not parse_band(b[0].plain, ".") for a, b in pairwise(cells)]
        return [column] * len(cells) if all(breaks) and not column[0].text[:1].islower() else cells
    close = all(b.y - a.y < 1.5 * size for a, b in pairwise(column))
    values = all(is_value(line.plain) or parse_band(line.plain, ".") for line in column)
    return [column] * len(cells) if close and not values and (any(flowing) or len(column) < 4) else cells
