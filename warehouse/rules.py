"""The domain's rules for reference data, as each handbook declares them, checked by Great Expectations.

A rule lays out what it looks at as a frame with a row for each observation, and states one expectation of that frame.
"""

import hashlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from models.handbook import Coefficient, Handbook, Table
from models.lookup import read_cell
from models.messages import say
from models.rating import load_model
from models.traced import Traced, lift

Check = Mapping[str, Any]


@dataclass(frozen=True)
class Failure:
    """A broken rule, with the cells that break it together."""

    check: str
    cells: tuple[Coefficient, ...]
    reason: str

    @property
    def suspects(self) -> tuple[Coefficient, ...]:
        """Those of the cells that a user brought, or else all."""
        return (
            tuple(cell for cell in self.cells if cell.document != cell.handbook or cell.status == "overridden")
            or self.cells
        )

    def __str__(self) -> str:
        cells = ", ".join(f"{cell.id} = {cell.value:g}" for cell in self.suspects)
        return say("{cells} fails the check {check}: {reason}", cells=cells, check=self.check, reason=self.reason)


@dataclass(frozen=True)
class _Observation:
    cells: tuple[Coefficient, ...]
    value: float | str
    #: What to say if the expectation is not met.
    reason: str
    other: float | None = None


#: The observations, and the name and arguments of the expectation that they must meet.
_Layout = tuple[list[_Observation], str, dict[str, Any]]


def digest(book: Handbook) -> str:
    """Of everything that the outcome of a handbook's checks depends on, other than code."""
    content = [
        (table.gaps, [(cell.id, str(cell.band), cell.value) for cell in table.cells]) for table in book.tables.values()
    ]
    return hashlib.sha256(repr((content, book.checks)).encode()).hexdigest()


def check_handbook(book: Handbook) -> list[Failure]:
    failures = []
    for check in book.checks:
        observations, expectation, arguments = RULES[check["rule"]](book, check)
        name = check.get("name", check["rule"])
        for index in _unexpected(observations, expectation, arguments) if observations else ():
            failures.append(Failure(name, observations[index].cells, observations[index].reason))
    return failures


@cache
def _whole_frames() -> Any:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("reference").add_dataframe_asset("observations")
    return asset.add_batch_definition_whole_dataframe("all")


def _unexpected(observations: Sequence[_Observation], expectation: str, arguments: dict[str, Any]) -> list[int]:
    frames = _whole_frames()
    import great_expectations.expectations as expectations
    import pandas as pd

    frame = pd.DataFrame({"value": [o.value for o in observations], "other": [o.other for o in observations]})
    batch = frames.get_batch(batch_parameters={"dataframe": frame})
    outcome = batch.validate(getattr(expectations, expectation)(**arguments), result_format="COMPLETE")
    if not outcome.success and not outcome.result.get("unexpected_index_list"):
        raise RuntimeError(f"{expectation} could not be evaluated: {outcome.exception_info}")
    return list(outcome.result.get("unexpected_index_list") or ())


def _matching(book: Handbook, check: Check) -> Iterator[Coefficient]:
    for cell in book.coefficients:
        place = f"{cell.table_id}/{cell.row_key}/{cell.column_key}"
        wanted, excepted = (
            any(fnmatchcase(place, p) for p in ps) for ps in (check.get("cells", ["*"]), check.get("except", []))
        )
        if wanted and not excepted:
            yield cell


def _positive(book: Handbook, check: Check) -> _Layout:
    seen = [_Observation((cell,), cell.value, say("it must be above zero")) for cell in _matching(book, check)]
    return seen, "ExpectColumnValuesToBeBetween", {"column": "value", "min_value": 0, "strict_min": True}


def _range(check: Check) -> dict[str, Any]:
    return {"column": "value", "min_value": check.get("least"), "max_value": check.get("most")}


