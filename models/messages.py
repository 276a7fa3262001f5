"""What relbase tells people: problems with their place, and the error that carries one."""

from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning", "info"]


def say(template: str, /, **values: object) -> str:
    """Word a sentence that can reach a report.

    The template must be a literal: it is the key of the sentence in the reports' translation catalogue,
    which a test compares with every call of this function. Without values the template is returned as it is.

    >>> say("the load {load:g} is above 1", load=1.2)
    'the load 1.2 is above 1'
    """
    return template.format(**values) if values else template


@dataclass(frozen=True, slots=True)
class Problem:
    """Something wrong or doubtful, and where it is. Rows count from 1, as an editor shows them."""

    message: str
    severity: Severity = "error"
    file: str | None = None
    row: int | None = None
    column: str | None = None
    sheet: str | None = None

    @property
    def place(self) -> str:
        """
        >>> Problem("no such kind", file="bom.csv", row=4, column="kind").place
        'bom.csv, row 4, column kind'
        """
        in_yaml = (self.file or "").endswith((".yaml", ".yml"))
        row, column = ("line", "key") if in_yaml else ("row", "column")
        named = (("sheet", self.sheet), (row, self.row), (column, self.column))
        return ", ".join(filter(None, [self.file, *(f"{word} {value}" for word, value in named if value)]))

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class InputError(Exception):
    """Input that cannot be used. It is shown as its problems, one to a line, and never as a traceback."""

    def __init__(
        self,
        message: str,
        file: str | None = None,
        row: int | None = None,
        column: str | None = None,
        sheet: str | None = None,
    ) -> None:
        super().__init__(message)
        self.problems = [Problem(message, "error", file, row, column, sheet)]

    @classmethod
    def of(cls, problems: list[Problem]) -> "InputError":
        """One error for several problems that were found together."""
        error = cls(problems[0].message)
        error.problems = problems
        return error

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
