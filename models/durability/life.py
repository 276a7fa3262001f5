"""The life of a part, on arrays; times are in hours.

Resource and service life follow Karapuzov and others (2015), and the life model follows Zhadnov. Formula numbers
are each paper's own. Missing data are NaN, and give NaN.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from models.handbook import Library
from models.numerics import bisect
from models.structure import PER_MILLION

HANDBOOK = "durability"


@dataclass(frozen=True)
class Constants:
    """The numbers in the two papers' formulas."""

    #: The 0.001 of formula 7.
    resource: float
    year: float
    #: The normal law is cut at this many σ either side of its mean.
    cut: float
    least_load: float
    #: The papers' own quantiles χ, by γ in percent.
    quantiles: Mapping[float, float]
    #: The ids of the coefficients above and of their tables.
    reads: frozenset[str]

    @classmethod
    def of(cls, library: Library) -> "Constants":
        tables = library.handbooks[HANDBOOK].tables
        cells = [*tables["formulas"].cells, *tables["quantiles"].cells]
        named = {cell.row_key: cell.value for cell in tables["formulas"].cells}
        quantiles = {float(cell.row_key): -cell.value for cell in tables["quantiles"].cells}
        reads = frozenset({*(cell.id for cell in cells), f"{HANDBOOK}/quantiles"})
        return cls(named["resource"], named["year"], named["cut"], named["least_load"], quantiles, reads)

    def quantile(self, gamma: np.ndarray) -> np.ndarray:
        """χ, the lower-tail normal quantile for a survival of γ percent."""
        from scipy.special import ndtri

        chi = ndtri(1 - gamma / 100)
        for tabulated, value in self.quantiles.items():
            chi = np.where(gamma == tabulated, value, chi)
        return chi

    @property
    def tail(self) -> float:
        """The probability that the cut takes off each end of the normal law."""
        from scipy.special import ndtr

        return float(ndtr(-self.cut))


def resource(rate: np.ndarray, gamma_life: np.ndarray, min_life: np.ndarray, c: Constants) -> np.ndarray:
    """The γ-percent resource in the real conditions, formulas 3 and 7; `rate` is λэ in 10⁻⁶/h."""
    return c.resource * (gamma_life / min_life) / (rate * PER_MILLION)


def variation(gamma_life: np.ndarray, min_life: np.ndarray, chi: np.ndarray, c: Constants) -> np.ndarray:
    """v, formula 5. It needs a γ below that of the cut."""
    return np.where(chi > -c.cut, (gamma_life - min_life) / (chi * min_life + c.cut * gamma_life), np.nan)


def mean_resource(gamma_life: np.ndarray, v: np.ndarray, chi: np.ndarray, load: np.ndarray) -> np.ndarray:
    """m, formulas 6 and 12: a lighter load stretches the resource and leaves v as it is."""
    return gamma_life / load / (1 + v * chi)


def longest_storage(min_storage: np.ndarray, v: np.ndarray, c: Constants) -> np.ndarray:
    """Tx.max, formula 13."""
    return min_storage * (1 + c.cut * v) / (1 - c.cut * v)


def worn_out(hours: np.ndarray, mean: np.ndarray, sigma: np.ndarray, c: Constants) -> np.ndarray:
    """The distribution function of the resource: a normal law cut at both ends."""
    from scipy.special import ndtr

    z = np.where(sigma > 0, (hours - mean) / sigma, np.where(hours >= mean, np.inf, -np.inf))
    return np.clip((ndtr(z) - c.tail) / (1 - 2 * c.tail), 0.0, 1.0)


def crossover(rate: np.ndarray, min_life: np.ndarray, mean: np.ndarray, sigma: np.ndarray, c: Constants) -> np.ndarray:
    """Tλ, equation 11: where wear-out overtakes random failure. It is Tmin where wear-out leads from the start."""

    def overtaken(hours: np.ndarray) -> np.ndarray:
        return worn_out(hours, mean, sigma, c) > -np.expm1(-rate * PER_MILLION * (hours - min_life))

    return np.where(np.isnan(rate), np.nan, bisect(overtaken, min_life, mean + c.cut * sigma))
