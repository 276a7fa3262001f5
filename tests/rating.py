"""Rates single lines straight through the models, without files."""

from dataclasses import dataclass

from models.line import Line
from models.lineage import Derivation
from models.parts import PartsTable
from models.rating import rate
from models.traced import Note
from sources.handbooks import shipped_library


@dataclass
class One:
    rate: float
    factors: dict[str, float]
    quantities: dict[str, float | str]
    notes: tuple[Note, ...]
    derivation: Derivation

    def said(self, level):
        return " | ".join(note.text for note in self.notes if note.level == level)


def line(kind, qty=1, **attributes):
    kinds = shipped_library().vocabulary.kinds
    attributes = {name: value if isinstance(value, str) else float(value) for name, value in attributes.items()}
    return Line(
        "test.csv", 2, (), qty, kind, kinds[kind].part_class if kind else "other_electrical", attributes=attributes
    )


def rate_one(kind, library=None, **attributes):
    """The rate of one part in 10⁻⁶/h (NaN if refused), with its factors, inputs and notes."""
    ratings = rate(PartsTable.of([line(kind, **attributes)]), library or shipped_library())
    derivation, values = ratings.derivations[ratings.derivation[0]], ratings.values()[0]
    return One(
        float(ratings.rate[0]),
        {factor.name: values[factor.column] for factor in derivation.factors},
        {q.name: q.word if q.column is None else values[q.column] for q in derivation.quantities},
        ratings.notes(0),
        derivation,
    )
