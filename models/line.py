"""One row of a parts list, described in the vocabulary that every method reads."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from models.messages import Problem

NON_ELECTRICAL = "non_electrical"
_NUMBERED = re.compile(r"(.*?)([1-9]\d{0,8})")


def _runs(refs: Sequence[str]) -> list[list[str]]:
    """Designators in unbroken runs of three or more, and the others one by one."""
    runs: list[list[str]] = []
    following = None
    for ref in refs:
        if ref == following:
            runs[-1].append(ref)
        else:
            runs.append([ref])
        match = _NUMBERED.fullmatch(ref)
        following = f"{match[1]}{int(match[2]) + 1}" if match else None
    return [piece for run in runs for piece in ([run] if len(run) > 2 else [[ref] for ref in run])]


def designators(refs: Sequence[str], most: int | None = None) -> str:
    """Designators with their runs as ranges. Past `most` pieces, only the number of the rest is given.

    >>> refs = ["R1", "R2", "R3", "R7", "R9", "R10"]
    >>> designators(refs), designators(refs, 2)
    ('R1–R3, R7, R9, R10', 'R1–R3, R7 +2')
    """
    if len(refs) < 3:
        return ", ".join(refs)
    runs = _runs(refs)
    shown = ", ".join([f"{run[0]}–{run[-1]}" if len(run) > 1 else run[0] for run in runs[:most]])
    return f"{shown} +{sum(map(len, runs[most:]))}" if most and len(runs) > most else shown


def label_of(refs: Sequence[str], part_number: str, description: str, kind: str | None) -> str:
    return designators(refs, 3) or part_number or description or kind or "?"


@dataclass(slots=True)
class Line:
    """A row of a BOM.

    `attributes` holds only what was stated or decoded, as numbers in the vocabulary's units or as its choices.
    Defaults are left to the models, which record the ones that they use.
    """

    file: str
    row: int | None
    refs: tuple[str, ...]
    qty: int
    #: None where the line could not be classified, or is non-electrical.
    kind: str | None
    #: One of the vocabulary's classes, such as `resistor` or `non_electrical`.
    part_class: str
    fitted: bool = True
    sheet: str | None = None
    part_number: str = ""
    #: The part number in the form by which reference tables are searched.
    part_key: str = ""
    #: The row's own words for the part: its value, name or description.
    description: str = ""
    #: The classification rule that decided the kind.
    rule: str = ""
    attributes: dict[str, float | str] = field(default_factory=dict)
    #: Where each attribute came from, such as "BOM", "parts.csv, row 3" or "decoded".
    origins: dict[str, str] = field(default_factory=dict)
    #: Guesses made while reading the row.
    assumptions: list[str] = field(default_factory=list)
    #: A line with an error among these is not rated.
    problems: list[Problem] = field(default_factory=list)

    @property
    def counts(self) -> bool:
        """Whether the line belongs in the device's failure rate, so that the result is incomplete without it."""
        return self.fitted and self.part_class != NON_ELECTRICAL

    @property
    def label(self) -> str:
        """A short name for the line in messages."""
        return label_of(self.refs, self.part_number, self.description, self.kind)
