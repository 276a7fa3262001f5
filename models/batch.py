"""The lines of several devices as one table, so that each model runs once for all of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.device import Device, Phase
from models.handbook import Library
from models.line import Line
from models.lineage import Derivation
from models.messages import say
from models.parts import PartsTable
from models.rating import rate
from models.traced import Note


@dataclass(slots=True)
class Rating:
    """One part of a line in one operating phase."""

    phase: Phase
    #: In 10⁻⁶/h; None where it is not rated.
    rate: float | None
    derivation: Derivation
    #: The numbers that the derivation's columns point to.
    values: list[float]
    notes: tuple[Note, ...]


@dataclass(slots=True)
class RatedLine:
    """A line in its place in a device, with its rate in 10⁻⁶/h. Not fitted and non-electrical lines have none."""

    line: Line
    module: str
    #: The copies of its module in the whole device.
    copies: int
    #: Of one part, as a mean over the mission's phases; None where the line is not rated.
    part_rate: float | None = None
    #: One for each operating phase; none where the line does not count or has an error.
    ratings: tuple[Rating, ...] = ()
    #: What was said in any phase.
    notes: tuple[Note, ...] = ()

    @property
    def qty(self) -> int:
        """Its parts in the whole device."""
        return self.line.qty * self.copies

    @property
    def rate(self) -> float | None:
        """Of all its parts in the whole device."""
        return None if self.part_rate is None else self.part_rate * self.line.qty * self.copies

    @property
    def unrated(self) -> bool:
        return self.part_rate is None and self.line.counts

    @property
    def method(self) -> str | None:
        return self.ratings[0].derivation.method if self.ratings else None

    @property
    def assumptions(self) -> list[str]:
        return [*self.line.assumptions, *(note.text for note in self.notes if note.level == "assumption")]

    @property
    def warnings(self) -> list[str]:
        """Those of its models; the reader's are among the line's problems."""
        return [note.text for note in self.notes if note.level == "warning"]

    @property
    def refusals(self) -> list[str]:
        """Why the line is not rated."""
        errors = [problem.message for problem in self.line.problems if problem.severity == "error"]
        return errors + [note.text for note in self.notes if note.level == "refusal"]


class Batch:
    """Rates the devices' lines. The table has a row for each line that can be rated, in each operating phase."""

    def __init__(self, devices: Sequence[Device], library: Library) -> None:
        self.devices, self.library = devices, library
        #: All lines of all devices; those of device `n` are `lines[bounds[n]:bounds[n + 1]]`.
        self.lines: list[RatedLine] = []
        self.bounds = [0]
        rows: list[tuple[int, Phase]] = []
        for device in devices:
            operating = [phase for phase in device.phases if not phase.storage]
            for module, copies in device.root.walk():
                for line in module.lines:
                    if line.counts and not any(problem.severity == "error" for problem in line.problems):
                        rows += [(len(self.lines), phase) for phase in operating]
                    self.lines.append(RatedLine(line, module.path, copies))
            self.bounds.append(len(self.lines))

        self.line_of_row = np.array([index for index, _ in rows], np.int64)
        self.device_of_line = np.repeat(np.arange(len(devices)), np.diff(self.bounds))
        self.qty = np.array([line.qty for line in self.lines], float)
        self.table = self._table(rows)
        self.ratings = rate(self.table, library)
        self._attach(rows)
        #: What a row's rate adds to its line's mean: the phase's share, and storage that is a fraction of operation.
        self.weight = np.array([phase.share for _, phase in rows], float)
        #: One part's mean rate for each line; NaN where there is none.
        self.part_rates = self._mean_rates()
        for rated, value in zip(self.lines, self.part_rates.tolist(), strict=True):
            rated.part_rate = None if math.isnan(value) else value

    def lines_of(self, device: int) -> list[RatedLine]:
        return self.lines[self.bounds[device] : self.bounds[device + 1]]

    def per_line(self, row_values: np.ndarray, rows: np.ndarray | slice = slice(None)) -> np.ndarray:
        """Weigh the rates of some rows, or changes in them, into their lines."""
        return np.bincount(self.line_of_row[rows], self.weight[rows] * row_values, len(self.lines)).astype(float)

    def _table(self, rows: list[tuple[int, Phase]]) -> PartsTable:
        lines = [self.lines[index].line for index, _ in rows]
        table = PartsTable.of(lines)
        changes: dict[str, dict[int, float | str]] = {}
        for row, (line, (_, phase)) in enumerate(zip(lines, rows, strict=True)):
            if phase.environment or phase.temperature:
                for name, value in phase.changes(line, self.library.vocabulary).items():
                    changes.setdefault(name, {})[row] = value
        for name, values in changes.items():
            table = table.with_values(name, list(values.values()), list(values))
        return table

    def _attach(self, rows: list[tuple[int, Phase]]) -> None:
        ratings = self.ratings
        columns = zip(rows, ratings.rate.tolist(), ratings.derivation.tolist(), ratings.values(), strict=True)
        for row, ((index, phase), value, derivation, values) in enumerate(columns):
            line, notes = self.lines[index], ratings.notes(row)
            rating = Rating(phase, None if math.isnan(value) else value, ratings.derivations[derivation], values, notes)
            line.notes = tuple(dict.fromkeys(line.notes + notes)) if line.ratings else notes
            line.ratings += (rating,)

    def _mean_rates(self) -> np.ndarray:
        operating = self.per_line(self.ratings.rate)
        operating[np.bincount(self.line_of_row, minlength=len(self.lines)) == 0] = np.nan
        gain, fixed = np.ones(len(self.lines)), np.zeros(len(self.lines))
        for number, device in enumerate(self.devices):
            own = slice(self.bounds[number], self.bounds[number + 1])
            for phase in device.phases:
                if phase.storage:
                    fraction, stated = _stored(phase, self.lines[own], operating[own] / device.operating_share)
                    gain[own] += phase.share * fraction / device.operating_share
                    fixed[own] += phase.share * stated
        self.weight *= gain[self.line_of_row]
        return operating * gain + fixed


def _stored(phase: Phase, lines: list[RatedLine], operating: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each part's rate in a storage phase, as a fraction of its operating rate plus a fixed rate."""
    nothing = np.zeros(len(lines))
    if phase.storage_rate is not None:
        # The device's rate is shared out as the operating rate is, so that redundancy counts in storage too.
        qty = np.array([line.qty for line in lines], float)
        shares = np.where(np.isnan(operating), 0.0, operating if np.nansum(operating) else 1.0)
        return nothing, phase.storage_rate * shares / (math.fsum(shares * qty) or 1.0)
    own = np.array([line.line.attributes.get("storage_rate_per_1e6h", np.nan) for line in lines], float)
    if phase.storage_factor is not None:
        return np.where(np.isnan(own), phase.storage_factor, 0.0), np.nan_to_num(own)
    text = say("no storage rate is stated for the line, nor for the phase {phase}", phase=phase.name)
    for index in np.flatnonzero(np.isnan(own) & ~np.isnan(operating)):
        lines[index].notes += (Note("refusal", text, "storage_rate_per_1e6h"),)
    return nothing, own
