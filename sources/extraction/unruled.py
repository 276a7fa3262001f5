"""Finds the tables whose columns are parted by white space alone, with or without rules between their rows."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from sources.extraction.cells import Box, Cell, Grid, enclosing
from sources.extraction.headers import count_header_rows
from sources.extraction.notation import pattern
from sources.extraction.rows import Strip, continues, split_strip
from sources.extraction.ruled import Segment, segments
from sources.extraction.values import is_value, unit_of
from sources.extraction.words import Run, Word, cell_of, lines_of

Span = tuple[float, float]
#: The phrases of one line.
Phrases = list[Run]

_LIST_MARK = re.compile(
    r"[•●▪■◦·*†‡–—-]+|\(?(?:\d{1,2}|[a-zа-я])[.)/]|\d+(?:\.\d+)+/|\[\d+\]|notes?.{0,4}", re.IGNORECASE
)
_TYPED_RULE = re.compile(r"[-=_─━+|]{4,}|[|│]")


def unruled_tables(words: list[Word], rules: Sequence[Box], shades: Sequence[Box], page: int) -> list[Grid]:
    typed = [word for word in words if _TYPED_RULE.fullmatch(word.text)]
    floors = segments([*rules, *((w.left, w.y, w.right, w.y) for w in typed if len(w.text) > 1)], upright=False)
    tints = segments([(s[0], y, s[2], y) for s in shades for y in (s[1], s[3])], upright=False)
    words = [word for word in words if not _TYPED_RULE.fullmatch(word.text)]
    return list(_tables(words, floors, tints, page))


def rows_in_columns(words: list[Word], edges: list[float], page: int) -> Grid | None:
    """The first run of lines near the top of a page whose phrases keep between these edges."""
    block: list[Phrases] = []
    for position, line in enumerate(line.phrases() for line in lines_of(words)):
        fits = not _is_aside(line) and not any(p.left + 6 < edge < p.right - 6 for p in line for edge in edges)
        if block and (not fits or _y(line) - _y(block[-1]) > 3 * line[0].size):
            break
        if block or (fits and _has_number(line) and len(line) > len(edges) / 2 and position < 6):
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
        elif (grid := read_block(block, _columns(block), floors, tints, page)) and _is_table(grid, floors):
            yield grid


def _y(line: Phrases) -> float:
    return line[0].y


def _has_number(line: Phrases) -> bool:
    return len(line) > 1 and any(unit_of(phrase.plain) is not None for phrase in line)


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
        while start > done and _heads(lines[start - 1], lines[start:end], floors):
            start -= 1
        if sum(len(line) > 1 for line in lines[start:end]) > 1:
            yield lines[start:end]
            done = end
        index = end


def _is_aside(line: Phrases) -> bool:
    """Whether a line is a caption, an item of a list or a page's footer."""
    listed = len(line) == 2 and _LIST_MARK.fullmatch(line[0].text) and not is_value(line[1].plain)
    footer = any(pattern("page_number").fullmatch(phrase.text) for phrase in line)
    return bool(listed or footer or pattern("caption").match(line[0].text))


def _between(floors: list[Segment], upper: Phrases, lower: Phrases) -> list[Segment]:
    left, right = min(upper[0].left, lower[0].left), max(upper[-1].right, lower[-1].right)
    return [f for f in floors if _y(upper) < f[0] < _y(lower) and f[1] < right and f[2] > left]


