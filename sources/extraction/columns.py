"""Finds the columns of a block of lines from the white space between their phrases."""

from collections.abc import Sequence

from sources.extraction.values import is_figure, is_value
from sources.extraction.words import Run

Span = tuple[float, float]
#: The phrases of one line.
Phrases = list[Run]


def height(line: Phrases) -> float:
    return line[0].y


def has_number(line: Phrases) -> bool:
    return len(line) > 1 and any(is_figure(phrase.plain) for phrase in line)


def is_numeric(span: Span, lines: list[Phrases]) -> bool:
    own = [phrase for line in lines for phrase in line if spans_under(phrase, [span])]
    return sum(is_value(phrase.plain) for phrase in own) > len(own) / 2


def reach(lines: Sequence[Phrases]) -> list[Span]:
    """The stretches of the page's width that these lines put ink on."""
    spans: list[Span] = []
    for left, right in sorted((phrase.left, phrase.right) for line in lines for phrase in line):
        if spans and left < spans[-1][1] + 1:
            spans[-1] = (spans[-1][0], max(right, spans[-1][1]))
        else:
            spans.append((left, right))
    return spans


def spans_under(phrase: Run, spans: Sequence[Span]) -> list[int]:
    left, right = phrase.left, phrase.right
    return [index for index, span in enumerate(spans) if left < span[1] and span[0] < right]


def columns_of(block: list[Phrases]) -> list[Span]:
    """The columns that the fullest lines show, widened by each other phrase that does not join two of them."""
    full = [line for line in block if len(line) > 1]
    full = [line for line in full if has_number(line)] or full
    most = max(map(len, full), default=0)
    spans = reach([line for line in full if len(line) == most])
    if len(spans) < most:
        spans = reach([next(line for line in reversed(full) if len(line) == most)])
    first = next((index for index, line in enumerate(block) if has_number(line)), 0)
    for index, line in [*enumerate(block)][first:] + [*enumerate(block)][:first][::-1]:
        for phrase in line:
            under = spans_under(phrase, spans)
            if len(under) == 1 and (len(line) > 1 or index > first):
                span = spans[under[0]]
                spans[under[0]] = (min(span[0], phrase.left), max(span[1], phrase.right))
            elif not under and (
                (index > first and (len(line) > 1 or len(phrase.words) < 5))
                or (len(line) > 1 and (index >= first - 1 or len(line) > len(spans)))
                or (len(line) > 2 and phrase.left > spans[-1][1])
            ):
                spans = sorted([*spans, (phrase.left, phrase.right)])
    return _without_strays(spans, block, first)


def _without_strays(spans: list[Span], block: list[Phrases], first: int) -> list[Span]:
    """Join neighbours that are one column: a heading set off to the side of its numbers, or a number and its unit."""

    def filled(span: Span) -> dict[int, Run]:
        return {
            i: p
            for i, line in enumerate(block)
            for p in line
            if spans_under(p, [span]) and len(spans_under(p, spans)) == 1
        }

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
