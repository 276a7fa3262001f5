"""Turns printed cells into values: decimal marks, units, errata, and the checks that a scan must pass."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from statistics import mode

from models.handbook import Band, Coefficient, Status
from models.messages import say
from sources.documents.formulas import compile_formula
from sources.documents.locate import Context, Found, squeezed
from sources.documents.manifest import Confirmation, Erratum
from sources.extraction.cells import Cell
from sources.extraction.notation import pattern
from sources.extraction.values import (
    AmbiguousNumberError,
    DecimalMark,
    Number,
    decimal_mark,
    is_blank,
    parse_number,
    rate_unit,
)

_NUMBER_IN_TEXT = re.compile(r"(?<![\w.,])(?:\d+(?:[.,]\d+)*|\.\d+)(?: ?%)?")


@dataclass(frozen=True)
class Spot:
    """A printed cell, and what it stands for."""

    cell: Cell
    #: The cells that label its row.
    labels: tuple[Cell, ...]
    row_key: str
    column_key: str
    #: The manifest's name for its column.
    column: str
    band: Band | None = None
    #: Which number of a cell that holds words too, from 1.
    number: int | None = None

    @property
    def label(self) -> str:
        return ", ".join(dict.fromkeys(cell.text for cell in self.labels if cell.text)) or self.row_key


@dataclass(frozen=True)
class Value:
    number: Number
    status: Status = "extracted"
    printed_value: str | None = None
    note: str | None = None
    #: False for a value of a scan that has passed no check.
    trusted: bool = True


class Reader:
    """Reads the values of one table."""

    def __init__(self, found: Found, context: Context, used: set[int]) -> None:
        self.found, self.context = found, context
        #: The ids of the errata and confirmations that have met their cell.
        self._used = used
        self._marks: dict[str, DecimalMark | None] = {}
        self._formulas: dict[str, Callable[[float], float]] = {}
        for key, text in context.binding.formulas.items():
            if key not in context.binding.columns:
                raise context.error(say("{key} is not among the keys of columns", key=key), "formulas", key)
            try:
                self._formulas[key] = compile_formula(text)
            except ValueError:
                message = say("a formula may hold numbers, x, + - * / ^, exp, ln, log10 and sqrt")
                raise context.error(message, "formulas", key) from None

    def decimal(self, column: str) -> DecimalMark | None:
        if column not in self._marks:
            rows, index = self.found.rows, self.found.columns.get(column, 0)
            around = [word.strip("().,;") for line in self.found.surroundings for word in line.split()]
            scopes = [row[index].text for row in rows], (cell.text for row in rows for cell in row)
            mark = self.context.binding.decimal or decimal_mark(*scopes)
            # Prose is a poor witness: section 5.1 and version 2.0 have points in any language.
            russian = any(re.search("[а-я]{3}", heading) for heading in self.found.head.headers)
            self._marks[column] = mark or ("," if russian else "." if decimal_mark(around) == "." else None)
        return self._marks[column]

    def report(self, spot: Spot, message: str, fatal: bool = False) -> None:
        heading = self.found.heading(spot.column)
        self.context.report("error" if fatal else "warning", spot.cell, spot.label, heading, message)

    def value(self, spot: Spot) -> Value | None:
        """The cell's value; None for an empty cell, and for one that is no number, which is reported."""
        binding = self.context.binding
        if erratum := self._record(binding.errata, spot):
            assert isinstance(erratum, Erratum)
            return self._corrected(spot, erratum)
        confirmed = self._record(binding.confirmed, spot)
        try:
            number = self._parse(spot, spot.cell.text)
        except AmbiguousNumberError:
            text = say(
                '{text} may have a decimal or a thousands mark; state decimal: "." or decimal: ","', text=spot.cell.text
            )
            self.report(spot, text, fatal=not self.found.head.scanned)
            return None
        if confirmed:
            return self._confirmed(spot, number, confirmed)
        if number is None:
            if not is_blank(spot.cell.text):
                self.report(spot, say("{text!r} is not a number, and is left out", text=spot.cell.text[:60]))
            return None
        checked = self._fits_formula(spot, number)
        if checked is False:
            return None
        return Value(number, trusted=checked or all(cell.verified for cell in (spot.cell, *spot.labels)))

    def published(self, spot: Spot) -> Value | None:
        """The cell's value, unless it comes from a scan and has passed no check."""
        value = self.value(spot)
        if value and not value.trusted:
            text = say(
                "{text} is read from a scan and is withheld; check its row on the page, and list it under confirmed",
                text=spot.cell.text,
            )
            self.report(spot, text)
            return None
        return value

    def _parse(self, spot: Spot, text: str) -> Number | None:
        if spot.number:
            text = "".join(_NUMBER_IN_TEXT.findall(text)[spot.number - 1 : spot.number]) or text
        mark = self.decimal(spot.column)
        if mark == "," and not self.context.binding.decimal and re.match(r"\D*[1-9]\d{0,2}\.\d{3}(?![\d.,])", text):
            raise AmbiguousNumberError(text)
        return parse_number(text, mark)

    def _record(self, records: list[Erratum] | list[Confirmation], spot: Spot) -> Confirmation | None:
        band = [f"{spot.row_key}:{spot.band.key}"] if spot.band else [spot.row_key]
        rows = {squeezed(text) for text in (*band, spot.label, *(cell.text for cell in spot.labels))}
        for record in records:
            named = record.column in (spot.column_key, spot.column) or squeezed(record.column) == squeezed(
                self.found.heading(spot.column)
            )
            if named and all(squeezed(part) in rows for part in record.row.split("|")):
                self._used.add(id(record))
                return record
        return None

    def _corrected(self, spot: Spot, erratum: Erratum) -> Value | None:
        try:
            printed, expected = self._parse(spot, spot.cell.text), parse_number(erratum.printed, ".")
        except AmbiguousNumberError:
            printed = expected = None
        same_number = printed is not None and expected is not None and printed.value == expected.value
        if not same_number and spot.cell.text.split() != erratum.printed.split():
            text = say(
                "the erratum expects {printed}, but the cell now says {text}; review the erratum",
                printed=erratum.printed,
                text=spot.cell.text or "–",
            )
            self.report(spot, text, fatal=True)
            return None
        number = Number(erratum.value, 0, printed.unit if printed else "")
        return Value(number, "corrected", spot.cell.text, erratum.reason)

    def _confirmed(self, spot: Spot, number: Number | None, confirmed: Confirmation) -> Value | None:
        if number and number.value == confirmed.value:
            return Value(number, note=say("confirmed by the user"))
        if not self.found.head.scanned or (number and spot.cell.verified):
            text = say(
                "the cell says {text}, not the confirmed {value:g}; a misprint needs an erratum",
                text=spot.cell.text or "–",
                value=confirmed.value,
            )
            self.report(spot, text, fatal=True)
            return None
        note = say("read by the user; the scan was read as {text}", text=spot.cell.text or "–")
        return Value(Number(confirmed.value, 0), "transcribed", note=note)

    def _fits_formula(self, spot: Spot, number: Number) -> bool | None:
        """None where no formula applies. A mismatch is reported."""
        if spot.column_key not in self._formulas:
            return None
        x = parse_number(spot.labels[-1].text, self.decimal(spot.column) or ".")
        expected = self._formulas[spot.column_key](x.value) if x else math.nan
        # A reading that lost its last digit must not pass as a coarser rounding.
        step = 10 ** (math.floor(math.log10(abs(number.value) or 1)) + 1 - self._figures(spot))
        if abs(number.value - expected) <= 0.55 * min(number.step, step):
            return True
        text = say(
            "{text} does not match the formula, which gives {expected:.4g}", text=spot.cell.text, expected=expected
        )
        self.report(spot, text, fatal=not self.found.head.scanned)
        return False

    def _figures(self, spot: Spot) -> int:
        """The significant figures to which most of a column is printed."""
        texts = (re.split(r"[eE×x]", row[self.found.columns[spot.column]].text)[0] for row in self.found.rows)
        return mode([len(digits) for text in texts if (digits := re.sub(r"\D", "", text).lstrip("0"))] or [1])

    def rate_size(self, column: str, otherwise: str) -> float:
        """The size in FIT of a column's unit: from the manifest, its heading or its caption, else `otherwise`."""
        stated, heading = self.context.binding.unit, self.found.heading(column)
        if stated:
            size = rate_unit(stated)
            if size is None:
                raise self.context.error(
                    say("this is no unit of failure rate; use FIT, 1e-6/h, 1/h or %/1000h"), "unit"
                )
            if rate_unit(heading) not in (None, size):
                self.context.warn(say("the heading {heading} names another unit", heading=heading), "unit")
            return size
        size = rate_unit(heading) or rate_unit(" ".join(self.found.head.above[-1:]))
        named = set() if size else self._units_on_page()
        if size is None and (len(named) > 1 or re.search(r"10|%|ppm", pattern("confidence").sub("", heading))):
            raise self.context.error(
                say("the unit of {heading} is unclear; state it with the key unit", heading=heading), "columns"
            )
        if named:
            size = named.pop()
            text = say(
                "{heading} names no unit: the one in the page's text is taken, {size:g} FIT", heading=heading, size=size
            )
            self.context.warn(text, "columns")
        elif size is None:
            self.context.warn(
                say("{heading} names no unit: {unit} is assumed", heading=heading, unit=otherwise), "columns"
            )
        return size or rate_unit(otherwise) or 1.0

    def _units_on_page(self) -> set[float]:
        """The sizes in FIT of the failure-rate units that the text round the table names."""
        text = " ".join(self.found.surroundings)
        return {size for found in pattern("named_rate").finditer(text) if (size := rate_unit(found[0]))}

    def coefficient(self, spot: Spot, value: Value, scale: float, like: Coefficient) -> Coefficient:
        """The value as a cell of the table that `like` belongs to, with its label and unit."""
        cell, notes = spot.cell, [value.note]
        if cell.marks:
            notes.append(say("printed with the footnote mark {marks}", marks=", ".join(cell.marks)))
        return replace(
            like,
            row_key=spot.row_key,
            column_key=spot.column_key,
            band=spot.band,
            value=float(f"{value.number.value * scale:.12g}"),
            document=self.context.document,
            edition=self.context.edition,
            status=value.status,
            printed_value=value.printed_value,
            note="; ".join(filter(None, notes)) or None,
            seen_in=self.context.document,
            page=cell.page,
            box=cell.box,
            raw_text=cell.raw_text,
        )

    def blank(self, table_id: str, spot: Spot, unit: str) -> Coefficient:
        """A pattern for a cell of one of the document's own tables."""
        name, heading = self.context.document, self.found.heading(spot.column)
        return Coefficient(name, table_id, "", "", math.nan, name, "", spot.label, heading, unit, "extracted")

    def unit_size(self, spot: Spot, unit: str) -> float | None:
        """The size in FIT of the unit that a cell itself carries; None, and a warning, for one that is no rate."""
        size = rate_unit(unit)
        if size is None:
            self.report(spot, say("{text!r} is not a failure rate, and is left out", text=spot.cell.text))
        return size
