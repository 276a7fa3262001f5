"""Reads a block of lines with known columns into header rows and logical rows."""

from bisect import bisect_right
from itertools import pairwise
from statistics import median

from sources.extraction.cells import Cell, Grid, enclosing
from sources.extraction.columns import Phrases, Span, has_number, height, is_numeric, spans_under
from sources.extraction.headers import count_header_rows
from sources.extraction.merged import merge_between_rules, repeat_labels
from sources.extraction.networks import Segment
from sources.extraction.rows import Strip, split_strip
from sources.extraction.values import is_figure
from sources.extraction.words import Run, Word, cell_of, lines_of


def read_block(
    block: list[Phrases], spans: list[Span], floors: list[Segment], tints: list[Segment], page: int
) -> Grid | None:
    if len(spans) < 2:
        return None
    edges = [(a[1] + b[0]) / 2 for a, b in pairwise(spans)]

    def across(rules: list[Segment]) -> list[float]:
        inner = [r for r in rules if height(block[0]) < r[0] < height(block[-1])]
        return sorted(
            {
                r[0]
                for r in inner
                if sum(len(_covered(o, spans)) for o in inner if o[0] == r[0]) >= max(2, len(spans) - 1)
            }
        )

    cuts = across(floors) if len(across(floors)) > 1 else sorted({*across(floors), *across(tints)})
    head = _header_lines(block, spans, cuts)
    head -= _opens_section(block, head, spans, cuts)
    rows = _header(block[:head], spans, edges, floors, page)
    body = _ruled_rows(block[head:], spans, edges, floors) or _spaced_rows(block[head:], spans, edges, floors, cuts)
    rows += [[cell_of(cell, page) for cell in row] for row in body]
    box = enclosing(word.box for line in block for phrase in line for word in phrase.words)
    return Grid(rows, count_header_rows(rows), page, box=box, edges=edges)


def _between(lines: list[Phrases], cuts: list[float]) -> dict[int, list[Phrases]]:
    """The lines by the number of cuts above them."""
    strips: dict[int, list[Phrases]] = {}
    for line in lines:
        strips.setdefault(bisect_right(cuts, height(line)), []).append(line)
    return strips


def _ruled_rows(lines: list[Phrases], spans: list[Span], edges: list[float], floors: list[Segment]) -> list[Strip]:
    """The rows of a body that has a rule under each, where some rules stop short of merged cells; else none."""
    covered: dict[float, list[int]] = {}
    for rule in floors:
        if columns := _covered(rule, spans):
            covered.setdefault(rule[0], []).extend(columns)
    cuts = sorted(covered)
    strips = _between(lines, cuts)
    rows = [_strip(own, spans, edges) for own in strips.values()]
    parted = [[column for cut in cuts[a:b] for column in covered[cut]] for a, b in pairwise(strips)]
    stacked = any(sum(is_figure(line.plain) for line in cell) > 1 for row in rows for cell in row)
    if len(rows) < 3 or stacked or all(len(set(columns)) == len(spans) for columns in parted):
        return []
    if not any(is_figure(line.plain) for row in rows for cell in row for line in cell):
        return []
    merge_between_rules(rows, parted)
    return rows


def _spaced_rows(
    lines: list[Phrases], spans: list[Span], edges: list[float], floors: list[Segment], cuts: list[float]
) -> list[Strip]:
    """The rows of any other body. A label covers no rows beyond the rules that cross its column."""
    strips = list(_between(lines, cuts).values())
    single = len(strips) > 2 and max(sum(map(has_number, own)) for own in strips) <= 1
    closing = sorted(rule[0] for rule in floors if 0 in _covered(rule, spans))
    groups: dict[int, list[Strip]] = {}
    for own in strips:
        strip = _strip(own, spans, edges)
        splits = [strip] if single else split_strip(strip, whole_body=True)
        groups.setdefault(bisect_right(closing, height(own[0])), []).extend(splits)
    for group in groups.values():
        repeat_labels(group)
    return [row for group in groups.values() for row in group]


def _covered(rule: Segment, spans: list[Span]) -> list[int]:
    return [index for index, span in enumerate(spans) if rule[1] < (span[0] + span[1]) / 2 < rule[2]]


