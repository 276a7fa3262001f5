"""What several sections need to know of a result, worked out once."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from models.handbook import Coefficient
from models.line import Line, designators
from models.lineage import Derivation
from pipelines.reports.blocks import Cell
from pipelines.reports.inputs import ReportInput
from pipelines.reports.language import Translator
from pipelines.reports.terms import INDICES, Bound, judged, kind_title

#: How many lines a list names, and how long a line's designators may be there.
_NAMED, _SHORT = 8, 24


def part_name(line: Line) -> str:
    if line.part_number in line.description:
        return line.description
    return f"{line.part_number} {line.description}".strip()


@lru_cache(maxsize=20_000)
def _in_book_order(coefficient_id: str) -> str:
    """A key by which table 5.3 comes before table 5.10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(12), coefficient_id) + coefficient_id


class Subject:
    def __init__(self, report: ReportInput, t: Translator) -> None:
        self.report, self.t = report, t
        self.result = report.assessment
        self.device, self.lines, self.indices = self.result.device, self.result.lines, self.result.indices
        self.complete = self.indices.complete
        #: The sign before any time or probability.
        self.at_most: Bound = "" if self.complete else "≤"
        self.rates = [line.rate for line in self.lines]
        self.designators = [designators(line.line.refs) for line in self.lines]
        self.several_modules = len({line.module for line in self.lines}) > 1

    def share(self, rate: float | None) -> float | None:
        return None if rate is None or not self.indices.rate_per_1e6h else rate / self.indices.rate_per_1e6h

    def index(self, name: str, value: float | None, bound: Bound) -> Cell:
        """One of the results that can be required, shown alike wherever it stands."""
        return judged(self.t, value, self.device.requirements.get(name), bound, INDICES[name][1] or None)

    def label(self, position: int) -> str:
        """A line's designators, or whatever else it has for a name."""
        line, refs = self.lines[position].line, self.designators[position]
        if 0 < len(refs) <= _SHORT:
            return refs
        return line.label if refs or part_name(line) else kind_title(self.t, line.kind, line.part_class)

    def name(self, position: int) -> str:
        """A line's label, with its module where designators could repeat."""
        rated, label = self.lines[position], self.label(position)
        return f"{label} ({rated.module})" if self.several_modules and rated.module else label

    def names(self, positions: Sequence[int]) -> str:
        named = "; ".join([self.name(position) for position in positions[:_NAMED]])
        rest = len(positions) - _NAMED
        return self.t("{names} and {n} more {n:line|lines}", names=named, n=rest) if rest > 0 else named

    def position(self, line: Line) -> int:
        return self._positions[id(line)]

    @cached_property
    def _positions(self) -> dict[int, int]:
        return {id(rated.line): position for position, rated in enumerate(self.lines)}

    @cached_property
    def warned(self) -> set[int]:
        """The positions of the lines that a model or the BOM's reader warned of."""
        lines = list(enumerate(self.lines))
        by_models = {n for n, rated in lines for note in rated.notes if note.level == "warning"}
        return by_models | {n for n, rated in lines for found in rated.line.problems if found.severity == "warning"}

    @cached_property
    def derivations(self) -> list[Derivation]:
        return list(dict.fromkeys([rating.derivation for line in self.lines for rating in line.ratings]))

    @cached_property
    def cells(self) -> list[Coefficient]:
        """The values behind the rates, the life data and the derating findings."""
        findings = self.result.derating.findings if self.result.derating else []
        groups: list[Iterable[Coefficient]] = [derivation.coefficients for derivation in self.derivations]
        groups += [part.cells for part in self.result.durability.parts]
        groups.append([finding.source for finding in findings])
        found = {cell.id: cell for group in groups for cell in group}
        return [found[name] for name in sorted(found, key=_in_book_order)]

    @cached_property
    def assumptions(self) -> dict[str, list[int]]:
        """Each assumption of any line with the lines that make it, the one that could matter most first."""
        making: dict[str, list[int]] = {doubt.text: [] for doubt in self.result.doubts}
        for position, line in enumerate(self.lines):
            for text in dict.fromkeys(line.assumptions):
                making.setdefault(text, []).append(position)
        return making

    @cached_property
    def assumption_numbers(self) -> dict[int, list[int]]:
        """For each line that makes assumptions, their numbers in the report."""
        found: dict[int, list[int]] = {}
        for number, positions in enumerate(self.assumptions.values(), 1):
            for position in positions:
                found.setdefault(position, []).append(number)
        return found
