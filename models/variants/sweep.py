"""Λ against temperature."""

import math
from dataclasses import dataclass

import numpy as np

from models.batch import Batch
from models.variants.trials import Variant, effective

#: Shifts of every part's air temperature, in °C.
SHIFTS = (-20, -10, 10, 20, 30, 40)


@dataclass(frozen=True)
class SweepPoint:
    shift: float
    #: None where the shift takes some rated line past its limits, so that no honest total remains.
    rate_per_1e6h: float | None
    overstressed_lines: int


class Sweep:
    def __init__(self, batch: Batch) -> None:
        self._batch = batch
        rows = np.flatnonzero(~np.isnan(batch.part_rates)[batch.line_of_row])
        temperature = effective(batch, "temperature")[rows]
        self.by_shift = {shift: Variant(rows, "temperature", temperature + shift) for shift in SHIFTS}
        self.variants = list(self.by_shift.values())

    def results(self) -> list[list[SweepPoint]]:
        """For each device, its points from the coldest up, with the unshifted one."""
        batch = self._batch
        changes = {shift: variant.line_changes(batch) * batch.qty for shift, variant in self.by_shift.items()}
        changes[0] = np.zeros(len(batch.lines))
        rates = np.nan_to_num(batch.part_rates) * batch.qty
        points: list[list[SweepPoint]] = []
        for start, end in zip(batch.bounds, batch.bounds[1:], strict=False):
            points.append([])
            for shift in sorted(changes):
                lost = int(np.isnan(changes[shift][start:end]).sum())
                total = None if lost else math.fsum((rates[start:end] + changes[shift][start:end]).tolist())
                points[-1].append(SweepPoint(shift, total, lost))
        return points