def _extends(block: list[Phrases], line: Phrases, following: list[Phrases], floors: list[Segment]) -> bool:
    size, gap = block[-1][0].size, _y(line) - _y(block[-1])
    widest = max((_y(b) - _y(a) for a, b in pairwise(block)), default=2.2 * size)
    rules = _between(floors, block[-1], line)
    if gap > max((3.6 if rules else 2.7) * size, 1.6 * widest) or _is_aside(line):
        return False
    if len(rules) > 1 and rules[-1][0] - rules[0][0] > 0.8 * size and gap > 1.3 * widest:
        return False
    data = [other for other in block[-25:] if _has_number(other)]
    spans = _reach(data or [other for other in block[-25:] if len(other) > 1][-2:])
    crossing = [phrase for phrase in line if len(_under(phrase, spans)) > 1]
    if len(line) == 1:
        if line[0].size > 1.15 * size or pattern("note").match(line[0].text):
            return False
        if not crossing:
            return sum(len(other) == 1 for other in block[-6:]) < 6
        # A heading across the table: what follows it must be more rows of the same kind.
        rest = following[0] if following else []
        fits = _has_number(rest) and all(len(_under(phrase, spans)) == 1 for phrase in rest)
        return fits and len(line[0].words) < 9 and not line[0].text.endswith((".", ":"))
    if not data:
        return True
    if not _has_number(line) and len(data) > 1:
        numeric = [i for i, span in enumerate(spans) if _is_numeric(span, data)]
        named = [p for p in line if not is_value(p.plain) and set(_under(p, spans)) & set(numeric)]
        fresh = gap > 1.25 * widest or len(block[-1]) == 1 or (line[0].bold and not data[-1][0].bold)
        if named and len(named) >= len(numeric) / 2 and fresh:
            return False
    return len(crossing) <= (len(line) - 1) / 2 or (_has_number(line) and len(crossing) == 1 and crossing[0] is line[0])


def _is_numeric(span: Span, lines: list[Phrases]) -> bool:
    own = [phrase for line in lines for phrase in line if _under(phrase, [span])]
    return sum(is_value(phrase.plain) for phrase in own) > len(own) / 2


def _is_wrapped(block: list[Phrases], line: Phrases, floors: list[Segment]) -> bool:
    """Whether a lone phrase after a table's last row is the end of one of that row's cells."""
    close = _y(line) - _y(block[-1]) < 1.5 * line[0].size and abs(line[0].size - block[-1][0].size) < 0.5
    return close and not _between(floors, block[-1], line) and len(_under(line[0], _columns(block))) == 1


def _heads(line: Phrases, block: list[Phrases], floors: list[Segment]) -> bool:
    """Whether a lone phrase above a table is the top of its header."""
    spans, phrase = _columns(block), line[0]
    if len(line) > 1 or _is_aside(line) or len(spans) < 2 or _y(block[0]) - _y(line) > 2.3 * phrase.size:
        return False
    if phrase.size > 1.1 * block[0][0].size or phrase.text.endswith(":"):
        return False
    rules = _between(floors, line, block[0])
    if any(rule[1] < spans[0][1] and rule[2] > spans[-1][0] for rule in rules):
        return False
    close = _y(block[0]) - _y(line) < 1.35 * phrase.size
    if phrase.left < spans[0][1]:
        return (
            close
            and phrase.right < spans[1][0]
            and block[0][0].left < spans[0][1]
            and _y(block[0]) - _y(line) < phrase.size
        )
    return (
        len(phrase.words) < 8
        and phrase.right < spans[-1][1] + 2 * phrase.size
        and (close or bool(rules) or not _has_number(block[0]))
    )


def _reach(lines: Sequence[Phrases]) -> list[Span]:
    """The stretches of the page's width that these lines put ink on."""
    spans: list[Span] = []
    for left, right in sorted((phrase.left, phrase.right) for line in lines for phrase in line):
        if spans and left < spans[-1][1] + 1:
            spans[-1] = (spans[-1][0], max(right, spans[-1][1]))
        else:
            spans.append((left, right))
    return spans


def _under(phrase: Run, spans: Sequence[Span]) -> list[int]:
    left, right = phrase.left, phrase.right
    return [index for index, span in enumerate(spans) if left < span[1] and span[0] < right]


def _columns(block: list[Phrases]) -> list[Span]:
    """The columns that the fullest lines show, widened by each other phrase that does not join two of them."""
    full = [line for line in block if len(line) > 1]
    full = [line for line in full if _has_number(line)] or full
    most = max(map(len, full), default=0)
    spans = _reach([line for line in full if len(line) == most])
    if len(spans) < most:
        spans = _reach([next(line for line in reversed(full) if len(line) == most)])
    first = next((index for index, line in enumerate(block) if _has_number(line)), 0)
    for index, line in [*enumerate(block)][first:] + [*enumerate(block)][:first][::-1]:
        for phrase in line:
            under = _under(phrase, spans)
            if len(under) == 1 and (len(line) > 1 or index > first):
                span = spans[under[0]]
                spans[under[0]] = (min(span[0], phrase.left), max(span[1], phrase.right))
            elif not under and len(line) > 1 and (index >= first - 1):
                spans = sorted([*spans, (phrase.left, phrase.right)])
    return _without_strays(spans, block, first)