def _header_lines(block: list[Phrases], spans: list[Span], cuts: list[float]) -> int:
    """How many lines stand above the first row of data."""
    first = next(
        (index for index, line in enumerate(block) if has_number(line) and not all(p.bold for p in line)), None
    )

    def labelled(count: int) -> bool:
        """Whether the first column has text both in so many lines and in the next."""
        parts = block[:count], block[count : count + 1]
        return all(any(spans_under(line[0], spans) == [0] for line in part) for part in parts)

    ruled = [sum(height(line) < cut for line in block) for cut in cuts]
    plain = next((index for index, line in enumerate(block) if not any(p.bold for p in line)), 0)
    if 0 < plain < (first or 5) and not (ruled and ruled[0] <= (first or 4)) and block[plain][0].text[:1] not in "([":
        first = plain
        if all(p.bold for line in block[:plain] for p in line) and len(block[plain - 1]) > 1:
            return plain
    if first is None:
        return ruled[0] if ruled and ruled[0] < 5 else 1
    if above := [count for count in ruled if count <= first]:
        return next((c for c in above if all(len(line) == 1 for line in block[c:first]) or labelled(c)), above[-1])
    if ruled and ruled[0] <= 4 and first and len(block) > 2 * ruled[0] > 2 * first and len(ruled) < 3:
        return ruled[0]
    data = [line for line in block[first:] if has_number(line)]
    numeric = {index for index, span in enumerate(spans) if is_numeric(span, data)}
    named = [i for i, line in enumerate(block[:first]) if any(set(spans_under(p, spans)) & numeric for p in line)]
    if not named:
        return min(first, 1)
    pitch = median([height(b) - height(a) for a, b in pairwise(block[first - 1 :])])
    for i in range(1, named[-1] + 1):
        padded = height(block[i]) - height(block[i - 1]) > 0.93 * pitch > 1.3 * block[i][0].size
        if labelled(i) and (padded or len(spans) == 2):
            return i
    gaps = {i: height(block[i]) - height(block[i - 1]) for i in range(named[-1] + 1, first + 1)}
    return next(i for i, gap in gaps.items() if gap > 0.8 * max(gaps.values()))


def _opens_section(block: list[Phrases], head: int, spans: list[Span], cuts: list[float]) -> bool:
    """Whether the last line taken for the header is really the heading of the first group of rows."""
    if not 1 < head < len(block) or len(block[head - 1]) > 1 or spans_under(block[head - 1][0], spans)[:1] != [0]:
        return False
    above, here, below = (height(line) for line in block[head - 2 : head + 1])
    headed = any(spans_under(line[0], spans) == [0] for line in block[: head - 1])
    return headed and here - above > 0.93 * (below - here) and not any(here < cut < below for cut in cuts)


def _strip(lines: list[Phrases], spans: list[Span], edges: list[float]) -> Strip:
    columns: list[list[Word]] = [[] for _ in spans]
    for line in lines:
        for phrase in line:
            for index, words in _placed(phrase, spans, edges, len(line) > 1):
                columns[index] += words
    return [lines_of(words) for words in columns]


def _placed(phrase: Run, spans: list[Span], edges: list[float], may_cut: bool) -> list[tuple[int, list[Word]]]:
    """The column of a phrase; or of its parts, where it is the text of several cells set close together."""
    under = spans_under(phrase, spans)
    if len(under) > 1 and may_cut:
        homes = [spans_under(Run((word,)), spans) for word in phrase.words]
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
            below = lines[position + 1 :]
            uneven = any(0.45 * a.size < b.left - a.right and a.space < 0.95 for a, b in pairwise(phrase.words))
            parts = _placed(phrase, spans, edges, uneven or (len(line) > 1 and not below))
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
        if (
            phrase.y < rule[0] < height(below[-1])
            and rule[0] - phrase.y < 1.6 * phrase.size
            and rule[1] < middle < rule[2]
        ):
            covered = _covered(rule, spans)
            if alone and 1 < len(covered) < len(spans):
                return covered
    under = spans_under(phrase, spans)
    if len(under) == 1:
        return under
    taken = {index for other in line if other is not phrase for index in spans_under(other, spans)} | {0}
    runs = [
        list(range(a, b + 1))
        for a in range(len(spans))
        for b in range(a + 1, len(spans))
        if abs((spans[a][0] + spans[b][1]) / 2 - middle) < 1.2 * phrase.size and taken.isdisjoint(range(a, b + 1))
    ]
    runs = [run for run in runs if set(under) <= set(run)]
    return (max if len(line) == 1 and len(spans) < 6 else min)(runs, key=len, default=under)
