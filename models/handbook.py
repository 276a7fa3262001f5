"""Reference data in memory: coefficients, the tables that hold them, and the handbooks that hold the tables."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from models.vocabulary import Vocabulary

Status = Literal["extracted", "transcribed", "secondary", "corrected", "restored", "assumed", "overridden"]
#: Statuses of values that nobody read in a source.
UNSEEN: frozenset[str] = frozenset({"restored", "assumed"})

_BAND = re.compile(r"([\[(])\s*([^,\s]+)\s*[,;]\s*([^,\s]+)\s*([\])])")


@dataclass(frozen=True, slots=True)
class Band:
    """An interval of some quantity, to which a table's row applies.

    >>> band = Band.parse("(1, 3]")
    >>> band.holds(np.array([1.0, 3.0])).tolist(), band.key
    ([False, True], '1..3')
    """

    low: float
    high: float
    low_included: bool
    high_included: bool

    @classmethod
    def parse(cls, text: str) -> "Band":
        match = _BAND.fullmatch(text.strip())
        if not match:
            raise ValueError(f"{text!r} is not a band such as (1, 3]")
        return cls(float(match[2]), float(match[3]), match[1] == "[", match[4] == "]")

    def holds(self, x: np.ndarray) -> np.ndarray:
        above = x >= self.low if self.low_included else x > self.low
        return above & (x <= self.high if self.high_included else x < self.high)

    @property
    def key(self) -> str:
        return f"{self.low:.12g}..{self.high:.12g}"

    def __str__(self) -> str:
        low, high = (f"{edge:.12g}".replace("inf", "∞") for edge in (self.low, self.high))
        return f"{'[' if self.low_included else '('}{low}, {high}{']' if self.high_included else ')'}"


@dataclass(frozen=True)
class Coefficient:
    """One value of one table, with where it came from.

    `handbook`, `table_id`, `row_key`, `band` and `column_key` say what the value is, and make up its id.
    `document` says who gave it: the handbook itself, or a user's reference that replaces the cell.
    """

    handbook: str
    table_id: str
    row_key: str
    column_key: str
    value: float
    document: str
    edition: str
    row_label: str
    column_label: str
    unit: str
    status: Status
    band: Band | None = None
    #: `rated_load` or `floor`; None for values that go with either.
    basis: str | None = None
    printed_value: str | None = None
    note: str | None = None
    #: The reference, page and box (left, top, right, bottom, in points) of the cell where the value can be seen.
    seen_in: str | None = None
    page: int | None = None
    box: tuple[float, float, float, float] | None = None
    raw_text: str | None = None

    @cached_property
    def digest(self) -> str:
        """Names this version of the value: it changes with anything that a report shows of it."""
        return hashlib.sha256(repr(self).encode()).hexdigest()[:20]

    @cached_property
    def id(self) -> str:
        """Such as `cis/5.7/diode/A`, or `cis/5.9/diode:1..3/Kd` in a table of bands."""
        row = f"{self.row_key}:{self.band.key}" if self.band else self.row_key
        return f"{self.handbook}/{self.table_id}/{row}/{self.column_key}"


@dataclass(frozen=True, eq=False)
class Table:
    """A table as a list of cells, indexed for look-ups on first use. A cell that the source leaves empty is absent."""

    handbook: str
    id: str
    title: str
    cells: tuple[Coefficient, ...]
    #: What stands for each column in formulas, where that is not its key.
    symbols: Mapping[str, str] = field(default_factory=dict)
    #: Why the bands leave gaps. A value in a gap takes the next band up.
    gaps: str | None = None

    @cached_property
    def rows(self) -> dict[tuple[str, Band | None], int]:
        return {row: index for index, row in enumerate(dict.fromkeys((c.row_key, c.band) for c in self.cells))}

    @cached_property
    def columns(self) -> dict[str, int]:
        return {column: index for index, column in enumerate(dict.fromkeys(c.column_key for c in self.cells))}

    @cached_property
    def bands(self) -> dict[str, list[Band]]:
        """The bands of each row key, from the lowest up."""
        found: dict[str, list[Band]] = {}
        for key, band in self.rows:
            if band:
                found.setdefault(key, []).append(band)
        return {key: sorted(bands, key=lambda band: (band.low, band.high)) for key, bands in found.items()}

    @cached_property
    def grid(self) -> np.ndarray:
        """Positions in `cells` by row and column; -1 for an empty cell, and in a last row and column for no match."""
        grid = np.full((len(self.rows) + 1, len(self.columns) + 1), -1)
        for position, cell in enumerate(self.cells):
            grid[self.rows[cell.row_key, cell.band], self.columns[cell.column_key]] = position
        return grid

    @cached_property
    def values(self) -> np.ndarray:
        """The cells' values, then NaN, so that position -1 reads as no value."""
        return np.array([*(cell.value for cell in self.cells), np.nan])

    @property
    def shape_digest(self) -> str:
        """Changes whenever a look-up could land on another cell."""
        layout = [(cell.row_key, str(cell.band), cell.column_key) for cell in self.cells]
        return hashlib.sha256(repr(layout).encode()).hexdigest()[:16]

    def with_cells(self, cells: Iterable[Coefficient]) -> "Table":
        """The table with these cells in place of those of the same id, and the others added."""
        return replace(self, cells=tuple({cell.id: cell for cell in (*self.cells, *cells)}.values()))


