"""Monte Carlo of the life model through a device's structure.

Trials run in blocks of bounded size, so memory grows only with the one life that is kept for each trial.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.batch import RatedLine
from models.device import Device, Module, Trials
from models.durability.life import Constants
from models.durability.parts import PartLife
from models.messages import InputError, say
from models.structure import PER_MILLION

CAUSES = ("random", "wear_out", "storage")
#: Draws in a block, and the most that one trial may need.
_BLOCK, _WIDEST = 500_000, 5_000_000
_CURVE_POINTS = 100

#: The lives of some trials, and for each what ended it: a line's position × len(CAUSES) + a cause's.
Outcome = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Estimate:
    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Culprit:
    """How often a line ends the device's life, and by which of `CAUSES`."""

    line: int
    cause: str
    share: float


@dataclass(frozen=True)
class Simulation:
    """Times are in hours of the mission. With unrated lines, which never fail here, they are upper bounds."""

    asked: Trials
    mean_hours: Estimate
    gamma_hours: Estimate
    reliability: Estimate
    #: The life distribution: times, each with the share of trials that outlast it.
    survival: list[tuple[float, float]]
    culprits: list[Culprit]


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


class _Sampler:
    def __init__(
        self, device: Device, lines: Sequence[RatedLine], lives: Sequence[PartLife], c: Constants, seed: int
    ) -> None:
        self._rng, self._cut, self._tail = np.random.default_rng(seed), c.cut, c.tail
        known, stretch = {life.line: life for life in lives}, 1 / device.operating_share
        rows: dict[str, list[tuple[float, ...]]] = {}
        for n, line in enumerate(lines):
            if line.part_rate is not None and line.line.qty:
                life = known.get(n)
                least = (life and life.min_life_hours) or 0.0
                mean, sigma = (life and life.mean_resource_hours) or math.inf, (life and life.sigma_hours) or 0.0
                cap = (life and life.max_standby_hours) or math.inf
                law = (line.part_rate * PER_MILLION, least * stretch, mean * stretch, sigma * stretch, cap)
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
        if module.path not in self._lines:
            return np.full(trials, np.inf), np.zeros(trials, np.int64)
        law = self._lines[module.path]
        hazard = self._rng.standard_exponential((trials, len(law.rate))) / (law.qty * series)
        with np.errstate(divide="ignore"):
            random = law.least + hazard / law.rate
        lives = np.minimum(random, np.maximum(law.cap, law.least))
        # Wear-out matters only where its earliest possible time comes before the trial's first other failure.
        trial, line = np.nonzero(law.mean - self._cut * law.sigma < lives.min(axis=1, keepdims=True))
        if len(trial):
            from scipy.special import ndtri

            z = ndtri(self._tail - np.expm1(-hazard[trial, line]) * (1 - 2 * self._tail))
            lives[trial, line] = np.minimum(lives[trial, line], law.mean[line] + law.sigma[line] * z)
        first, rows = lives.argmin(axis=1), np.arange(trials)
        life = lives[rows, first]
        cause = np.where(life == random[rows, first], 0, np.where(life >= law.cap[first], 2, 1))
        return life, law.position[first].astype(np.int64) * len(CAUSES) + cause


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


def simulate(
    device: Device, lines: Sequence[RatedLine], lives: Sequence[PartLife], c: Constants, asked: Trials
) -> Simulation:
    sampler = _Sampler(device, lines, () if asked.exponential else lives, c, asked.seed)
    width = sampler.draws(device.root)
    if width > _WIDEST:
        text = say("one trial would need {draws} draws, past the limit of {limit}", draws=width, limit=_WIDEST)
        raise InputError(text, device.file)
    block = max(1, _BLOCK // width)
    hours, ended = np.empty(asked.trials), np.zeros(len(lines) * len(CAUSES), np.int64)
    for start in range(0, asked.trials, block):
        size = min(block, asked.trials - start)
        hours[start : start + size], culprits = sampler.copies(device.root, size)
        ended += np.bincount(culprits, minlength=len(ended))
    hours.sort()
    if math.isinf(hours[-1]):
        raise InputError(say("the life cannot be simulated: the device can work with no rated part"), device.file)
    culprits_found = [
        Culprit(int(code) // len(CAUSES), CAUSES[code % len(CAUSES)], float(ended[code] / asked.trials))
        for code in np.argsort(-ended, kind="stable")
        if ended[code]
    ]
    return Simulation(asked, *_estimates(hours, device, asked.confidence), _survival(hours), culprits_found)


def _estimates(hours: np.ndarray, device: Device, confidence: float) -> tuple[Estimate, Estimate, Estimate]:
    """From sorted lives: the mean by the normal interval, Tγ by order statistics, and P(t) by Wilson's interval."""
    from scipy.special import ndtri

    n, z = len(hours), float(ndtri(0.5 + confidence / 200))
    mean = float(hours.mean())
    spread = math.sqrt(max(float(hours @ hours) - n * mean**2, 0.0) / (n - 1) / n)
    failed = 1 - device.gamma / 100
    rank, reach = n * failed, z * math.sqrt(n * failed * (1 - failed))
    ranks = (math.ceil(rank), math.floor(rank - reach), math.ceil(rank + reach) + 1)
    gamma = Estimate(*(float(hours[min(k, n) - 1]) if k >= 1 else 0.0 for k in ranks))
    outlasting = 1 - int(np.searchsorted(hours, device.mission_hours, "right")) / n
    return Estimate(mean, mean - z * spread, mean + z * spread), gamma, _wilson(outlasting, n, z)


def _wilson(p: float, n: int, z: float) -> Estimate:
    centre, half, scale = p + z * z / (2 * n), z * math.sqrt(p * (1 - p) / n + (z / n) ** 2 / 4), 1 + z * z / n
    return Estimate(p, (centre - half) / scale if p > 0 else 0.0, (centre + half) / scale if p < 1 else 1.0)


def _survival(hours: np.ndarray) -> list[tuple[float, float]]:
    times = np.linspace(0, hours[int(len(hours) * 0.999) - 1] * 1.02, _CURVE_POINTS + 1)
    alive = 1 - np.searchsorted(hours, times, "right") / len(hours)
    return list(zip(times.tolist(), alive.tolist(), strict=True))
