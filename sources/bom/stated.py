"""Reads what a row states in attribute columns: the same for a BOM, a load sheet and parts.csv."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache

from models.messages import Problem, say
from models.vocabulary import Attribute
from sources.bom.marks import is_mark
from sources.bom.quantities import parse_quantity
from sources.bom.rules import items, table
from sources.bom.text import fold, shorten

Value = float | str

_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?")
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_LOWER_CASE_TEXTS = ("method",)


@dataclass(slots=True)
class Statement:
    """What one row says about a part."""

    #: How the row is named among a line's origins.
    origin: str
    file: str
    sheet: str | None
    row: int
    values: dict[str, Value] = field(default_factory=dict)
    #: By attribute, the cells that could not be used.
    errors: dict[str, Problem] = field(default_factory=dict)
    #: By attribute, what was guessed about the meaning of its column.
    guesses: dict[str, str] = field(default_factory=dict)
    kind: str = ""
    #: The nominal value as written, since its unit depends on the kind.
    value: str = ""
    fitted: bool | None = None

    def problem(self, message: str, column: str | None) -> Problem:
        return Problem(message, "error", self.file, self.row, column, self.sheet)


@dataclass
class AttributeColumn:
    index: int
    header: str
    attribute: Attribute
    #: Whether a cell that cannot be used is an error, rather than passed over.
    strict: bool = True
    #: The unit of bare numbers, where the header gives one.
    unit: str = ""
    guess: str | None = None
    #: The table's decimal mark, where its numbers show it.
    decimal_mark: str = ""
    #: The cells that were read before.
    known: dict[str, Value] = field(default_factory=dict, repr=False)

    def read(self, text: str) -> Value | None:
        """The value of a cell, or None for a placeholder. Raises ValueError with the cause for a bad one."""
        attribute = self.attribute
        if attribute.numeric:
            try:
                value: Value = self._number(text)
            except ValueError as error:
                if is_mark("placeholder", text) and text.lower() != "#n/a" and not text.startswith("="):
                    return None
                raise error
        else:
            value = self._word(text)
            if value not in attribute.choices and value != "unknown" and is_mark("placeholder", text):
                return None
        plainly_fine = attribute.type == "number" and attribute.minimum < float(value) < attribute.maximum
        if not plainly_fine and (objection := attribute.objection(value)):
            raise ValueError(objection)
        self.known[text] = value
        return value

    def _number(self, text: str) -> float:
        name, unit = self.attribute.name, self.attribute.unit
        if len(text) > 4 and text[-4] in ",." and (doubtful := _THOUSANDS_OR_DECIMALS.fullmatch(text)):
            text = self._settle(text, doubtful[1])
        try:
            return parse_quantity(f"{text} {self.unit}" if self.unit and _BARE_NUMBER.fullmatch(text) else text, unit)
        except ValueError:
            found = shorten(text)
            if unit:
                message = say("{name} must be a number in {unit}, not {value!r}", name=name, unit=unit, value=found)
            else:
                message = say("{name} must be a number, not {value!r}", name=name, value=found)
            raise ValueError(message) from None

    def _settle(self, text: str, mark: str) -> str:
        """Text such as 1,250 with its mark made plain."""
        grouped = text.replace(mark, "")
        if self.attribute.type == "integer" and not text.endswith(".000"):
            return grouped if mark == "," else text
        if mark == self.decimal_mark or float(grouped) > self.attribute.maximum:
            return text
        if mark == "." and not self.decimal_mark:
            return text
        if mark == "," and self.decimal_mark:
            return grouped
        raise ValueError(
            say(
                "{text} can be {small:g} or {large}; write it without a thousands mark, or with more or fewer decimals",
                text=text,
                small=float(grouped) / 1000,
                large=grouped,
            )
        )

    def _word(self, text: str) -> str:
        if not self.attribute.choices:
            return text.lower() if self.attribute.name in _LOWER_CASE_TEXTS else text
        key = _choice_key(text)
        spelled = {_choice_key(choice): choice for choice in self.attribute.choices}
        return spelled.get(key) or _choice_spellings().get((self.attribute.name, key)) or shorten(text)

    def accepts(self, text: str) -> bool:
        try:
            return self.read(text) is not None
        except ValueError:
            return False


def read_attributes(cells: list[str], columns: list[AttributeColumn], statement: Statement) -> Statement:
    """Add a row's attribute cells to its statement."""
    values = statement.values
    for column in columns:
        if text := cells[column.index]:
            name = column.attribute.name
            value = column.known.get(text)
            if value is None:
                try:
                    value = column.read(text)
                except ValueError as error:
                    if column.strict:
                        statement.errors[name] = statement.problem(str(error), column.header)
            if value is not None and name not in values:
                values[name] = value
                if column.guess:
                    statement.guesses[name] = column.guess
    return statement


@lru_cache(maxsize=1024)
def _choice_key(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", fold(text).rstrip("."))


@cache
def _choice_spellings() -> dict[tuple[str, str], str]:
    return {
        (row["attribute"], _choice_key(spelling)): row["choice"]
        for row in table("choices")
        for spelling in items(row["spellings"])
    }
