"""Rates many altered copies of a batch's rows in few passes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.batch import Batch
from models.rating import rate

#: Rows to a pass: enough to spread the cost of each model's call, few enough to keep memory small.
_PASS = 300_000


@dataclass
class Variant:
    """Some rows of a batch with one attribute set otherwise."""

    rows: np.ndarray
    attribute: str
    #: A number for each row, or one word for all.
    values: np.ndarray | str
    #: Filled in by `try_variants`: how each row's rate changes. NaN where either rate is missing.
    change: np.ndarray | None = None

    def line_changes(self, batch: Batch) -> np.ndarray:
        """How one part's mean rate changes on each line of the batch; NaN where the variant is not rated."""
        assert self.change is not None
        return batch.per_line(self.change, self.rows)


def effective(batch: Batch, attribute: str) -> np.ndarray:
    """A numeric attribute of each row as its model saw it: stated, or else the default. NaN where neither."""
    values = batch.table.number(attribute).copy()
    missing = np.flatnonzero(np.isnan(values))
    kinds, labels = batch.table.word("kind")
    _, first, group = np.unique(batch.ratings.derivation[missing], return_index=True, return_inverse=True)
    defaults = [
        batch.library.vocabulary.default(
            labels[kinds[row]], batch.ratings.derivations[batch.ratings.derivation[row]].method, attribute
        )
        for row in missing[first]
    ]
    values[missing] = np.array([default.value if default else np.nan for default in defaults], float)[group]
    return values


def rows_reading(batch: Batch, attribute: str) -> np.ndarray:
    """Whether each row is rated by a formula that reads the attribute."""
    reading = [any(q.name == attribute for q in derivation.quantities) for derivation in batch.ratings.derivations]
    return np.array(reading, bool)[batch.ratings.derivation] & ~np.isnan(batch.ratings.rate)


def try_variants(batch: Batch, variants: Sequence[Variant]) -> list[set[str]]:
    """Fill in each variant's `change`. Returns what each device's variants read from the tables."""
    reads: list[set[str]] = [set() for _ in batch.devices]
    waiting: list[Variant] = []
    for number, variant in enumerate(variants, 1):
        waiting.append(variant)
        if number == len(variants) or sum(len(v.rows) for v in waiting) >= _PASS:
            _try_together(batch, waiting, reads)
            waiting = []
    return reads


def _try_together(batch: Batch, variants: list[Variant], reads: list[set[str]]) -> None:
    rows = np.concatenate([variant.rows for variant in variants])
    ends = np.cumsum([len(variant.rows) for variant in variants])
    places = [slice(end - len(variant.rows), end) for variant, end in zip(variants, ends, strict=True)]
    table = batch.table.take(rows)
    for variant, place in zip(variants, places, strict=True):
        table = table.with_values(variant.attribute, variant.values, place)
    ratings = rate(table, batch.library, detail=False)
    for variant, place in zip(variants, places, strict=True):
        variant.change = ratings.rate[place] - batch.ratings.rate[variant.rows]
    span = max(len(ratings.derivations), 1)
    for pair in np.unique(batch.device_of_line[batch.line_of_row[rows]] * span + ratings.derivation).tolist():
        reads[pair // span] |= ratings.derivations[pair % span].reads
