"""Repeats a cell that is printed once for several rows, where no frame of rules shows which rows those are."""

from collections.abc import Sequence
from itertools import pairwise

from sources.extraction.notation import pattern
from sources.extraction.rows import Strip, continues, holds_values
from sources.extraction.values import is_value
from sources.extraction.words import Run

#: The lines of a merged cell, and the rows that it covers.
Group = tuple[list[Run], Sequence[int]]
#: The heights of the first and last lines of a row.
Extent = tuple[float, float]


def merge_between_rules(rows: list[Strip], parted: list[list[int]]) -> None:
    """Join the cells that a rule between two rows stops short of. `parted` gives the columns that each rule covers."""
    for column in range(len(rows[0])):
        starts = [0, *(index for index, covered in enumerate(parted, 1) if column in covered), len(rows)]
        for start, stop in pairwise(starts):
            lines = [line for row in rows[start:stop] for line in row[column]]
            together = all(b.y - a.y < 1.8 * b.size for a, b in pairwise(lines))
            if together and sum(is_value(line.plain) for line in lines) < 2:
                for row in rows[start:stop]:
                    row[column] = lines


def repeat_labels(rows: list[Strip]) -> None:
    """Repeat the labels of groups of rows in the leading columns, and the values that are printed once for a group."""
    data = [row for row in rows if any(row[1:]) and not _is_total(row)]
    if not data:
        return
    numeric = [holds_values([line for cell in column for line in cell], True) for column in zip(*rows, strict=True)]
    filled = [sum(map(bool, column)) for column in zip(*data, strict=True)]
    full = [index for index, count in enumerate(filled) if count == max(filled)]
    for index in range(min(2, len(numeric) - 2)):
        if numeric[index] or filled[index] in (0, len(data)):
            return
        if index and not all(row[index + 1] for row in data if not row[index]):
            return
        extents = [_extent([row[i] for i in full if i != index]) or _extent(row) or (0, 0) for row in data]
        drawn = [max((line.words[0].order for i in full for line in row[i]), default=0) for row in data]
        groups = _groups(_labels([row[index] for row in data], extents), extents, drawn)
        for label, covered in groups:
            for row in (data[position] for position in covered):
                if row[index] or row[index + 1] or (index == 0 and sum(map(bool, row)) > len(row) / 2):
                    row[index] = label
        for column in range(index + 1, len(numeric)):
            if numeric[column] and filled[column] == len(groups):
                _repeat_values(data, column, groups)


def _is_total(row: Strip) -> bool:
    return any(pattern("total").match(cell[0].text) for cell in row if cell)


def _extent(cells: Strip) -> Extent | None:
    heights = [line.y for cell in cells for line in cell]
    return (min(heights), max(heights)) if heights else None


def _middle(lines: list[Run]) -> float:
    return (lines[0].y + lines[-1].y) / 2


def _labels(cells: list[list[Run]], extents: list[Extent]) -> list[tuple[list[Run], int]]:
    """Each label with the row that it starts in. A wrapped label may have fallen into several rows."""
    labels: list[tuple[list[Run], int]] = []
    for row, cell in enumerate(cells):
        if row and cell and cells[row - 1]:
            last, gap = cells[row - 1][-1], cell[0].y - cells[row - 1][-1].y
            flowing = continues(last, cell[0]) and not labels[-1][0][0].text[:1].islower()
            if gap < 1.4 * last.size and (flowing or gap < 0.93 * (extents[row][0] - extents[row - 1][1])):
                labels[-1][0].extend(cell)
                continue
        if cell:
            labels.append((list(cell), row))
    return labels


def _groups(labels: list[tuple[list[Run], int]], extents: list[Extent], drawn: list[int]) -> list[Group]:
    """The rows that each label covers: those around it where labels are centred, or those from it down.

    Where the page can be read both ways, the order in which the rows are `drawn` decides, since a merged cell is
    mostly drawn with its first row. Failing that, a label covers only the rows that both readings give it.
    """
    starts = [row for _, row in labels]
    below = [range(a, b) for a, b in pairwise([*starts, len(extents)])]
    hanging = all(label[0].y < extents[row][1] + 0.3 * label[0].size for label, row in labels) and all(
        label[0].y > extents[row][0] - 0.3 * label[0].size or len(label) > 1 for label, row in labels
    )
    around = _centred([label for label, _ in labels], extents)
    complete = bool(around) and around[-1].stop == len(extents)
    firsts = [sum(order < label[0].words[0].order for order in drawn) for label, _ in labels]
    covered: Sequence[Sequence[int]]
    if around and (not hanging or (complete and starts[0]) or firsts == [rows.start for rows in around]):
        covered = around
    elif around and (complete or starts[0]) and firsts != starts:
        covered = [[row for row in a if row in b] for a, b in zip(around, below, strict=True)]
    else:
        covered = below if hanging else []
    return [(label, rows) for (label, _), rows in zip(labels, covered, strict=False)]


def _centred(labels: list[list[Run]], extents: list[Extent]) -> list[range]:
    """The runs of rows, one after another from the first, on which the labels are centred; or none."""
    found, start = [], 0
    for label in labels:
        ends = range(start, len(extents))
        misses = {end: abs((extents[start][0] + extents[end][1]) / 2 - _middle(label)) for end in ends}
        end = min(misses, key=misses.__getitem__, default=None)
        if end is None or misses[end] > 0.35 * label[0].size:
            return []
        found.append(range(start, end + 1))
        start = end + 1
    return found


def _repeat_values(data: list[Strip], column: int, groups: list[Group]) -> None:
    """Repeat a column's values, if each group has one and it is set level with the group's label."""
    values = [[line for row in covered for line in data[row][column]] for _, covered in groups]
    if sum(len(covered) > 1 for _, covered in groups) < 2 or any(len(lines) != 1 for lines in values):
        return
    pairs = list(zip(groups, values, strict=True))
    if all(min(abs(x.y - label[0].y), abs(x.y - _middle(label))) < 0.3 * x.size for (label, _), (x,) in pairs):
        for (_, covered), lines in pairs:
            for row in covered:
                data[row][column] = lines
