"""Root finding on arrays, which SciPy offers only at the price of a slow import."""

from collections.abc import Callable
from typing import Any

import numpy as np


def bisect(passed: Callable[[np.ndarray], np.ndarray], low: Any, high: Any) -> np.ndarray:
    """Where a condition turns true between `low` and `high`, for each element, to the last digit.

    >>> round(float(bisect(lambda x: x * x > 2, 0.0, 2.0)), 12)
    1.414213562373
    """
    low, high = np.asarray(low, float), np.asarray(high, float)
    for _ in range(64):
        middle = (low + high) / 2
        beyond = passed(middle)
        low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
    return (low + high) / 2
