"""Parts as columns: a table of any lines, and the view of one kind that a model reads."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import numpy as np

from models.line import Line
from models.lookup import Book
from models.messages import say
from models.traced import Choice, Level, Remark, Traced, holds, lift, where

#: The handbooks all take 0 °C as 273 K.
ZERO_CELSIUS = 273.0
#: Codes into a list of words, whose first word is the empty one: not stated.
Words = tuple[np.ndarray, list[str]]
_FEW_WORDS = 24
_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"), (1, ""), (1e-3, "m"), (1e-6, "µ"), (1e-9, "n"), (1e-12, "p"))


@dataclass(frozen=True)
class PartsTable:
    """The attributes of many lines, of any kinds and devices. An attribute that no line states has no column."""

    size: int
    numbers: Mapping[str, np.ndarray]
    words: Mapping[str, Words]

    @classmethod
    def of(cls, lines: Sequence[Line]) -> "PartsTable":
        stated: dict[str, tuple[list[int], list[Any]]] = {}
        for index, line in enumerate(lines):
            for name, value in line.attributes.items():
                column = stated.get(name) or stated.setdefault(name, ([], []))
                column[0].append(index)
                column[1].append(value)
        everywhere = list(range(len(lines)))
        stated["kind"] = everywhere, [line.kind or "" for line in lines]
        stated["part_key"] = everywhere, [line.part_key for line in lines]
        table = cls(len(lines), {}, {})
        for name, (indices, values) in stated.items():
            table = table.with_values(name, values, indices)
        return table

    def number(self, name: str) -> np.ndarray:
        """A numeric column as stated, with NaN for the rest."""
        return self.numbers[name] if name in self.numbers else np.full(self.size, np.nan)

    def word(self, name: str) -> Words:
        return self.words[name] if name in self.words else (np.zeros(self.size, np.int64), [""])

    def with_values(self, name: str, values: Any, lines: Any = slice(None)) -> "PartsTable":
        """The table with an attribute set on some lines or on all, to one value or to one for each."""
        if not isinstance(values, str | list) or (
            isinstance(values, list) and values and not isinstance(values[0], str)
        ):
            column = self.number(name).copy()
            column[lines] = values
            return PartsTable(self.size, {**self.numbers, name: column}, self.words)
        codes, labels = self.word(name)
        known = {label: code for code, label in enumerate(labels)}
        codes = codes.copy()
        codes[lines] = [
            known.setdefault(word, len(known)) for word in ([values] if isinstance(values, str) else values)
        ]
        return PartsTable(self.size, self.numbers, {**self.words, name: (codes, list(known))})

    def take(self, indices: np.ndarray) -> "PartsTable":
        """The lines at these positions, which may repeat: that is how several variants are rated in one go."""
        return PartsTable(
            len(indices),
            {name: column[indices] for name, column in self.numbers.items()},
            {name: (codes[indices], labels) for name, (codes, labels) in self.words.items()},
        )


@dataclass(frozen=True, eq=False)
class Input:
    """An attribute that a model read."""

    name: str
    symbol: str
    unit: str
    #: The words of a choice, by code; None for a number.
    labels: Sequence[str] | None = None


class Parts:
    """The lines of one kind under one method.

    `parts.stress` is a numeric attribute and `parts.choice("package")` a word. Where a line does not state it, the
    vocabulary's default is used and noted as an assumption; with no default the line is refused. Both happen only
    on the lines whose formula reaches the attribute.
    """

    def __init__(self, table: PartsTable, indices: np.ndarray, kind: str, book: Book) -> None:
        self.kind = kind
        #: This kind's entry in the method's `kinds.csv`: the keys of its rows in the tables.
        self.rows = SimpleNamespace(**book.method.kinds.get(kind, {}))
        #: Conditions that are checked beside the formula, with what is said where each holds.
        self.guards: list[tuple[Traced, Remark]] = []
        self._table, self._indices, self._book = table, indices, book
        self._vocabulary = book.library.vocabulary
        self._read: dict[str, Any] = {}

    def __getattr__(self, name: str) -> Traced:
        if name.startswith("_") or name not in self._vocabulary.attributes:
            raise AttributeError(f"parts have no attribute {name!r}")
        return self.number(name)

    def stated(self, name: str) -> Traced:
        """Whether each line states the attribute."""
        if name in self._table.words:
            return Traced((self._table.words[name][0][self._indices] != 0) * 1.0, "test")
        return Traced(~np.isnan(self._column(name)) * 1.0, "test")

    def number(self, name: str, otherwise: Traced | None = None) -> Traced:
        """A numeric attribute. `otherwise` takes the place of the vocabulary's default, and carries its own notes."""
        if otherwise is not None:
            return where(self.stated(name), Traced(self._column(name), "input", (), self._input(name)), otherwise)
        if name not in self._read:
            values = self._column(name)
            missing = np.isnan(values)
            default = self._vocabulary.default(self.kind, self._book.name, name)
            filled = np.where(missing, default.value, values) if default else values
            self._read[name] = self._noting_missing(name, Traced(filled, "input", (), self._input(name)), missing)
        return self._read[name]

    def choice(self, name: str) -> Choice:
        if name not in self._read:
            codes, labels = self._words(name)
            default = self._vocabulary.default(self.kind, self._book.name, name)
            labels = [str(default.value) if default else "", *labels[1:]]
            trace = Traced(codes, "input", (), self._input(name, labels))
            self._read[name] = Choice(codes, labels, self._noting_missing(name, trace, codes == 0))
        return self._read[name]

    @property
    def part_key(self) -> Choice:
        """Each line's part number, as reference tables are searched by it. The row found shows it in the lineage."""
        codes, labels = self._words("part_key")
        return Choice(codes, labels, lift(0))

    @property
    def kelvin(self) -> Traced:
        return self.temperature + ZERO_CELSIUS

    @property
    def environment(self) -> Choice:
        """Each line's environment, as the method's tables call it."""
        method, given = self._book.method, self.choice("environment")
        keys = given.map({**method.nearest_environments, **method.environments})
        text = say("{method} has no environment {given}: {taken} stands in")
        stands_in = given.among(*method.nearest_environments)
        return keys.noted("assumption", stands_in, text, None, method=self._book.name, given=given, taken=keys)

    @property
    def quality(self) -> Choice:
        return self.choice("quality")

    def guard(
        self, level: Level, when: Traced | bool, template: str, /, attribute: str | None = None, **values: Any
    ) -> None:
        """Say something about the lines where a condition holds. What the condition reads is not an assumption."""
        self.guards.append((lift(when), Remark(level, holds(when), template, values, attribute)))

    def aside(self, condition: Traced) -> Traced:
        """A condition whose workings stay out of the lineage. A change in what it read still makes the line stale."""
        return Traced(condition.value, "aside", (condition,))

    def limit_temperature(self, temperature: Traced, top: Traced | None = None) -> None:
        """Refuse the lines that are hotter than their `max_temperature`, whose default `top` may replace."""
        limit = self.number("max_temperature", top)
        text = say(
            "overstressed: the part reaches {found:.4g} °C, past its top temperature of {limit:g} °C; "
            "lower the load or the temperature, or state the part's own max_temperature"
        )
        self.guard("refusal", temperature > limit + 1e-9, text, "max_temperature", found=temperature, limit=limit)

    def _words(self, name: str) -> tuple[Any, list[str]]:
        if name not in self._table.words:
            return 0, [""]
        codes, labels = self._table.words[name][0][self._indices], self._table.words[name][1]
        if len(labels) <= _FEW_WORDS:
            return codes, labels
        present, codes = np.unique(np.append(codes, 0), return_inverse=True)
        return codes[:-1], [labels[code] for code in present]

    def _column(self, name: str) -> Any:
        return self._table.numbers[name][self._indices] if name in self._table.numbers else np.float64(np.nan)

    def _input(self, name: str, labels: Iterable[str] | None = None) -> Input:
        attribute, kind = self._vocabulary.attributes[name], self._vocabulary.kinds.get(self.kind)
        unit = kind.value_unit if kind and name == "value" else attribute.unit
        symbol = {"F": "C", "Ω": "R", "H": "L", "Hz": "f", "V": "U"}.get(unit, name) if name == "value" else None
        return Input(name, symbol or attribute.symbol, unit, None if labels is None else list(labels))

    def _noting_missing(self, name: str, value: Traced, missing: Any) -> Traced:
        if not np.any(missing):
            return value
        default = self._vocabulary.default(self.kind, self._book.name, name)
        if default is None:
            text = say("{name} is not stated, and {method} has no default for it", name=name, method=self._book.name)
            return Traced(value.value, "note", (value,), Remark("refusal", missing, text, {}, name))
        shown = default.value if isinstance(default.value, str) else _with_prefix(default.value, value.info.unit)
        text = say("{name} is not stated: {value} is assumed", name=name, value=shown)
        return Traced(value.value, "note", (value,), Remark("assumption", missing, text, {}, name))


def _with_prefix(value: float, unit: str) -> str:
    """
    >>> _with_prefix(1e-7, "F"), _with_prefix(5e7, "Hz"), _with_prefix(0.125, "W")
    ('100 nF', '50 MHz', '0.125 W')
    """
    for size, prefix in _PREFIXES if unit in ("F", "Ω", "Hz") else ():
        if value >= size:
            return f"{value / size:g} {prefix}{unit}"
    return f"{value:.10g} {unit}".strip()