@dataclass(frozen=True)
class Method:
    """How a handbook rates parts."""

    #: The package under `models` that holds its formulas.
    package: str
    #: For each kind that it rates: its `model`, the keys of its rows, and a `stand_in` where it borrows another's.
    kinds: Mapping[str, Mapping[str, str]]
    #: The environments that it has, each with its key in the tables. Empty where they do not matter.
    environments: Mapping[str, str]
    #: Other environments, each with the nearest key, which is then an assumption.
    nearest_environments: Mapping[str, str]
    #: The quality levels that it knows.
    qualities: tuple[str, ...]
    #: The symbol and title of each factor.
    factors: Mapping[str, tuple[str, str]]
    #: The methods that take a kind which this one lacks, in order.
    fallbacks: tuple[str, ...] = ()
    #: Handbooks in which to look for a table that this one does not hold.
    uses: tuple[str, ...] = ()
    rate_symbol: str = "λэ"

    def covers(self, environment: str) -> bool:
        return not self.environments or environment in self.environments or environment in self.nearest_environments


@dataclass(frozen=True)
class Handbook:
    """A shipped handbook, or the tables that a user's reference document adds."""

    name: str
    title: str
    edition: str
    tables: Mapping[str, Table]
    citation: str = ""
    #: How the values were obtained.
    provenance: str = ""
    #: The domain rules that its values must obey; see `warehouse.rules`.
    checks: tuple[Mapping[str, Any], ...] = ()
    method: Method | None = None

    @property
    def coefficients(self) -> list[Coefficient]:
        return [cell for table in self.tables.values() for cell in table.cells]


@dataclass(frozen=True)
class Library:
    """All the reference data in force."""

    handbooks: Mapping[str, Handbook]
    vocabulary: Vocabulary

    @cached_property
    def methods(self) -> dict[str, Method]:
        return {name: book.method for name, book in self.handbooks.items() if book.method}

    @cached_property
    def coefficients(self) -> dict[str, Coefficient]:
        return {cell.id: cell for book in self.handbooks.values() for cell in book.coefficients}

    def tables_named(self, table_id: str) -> list[Table]:
        """The tables of that id in any handbook, in the order of the handbooks' names."""
        if table_id not in self._named:
            books = (book for _, book in sorted(self.handbooks.items()))
            self._named[table_id] = [book.tables[table_id] for book in books if table_id in book.tables]
        return self._named[table_id]

    @cached_property
    def _named(self) -> dict[str, list[Table]]:
        return {}

    def with_cells(self, cells: Iterable[Coefficient]) -> "Library":
        """The library with these cells put into its tables, each by its id."""
        by_table: dict[tuple[str, str], list[Coefficient]] = {}
        for cell in cells:
            by_table.setdefault((cell.handbook, cell.table_id), []).append(cell)
        books = dict(self.handbooks)
        for (name, table_id), changed in by_table.items():
            tables = books[name].tables
            books[name] = replace(books[name], tables={**tables, table_id: tables[table_id].with_cells(changed)})
        return replace(self, handbooks=books)
