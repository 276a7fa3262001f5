"""Reads formulas, inputs, coefficients and notes off the tree that a model leaves behind.

Lines that took the same branches and read the same cells share one `Derivation`, so the tree is walked once for
each such pattern rather than once for each line.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from models.handbook import UNSEEN, Coefficient, Method
from models.traced import Note, Remark, Traced, at

#: The name of the pseudo-factor that holds what the formula reads outside its factors.
WHOLE = "rate"

_ATOM = 9
_PRECEDENCE = {"<": 0, "≤": 0, ">": 0, "≥": 0, "+": 1, "−": 1, "·": 2, "/": 2, "^": 4}


@dataclass(frozen=True, slots=True)
class Quantity:
    """An input or an intermediate result. A number is `values[column]` of its line; a word is `word`."""

    name: str
    symbol: str
    unit: str = ""
    column: int | None = None
    word: str | None = None
    #: How an intermediate result is computed; None for an input.
    formula: str | None = None


@dataclass(frozen=True, eq=False)
class Factor:
    """One factor of a line's rate. Its value is `values[column]` of the line."""

    name: str
    symbol: str
    title: str
    column: int
    #: The right-hand side; empty where the factor is a table's cell as it stands.
    formula: str
    quantities: tuple[Quantity, ...]
    coefficients: tuple[Coefficient, ...]


@dataclass(frozen=True, eq=False)
class Derivation:
    """How a rate was reached, less the numbers that differ from line to line."""

    method: str
    #: The rate itself: the formula in terms of the factors, and what it reads besides them.
    whole: Factor | None = None
    factors: tuple[Factor, ...] = ()
    notes: tuple[Note, ...] = ()
    #: Everything whose change could change the result: coefficient ids, and `handbook/table` for the tables searched.
    reads: frozenset[str] = frozenset()

    @property
    def formula(self) -> str:
        return f"{self.whole.symbol} = {self.whole.formula}" if self.whole else ""

    @property
    def with_whole(self) -> tuple[Factor, ...]:
        """The factors, then the whole formula; nothing for a line that no model took."""
        return (*self.factors, self.whole) if self.whole else ()

    @cached_property
    def terms(self) -> tuple[Factor, ...]:
        """The factors, and the whole formula too where it reads coefficients of its own."""
        return self.with_whole if self.whole and self.whole.coefficients else self.factors

    @cached_property
    def coefficients(self) -> tuple[Coefficient, ...]:
        return tuple({id(cell): cell for term in self.terms for cell in term.coefficients}.values())

    @cached_property
    def quantities(self) -> tuple[Quantity, ...]:
        return tuple({(q.name, q.formula): q for term in self.with_whole for q in term.quantities}.values())

    @cached_property
    def rests_on_unseen(self) -> bool:
        """Whether a restored or assumed coefficient is among those read."""
        return any(cell.status in UNSEEN for cell in self.coefficients)


@dataclass
class Found:
    """What a walk met below one factor, on the way that one line took."""

    factor: Factor | None = None
    quantities: dict[int, Quantity] = field(default_factory=dict)
    cells: dict[int, Coefficient] = field(default_factory=dict)
    remarks: dict[Remark, None] = field(default_factory=dict)
    reads: set[str] = field(default_factory=set)
    inner: dict[int, "Found"] = field(default_factory=dict)

    def flattened(self) -> dict[int, "Found"]:
        """The factors below, each after those that it is made of."""
        return {
            key: found for top, inner in self.inner.items() for key, found in (*inner.flattened().items(), (top, inner))
        }


