"""Finds the tables whose columns are parted by white space alone, with or without rules between their rows."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median

from sources.extraction.block import read_block
from sources.extraction.cells import Box, Grid, enclosing
from sources.extraction.columns import Phrases, columns_of, has_number, height, is_numeric, reach, spans_under
from sources.extraction.networks import Segment, segments
from sources.extraction.notation import pattern
from sources.extraction.regions import side_by_side, with_turned_headings
from sources.extraction.rows import continues, split_strip
from sources.extraction.values import is_figure, is_value
from sources.extraction.words import Run, Word, cell_of, lines_of

_LIST_MARK = re.compile(
    r"[•●▪■◦·*†‡–—-]+|\(?(?:\d{1,2}|[a-zа-я])[.)/]|\d+(?:\.\d+)+/|\[\d+\]|notes?.{0,4}", re.IGNORECASE
)
_TYPED_RULE = re.compile(r"[-=_─━+|]{4,}|[|│]")


def unruled_tables(words: list[Word], rules: Sequence[Box], shades: Sequence[Box], page: int) -> list[Grid]:
    typed = [word for word in words if not word.turned and _TYPED_RULE.fullmatch(word.text)]
    floors = segments([*rules, *((w.left, w.y, w.right, w.y) for w in typed if len(w.text) > 1)], upright=False)
    tints = segments([(s[0], y, s[2], y) for s in shades for y in (s[1], s[3])], upright=False)
    level = [_without_leader(word) for word in words if not word.turned and not _TYPED_RULE.fullmatch(word.text)]
    level = _without_prose([word for word in level if word.text or word.marks])
    grids = (grid for own in side_by_side(level, floors) for grid in _tables(own, floors, tints, page))
    return [with_turned_headings(grid, [*level, *(word for word in words if word.turned)]) for grid in grids]


def _without_leader(word: Word) -> Word:
    """Without the row of dots that leads the eye from a label to its value."""
    if not word.text.endswith("...."):
        return word
    text = word.text.rstrip(".")
    return replace(word, text=text, raw=text, right=min(word.right, word.left + 0.55 * word.size * len(text)))


def _is_prose(run: list[Run], lines: list[Phrases]) -> bool:
    """Whether phrases, one under another, are running text that pays no heed to the rows of numbers beside it."""
    if median(len(p.words) for p in run) < 5 or sum(continues(a, b) for a, b in pairwise(run)) < 0.6 * len(run):
        return False
    if not all(b.y - a.y < 1.6 * b.size for a, b in pairwise(run[1:])):
        return False
    rows = [line[-1].y for line in lines if has_number(line) and run[0].y - 1 < line[-1].y < run[-1].y + 1]
    middles = [p.y for p in run] + [(a.y + b.y) / 2 for a, b in pairwise(run)]
    return not rows or sum(any(abs(y - middle) < 0.08 * run[0].size for middle in middles) for y in rows) < 0.8 * len(
        rows
    )


def _without_prose(words: list[Word]) -> list[Word]:
    """Leave out paragraphs that are longer than any cell, since a table may stand right beside them."""
    runs: list[list[Run]] = []
    lines = [line.phrases() for line in lines_of(words)]
    for phrase in (phrase for line in lines for phrase in line):
        below = (run for run in runs[-12:] if 0 < phrase.y - run[-1].y < 1.5 * phrase.size)
        if run := next((run for run in below if abs(run[-1].left - phrase.left) < 1), None):
            run.append(phrase)
        elif len(phrase.words) > 4:
            runs.append([phrase])
    paragraphs = [run for run in runs if len(run) > 8 and _is_prose(run, lines)]
    prose = {id(word) for run in paragraphs for phrase in run for word in phrase.words}
    return [word for word in words if id(word) not in prose]


def rows_in_columns(words: list[Word], edges: list[float], page: int) -> Grid | None:
    """The first run of lines near the top of a page whose phrases keep between these edges."""
    block: list[Phrases] = []
    for position, line in enumerate(line.phrases() for line in lines_of(words)):
        fits = not _is_aside(line) and not any(p.left + 6 < edge < p.right - 6 for p in line for edge in edges)
        if block and (not fits or height(line) - height(block[-1]) > 3 * line[0].size):
            break
        if block or (fits and has_number(line) and len(line) > len(edges) / 2 and position < 6):
            block.append(line)
    if not block:
        return None
    columns: list[list[Word]] = [[] for _ in range(len(edges) + 1)]
    for phrase in (phrase for line in block for phrase in line):
        columns[bisect_right(edges, (phrase.left + phrase.right) / 2)] += phrase.words
    rows = [[cell_of(cell, page) for cell in row] for row in split_strip([lines_of(own) for own in columns], True)]
    return Grid(rows, 0, page, box=enclosing(word.box for own in columns for word in own), edges=edges)


def _tables(words: list[Word], floors: list[Segment], tints: list[Segment], page: int) -> Iterator[Grid]:
    lines = [line.phrases() for line in lines_of(words)]
    for block in _blocks(lines, floors + tints):
        divide = _divide(block)
        if divide is not None:
            own = [word for line in block for phrase in line for word in phrase.words]
            for side in ([w for w in own if w.x < divide], [w for w in own if w.x >= divide]):
                yield from _tables(side, floors, tints, page)
        elif (grid := read_block(block, columns_of(block), floors, tints, page)) and _is_table(grid, floors):
            yield grid


def _blocks(lines: list[Phrases], floors: list[Segment]) -> Iterator[list[Phrases]]:
    """Runs of lines that keep to the same columns."""
    index = done = 0
    while index < len(lines):
        if len(lines[index]) < 2 or _is_aside(lines[index]):
            index += 1
            continue
        start, end = index, index + 1
        while end < len(lines) and _extends(lines[start:end], lines[end], lines[end + 1 : end + 2], floors):
            end += 1
        while len(lines[end - 1]) == 1 and not _is_wrapped(lines[start : end - 1], lines[end - 1], floors):
            end -= 1
        start += _is_running_head(lines[start:end], floors)
        while start > done and _heads(lines[start - 1], lines[start:end], floors):
            start -= 1
        if sum(len(line) > 1 for line in lines[start:end]) > 1:
            yield lines[start:end]
            done = end
        index = end


def _is_running_head(block: list[Phrases], floors: list[Segment]) -> bool:
    """Whether a block's first line stands too far above a header of its own to be part of the table."""
    gaps = [height(b) - height(a) for a, b in pairwise(block)]
    if len(gaps) < 2 or max(map(len, block[1:4])) <= len(block[0]) or has_number(block[1]):
        return False
    widest = median(gaps[1:])
    under = any(line[0].left < block[0][0].right for line in block[1:4] if not has_number(line))
    return gaps[0] > max(1.4 * widest, 1.9 * block[1][0].size) and under


