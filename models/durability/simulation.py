"""Monte Carlo of the life model through a device's structure.

Trials run in blocks of bounded size, so memory grows only with the one life that is kept for each trial.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.batch import RatedLine
from models.device import Device, Trials
from models.durability.life import Constants
from models.durability.parts import PartLife
from models.durability.sampler import CAUSES, Sampler
from models.messages import InputError, say

#: Draws in a block, and the most that one trial may need.
_BLOCK, _WIDEST = 500_000, 5_000_000
_CURVE_POINTS = 100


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


def simulate(
    device: Device, lines: Sequence[RatedLine], lives: Sequence[PartLife], c: Constants, asked: Trials
) -> Simulation:
    sampler = Sampler(device, lines, () if asked.exponential else lives, c, asked.seed)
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