class Tracer:
    """The lineage of one group's rate."""

    def __init__(self, rate: Traced, guards: Sequence[tuple[Traced, Remark]], name: str, method: Method) -> None:
        self._name = name
        self._symbols: Mapping[str, tuple[str, str]] = {**method.factors, WHOLE: (method.rate_symbol, "failure rate")}
        self._root = Traced(rate.value, "factor", (rate,), WHOLE)
        self._guards = guards
        self._checks = Traced(0.0, "factor", (Traced(0.0, "test", tuple(when for when, _ in guards)),), WHOLE)
        #: The values that are kept for each line, in the order of their `column`.
        self.columns: list[Any] = []
        self._column_of: dict[int, int] = {}
        self._switches: dict[int, dict[int, np.ndarray]] = {}
        self._walked: dict[tuple[int, ...], Found] = {}

    def patterns(self, size: int) -> tuple[np.ndarray, np.ndarray]:
        """One line of each pattern, and the pattern of each line."""
        switches = {**self._switches_of(self._root), **self._switches_of(self._checks)}
        masks = [switch for switch in (remark.switch for _, remark in self._guards) if _varies(switch)]
        return distinct([*switches.values(), *masks], size)

    def derive(self, index: int) -> tuple[Derivation, list[Remark]]:
        """A line's derivation, and apart from it the remarks whose text differs from line to line."""
        root, checks = self._factor(self._root, index), self._factor(self._checks, index)
        below = list(root.flattened().values())
        remarks = [remark for found in (*below, root) for remark in found.remarks]
        remarks += [remark for _, remark in self._guards if at(remark.mask, index)]
        notes = dict.fromkeys(remark.note(index) for remark in remarks if not remark.varies)
        searched = (root, checks, *below, *checks.flattened().values())
        reads = frozenset().union(*(found.reads for found in searched))
        factors = tuple(found.factor for found in below if found.factor)
        varying = [remark for remark in dict.fromkeys(remarks) if remark.varies]
        return Derivation(self._name, root.factor, factors, tuple(notes), reads), varying

    def _switches_of(self, node: Traced) -> dict[int, np.ndarray]:
        """The arrays below a node that decide which way a line takes through it."""
        if id(node) not in self._switches:
            switches: dict[int, np.ndarray] = {}
            for arg in node.args:
                switches.update(self._switches_of(arg))
            own = _switch(node)
            if _varies(own):
                switches[id(node)] = own
            self._switches[id(node)] = switches
        return self._switches[id(node)]

    def _column(self, node: Traced) -> int:
        if id(node) not in self._column_of:
            self._column_of[id(node)] = len(self.columns)
            self.columns.append(node.value)
        return self._column_of[id(node)]

    def _factor(self, node: Traced, index: int) -> Found:
        key = (id(node), *(switch[index] for switch in self._switches_of(node).values()))
        if key not in self._walked:
            found = self._walked[key] = Found()
            formula = self._walk(node.args[0], index, found)[0]
            if node is not self._checks:
                symbol, title = self._symbols[node.info]
                shown = "" if node is not self._root and _taken(node.args[0], index).op == "cell" else formula
                quantities, cells = tuple(found.quantities.values()), tuple(found.cells.values())
                found.factor = Factor(node.info, symbol, title, self._column(node), shown, quantities, cells)
        return self._walked[key]

    def _walk(self, node: Traced, index: int, found: Found) -> tuple[str, int]:
        """Collect what one line meets below a node. Returns the node's formula and how tightly that binds."""
        op = node.op
        if op == "factor":
            found.inner[id(node)] = self._factor(node, index)
            return self._symbols[node.info][0], _ATOM
        if op == "aside":
            return self._aside(node, index, found)
        if op == "where":
            self._walk(node.args[0], index, found)
            branch = _branch(node, index)
            return ("?", _ATOM) if branch is None else self._walk(branch, index, found)
        texts = [self._walk(arg, index, found) for arg in node.args]
        if op in _PRECEDENCE:
            return _infix(op, *texts)
        if op == "note":
            if at(node.info.mask, index):
                found.remarks[node.info] = None
            return texts[0]
        if op == "cell":
            return self._cell(node, index, found)
        if op == "input":
            info = node.info
            word = None if info.labels is None else info.labels[at(node.value, index)]
            column = self._column(node) if word is None else None
            found.quantities[id(node)] = Quantity(info.name, info.symbol, info.unit, column, word)
            return info.symbol, _ATOM
        if op == "named":
            found.quantities[id(node)] = Quantity(node.info, node.info, "", self._column(node), None, texts[0][0])
            return node.info, _ATOM
        if op == "call":
            return f"{node.info}({', '.join(text for text, _ in texts)})", _ATOM
        if op == "neg":
            return f"−{_bracketed(texts[0], 2)}", 1
        return _number(at(node.value, index))

    def _aside(self, node: Traced, index: int, found: Found) -> tuple[str, int]:
        """Of a condition that stays out of the lineage, keep what it read, and the reason if it has no value."""
        unseen = Found()
        self._walk(node.args[0], index, unseen)
        for part in (unseen, *unseen.flattened().values()):
            found.reads.update(part.reads)
            if np.isnan(at(node.value, index)):
                found.remarks.update((remark, None) for remark in part.remarks if remark.level == "refusal")
        return "", _ATOM

    @staticmethod
    def _cell(node: Traced, index: int, found: Found) -> tuple[str, int]:
        read = node.info
        cells, position = read.table.cells, at(read.positions, index)
        found.reads.add(f"{read.table.handbook}/{read.table.id}")
        found.reads.update(cells[other].id for other in read.consulted)
        if position >= 0:
            found.cells[id(cells[position])] = cells[position]
            found.reads.add(cells[position].id)
        return (read.symbol, _ATOM) if read.symbol else _number(at(node.value, index))