def _is_aside(line: Phrases) -> bool:
    """Whether a line is a caption, an item of a list or a page's footer."""
    listed = len(line) == 2 and _LIST_MARK.fullmatch(line[0].text) and not is_value(line[1].plain)
    footer = any(pattern("page_number").fullmatch(phrase.text) for phrase in line)
    return bool(listed or footer or pattern("caption").match(line[0].text))


def _between(floors: list[Segment], upper: Phrases, lower: Phrases) -> list[Segment]:
    left, right = min(upper[0].left, lower[0].left), max(upper[-1].right, lower[-1].right)
    return [f for f in floors if height(upper) < f[0] < height(lower) and f[1] < right and f[2] > left]


def _extends(block: list[Phrases], line: Phrases, following: list[Phrases], floors: list[Segment]) -> bool:
    size, gap = block[-1][0].size, height(line) - height(block[-1])
    widest = max((height(b) - height(a) for a, b in pairwise(block)), default=2.2 * size)
    rules = _between(floors, block[-1], line)
    data = [other for other in block[-25:] if has_number(other)]
    spans = reach(data or [other for other in block[-25:] if len(other) > 1][-2:])
    homes = {len(spans_under(phrase, spans)) for phrase in line}
    alike = len(line) > 2 and (has_number(line) and homes == {1} if data else bool(rules) and 0 not in homes)
    if gap > max((4.5 if alike else 3.6 if rules else 2.7) * size, 1.6 * widest) or _is_aside(line):
        return False
    if len(rules) > 1 and rules[-1][0] - rules[0][0] > 0.8 * size and gap > 1.3 * widest:
        return False
    crossing = [phrase for phrase in line if len(spans_under(phrase, spans)) > 1]
    if len(line) == 1:
        if line[0].size > 1.15 * size or pattern("note").match(line[0].text):
            return False
        if not crossing:
            return sum(len(other) == 1 for other in block[-6:]) < 6
        # A heading across the table: what follows it must be more rows of the same kind.
        rest = following[0] if following else []
        astray = sum(len(spans_under(phrase, spans)) != 1 for phrase in rest)
        fits = has_number(rest) and astray <= (len(rest) // 5 if data else len(rest) // 2)
        return fits and len(line[0].words) < (14 if len(rest) > 4 else 9) and not line[0].text.endswith((".", ":"))
    if not data:
        return True
    if not has_number(line) and len(data) > 1:
        numeric = [i for i, span in enumerate(spans) if is_numeric(span, data)]
        named = [p for p in line if not is_value(p.plain) and set(spans_under(p, spans)) & set(numeric)]
        fresh = gap > 1.25 * widest or len(block[-1]) == 1 or (line[0].bold and not data[-1][0].bold)
        inked = reach([other for other in block[-25:] if len(other) > 1])
        astray = not all(spans_under(phrase, inked) for phrase in line)
        if fresh and (astray or (named and len(named) >= len(numeric) / 2)):
            return False
    return len(crossing) <= (len(line) - 1) / 2 or (has_number(line) and len(crossing) == 1 and crossing[0] is line[0])


def _is_wrapped(block: list[Phrases], line: Phrases, floors: list[Segment]) -> bool:
    """Whether a lone phrase after a table's last row is the end of one of that row's cells."""
    close = height(line) - height(block[-1]) < 1.5 * line[0].size and abs(line[0].size - block[-1][0].size) < 0.5
    return close and not _between(floors, block[-1], line) and len(spans_under(line[0], columns_of(block))) == 1


def _heads(line: Phrases, block: list[Phrases], floors: list[Segment]) -> bool:
    """Whether a lone phrase above a table is the top of its header."""
    spans, phrase = columns_of(block), line[0]
    if len(line) > 1 or _is_aside(line) or len(spans) < 2 or height(block[0]) - height(line) > 2.3 * phrase.size:
        return False
    if phrase.size > 1.1 * block[0][0].size or phrase.text.endswith(":"):
        return False
    rules = _between(floors, line, block[0])
    if any(rule[1] < spans[0][1] and rule[2] > spans[-1][0] for rule in rules):
        return False
    close = height(block[0]) - height(line) < 1.35 * phrase.size
    if phrase.left < spans[0][1]:
        # The heading of the first column is often centred on the several lines of the others.
        beside = block[0][0].left > spans[0][1] or height(block[0]) - height(line) < phrase.size
        return close and phrase.right < spans[1][0] and beside
    return (
        len(phrase.words) < 12
        and phrase.right < spans[-1][1] + 2 * phrase.size
        and (close or bool(rules) or not has_number(block[0]))
    )


def _divide(block: list[Phrases]) -> float | None:
    """Where to cut a block that has a column of running text beside it."""
    spans = reach(block)
    if len(spans) < 3:
        return None
    for span, x in ((spans[0], spans[0][1] + 0.5), (spans[-1], spans[-1][0] - 0.5)):
        own = [phrase for line in block for phrase in line if spans_under(phrase, [span])]
        if len(own) > 3 and _is_prose(own, block):
            return x
    return None


def _is_table(grid: Grid, floors: list[Segment]) -> bool:
    """Whether a block is data, and not prose in columns, a list, or a page's header."""
    full = [row for row in grid.rows if sum(bool(cell.text) for cell in row) > 1]
    numbers = sum(any(is_figure(cell.text) for cell in row) for row in full)
    assert grid.box
    left, top, right, bottom = grid.box
    rules = sum(
        top - 12 < f[0] < bottom + 12 and min(f[2], right) - max(f[1], left) > 0.8 * (right - left) for f in floors
    )
    lengths = [median([len(c.text.split()) for c in column if c.text] or [0]) for column in zip(*full, strict=True)]
    if len(full) < 2 or min(lengths) > 5 or all(_LIST_MARK.fullmatch(row[0].text) for row in full):
        return False
    if len(full) == 2:
        return (
            (numbers > 0 and grid.width > 2 and all(cell.text for cell in full[1]))
            or rules > 2
            or (rules > 1 and numbers > 0)
        )
    dense = sum(bool(cell.text) for row in full for cell in row) > 0.7 * len(full) * grid.width
    return numbers > 1 or rules > 1 or (dense and (grid.width > 2 or len(full) > 3))
