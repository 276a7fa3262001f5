"""Finds the tables that are drawn with rules in both directions."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product, takewhile

import numpy as np

from sources.extraction.cells import Box, Cell, Grid, enclosing
from sources.extraction.headers import count_header_rows
from sources.extraction.merged import repeat_labels
from sources.extraction.networks import SNAP, Segment, networks
from sources.extraction.notation import pattern
from sources.extraction.rows import Strip, levels, split_strip
from sources.extraction.values import is_value
from sources.extraction.words import Run, Word, cell_of, lines_of


@dataclass(eq=False)
class _Area:
    """A ruled cell: the rows and columns of the lattice that it covers, and its text."""

    rows: range
    columns: range
    lines: list[Run]


def ruled_tables(words: list[Word], rules: Sequence[Box], page: int) -> tuple[list[Grid], list[Word]]:
    """The ruled tables, and the words that they leave."""
    tables = []
    for across, upright in networks(rules):
        xs = _positions([s[0] for s in upright], min(s[1] for s in across), max(s[2] for s in across))
        ys = _positions([s[0] for s in across], min(s[1] for s in upright), max(s[2] for s in upright))
        if len(xs) < 3 or len(ys) < 2 or len(xs) * len(ys) > 40_000:
            continue
        inside = [word for word in words if xs[0] < word.x < xs[-1] and ys[0] < word.y < ys[-1]]
        areas = _areas(xs, ys, across, upright, inside)
        gutters = list(_gutters(areas, xs, ys))
        if gutters:
            xs = sorted({*xs, *(gutter[0] for gutter in gutters)})
            areas = _areas(xs, ys, across, upright + gutters, inside)
        areas = [piece for area in areas for piece in _unstack(area, ys)]
        for part in _parts(areas, len(ys) - 1):
            grid = _grid(part, xs, ys, page)
            if grid:
                tables.append(grid)
                taken = {id(word) for area in part for line in area.lines for word in line.words}
                words = [word for word in words if id(word) not in taken]
    return tables, words


def _positions(ruled: list[float], low: float, high: float) -> list[float]:
    """Where the rules stand, with an edge added where the table has no outer border."""
    found = sorted(set(ruled))
    return [low] * (found[0] - low > 2 * SNAP) + found + [high] * (high - found[-1] > 2 * SNAP)


def _areas(
    xs: list[float], ys: list[float], across: list[Segment], upright: list[Segment], words: list[Word]
) -> list[_Area]:
    def barriers(rules: list[Segment], at: list[float], along: list[float]) -> np.ndarray:
        cover, edges = np.zeros((len(at), len(along) - 1)), np.array(along)
        for position, start, end in rules:
            cover[at.index(position)] += np.clip(np.minimum(edges[1:], end) - np.maximum(edges[:-1], start), 0, None)
        return cover > 0.6 * np.diff(edges)

    floors, walls = barriers(across, ys, xs), barriers(upright, xs, ys)
    height, width = len(ys) - 1, len(xs) - 1
    owner = np.full((height, width), -1)
    areas: list[_Area] = []
    for top, left in product(range(height), range(width)):
        if owner[top, left] >= 0:
            continue
        right, bottom = left + 1, top + 1
        while right < width and not walls[right, top] and owner[top, right] < 0:
            right += 1
        while bottom < height and not floors[bottom, left:right].any() and not walls[left + 1 : right, bottom].any():
            bottom += 1
        owner[top:bottom, left:right] = len(areas)
        areas.append(_Area(range(top, bottom), range(left, right), []))
    held: dict[int, list[Word]] = {}
    for word in words:
        held.setdefault(owner[bisect_right(ys, word.y) - 1, bisect_right(xs, word.x) - 1], []).append(word)
    for index, own in held.items():
        areas[index].lines = lines_of(own)
    return areas


def _unstack(area: _Area, ys: list[float]) -> list[_Area]:
    """Cut a cell at the rules beside it, where a stack of numbers shows that its own rule was left out."""
    by_row: dict[int, list[Run]] = {row: [] for row in area.rows}
    for line in area.lines:
        by_row[min(max(bisect_right(ys, line.y) - 1, area.rows.start), area.rows.stop - 1)].append(line)
    stacked = any(sum(is_value(line.plain) for line in lines) > 1 for lines in by_row.values())
    numbers = len(area.lines) > 1 and all(is_value(line.plain) for line in area.lines)
    if len(area.rows) == 1 or not (stacked or numbers):
        return [area]
    return [_Area(range(row, row + 1), area.columns, lines) for row, lines in by_row.items()]


def _gutters(areas: list[_Area], xs: list[float], ys: list[float]) -> Iterator[Segment]:
    """Rules to add where white space divides a ruled column into several, in its heading as in its body."""
    spans = {area.columns for area in areas if len(area.columns) < len(xs) - 1}
    for columns in spans:
        own = [area for area in areas if area.columns == columns and area.lines]
        lines = [(area, line.phrases()) for area in own for line in area.lines]
        split = [phrases for _, phrases in lines if len(phrases) > 1]
        if len(split) < max(3, 0.6 * len(lines)):
            continue
        later = [phrase for phrases in split[1:] for phrase in phrases]
        figures = sum(is_value(phrase.plain) for phrase in later) >= 0.8 * len(later)
        for x in _white_strips(split):
            crossing = Counter(id(area) for area, phrases in lines if any(p.left < x < p.right for p in phrases))
            parted = [area for area in own if crossing[id(area)] <= len(area.lines) / 3]
            headed = any(
                phrases[0].right < x < phrases[-1].left and not any(is_value(p.plain) for p in phrases)
                for _, phrases in lines[:3]
            )
            if (headed or figures) and len(own) - len(parted) <= 1 and all(abs(x - other) >= SNAP for other in xs):
                yield from ((x, ys[area.rows.start], ys[area.rows.stop]) for area in parted)


def _white_strips(lines: list[list[Run]]) -> Iterator[float]:
    """The middles of the upright strips that nine lines in ten leave empty."""
    steps = sorted(step for line in lines for phrase in line for step in ((phrase.left, 1), (phrase.right, -1)))
    depth, start = 0, None
    for x, step in steps:
        was_white, depth = depth <= len(lines) // 10, depth + step
        if not was_white and depth <= len(lines) // 10:
            start = x
        elif was_white and depth > len(lines) // 10 and start is not None and x - start > 0.6 * lines[0][0].size:
            yield (start + x) / 2


def _parts(areas: list[_Area], height: int) -> Iterator[list[_Area]]:
    """The tables within one network of rules. Running text in a cell as wide as the frame belongs to none."""
    starting: list[list[_Area]] = [[] for _ in range(height)]
    covering = [0] * height
    used = {column for area in areas if area.lines for column in area.columns}
    for area in (area for area in areas if not used.isdisjoint(area.columns)):
        starting[area.rows.start].append(area)
        for row in area.rows:
            covering[row] += 1
    divided = [row for row in range(height) if covering[row] > 1]
    part: list[_Area] = []
    for row in range(height):
        if covering[row] == 1 and starting[row]:
            lines = starting[row][0].lines
            closing = bool(divided) and row > divided[-1] and bool(lines)
            remark = closing and (len(lines) > 1 or len(lines[0].words) > 6 or pattern("note").match(lines[0].text))
            if len(lines) > 2 or remark:
                yield part
                part = []
                continue
        elif row > 1 and len(starting[row]) == covering[row] and _starts_anew(*starting[row - 1 : row + 2]):
            yield part
            part = []
        part += starting[row]
    yield part


def _starts_anew(before: list[_Area], *rows: list[_Area]) -> bool:
    """Whether rows are the header of another table, with other columns, that shares the frame."""

    def is_heading(row: list[_Area]) -> bool:
        lines = [line for area in row for line in area.lines]
        return len(lines) > 1 and all(line.bold and not is_value(line.plain) for line in lines)

    if len(before) < 2 or all(line.bold for area in before for line in area.lines):
        return False
    edges = {area.columns.start for area in before}
    return any({area.columns.start for area in row} != edges for row in takewhile(is_heading, rows))


def _grid(areas: list[_Area], xs: list[float], ys: list[float], page: int) -> Grid | None:
    filled = [area for area in areas if area.lines]
    columns = _distinct([area.columns for area in filled])
    bands = _distinct([area.rows for area in filled])
    if len(columns) < 2 or len(filled) < 3 or len(filled) < 0.12 * len(areas):
        return None
    at = {(r, c): area for area in filled for r in area.rows for c in area.columns}
    table = [[at.get((band, column)) for column in columns] for band in bands]
    heights = [max(len(area.lines) if area and _is_within(area, bands) else 0 for area in row) for row in table]
    cells = {id(area): cell_of(area.lines, page) for area in filled}
    stacked = {
        index
        for row in table
        for index, area in enumerate(row)
        if area and sum(is_value(line.plain) for line in area.lines) > 1
    }
    rows: list[list[Cell]] = []
    for index, row in enumerate(table):
        own = [area if area and _is_within(area, bands) and area not in row[:i] else None for i, area in enumerate(row)]
        strip = [area.lines if area else [] for area in own]
        # A table ruled only round its header and its totals keeps all its rows in one strip.
        tall = (
            heights[index] >= max(2 if len(table) == 2 else 3, sum(heights[1:]) / 2)
            and len(table) <= 5
            and _is_list(strip, index, len(table))
        )
        head, strip = _peel_header(strip) if index == 0 else ([], strip)
        if head:
            rows.append([cell_of(lines, page) for lines in head])
        splits = split_strip(strip, tall, stacked)
        repeat_labels(splits)
        for split in splits:
            made = [cell_of(lines, page) for lines in split]
            for i, area in enumerate(row):
                if area and own[i] is None:
                    spanning = _is_within(area, bands)
                    made[i] = made[row.index(area)] if spanning else _share(area, bands[index], ys, cells, page)
            if row[0] and all(area is row[0] for area in row):
                made[1:] = [Cell(page=page)] * (len(made) - 1)
            rows.append(made)
    if len(rows) == 1 and not any(is_value(cell.text) for cell in rows[0]):
        return None
    corners = [(xs[a.columns.start], ys[a.rows.start], xs[a.columns.stop], ys[a.rows.stop]) for a in areas]
    edges = [xs[column] for column in columns[1:]]
    return Grid(rows, count_header_rows(rows), page, box=enclosing(corners), edges=edges, ruled=True)


def _distinct(spans: list[range]) -> list[int]:
    """The fewest rows or columns of the lattice that keep all the cells with text apart."""
    kept: list[int] = []
    for span in sorted(set(spans), key=lambda span: (span.stop, -span.start)):
        if not kept or kept[-1] < span.start:
            kept.append(span.stop - 1)
    return kept


def _is_within(area: _Area, bands: list[int]) -> bool:
    return len(area.rows) == 1 or sum(band in area.rows for band in bands) == 1


def _is_list(strip: Strip, index: int, bands: int) -> bool:
    """Whether a tall strip reads as many rows rather than as one row of wrapped text."""
    counts = sorted((len(column) for column in strip), reverse=True)
    values = max(sum(is_value(line.plain) for line in column) for column in strip)
    if values > 1:
        return bands <= 2 or values > 6 or (bands == 3 and index == 1 and len(strip[0]) >= values)
    return (index > 0 or bands == 1) and bands <= 2 and values == 0 and counts[1] >= 4


def _peel_header(strip: Strip) -> tuple[Strip, Strip]:
    """Part a header from the numbers that follow it with no rule between."""
    firsts = [
        next(line for line in column if is_value(line.plain))
        for column in strip
        if sum(is_value(line.plain) for line in column) >= max(2, len(column) / 2) and not is_value(column[0].plain)
    ]
    if not firsts:
        return [], strip
    start = min(line.y - 0.5 * line.size for line in firsts)
    return [[x for x in column if x.y < start] for column in strip], [[x for x in c if x.y >= start] for c in strip]


def _share(area: _Area, band: int, ys: list[float], cells: dict[int, Cell], page: int) -> Cell:
    """What a cell that covers several rows says for one of them.

    That is all its text, unless the rules inside it were left out: then it holds a line for each row,
    or labels with blank lines between them.
    """
    lines, size = area.lines, area.lines[0].size
    homes = [bisect_right(ys, line.y) - 1 for line in lines]
    if (
        len(lines) == len(area.rows) > 2
        and homes == list(area.rows)
        and levels(lines, 4 * size)[1:] == [x.y for x in lines[1:]]
    ):
        return cell_of([lines[homes.index(band)]], page)
    starts = [0] + [i + 1 for i, (a, b) in enumerate(pairwise(lines)) if b.y - a.y > 2.1 * size and b.text[:1] != "("]
    if len(starts) == 1 or len({homes[start] for start in starts}) < len(starts):
        return cells[id(area)]
    chosen = max((k for k, start in enumerate(starts) if homes[start] <= band), default=0)
    return cell_of(lines[starts[chosen] : [*starts, len(lines)][chosen + 1]], page)
