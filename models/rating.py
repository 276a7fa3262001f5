"""Rates a table of parts: picks each line's method, and runs each model once over all the lines of its kind."""

import importlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from models.handbook import Library
from models.lineage import Derivation, Tracer, distinct
from models.lookup import Book
from models.messages import say
from models.parts import Parts, PartsTable
from models.selection import Selection, select
from models.traced import Note, Traced

Model = Callable[[Parts, Book], Traced]


@dataclass
class Ratings:
    """The outcome for each line of a parts table."""

    #: The rate of one part, in 10⁻⁶/h; NaN where the line is not rated.
    rate: np.ndarray
    #: Each line's position in `derivations`.
    derivation: np.ndarray
    derivations: list[Derivation] = field(default_factory=list)
    #: Notes whose text is a single line's own.
    own_notes: dict[int, list[Note]] = field(default_factory=dict)
    #: The lines of each group, with a row of factor and input values for each.
    blocks: list[tuple[np.ndarray, np.ndarray]] = field(default_factory=list)

    def notes(self, index: int) -> tuple[Note, ...]:
        shared = self.derivations[self.derivation[index]].notes
        return tuple(dict.fromkeys((*shared, *self.own_notes[index]))) if index in self.own_notes else shared

    def values(self) -> list[list[float]]:
        """For each line, the numbers that its derivation's columns point to."""
        rows: list[list[float]] = [[]] * len(self.rate)
        for indices, block in self.blocks:
            for index, row in zip(indices.tolist(), block.tolist(), strict=True):
                rows[index] = row
        return rows


def rate(table: PartsTable, library: Library, detail: bool = True) -> Ratings:
    """Rate every line. Without `detail`, which variants do not need, values and lines' own notes are left out."""
    ratings = Ratings(np.full(table.size, np.nan), np.zeros(table.size, np.int64))
    with np.errstate(all="ignore"):
        for selection, indices in _groups(table, library):
            if selection.model:
                _rate_group(table, indices, selection, library, ratings, detail)
            else:
                ratings.derivation[indices] = len(ratings.derivations)
                ratings.derivations.append(Derivation(selection.method, notes=selection.notes))
    return ratings


def _groups(table: PartsTable, library: Library) -> Iterator[tuple[Selection, np.ndarray]]:
    selections, chosen = select(table, library)
    order = np.argsort(chosen, kind="stable")
    bounds = np.searchsorted(chosen[order], np.arange(len(selections) + 1))
    for number, selection in enumerate(selections):
        yield selection, order[bounds[number] : bounds[number + 1]]


def _rate_group(
    table: PartsTable, indices: np.ndarray, selection: Selection, library: Library, ratings: Ratings, detail: bool
) -> None:
    book = Book(library, selection.method)
    parts = Parts(table, indices, selection.kind, book)
    result = load_model(book.method.package, selection.model)(parts, book)
    rates = np.array(np.broadcast_to(result.value, indices.shape), float)
    senseless = ~(np.isfinite(rates) & (rates >= 0))

    tracer = Tracer(result, parts.guards, selection.method, book.method)
    first, pattern = tracer.patterns(len(indices))
    if senseless.any():
        first, pattern = distinct([pattern, senseless], len(indices))
    ratings.derivation[indices] = pattern + len(ratings.derivations)
    refused = np.zeros(len(first), bool)
    for number, line in enumerate(first.tolist()):
        derivation, varying = tracer.derive(line)
        notes = (*selection.notes, *derivation.notes, *_mixed_bases(derivation))
        refused[number] = any(note.level == "refusal" for note in notes) or any(r.level == "refusal" for r in varying)
        if senseless[line] and not refused[number]:
            notes += (Note("refusal", say("the formula gives no finite, positive rate for these inputs")),)
        ratings.derivations.append(replace(derivation, notes=notes))
        if varying and detail:
            for member in np.flatnonzero(pattern == number).tolist():
                ratings.own_notes[int(indices[member])] = [remark.note(member) for remark in varying]
    ratings.rate[indices] = np.where(senseless | refused[pattern], np.nan, rates)
    if detail:
        block = np.empty((len(indices), len(tracer.columns)))
        for column, values in enumerate(tracer.columns):
            block[:, column] = values
        ratings.blocks.append((indices, block))


def load_model(package: str, model: str) -> Model:
    """The function that a method's `kinds.csv` names as `module.function`."""
    module, _, name = f"models.{package}.{model}".rpartition(".")
    return getattr(importlib.import_module(module), name)


def _mixed_bases(derivation: Derivation) -> tuple[Note, ...]:
    """Base rates at rated load go with factors that lower them, and floors with factors that raise them."""
    tables = {
        cell.basis: f"{cell.document} {cell.table_id}" for cell in reversed(derivation.coefficients) if cell.basis
    }
    if len(tables) < 2:
        return ()
    text = say(
        "the line would mix two bases: {floor} is of basis floor and {rated} of basis rated_load, "
        "which puts the rate out by orders of magnitude",
        floor=tables["floor"],
        rated=tables["rated_load"],
    )
    return (Note("refusal", text),)
