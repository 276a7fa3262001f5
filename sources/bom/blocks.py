"""Lists that run sideways: in several blocks, as in a kit's build guide, or with a quantity for each variant."""

import re
from itertools import pairwise, takewhile

from sources.bom.columns import are_known_designators
from sources.bom.containers import Row
from sources.bom.headers import meaning_of

#: Stricter than a designator, so that C0603 and C1525, a footprint and a shop's code, do not start a block.
_SHORT_DESIGNATOR = re.compile(r"[^\W\d_]{1,4}[1-9]\d{0,2}")
_VARIANT = re.compile(r"-?0[1-9]|-[1-9]\d")
_SAMPLE_ROWS = 60


def stack_headed(header: list[str], rows: list[Row]) -> tuple[list[str], list[Row]]:
    """The header of one block and the rows of all, where the header gives the same titles over again."""
    first = next(filter(None, header))
    starts = [index for index, text in enumerate(header) if text == first]
    blocks = {tuple(filter(None, header[start:end])) for start, end in pairwise([*starts, len(header)])}
    if len(starts) < 2 or len(blocks) > 1 or len(blocks.pop()) < 2:
        return header, rows
    (title, *_), stacked = _stacked([Row(0, header)], starts), _stacked(rows, starts)
    return title.cells, stacked


def stack_unheaded(rows: list[Row]) -> list[Row]:
    """The rows of all blocks, where several columns hold designators of their own with values beside them."""
    starts: list[int] = []
    seen: set[str] = set()
    for index in range(len(rows[0].cells) - 1):
        pairs = [(row.cells[index], row.cells[index + 1]) for row in rows[:_SAMPLE_ROWS] if row.cells[index]]
        refs = {ref for ref, value in pairs if value and _is_designator(ref) and not _is_designator(value)} - seen
        if len(refs) > max(1, 0.6 * len(pairs)) and index - 1 not in starts:
            starts.append(index)
            seen |= refs
    return _stacked(rows, starts) if len(starts) > 1 else rows


def name_variants(header: list[str], rows: list[Row]) -> list[str]:
    """Title the quantities of a ГОСТ 2.113 list by the row "- 01 02" below its header, and take that row away."""
    meanings = enumerate(map(meaning_of, header))
    start = next((index for index, meaning in meanings if meaning and "qty" in meaning.roles), None)
    if start is None or not rows or rows[0].cells[start] not in ("", "-", "–", "—", "00"):
        return []
    names = [f"исп. {text}" for text in takewhile(_VARIANT.fullmatch, rows[0].cells[start + 1 :])]
    end = start + 1 + len(names)
    if not names or any(header[start + 1 : end]):
        return []
    header[start + 1 : end] = names
    del rows[0]
    for row in rows:
        if any(map(str.isdigit, row.cells[start:end])):
            row.cells[start:end] = [text.strip("-–—") or "0" for text in row.cells[start:end]]
    return names


def _is_designator(text: str) -> bool:
    return _SHORT_DESIGNATOR.fullmatch(text) is not None and are_known_designators(text)


def _stacked(rows: list[Row], starts: list[int]) -> list[Row]:
    spans = list(pairwise([*starts, len(rows[0].cells)])) if rows else []
    width = max((end - start for start, end in spans), default=0)
    return [
        Row(row.number, row.cells[start:end] + [""] * (width - end + start))
        for start, end in spans
        for row in rows
        if any(row.cells[start:end])
    ]