def _without_strays(spans: list[Span], block: list[Phrases], first: int) -> list[Span]:
    """Join neighbours that are one column: a heading set off to the side of its numbers, or a number and its unit."""

    def filled(span: Span) -> dict[int, Run]:
        return {i: p for i, line in enumerate(block) for p in line if _under(p, [span]) and len(_under(p, spans)) == 1}

    for index in range(len(spans) - 1):
        a, b = filled(spans[index]), filled(spans[index + 1])
        if not a or not b:
            continue
        offset = (max(a) < first <= min(b)) or (max(b) < first <= min(a))
        units = (
            first
            and min(b) >= first
            and all(i in a and is_value(f"{a[i].text} {p.text}") and not is_value(p.text) for i, p in b.items())
        )
        if offset or units:
            joined = [*spans[:index], (spans[index][0], spans[index + 1][1]), *spans[index + 2 :]]
            return _without_strays(joined, block, first)
    return spans


def _divide(block: list[Phrases]) -> float | None:
    """Where to cut a block that has a column of running text beside it."""
    spans = _reach(block)
    if len(spans) < 3:
        return None
    for span, x in ((spans[0], spans[0][1] + 0.5), (spans[-1], spans[-1][0] - 0.5)):
        own = [phrase for line in block for phrase in line if _under(phrase, [span])]
        flowing = sum(continues(a, b) for a, b in pairwise(own))
        if (
            len(own) > 3
            and median(len(p.words) for p in own) >= 6
            and flowing > 0.7 * len(own)
            and len(own[0].words) > 4
        ):
            return x
    return None


def read_block(
    block: list[Phrases], spans: list[Span], floors: list[Segment], tints: list[Segment], page: int
) -> Grid | None:
    if len(spans) < 2:
        return None
    edges = [(a[1] + b[0]) / 2 for a, b in pairwise(spans)]

    def across(rules: list[Segment]) -> list[float]:
        inner = [r for r in rules if _y(block[0]) < r[0] < _y(block[-1])]
        return sorted(
            {
                r[0]
                for r in inner
                if sum(len(_covered(o, spans)) for o in inner if o[0] == r[0]) >= max(2, len(spans) - 1)
            }
        )

    cuts = across(floors) if len(across(floors)) > 1 else sorted({*across(floors), *across(tints)})
    head = _header_lines(block, spans, cuts)
    rows = _header(block[:head], spans, edges, floors, page)
    strips: dict[int, list[Phrases]] = {}
    for line in block[head:]:
        strips.setdefault(bisect_right(cuts, _y(line)), []).append(line)
    ruled_rows = len(strips) > 1 and max(sum(map(_has_number, lines)) for lines in strips.values()) <= 1
    for lines in strips.values():
        strip = _strip(lines, spans, edges)
        for split in [strip] if ruled_rows and len(strips) > 2 else split_strip(strip, whole_body=True):
            rows.append([cell_of(cell, page) for cell in split])
    box = enclosing(word.box for line in block for phrase in line for word in phrase.words)
    return Grid(rows, count_header_rows(rows), page, box=box, edges=edges)


def _covered(rule: Segment, spans: list[Span]) -> list[int]:
    return [index for index, span in enumerate(spans) if rule[1] < (span[0] + span[1]) / 2 < rule[2]]


def _header_lines(block: list[Phrases], spans: list[Span], cuts: list[float]) -> int:
    """How many lines stand above the first row of data."""
    first = next(
        (index for index, line in enumerate(block) if _has_number(line) and not all(p.bold for p in line)), None
    )
    ruled = [sum(_y(line) < cut for line in block) for cut in cuts]
    if first is None:
        return ruled[0] if ruled and ruled[0] < 5 else 1
    if above := [count for count in ruled if count <= first]:
        return next((count for count in above if all(len(line) == 1 for line in block[count:first])), above[-1])
    if ruled and ruled[0] <= 4 and first and len(block) > 2 * ruled[0] > 2 * first and len(ruled) < 3:
        return ruled[0]
    data = [line for line in block[first:] if _has_number(line)]
    numeric = {index for index, span in enumerate(spans) if _is_numeric(span, data)}
    named = [i for i, line in enumerate(block[:first]) if any(set(_under(p, spans)) & numeric for p in line)]
    if not named:
        return min(first, 1)
    gaps = {i: _y(block[i]) - _y(block[i - 1]) for i in range(named[-1] + 1, first + 1)}
    return next(i for i, gap in gaps.items() if gap > 0.8 * max(gaps.values()))


