"""Plain output: data on standard output, messages on standard error."""

import csv
import json
import math
import re
import sys
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Any

from models.messages import Problem

#: Exit statuses.
FAILED, UNUSABLE = 1, 2
RATE = "10⁻⁶/h"

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_NUMERIC = re.compile(r"[-+≥≤]? ?[\d .e+-]+( ?%)?|–|")


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def show(text: str = "") -> None:
    """Users' text can hold terminal escapes, which must not act."""
    print(_CONTROLS.sub("�", text))


def tell(text: str) -> None:
    print(_CONTROLS.sub("�", text), file=sys.stderr)


def tell_problems(problems: Iterable[Problem], most: int | None = None) -> None:
    """Errors first."""
    ordered = sorted(dict.fromkeys(problems), key=lambda problem: ("error", "warning", "info").index(problem.severity))
    for problem in ordered[:most]:
        tell(f"{'note' if problem.severity == 'info' else problem.severity}: {problem}")
    if most and len(ordered) > most:
        tell(f"… and {len(ordered) - most} more")


def number(value: float | None, digits: int = 4) -> str:
    """To so many significant digits.

    >>> number(151.57168), number(6597.54), number(1234567.8), number(0.00012344), number(None)
    ('151.6', '6598', '1 235 000', '0.0001234', '–')
    """
    if value is None or math.isnan(value):
        return "–"
    if 10**digits - 1 <= abs(value) < 1e15:
        return f"{float(f'{value:.{digits}g}'):,.0f}".replace(",", " ")
    return f"{value:.{digits}g}"


def probability(value: float | None) -> str:
    """With the digits that show how far it is from 1.

    >>> probability(0.859356), probability(0.99998766)
    ('0.8594', '0.9999877')
    """
    if value is None or not 0.9 < value < 1:
        return number(value)
    return f"{value:.{min(max(2 - math.floor(math.log10(1 - value)), 4), 16)}f}"


def percent(share: float | None, sign: str = "") -> str:
    return "–" if share is None else f"{100 * share:{sign}.1f} %"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def clipped(text: str, width: int) -> str:
    return text if len(text) <= width else text[: width - 1] + "…"


def show_table(header: Sequence[str] | None, rows: Iterable[Sequence[object]], indent: str = "") -> None:
    """Columns of numbers go to the right."""
    body = [["" if cell is None else " ".join(str(cell).split()) for cell in row] for row in rows]
    table = [list(header), *body] if header else body
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    right = [bool(header and body) and all(_NUMERIC.fullmatch(row[n]) for row in body) for n in range(len(widths))]
    if header:
        table.insert(1, ["─" * width for width in widths])
    for row in table:
        cells = (
            cell.rjust(width) if flush else cell.ljust(width)
            for cell, width, flush in zip(row, widths, right, strict=True)
        )
        show(indent + "  ".join(cells).rstrip())


def _plain(value: Any) -> Any:
    """JSON has no NaN, infinity, dates or decimals."""
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, date):
        return value.isoformat()
    return value if value is None or isinstance(value, str | int) else str(value)


def show_json(value: Any) -> None:
    print(json.dumps(_plain(value), ensure_ascii=False, indent=2, allow_nan=False))


def show_records(names: Sequence[str], rows: Sequence[Sequence[Any]], output_format: Format) -> None:
    if output_format == Format.json:
        show_json([dict(zip(names, row, strict=True)) for row in rows])
        return

    def text(value: Any) -> Any:
        if isinstance(value, bool | list | dict):
            return json.dumps(_plain(value), ensure_ascii=False)
        return f"{value:.7g}" if isinstance(value, float) and output_format == Format.table else value

    cells = [[text(value) for value in row] for row in rows]
    if output_format == Format.csv:
        csv.writer(sys.stdout, lineterminator="\n").writerows([names, *cells])
    else:
        show_table(names, cells)
