"""A device's own reliability through its structure: series, and active r-of-n redundancy.

Failures are independent, the survivors are not overloaded, and nothing is repaired during the mission.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from models.device import Module
from models.numerics import bisect

PER_MILLION = 1e-6
#: The step in ln t of the integral of P(t). The trapezoid rule on this scale is exact to rounding for smooth curves.
_STEP = 0.05
#: Up to this many, the binomial sum is written out, which spares importing SciPy.
_FEW_SPARES = 20


def at_least(need: int, members: list[tuple[np.ndarray, int]]) -> np.ndarray:
    """The probability that at least `need` members work, given each kind's probability and number.

    >>> float(at_least(2, [(np.array(0.9), 3)]).round(12))
    0.972
    """
    total = sum(count for _, count in members)
    if len(members) == 1 and total - need <= _FEW_SPARES:
        p = members[0][0]
        return np.minimum(
            sum(float(math.comb(total, k)) * (1 - p) ** k * p ** (total - k) for k in range(total - need + 1)), 1.0
        )
    if len(members) == 1:
        from scipy.special import betainc

        return betainc(need, total - need + 1, members[0][0])
    # failed[k] is the probability of exactly k failures so far; more than the spares need not be followed.
    failed = np.zeros((total - need + 1, *members[0][0].shape))
    failed[0] = 1.0
    for working, count in members:
        for _ in range(count):
            failed[1:] = failed[1:] * working + failed[:-1] * (1 - working)
            failed[0] *= working
    return np.minimum(failed.sum(axis=0), 1.0)


@dataclass(frozen=True)
class Structure:
    root: Module
    #: For each module's path, the rate of its own lines in one copy, in 10⁻⁶/h.
    rates: Mapping[str, float]

    @cached_property
    def total_rate(self) -> float:
        """The rate of all parts, spare or not: the demand for repair."""
        return math.fsum(self.rates.get(module.path, 0.0) * copies for module, copies in self.root.walk())

    def reliability(self, hours: float | np.ndarray) -> np.ndarray:
        """P(t)."""
        return self._all_copies(self.root, np.asarray(hours, float))

    @cached_property
    def mean_life(self) -> float:
        """The integral of P(t), in hours. It is infinite where some way of working has no rated part."""
        if not self.root.redundant or not self.total_rate:
            return 1 / (self.total_rate * PER_MILLION) if self.total_rate else math.inf
        shortest, longest = self._span
        if self.reliability(longest) > 1e-30:
            return math.inf
        step = min(_STEP, 0.3 / math.sqrt(sum(module.count for module, _ in self.root.walk())))
        hours = np.exp(np.arange(math.log(shortest), math.log(longest), step))
        return shortest + step * math.fsum(self.reliability(hours) * hours)

    def gamma_life(self, gamma: float) -> float:
        """Tγ: the time, in hours, that γ percent of devices outlast."""
        if not self.root.redundant or not self.total_rate:
            return -self.mean_life * math.log(gamma / 100)
        shortest, longest = self._span
        if self.reliability(longest) > gamma / 100:
            return math.inf
        found = bisect(lambda x: self.reliability(np.exp(x)) < gamma / 100, math.log(shortest), math.log(longest))
        return math.exp(found)

    @property
    def _span(self) -> tuple[float, float]:
        """Times before which nothing has failed, and after which everything has."""
        least = min(rate for rate in self.rates.values() if rate > 0)
        return 1e-13 / (self.total_rate * PER_MILLION), 200 / (least * PER_MILLION)

    def _one_copy(self, module: Module, hours: np.ndarray) -> np.ndarray:
        working = np.exp(-self.rates.get(module.path, 0.0) * PER_MILLION * hours)
        if module.need_members is None:
            return math.prod((self._all_copies(inner, hours) for inner in module.modules), start=working)
        members = [
            (self._one_copy(inner, hours) if inner.members > 1 else self._all_copies(inner, hours), inner.members)
            for inner in module.modules
        ]
        return working * at_least(module.need_members, members)

    def _all_copies(self, module: Module, hours: np.ndarray) -> np.ndarray:
        one = self._one_copy(module, hours)
        return one**module.count if module.need == module.count else at_least(module.need, [(one, module.count)])