def _strip(lines: list[Phrases], spans: list[Span], edges: list[float]) -> Strip:
    columns: list[list[Word]] = [[] for _ in spans]
    for line in lines:
        for phrase in line:
            for index, words in _placed(phrase, spans, edges, len(line) > 1):
                columns[index] += words
    return [lines_of(words) for words in columns]


def _placed(phrase: Run, spans: list[Span], edges: list[float], may_cut: bool) -> list[tuple[int, list[Word]]]:
    """The column of a phrase; or of its parts, where it is the text of several cells set close together."""
    under = _under(phrase, spans)
    if len(under) > 1 and may_cut:
        homes = [_under(Run((word,)), spans) for word in phrase.words]
        parts = [(i, [w for w in phrase.words if bisect_right(edges, w.x) == i]) for i in under]
        if all(len(home) < 2 for home in homes) and sum(len(words) for _, words in parts) == len(homes):
            size = phrase.size
            aligned = [
                words and min(abs(words[0].left - spans[i][0]), abs(words[-1].right - spans[i][1])) < 0.15 * size
                for i, words in parts
            ]
            if all(aligned[1:]) and parts[0][1]:
                return parts
    return [(under[0] if under else bisect_right(edges, (phrase.left + phrase.right) / 2), list(phrase.words))]


def _header(
    lines: list[Phrases], spans: list[Span], edges: list[float], floors: list[Segment], page: int
) -> list[list[Cell]]:
    """One row for each level of headings over groups of columns, then one with each column's own heading."""
    groups: list[list[Cell]] = []
    own: list[list[Word]] = [[] for _ in spans]
    for position, line in enumerate(lines):
        level = [Cell(page=page)] * len(spans)
        for phrase in line:
            parts = _placed(phrase, spans, edges, len(line) > 1)
            below = lines[position + 1 :]
            covered = _group(phrase, line, below, spans, floors) if below and len(parts) == 1 else []
            if len(covered) > 1:
                level[covered[0] : covered[-1] + 1] = [cell_of([phrase], page)] * (covered[-1] + 1 - covered[0])
                continue
            for index, words in parts:
                own[index] += words
        if any(cell.text for cell in level):
            groups.append(level)
    last = [cell_of(lines_of(words), page) for words in own]
    for level in groups:
        for index, cell in enumerate(last):
            if not any(other[index].text and other[index] is not cell for other in groups):
                level[index] = cell
    return [*groups, last] if lines else []


def _group(phrase: Run, line: Phrases, below: list[Phrases], spans: list[Span], floors: list[Segment]) -> list[int]:
    """The columns under a heading: those that its rule covers, or the widest run on which it is centred."""
    middle = (phrase.left + phrase.right) / 2
    for rule in floors:
        alone = sum(rule[1] < (p.left + p.right) / 2 < rule[2] for p in line) == 1
        if phrase.y < rule[0] < _y(below[-1]) and rule[0] - phrase.y < 1.6 * phrase.size and rule[1] < middle < rule[2]:
            if alone and 1 < len(_covered(rule, spans)) < len(spans):
                return _covered(rule, spans)
    under = _under(phrase, spans)
    if len(under) == 1:
        return under
    taken = {index for other in line if other is not phrase for index in _under(other, spans)} | {0}
    runs = [
        list(range(a, b + 1))
        for a in range(len(spans))
        for b in range(a + 1, len(spans))
        if abs((spans[a][0] + spans[b][1]) / 2 - middle) < 1.2 * phrase.size and taken.isdisjoint(range(a, b + 1))
    ]
    runs = [run for run in runs if set(under) <= set(run)]
    return (max if len(line) == 1 and len(spans) < 6 else min)(runs, key=len, default=under)


def _is_table(grid: Grid, floors: list[Segment]) -> bool:
    """Whether a block is data, and not prose in columns, a list, or a page's header."""
    full = [row for row in grid.rows if sum(bool(cell.text) for cell in row) > 1]
    numbers = sum(any(unit_of(cell.text) is not None for cell in row) for row in full)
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
    return numbers > 1 or rules > 1 or grid.width > 2 or len(full) > 3