def distinct(columns: Iterable[np.ndarray], size: int) -> tuple[np.ndarray, np.ndarray]:
    """Group rows by several columns of small integers: the first row of each group, and the group of each row."""
    key, span = np.zeros(size, np.int64), 1
    for column in columns:
        values = column.astype(np.int64) + 1
        radix = int(values.max(initial=0)) + 1
        if span * radix >= 2**62:
            key, span = np.unique(key, return_inverse=True)[1], size
        key, span = key * radix + values, span * radix
    _, first, group = np.unique(key, return_index=True, return_inverse=True)
    return first, group


def _switch(node: Traced) -> Any:
    if node.op == "cell":
        return node.info.positions
    if node.op == "note":
        return node.info.switch
    if node.op == "where":
        return np.nan_to_num(node.args[0].value, nan=2.0) if np.ndim(node.args[0].value) else None
    if node.op in ("test", "aside") or (node.op == "input" and node.info.labels is not None):
        return np.nan_to_num(node.value, nan=2.0) if np.ndim(node.value) else None
    return None


def _varies(switch: Any) -> bool:
    return isinstance(switch, np.ndarray) and switch.ndim > 0 and bool((switch != switch[0]).any())


def _branch(node: Traced, index: int) -> Traced | None:
    condition = at(node.args[0].value, index)
    return node.args[1] if condition == 1 else node.args[2] if condition == 0 else None


def _taken(node: Traced, index: int) -> Traced:
    """The node that a line's value comes from, past notes and choices."""
    while node.op in ("note", "where"):
        below = node.args[0] if node.op == "note" else _branch(node, index)
        if below is None:
            break
        node = below
    return node


def _number(value: float) -> tuple[str, int]:
    return (f"−{-value:.10g}", 1) if value < 0 else (f"{value:.10g}", _ATOM)


def _bracketed(text: tuple[str, int], least: int) -> str:
    return text[0] if text[1] >= least else f"({text[0]})"


def _infix(op: str, left: tuple[str, int], right: tuple[str, int]) -> tuple[str, int]:
    level = _PRECEDENCE[op]
    a = _bracketed(left, level + (op == "^"))
    b = _bracketed(right, level + (op in "−/^" or right[0].startswith("−")))
    return (f"{a} {op} {b}" if level < 2 else f"{a}{op}{b}"), level
