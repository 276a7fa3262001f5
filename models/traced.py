"""Arrays that remember how they were computed.

A model is ordinary arithmetic on `Traced` values. Each operation computes its array at once and keeps its operands,
so the finished rate is also a tree. `models.lineage` reads the formula, the inputs and the coefficients off that
tree, which is why none of them can drift from the arithmetic.

A missing value is NaN and spreads to the result, through conditions too: a condition is 1, 0 or NaN.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, Literal, Union

import numpy as np

Operand = Union["Traced", float]
Level = Literal["assumption", "warning", "refusal"]


@dataclass(frozen=True, slots=True)
class Note:
    """A sentence about one line's rating. A refusal leaves the line unrated."""

    level: Level
    text: str
    #: The attribute that the user could state or correct to be rid of it.
    attribute: str | None = None


@dataclass(frozen=True, eq=False)
class Remark:
    """A note for the lines of a group where `mask` holds; its template is filled in for each."""

    level: Level
    mask: Any
    template: str
    values: Mapping[str, Any] = field(default_factory=dict)
    attribute: str | None = None

    @property
    def varies(self) -> bool:
        """Whether its text holds a number that differs from line to line."""
        return any(np.ndim(value_of(v)) for v in self.values.values() if not isinstance(v, Choice))

    @property
    def switch(self) -> Any:
        """0 for the lines that it passes over; for the others, a number that differs where its words do."""
        words = [v for v in self.values.values() if isinstance(v, Choice)]
        if not words or not np.any(self.mask):
            return self.mask
        return self.mask * (1 + reduce(lambda code, word: code * len(word.labels) + word.codes, words, 0))

    def note(self, index: int) -> Note:
        values = {
            name: value.label(index) if isinstance(value, Choice) else at(value_of(value), index)
            for name, value in self.values.items()
        }
        return Note(self.level, self.template.format(**values) if values else self.template, self.attribute)


def value_of(x: Any) -> Any:
    return x.value if isinstance(x, Traced) else x


def at(value: Any, index: int) -> Any:
    """One line's share of a value that is either an array or the same for all lines."""
    return value[index] if isinstance(value, np.ndarray) and value.ndim else value


def holds(condition: "Traced | bool") -> Any:
    return value_of(condition) == 1


def _binary(op: str, function: Callable[..., Any], swap: bool = False) -> Callable[["Traced", Operand], "Traced"]:
    def apply(self: "Traced", other: Operand) -> "Traced":
        left, right = (lift(other), self) if swap else (self, lift(other))
        return Traced(function(left.value, right.value), op, (left, right))

    return apply


def _comparison(op: str, function: Callable[..., Any]) -> Callable[["Traced", Operand], "Traced"]:
    return _binary(op, lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, function(a, b)))


class Traced:
    """A number for each line of a group (or one for all of them), and the operation that gave it."""

    __slots__ = ("args", "info", "op", "value")
    __array_ufunc__ = None

    def __init__(self, value: Any, op: str, args: tuple["Traced", ...] = (), info: Any = None) -> None:
        self.value, self.op, self.args, self.info = value, op, args, info

    __add__, __radd__ = _binary("+", np.add), _binary("+", np.add, swap=True)
    __sub__, __rsub__ = _binary("−", np.subtract), _binary("−", np.subtract, swap=True)
    __mul__, __rmul__ = _binary("·", np.multiply), _binary("·", np.multiply, swap=True)
    __truediv__, __rtruediv__ = _binary("/", np.divide), _binary("/", np.divide, swap=True)
    __pow__, __rpow__ = _binary("^", np.power), _binary("^", np.power, swap=True)
    __lt__, __le__ = _comparison("<", np.less), _comparison("≤", np.less_equal)
    __gt__, __ge__ = _comparison(">", np.greater), _comparison("≥", np.greater_equal)

    def __neg__(self) -> "Traced":
        return Traced(-self.value, "neg", (self,))

    def __invert__(self) -> "Traced":
        return Traced(1.0 - self.value, "not", (self,))

    def __and__(self, other: "Traced") -> "Traced":
        """Like Python's `and`, it does not read its right side where the left is false."""
        return where(self, other, 0.0)

    def __or__(self, other: "Traced") -> "Traced":
        return where(self, 1.0, other)

    def __bool__(self) -> bool:
        raise TypeError("a traced value differs from line to line: use where()")

    def named(self, symbol: str) -> "Traced":
        """An intermediate result, such as a junction temperature, which gets a formula and a value of its own."""
        return Traced(self.value, "named", (self,), symbol)

    def noted(
        self, level: Level, when: "Traced | bool", template: str, /, attribute: str | None = None, **values: Any
    ) -> "Traced":
        """The same value, with a note for the lines that use it while `when` holds."""
        mask = holds(when)
        value = np.where(mask, np.nan, self.value) if level == "refusal" else self.value
        args = (self, when) if isinstance(when, Traced) else (self,)
        return Traced(value, "note", args, Remark(level, mask, template, values, attribute))


