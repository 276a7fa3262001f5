"""`overrides.csv`: values that the user sets in place of reference values, each with a reason."""

import difflib
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from models.handbook import Coefficient, Library
from models.messages import InputError, Problem, say
from sources.bom import read_sheets
from sources.files import says_nothing
from sources.workspace import OVERRIDES

COLUMNS = ("coefficient_id", "value", "reason")


@dataclass(frozen=True)
class Override:
    coefficient_id: str
    value: float
    reason: str
    row: int


def read_overrides(path: Path, library: Library) -> list[Override]:
    """Raises InputError, with every bad row, unless all of them can be applied."""
    if says_nothing(path):
        return []
    rows = [
        row for sheet in read_sheets(path, name=OVERRIDES) for row in sheet.rows if not row.cells[0].startswith("#")
    ]
    headers = ([cell.casefold() for cell in row.cells] for row in rows)
    start, header = next(((n, cells) for n, cells in enumerate(headers) if set(COLUMNS) <= set(cells)), (0, []))
    if not header:
        raise InputError(say("the header must name the columns coefficient_id, value and reason"), OVERRIDES, 1)
    overrides: dict[str, Override] = {}
    problems = []
    for number, cells in rows[start + 1 :]:
        name, text, reason = (cells[header.index(column)] for column in COLUMNS)
        unnamed = [cell for cell, title in zip(cells, header, strict=True) if cell and not title]
        try:
            if unnamed:
                raise InputError(
                    say("the row has more cells than the header: put quotes round a value or reason with a comma")
                )
            check_id(name, library)
            if name in overrides:
                raise InputError(say("{name} is already set in row {row}", name=name, row=overrides[name].row))
            if not reason:
                raise InputError(say("an override needs a reason, which the reports will show"), column="reason")
            overrides[name] = Override(name, _number(text), reason, number)
        except InputError as error:
            problems.append(replace(error.problems[0], file=OVERRIDES, row=number))
    if problems:
        raise InputError.of(problems)
    return list(overrides.values())


def check_id(name: str, library: Library) -> None:
    if name not in library.coefficients:
        near = difflib.get_close_matches(name, library.coefficients, 1, 0.8)
        text = say("there is no coefficient {name}; the view coefficients lists them", name=name)
        if near:
            text = say("there is no coefficient {name}; did you mean {near}?", name=name, near=near[0])
        raise InputError(text, column="coefficient_id")


def _number(text: str) -> float:
    try:
        value = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(say("{name} must be a number, not {value!r}", name="value", value=text), column="value")
    return value


def overridden(cell: Coefficient, value: float, reason: str) -> Coefficient:
    return replace(cell, value=value, status="overridden", note=reason, printed_value=f"{cell.value:.12g}")


def apply_overrides(library: Library, overrides: Sequence[Override]) -> Library:
    """One whose coefficient has gone with its document is passed over."""
    cells = library.coefficients
    return library.with_cells(
        overridden(cells[o.coefficient_id], o.value, o.reason) for o in overrides if o.coefficient_id in cells
    )


def problem_at(overrides: Sequence[Override], cells: Sequence[Coefficient], message: str) -> Problem:
    """A problem at the override that sets one of these cells."""
    ids = {cell.id for cell in cells}
    return Problem(
        message, "error", OVERRIDES, next((o.row for o in overrides if o.coefficient_id in ids), None), "value"
    )
