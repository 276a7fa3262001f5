"""What surrounds the lines of an unruled table: a neighbour at its side, and headings that stand on end."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from sources.extraction.cells import Box, Grid, enclosing
from sources.extraction.networks import SNAP, Segment
from sources.extraction.words import Word, cell_of, lines_of


def side_by_side(words: list[Word], floors: list[Segment]) -> Iterator[list[Word]]:
    """The words of a page in sets, so that tables that stand abreast, each with its own rules, are apart."""
    stacks: dict[tuple[int, int], list[Segment]] = {}
    for floor in floors:
        stacks.setdefault((round(floor[1] / SNAP), round(floor[2] / SNAP)), []).append(floor)
    boxes = [(own[0][1], own[0][0], own[0][2], own[-1][0]) for own in stacks.values() if len(own) > 1]
    boxes = [box for box in boxes[:40] if _has_columns(words, box)]
    for a, b in product(boxes, boxes):
        x, top, bottom = (a[2] + b[0]) / 2, min(a[1], b[1]), max(a[3], b[3])
        bridged = any(top - 30 < y < bottom + 30 and left < x < right for y, left, right in floors)
        if a[2] < b[0] and a[1] < b[3] and b[1] < a[3] and not bridged:
            # A header may stand above the first rule.
            across = [p for line in lines_of(words) for p in line.phrases() if p.left < x < p.right and p.y < top]
            top = max([top - 30, *(phrase.y + 0.5 * phrase.size for phrase in across)])
            yield [word for word in words if top < word.y < bottom and word.x < x]
            yield from side_by_side([word for word in words if top < word.y < bottom and word.x >= x], floors)
            yield from side_by_side([word for word in words if not top < word.y < bottom], floors)
            return
    yield words


def _has_columns(words: list[Word], box: Box) -> bool:
    inside = [word for word in words if box[0] < word.x < box[2] and box[1] < word.y < box[3]]
    return sum(len(line.phrases()) > 1 for line in lines_of(inside)) > 1


def with_turned_headings(grid: Grid, words: list[Word]) -> Grid:
    """The table under the headings that stand on end just above its body, and the level ones between them."""
    first = [cell.box for row in grid.body[:1] for cell in row if cell.box]
    if not first or not grid.box:
        return grid
    start = min(box[1] for box in first)
    over = [word for word in words if grid.box[0] - 12 < word.x < grid.box[2] + 12 and word.box[3] < start + 1]
    turned = [word for word in over if word.turned and start - word.box[3] < 60]
    if not turned or start - max(word.box[3] for word in turned) > 25:
        return grid
    top = min(word.box[1] for word in turned)
    columns: list[list[Word]] = [[] for _ in range(grid.width)]
    for phrase in (phrase for line in lines_of(w for w in over if w.y > top) for phrase in line.phrases()):
        columns[bisect_right(grid.edges, (phrase.left + phrase.right) / 2)] += phrase.words
    header = [row for row in grid.rows[: grid.header_rows] if any(cell.box and cell.box[3] < top for cell in row)]
    header.append([cell_of(lines_of(own), grid.page or 0) for own in columns])
    box = enclosing([grid.box, *(word.box for word in turned)])
    return replace(grid, rows=header + grid.body, header_rows=len(header), box=box)
