"""Tables in plain text: CSV with any separator, Markdown, and columns lined up with spaces."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise
from operator import itemgetter
from typing import Any

from models.messages import InputError, say
from sources.bom.containers.sheet import Sheet, check_size, make_sheet
from sources.bom.limits import LIMITS
from sources.bom.text import clean

_SEPARATORS = "\t;,|"
_SAMPLE_ROWS = 60
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_MARKDOWN_RULE = re.compile(r"^ *+\|? *+:?-++:? *+(?:[|+] *+:?-++:? *+)++\|? *+$", re.MULTILINE)
_MARKDOWN_LINK = re.compile(r"!?\[([^\[\]]*)\]\([^()]*\)")
_MARKDOWN_MARKS = re.compile(r"\*\*|~~|`|\\(?=[|_*#])")
#: A bold line, which serves as a heading, or a note that names a designator.
_MARKDOWN_REMARK = re.compile(r"\*\*[^*]{1,60}\*\*:?$|\W{0,4}(?i:notes?|dnp)\b.{0,200}\b[A-Z]{1,3}\d")
_LINE = re.compile(r".*\n|.+")
_BREAK = re.compile(r"<br ?/?>", re.IGNORECASE)
_BAR = re.compile(r"(?<!\\)\|")
_SPACED_CELL = re.compile(r"\S+(?: \S+)*")
_UNUSUAL = re.compile(r"[^\n -~А-яЁё°±µΩ…]|  |_x0")
_QUOTED_FORMULA = re.compile(r'="([^"]*)"')


def read_text(text: str) -> list[Sheet]:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # Empty rows do not count towards the limit, but there is no need to walk through millions of them.
    check_size(text.count("\n") // 10, 1)
    if "|" in text and _MARKDOWN_RULE.search(text[:100_000]):
        sheet = make_sheet(None, _markdown_rows(text))
        sheet.marked_headers = frozenset(n for n, line in enumerate(text.split("\n")) if _MARKDOWN_RULE.match(line))
        return [sheet]
    if stated := _SEPARATOR_LINE.match(text):
        return [_separated("\n" + text[stated.end() :], stated[1])]
    sample = text[:30_000].lstrip("\n")
    scores = {separator: _regularity(sample, separator) for separator in _SEPARATORS if separator in sample}
    separator = max(scores, key=scores.__getitem__, default=",")
    if (lined_up := _lined_up_header(sample)) and lined_up[0] > 1.5 * scores.get(separator, 0):
        return [make_sheet(None, _lined_up_rows(text, lined_up[1]))]
    return [_separated(text, separator)]


def _reader(text: str, separator: str) -> Any:
    return csv.reader(map(itemgetter(0), _LINE.finditer(text)), delimiter=separator, skipinitialspace=separator != " ")


def _regularity(sample: str, separator: str) -> float:
    """How much of the sample the separator cuts into rows of one width, with no quotes left inside the cells."""
    try:
        rows = list(islice((row for row in _reader(sample, separator) if len(row) > 1), _SAMPLE_ROWS))
    except csv.Error:
        return 0
    if not rows:
        return 0
    widths = Counter(map(len, rows))
    width = max(widths, key=lambda width: widths[width] * min(width, 4))
    others = [other for other in '\t;"' if other != separator]
    whole = sum(1 for row in rows if not any(map("".join(row).__contains__, others)))
    # A comma is the separator that most often stands inside cells, so it must also cut the header.
    doubt = 0.6 if separator == "," and len(rows[0]) != width else 1
    return (widths[width] + 0.3 * len(rows) + 0.7 * whole) / 2 * (1 + min(width, 10) / 20) * doubt


def _separated(text: str, separator: str) -> Sheet:
    if text.count(separator) > LIMITS.cells:
        check_size(LIMITS.rows, LIMITS.columns)
    sheet = make_sheet(None, _separated_rows(text, separator))
    sheet.separator = separator
    return sheet


def _separated_rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    quoted, formulas = '"' in text, '="' in text
    tidy = clean if _UNUSUAL.search(text.replace(separator, ",")) or (quoted and separator == "\t") else str.strip
    # The extra line comes out as a row of its own unless a quote was left open.
    reader = _reader(text + "\n\x00", separator)
    number = 1
    widths: list[int] = []
    try:
        for cells in reader:
            if cells == ["\x00"]:
                break
            if quoted and cells and cells[-1].endswith("\n\x00"):
                raise InputError(say("a quotation mark is never closed: the file is cut short or damaged"), row=number)
            if len(cells) > 1:
                widths.append(len(cells))
                last = number
            if formulas:
                cells = [m[1] if c[:1] == "=" and (m := _QUOTED_FORMULA.fullmatch(c)) else c for c in cells]
            yield number, list(map(tidy if reader.line_num == number else clean, cells))
            number = reader.line_num + 1
    except csv.Error:
        message = say("a cell is too long to be part of a table; a quotation mark may be left open")
        raise InputError(message, row=number) from None
    ends_in_row = len(widths) > 2 and last == number - 1 and not text.endswith("\n")
    if ends_in_row and len(set(widths[:-1])) == 1 and widths[-1] < widths[0]:
        message = say("the file ends in the middle of a row: it is cut short; if it is whole, end the row with Enter")
        raise InputError(message, row=last)


def _markdown_rows(text: str) -> Iterator[tuple[int, list[str]]]:
    framed = True
    for number, written in enumerate(text.split("\n"), 1):
        line = written.strip()
        if _MARKDOWN_RULE.match(line):
            framed = line.startswith("|")
        elif "|" in line:
            # In a table with no outer bars, spaces before the first bar are an empty cell.
            cells = _BAR.split((line if framed else written.rstrip()).removeprefix("|").removesuffix("|"))
            yield number, [_without_markup(cell) for cell in cells]
        elif line.startswith("#") or _MARKDOWN_REMARK.match(line):
            yield number, [_without_markup(line.lstrip("#"))]


def _without_markup(cell: str) -> str:
    return clean(_MARKDOWN_MARKS.sub("", _BREAK.sub(" ", _MARKDOWN_LINK.sub(r"\1", cell))))


def _lined_up_header(sample: str) -> tuple[float, list[int]] | None:
    """Where the columns of a table laid out with spaces start, and how many rows keep to them."""
    if "  " not in sample or sample.count("\t") > sample.count("\n") / 2:
        return None
    lines = [line for line in sample.split("\n") if line.strip(" -=_")][:_SAMPLE_ROWS]
    best: tuple[float, list[int]] | None = None
    for index, line in enumerate(lines[:25]):
        if any(map(str.isdigit, line)) or any(mark in line for mark in ',;|"'):
            continue
        starts = [cell.start() for cell in _SPACED_CELL.finditer(line)]
        if len(starts) < 2:
            continue
        below = lines[index + 1 :]
        # Eagle parts its columns with one space where the header is the widest cell.
        for word in re.finditer(r"(?<=\S )\S", line):
            at = word.start()
            if all(len(row) <= at or row[at - 1] == " " for row in below) and any(len(row) > at for row in below):
                starts.append(at)
        starts.sort()
        fitting = sum(1 for row in below if sum(row[s - 1 : s] == " " != row[s : s + 1] for s in starts[1:]) >= 1)
        score = (fitting + 1) * (1 + min(len(starts), 10) / 20)
        if fitting > len(below) / 2 and (best is None or score > best[0]):
            best = (1.6 * score, starts)
    return best


def _lined_up_rows(text: str, starts: list[int]) -> Iterator[tuple[int, list[str]]]:
    for number, (line, below) in enumerate(pairwise([*text.split("\n"), ""]), 1):
        if len(below) == len(line) and "  " not in line and not below.strip("-="):
            yield number, [clean(line)]  # an underlined heading
            continue
        cuts = [0]
        for start in starts[1:]:
            # A word that straddles the edge of a column stays whole, on the side that holds more of it.
            if line[start - 1 : start].strip() and line[start : start + 1].strip():
                left, right = line.rfind(" ", 0, start) + 1, (line + " ").find(" ", start)
                start = left if start - left < right - start else right
            cuts.append(max(start, cuts[-1]))
        yield number, [clean(line[start:end]) for start, end in zip(cuts, [*cuts[1:], len(line)], strict=True)]