def lift(x: Operand) -> Traced:
    return x if isinstance(x, Traced) else Traced(np.float64(x), "literal")


def function(name: str, compute: Callable[..., Any]) -> Callable[..., Traced]:
    """Make a function of arrays into one of traced values, which formulas show as `name(...)`."""

    def apply(*operands: Operand) -> Traced:
        args = tuple(map(lift, operands))
        return Traced(compute(*(arg.value for arg in args)), "call", args, name)

    return apply


exp, ln, lg, sqrt = function("exp", np.exp), function("ln", np.log), function("lg", np.log10), function("√", np.sqrt)
minimum, maximum = function("min", np.minimum), function("max", np.maximum)
absolute = function("abs", np.abs)


def where(condition: Traced, then: Operand, otherwise: Operand) -> Traced:
    """Choose for each line. A line's lineage holds the condition and the branch that it took, not the other."""
    a, b, c = lift(then), lift(otherwise), condition.value
    value: Any
    if np.ndim(c):
        value = np.where(c == 1, a.value, np.where(c == 0, b.value, np.nan))
    else:
        value = a.value if c == 1 else b.value if c == 0 else np.float64(np.nan)
    return Traced(value, "where", (condition, a, b))


def first(*cases: tuple[Traced, Callable[[], Operand]], otherwise: Callable[[], Operand]) -> Traced:
    """The value of the first case whose condition holds. A case that no line takes is not computed, nor kept.

    A case must not call `Parts.guard`, which speaks for every line of the group: it uses `Traced.noted`.
    """
    if not cases:
        return lift(otherwise())
    (condition, then), *others = cases
    taken = then() if np.any(condition.value == 1) else np.nan
    return where(condition, taken, first(*others, otherwise=otherwise) if np.any(condition.value == 0) else np.nan)


def factor(name: str, value: Operand) -> Traced:
    """Mark a value as one of the factors that reports list. The method's manifest gives its symbol and title."""
    operand = lift(value)
    return Traced(operand.value, "factor", (operand,), name)


def product(**factors: Operand) -> Traced:
    """The product of named factors, which is what most models are."""
    return reduce(lambda a, b: a * b, (factor(name, value) for name, value in factors.items()))


@dataclass(frozen=True, eq=False)
class Choice:
    """A word for each line of a group, such as its package or environment. The empty word means not stated."""

    codes: Any
    labels: Sequence[str]
    trace: Traced

    @classmethod
    def of(cls, label: "str | Choice") -> "Choice":
        return label if isinstance(label, Choice) else cls(0, (label,), lift(0))

    def label(self, index: int) -> str:
        return self.labels[at(self.codes, index)]

    def among(self, *labels: str) -> Traced:
        return self.test(labels.__contains__)

    def test(self, predicate: Callable[[str], object]) -> Traced:
        truth = np.array([float(bool(predicate(label))) if label else np.nan for label in self.labels])
        return Traced(truth[self.codes], "test", (self.trace,))

    def number(self, read: Callable[[str], float]) -> Traced:
        """A number that is read out of each line's word."""
        numbers = np.array([read(label) if label else np.nan for label in self.labels], float)
        return Traced(numbers[self.codes], "parsed", (self.trace,))

    def map(self, translate: Mapping[str, str] | Callable[[str], str]) -> "Choice":
        """Other words for these; those that a mapping lacks stay as they are."""
        new = translate if callable(translate) else lambda label: translate.get(label, label)
        return Choice(self.codes, [label and new(label) for label in self.labels], self.trace)

    def noted(
        self, level: Level, when: Traced | bool, template: str, /, attribute: str | None = None, **values: Any
    ) -> "Choice":
        return Choice(self.codes, self.labels, self.trace.noted(level, when, template, attribute, **values))


def choose(condition: Traced, then: str | Choice, otherwise: str | Choice) -> Choice:
    """`where` for words."""
    a, b, c = Choice.of(then), Choice.of(otherwise), condition.value
    labels = [*a.labels, *b.labels, ""]
    codes = np.where(c == 1, a.codes, np.where(c == 0, b.codes + len(a.labels), len(labels) - 1))
    return Choice(codes, labels, where(condition, a.trace, b.trace))


def join(*words: str | Choice, separator: str = ".") -> Choice:
    """A row key made of several words, such as `bipolar.switching`."""

    def pair(a: Choice, b: Choice) -> Choice:
        labels = [x and y and f"{x}{separator}{y}" for x in a.labels for y in b.labels]
        return Choice(a.codes * len(b.labels) + b.codes, labels, Traced(0.0, "test", (a.trace, b.trace)))

    return reduce(pair, map(Choice.of, words))
