"""Draws lives of parts from the life model, and follows a device's structure to the failure that ends it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.batch import RatedLine
from models.device import Device, Module
from models.durability.life import Constants, worn_out
from models.durability.parts import PartLife
from models.numerics import bisect
from models.structure import PER_MILLION

CAUSES = ("random", "wear_out", "storage")
#: The lives of some trials, and for each what ended it: a line's position × len(CAUSES) + a cause's.
Outcome = tuple[np.ndarray, np.ndarray]
#: The failures that a trial is expected to have among its early draws, and where their time is looked for.
_EARLY_FAILURES, _LN_HOURS = 7.0, (-30.0, 60.0)


@dataclass(frozen=True)
class _Lines:
    """The laws of one module's lines, as arrays."""

    position: np.ndarray
    qty: np.ndarray
    rate: np.ndarray
    least: np.ndarray
    mean: np.ndarray
    sigma: np.ndarray
    cap: np.ndarray


class Sampler:
    def __init__(
        self, device: Device, lines: Sequence[RatedLine], lives: Sequence[PartLife], c: Constants, seed: int
    ) -> None:
        self._rng, self._c = np.random.default_rng(seed), c
        self._early: dict[tuple[str, int], np.ndarray] = {}
        known, stretch = {life.line: life for life in lives}, 1 / device.operating_share
        rows: dict[str, list[tuple[float, ...]]] = {}
        for n, line in enumerate(lines):
            if line.part_rate is not None and line.line.qty:
                life = known.get(n)
                least = (life and life.min_life_hours) or 0.0
                mean, sigma = (life and life.mean_resource_hours) or math.inf, (life and life.sigma_hours) or 0.0
                cap = (life and life.max_standby_hours) or math.inf
                law = (
                    line.part_rate * PER_MILLION,
                    least * stretch,
                    mean * stretch,
                    sigma * stretch,
                    max(cap, least * stretch),
                )
                rows.setdefault(line.module, []).append((n, line.line.qty, *law))
        self._lines = {path: _Lines(*np.array(values).T) for path, values in rows.items()}

    def draws(self, module: Module) -> int:
        """An upper bound on the draws of one trial. Copies in series share theirs where nothing below is redundant."""
        own = len(self._lines[module.path].rate) if module.path in self._lines else 1
        inner = sum(self.draws(m) * (m.members if module.need_members is not None else 1) for m in module.modules)
        return (own + inner) * (module.count if module.redundant else 1)

    def copies(self, module: Module, trials: int, series: int = 1) -> Outcome:
        """The life of `series` such groups of copies in series."""
        if module.need == module.count:
            return self._one(module, trials, series * module.count)
        lives, culprits = (x.reshape(-1, module.count) for x in self._one(module, trials * series * module.count, 1))
        return _first(*(x.reshape(trials, series) for x in _ending(lives, culprits, module.need)))

    def _one(self, module: Module, trials: int, series: int) -> Outcome:
        """The life of `series` single copies in series. Series copies need no draws of their own."""
        outcomes = [self._own(module, trials, series)]
        if module.need_members is None:
            outcomes += [self.copies(inner, trials, series) for inner in module.modules]
        else:
            members = [
                self._one(inner, trials * series, 1) if inner.members > 1 else self.copies(inner, trials * series)
                for inner in module.modules
                for _ in range(inner.members)
            ]
            outcomes.append(
                _first(*(x.reshape(trials, series) for x in _ending(*_side_by_side(members), module.need_members)))
            )
        return _first(*_side_by_side(outcomes))

    def _own(self, module: Module, trials: int, series: int) -> Outcome:
        """Formula 17. One uniform x drives both laws, and both times fall as x rises.

        So the first of n equal parts to fail is the one with the largest x, and −ln x for it is exponential over n.
        """
        from scipy.special import ndtri

        if module.path not in self._lines:
            return np.full(trials, np.inf), np.zeros(trials, np.int64)
        law = self._lines[module.path]
        draws = self._rng.standard_exponential((trials, len(law.rate)))
        early = draws < self._early_draws(module.path, series)
        early[~early.any(axis=1)] = True
        trial, line = np.nonzero(early)
        hazard = draws[trial, line] / (law.qty[line] * series)
        z = ndtri(self._c.tail - np.expm1(-hazard) * (1 - 2 * self._c.tail))
        with np.errstate(divide="ignore"):
            by_cause = (law.least[line] + hazard / law.rate[line], law.mean[line] + law.sigma[line] * z, law.cap[line])
        lives = np.minimum.reduce(by_cause)
        first = _least_of_each(trial, lives)
        cause = np.argmin([times[first] for times in by_cause], axis=0)
        return lives[first], law.position[line[first]].astype(np.int64) * len(CAUSES) + cause

    def _early_draws(self, path: str, series: int) -> np.ndarray:
        """For each line, the draws that end its life before a time by which nearly every trial has had a failure.

        Only those need a life worked out, unless a trial has none. That is what makes a long list fast.
        """
        if (path, series) not in self._early:
            law = self._lines[path]

            def hazards(hours: np.ndarray) -> np.ndarray:
                wear = -np.log1p(-worn_out(hours, law.mean, law.sigma, self._c))
                both = np.maximum(law.rate * (hours - law.least), wear)
                return np.where(hours > law.cap, np.inf, both) * law.qty * series

            with np.errstate(all="ignore"):
                by = bisect(lambda x: hazards(np.exp(x)).sum() > _EARLY_FAILURES, *_LN_HOURS)
                early, certain = hazards(np.exp(by) * (1 - 1e-9)), np.isinf(hazards(np.exp(by) * (1 + 1e-9)))
            # Where that time is the end of some lines' laws, one of them stands for all.
            early[np.flatnonzero(certain)[:1]] = np.inf
            self._early[path, series] = early
        return self._early[path, series]


def _least_of_each(groups: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The position of the first least value in each run of `groups`, which counts up from 0."""
    least = np.minimum.reduceat(values, np.flatnonzero(np.diff(groups, prepend=-1)))
    hits = np.flatnonzero(values == least[groups])
    return hits[np.diff(groups[hits], prepend=-1) > 0]


def _side_by_side(outcomes: list[Outcome]) -> Outcome:
    return np.column_stack([lives for lives, _ in outcomes]), np.column_stack([culprits for _, culprits in outcomes])


def _pick(lives: np.ndarray, culprits: np.ndarray, columns: np.ndarray) -> Outcome:
    rows = np.arange(len(lives))
    return lives[rows, columns], culprits[rows, columns]


def _first(lives: np.ndarray, culprits: np.ndarray) -> Outcome:
    return _pick(lives, culprits, lives.argmin(axis=1))


def _ending(lives: np.ndarray, culprits: np.ndarray, need: int) -> Outcome:
    """The failure that leaves fewer than `need` members working."""
    spares = lives.shape[1] - need
    return _pick(lives, culprits, np.argpartition(lives, spares, axis=1)[:, spares])