def _between(book: Handbook, check: Check) -> _Layout:
    least, most = check.get("least", -np.inf), check.get("most", np.inf)
    reason = (
        say("it must be {value:g}", value=least)
        if least == most
        else say("it must lie from {least:g} to {most:g}", least=least, most=most)
    )
    seen = [_Observation((cell,), cell.value, reason) for cell in _matching(book, check)]
    return seen, "ExpectColumnValuesToBeBetween", _range(check)


def _row(table: Table, row: tuple[str, Any], columns: Sequence[str] | None = None) -> list[Coefficient]:
    numbers = [table.columns[name] for name in columns or table.columns if name in table.columns]
    return [table.cells[position] for position in table.grid[table.rows[row], numbers] if position >= 0]


def _bands(book: Handbook, check: Check) -> _Layout:
    seen = []
    for table in book.tables.values():
        for key, bands in table.bands.items():
            for low, high in pairwise(bands):
                covered = low.high_included + high.low_included if low.high == high.low else 2 * (low.high > high.low)
                joint = ("explained gap" if table.gaps else "gap", "join", "overlap")[covered]
                text = (
                    say("the bands {low} and {high} overlap")
                    if covered == 2
                    else say("the bands {low} and {high} leave a gap")
                )
                cells = (_row(table, (key, low))[0], _row(table, (key, high))[0])
                seen.append(_Observation(cells, joint, text.format(low=low, high=high)))
    return seen, "ExpectColumnValuesToBeInSet", {"column": "value", "value_set": ["join", "explained gap"]}


def _ordered(book: Handbook, check: Check) -> _Layout:
    """Along the listed columns of each row, or else down the bands of each column."""
    table = book.tables[check["table"]]
    if "columns" in check:
        series = [_row(table, row, [str(name) for name in check["columns"]]) for row in table.rows]
    else:
        series = [
            [cell for band in bands for cell in _row(table, (key, band), [column])]
            for key, bands in table.bands.items()
            for column in table.columns
        ]
    seen = []
    for pair in (pair for cells in series for pair in pairwise(cells)):
        larger, smaller = pair if check["rule"] == "never_rises" else pair[::-1]
        reason = say("{smaller} must not be above {larger}", smaller=smaller.id, larger=larger.id)
        seen.append(_Observation(pair, larger.value, reason, smaller.value))
    return seen, "ExpectColumnPairValuesAToBeGreaterThanB", {"column_A": "value", "column_B": "other", "or_equal": True}


class _RowCells:
    def __init__(self, table: Table, key: str) -> None:
        self._table, self._key = table, key

    def __getattr__(self, column: str) -> Traced:
        return read_cell(self._table, self._key, column)


def _formula(book: Handbook, check: Check) -> _Layout:
    """A model's own function of a row's constants must come out within a range at the given arguments."""
    arguments = {name: lift(value) for name, value in check["arguments"].items()}
    at = ", ".join(f"{name} = {value:g}" for name, value in check["arguments"].items())
    seen = []
    for pattern, name in check["rows"].items():
        function: Callable[..., Traced] = load_model(*name.split(".", 1))
        for table in book.tables.values():
            for row in (row for row in table.rows if fnmatchcase(f"{table.id}/{row[0]}", pattern)):
                with np.errstate(all="ignore"):
                    found = float(function(_RowCells(table, row[0]), **arguments).value)
                text = say("the row's formula gives {found:.4g} at {at}, not {least:g} to {most:g}")
                reason = text.format(found=found, at=at, least=check["least"], most=check["most"])
                # Great Expectations passes over NaN, which must fail here.
                seen.append(_Observation(tuple(_row(table, row)), np.inf if np.isnan(found) else found, reason))
    return seen, "ExpectColumnValuesToBeBetween", _range(check)


RULES: dict[str, Callable[[Handbook, Check], _Layout]] = {
    "positive": _positive,
    "between": _between,
    "bands": _bands,
    "never_rises": _ordered,
    "never_falls": _ordered,
    "formula": _formula,
}
