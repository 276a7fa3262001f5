"""The assumptions behind a result, ranked by how far each could move the total."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from models.batch import Batch
from models.variants.trials import Variant, effective

#: By attribute, a change in rate for each line of a batch.
_Effects = dict[str | None, list[float]]
_CHANGES: dict[str, Callable[[Any, float], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "=": lambda default, value: np.full(len(default), value),
}


@dataclass(frozen=True)
class Doubt:
    """One assumption, on all the lines of a device that make it."""

    text: str
    #: What to state to be rid of it, where there is such a thing.
    attribute: str | None
    #: The positions of the lines, and for each the effect on Λ as a share of it.
    lines: tuple[int, ...]
    effects: tuple[float, ...]
    #: Their sum. For a default it is the largest change that the vocabulary's alternatives make; for a stand-in
    #: or a guessed kind, which has no alternatives to try, it is the share of Λ that rests on it.
    effect: float
    #: For each line, the effect of only those alternatives that raise Λ.
    rises: tuple[float, ...]


class Doubts:
    def __init__(self, batch: Batch) -> None:
        self._batch = batch
        assumed = [
            {note.attribute for note in derivation.notes if note.level == "assumption" and note.attribute}
            for derivation in batch.ratings.derivations
        ]
        rated = ~np.isnan(batch.part_rates)[batch.line_of_row]
        self.variants: list[Variant] = []
        for attribute in sorted(set().union(*assumed)):
            assuming = np.array([attribute in names for names in assumed])[batch.ratings.derivation]
            self.variants += self._alternatives(attribute, np.flatnonzero(assuming & rated))

    def _alternatives(self, name: str, rows: np.ndarray) -> Iterator[Variant]:
        vocabulary = self._batch.library.vocabulary
        attribute = vocabulary.attributes[name]
        if not attribute.numeric:
            for word in vocabulary.alternatives.get(name, attribute.choices):
                yield Variant(rows, name, word)
            return
        default = effective(self._batch, name)[rows]
        for change in vocabulary.alternatives.get(name, vocabulary.alternatives["*"]):
            values = _CHANGES[change[0]](default, float(change[1:]))
            values = np.clip(
                np.ceil(values) if attribute.type == "integer" else values, attribute.minimum, attribute.maximum
            )
            yield Variant(rows[~np.isnan(values)], name, values[~np.isnan(values)])

    def results(self) -> list[list[Doubt]]:
        batch = self._batch
        changes: dict[str, list[np.ndarray]] = {}
        for variant in self.variants:
            change, tried = np.full(len(batch.lines), np.nan), batch.line_of_row[variant.rows]
            change[tried] = variant.line_changes(batch)[tried]
            changes.setdefault(variant.attribute, []).append(change)

        def largest(measure: Callable[[np.ndarray], np.ndarray]) -> _Effects:
            """For a line on which no alternative could be tried, its whole rate."""
            found = {name: np.fmax.reduce(measure(np.array(tried))) for name, tried in changes.items()}
            return {
                name: (np.where(np.isnan(x), batch.part_rates, x) * batch.qty).tolist() for name, x in found.items()
            }

        effects, rises = largest(np.abs), largest(lambda change: np.maximum(change, 0.0))
        rates = (batch.part_rates * batch.qty).tolist()
        return [self._of_device(number, effects, rises, rates) for number in range(len(batch.devices))]

    def _of_device(self, device: int, effects: _Effects, rises: _Effects, rates: list[float]) -> list[Doubt]:
        start = self._batch.bounds[device]
        making: dict[tuple[str, str | None], list[int]] = {}
        counted = []
        for n, line in enumerate(self._batch.lines_of(device)):
            if line.part_rate is not None:
                counted.append(rates[start + n])
                for text in line.line.assumptions:
                    making.setdefault((text, None), []).append(n)
                for note in line.notes:
                    if note.level == "assumption":
                        making.setdefault((note.text, note.attribute), []).append(n)
        total = math.fsum(counted) or 1.0
        doubts = []
        for (text, attribute), positions in making.items():
            either, up = (
                tuple([of_lines[start + n] / total for n in positions])
                for of_lines in (effects.get(attribute, rates), rises.get(attribute, rates))
            )
            doubts.append(Doubt(text, attribute, tuple(positions), either, math.fsum(either), up))
        return sorted(doubts, key=lambda doubt: (-doubt.effect, doubt.text))
