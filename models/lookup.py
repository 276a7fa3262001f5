"""Look-ups in a handbook. Each gives a traced value that remembers its cell."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from models.handbook import Band, Library, Table
from models.messages import say
from models.traced import Choice, Remark, Traced, choose

Key = str | Choice


@dataclass(frozen=True, eq=False)
class Read:
    """Which cell of a table each line read; -1 for none."""

    table: Table
    positions: Any
    #: What stands for the cell in a formula; None shows its value.
    symbol: str | None
    #: Cells that decided the look-up without entering the arithmetic.
    consulted: tuple[int, ...] = ()


class Book:
    """The tables that one method reads."""

    def __init__(self, library: Library, name: str) -> None:
        self.library, self.name = library, name
        self.method = library.methods[name]

    def table(self, table_id: str) -> Table:
        for name in (self.name, *self.method.uses):
            if table_id in self.library.handbooks[name].tables:
                return self.library.handbooks[name].tables[table_id]
        raise KeyError(f"method {self.name} has no table {table_id}")

    def value(self, table_id: str, row: Key, column: Key | None = None) -> Traced:
        """One cell; of the first column unless another is named. An empty cell leaves the line unrated."""
        return read_cell(self.table(table_id), row, column)

    def row(self, table_id: str, row: Key) -> "Cells":
        """A row's cells as attributes: `book.row("5.7", "diode").NT`."""
        return Cells(self, table_id, row)

    def constants(self, table_id: str) -> "Cells":
        """A formula's constants as attributes: `book.constants("5.30").slope`."""
        return Cells(self, table_id, None)

    def has(self, table_id: str, row: Key, column: Key | None = None) -> Traced:
        """Whether the table gives a value there."""
        table = self.table(table_id)
        rows, columns = Choice.of(row), _column(table, column)
        found = table.grid[_row_numbers(table, rows), _column_numbers(table, columns)] >= 0
        return Traced(found * 1.0, "cell", (rows.trace, columns.trace), Read(table, -1, None))

    def worst(self, table_id: str, row: str) -> Traced:
        """The largest value of a row."""
        table = self.table(table_id)
        positions = tuple(int(p) for p in table.grid[table.rows[row, None]] if p >= 0)
        position = max(positions, key=lambda p: table.values[p])
        return Traced(table.values[position], "cell", (), Read(table, position, None, positions))

    def band(
        self,
        table_id: str,
        row: Key,
        x: Traced,
        column: Key | None = None,
        beyond: Literal["edge", "refuse"] = "edge",
    ) -> Traced:
        """The cell of the band that holds `x`.

        A value in a gap takes the next band up, as an assumption. One outside all the bands takes the nearest edge,
        with a warning, or is refused.
        """
        table, rows = self.table(table_id), Choice.of(row)
        values, codes = np.broadcast_arrays(x.value, rows.codes)
        numbers, outside, gap = np.full(values.shape, -1), np.zeros(values.shape), np.zeros(values.shape)
        for code, key in enumerate(rows.labels):
            chosen = (codes == code) & ~np.isnan(values)
            if key in table.bands and chosen.any():
                bands = table.bands[key]
                index, outside[chosen], gap[chosen] = _place(bands, values[chosen])
                numbers[chosen] = np.array([table.rows[key, band] for band in bands])[index]
        result = _read(table, rows, numbers, _column(table, column), x)
        attribute, symbol = _subject(x)
        about: dict[str, Any] = {"name": symbol, "x": x, "table": table.id}
        if gap.any():
            text = say("{name} = {x:g} lies between the bands of table {table}: the next band up is taken")
            result = _remark(result, Remark("assumption", gap == 1, text, about, None))
        if outside.any() and beyond == "edge":
            text = say("{name} = {x:g} is outside the range of table {table}: the nearest band is taken")
            result = _remark(result, Remark("warning", outside == 1, text, about, attribute))
        elif outside.any():
            text = say("{name} = {x:g} is outside the range of table {table}")
            result = _remark(result, Remark("refusal", outside == 1, text, about, attribute))
        return result


class Cells:
    """The cells of a row, or the constants of a formula, by name."""

    def __init__(self, book: Book, table_id: str, row: Key | None) -> None:
        self._book, self._table_id, self._row = book, table_id, row

    def __getattr__(self, name: str) -> Traced:
        if self._row is not None:
            return self._book.value(self._table_id, self._row, name)
        table = self._book.table(self._table_id)
        position = table.grid[table.rows[name, None], 0]
        return Traced(table.values[position], "cell", (), Read(table, position, table.symbols.get(name)))


def read_cell(table: Table, row: Key, column: Key | None = None) -> Traced:
    rows = Choice.of(row)
    return _read(table, rows, _row_numbers(table, rows), _column(table, column))


def _read(table: Table, rows: Choice, row_numbers: Any, columns: Choice, *more: Traced) -> Traced:
    positions = table.grid[row_numbers, _column_numbers(table, columns)]
    symbol = table.symbols.get(columns.labels[0], columns.labels[0]) if len(columns.labels) == 1 else None
    result = Traced(table.values[positions], "cell", (rows.trace, columns.trace, *more), Read(table, positions, symbol))
    if (positions >= 0).all():
        return result
    # Where a key is itself missing, the note about that key says it better.
    keyed = ~np.isnan(rows.test(bool).value + columns.test(bool).value + sum(x.value for x in more))
    text = say("table {table} of {handbook} has no value for {row}, {column}")
    about = {"table": table.id, "handbook": table.handbook, "row": rows, "column": columns}
    return _remark(result, Remark("refusal", (positions < 0) & keyed, text, about))


def _remark(value: Traced, remark: Remark) -> Traced:
    kept = np.where(remark.mask, np.nan, value.value) if remark.level == "refusal" else value.value
    return Traced(kept, "note", (value,), remark)


def _column(table: Table, column: Key | None) -> Choice:
    return Choice.of(next(iter(table.columns)) if column is None else column)


def _row_numbers(table: Table, rows: Choice) -> Any:
    return np.array([table.rows.get((key, None), -1) for key in rows.labels])[rows.codes]


def _column_numbers(table: Table, columns: Choice) -> Any:
    return np.array([table.columns.get(key, -1) for key in columns.labels])[columns.codes]


def _place(bands: list[Band], x: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each value: its band or the next one up, whether it is outside them all, and whether it is in a gap."""
    passed = np.zeros(x.shape, int)
    inside = np.zeros(x.shape, bool)
    for band in bands:
        passed += x > band.high if band.high_included else x >= band.high
        inside |= band.holds(x)
    outside = ~inside & ((passed == 0) | (passed == len(bands)))
    return np.minimum(passed, len(bands) - 1), outside, ~inside & ~outside


def _subject(x: Traced) -> tuple[str | None, Key]:
    """The attribute that a value is, if it is one, and what to call the value on each line."""
    while x.op == "note":
        x = x.args[0]
    if x.op == "where":
        return None, choose(x.args[0], _subject(x.args[1])[1], _subject(x.args[2])[1])
    if x.op == "input":
        return x.info.name, x.info.name
    return None, x.info if x.op == "named" else "x"
