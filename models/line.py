"""One row of a parts list, described in the vocabulary that every method reads."""

from dataclasses import dataclass, field

from models.messages import Problem

NON_ELECTRICAL = "non_electrical"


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
        if len(self.refs) > 2:
            return f"{self.refs[0]}…{self.refs[-1]}"
        return ", ".join(self.refs) or self.part_number or self.description or self.kind or "?"
