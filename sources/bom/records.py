"""Tells a table's parts from its headings, frames and footers, and joins the rows of a part that takes several."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from models.messages import InputError, Problem, Severity, say
from sources.bom.columns import TEXT_ROLES
from sources.bom.containers import Row
from sources.bom.designators import Designators, check_count, expand, look_like_designators
from sources.bom.limits import LIMITS
from sources.bom.marks import has_mark, is_mark, mark, starts_with_mark
from sources.bom.quantities import parse_quantity
from sources.bom.tables import Table
from sources.bom.text import fold, shorten
from sources.bom.values import quantities_in
from sources.bom.votes import names_a_group

_NONE = Designators((), ())
#: From this many parts, a quantity that equals their sum is no accident.
_LONG_LIST = 10
_REMARKED = re.compile(r"([^\s,;()]{1,30}) ?\(([^()]{1,30})\)")
_DESIGNATORS_IN_TEXT = re.compile(r"(?<!\w)[^\W\d_]{1,3}\d{1,4}(?:\s?(?:[-–…]|\.\.+)\s?[^\W\d_]{0,3}\d{1,4})?(?!\w)")


@dataclass(slots=True)
class Record:
    """The cells of one part, gathered from one row or several."""

    row: int
    cells: list[str]
    refs: Designators
    #: None where the cell is blank or holds no count.
    qty: int | None
    heading: str = ""
    #: Whether it stands under a heading such as "Do not install".
    left_off: bool = False


@dataclass
class Gatherer:
    """Walks through the tables of one file. A heading holds from one page to the next."""

    file: str
    problems: list[Problem] = field(default_factory=list)
    #: Designators that a remark outside their rows calls not fitted.
    left_off: set[str] = field(default_factory=set)
    _heading: str = ""
    _header: list[str] = field(default_factory=list)
    _designators: int = 0
    #: Whether the last row ordered the parts below it left off, which then holds for the next table.
    _just_left_off: bool = False
    #: The last part of the page before, which can run on, and that page's header.
    _unfinished: tuple[Record, list[str]] | None = None

    def gather(self, table: Table) -> list[Record]:
        layout = self._layout = table.layout
        self._table = table
        self._ref, self._qty, self._item = layout.first("ref"), layout.first("qty"), layout.first("item")
        self._texts = [index for role in ("kind", *TEXT_ROLES) for index in layout.roles.get(role, ())]
        self._aside = {index for role in ("ignored", "unknown", "note") for index in layout.roles.get(role, ())}
        if any(layout.header):
            placed = {index for columns in layout.roles.values() for index in columns}
            self._aside.update(i for i, text in enumerate(layout.header) if not text and i not in placed)
        self._records: list[Record] = []
        self._skipped: list[int] = []
        self._total = 0
        #: The text of the rows since the last part.
        self._remarks = ""
        self._open = self._in_title_block = False
        if list(filter(None, layout.header)) != self._header:
            self._heading, self._header, self._unfinished = "", list(filter(None, layout.header)), None
        if self._unfinished:
            last, header = self._unfinished
            self._records, self._open = [replace(last, cells=_moved(last.cells, header, layout.header))], True
        title = " ".join(filter(None, table.preamble[-1].cells)) if table.preamble else ""
        self._left_off = starts_with_mark("not_fitted", table.sheet or "") or self._just_left_off
        if starts_with_mark("heading", title) and names_a_group(title):
            self._heading = title
        for row in table.rows:
            self._just_left_off = False
            try:
                self._read(row)
            except InputError as error:
                raise InputError(str(error), self.file, row.number, layout.title("ref"), table.sheet) from None
        if self._skipped:
            rows = ", ".join(map(str, self._skipped[:20])) + ("…" if len(self._skipped) > 20 else "")
            self._report(say("rows that are no parts were passed over: {rows}", rows=rows), "info", None)
        return self._end_page()

    def _end_page(self) -> list[Record]:
        """The page's own records. What it added to the last part of the page before goes back there."""
        header = self._layout.header
        if self._unfinished:
            (last, earlier), joined = self._unfinished, self._records.pop(0)
            if joined.cells != _moved(last.cells, earlier, header):
                last.cells, last.refs, last.qty = _moved(joined.cells, header, earlier), joined.refs, joined.qty
        runs_on = self._open and self._records and self._header and "name" in self._layout.roles
        self._unfinished = (self._records[-1], header) if runs_on else None
        return self._records

    def _report(self, message: str, severity: Severity, row: int | None) -> None:
        self.problems.append(Problem(message, severity, self.file, row, None, self._table.sheet))

    def _read(self, row: Row) -> None:
        cells = row.cells
        ref_text = cells[self._ref] if self._ref is not None else ""
        qty_text = cells[self._qty] if self._qty is not None else ""
        numbered = bool(ref_text) and _are_numbered(ref_text)
        if not numbered:
            if self._is_frame(row, qty_text):
                return
            qty_text = cells[self._qty] if self._qty is not None else ""
            ref_text = cells[self._ref] if self._ref is not None and not self._layout.refs_in_notes else ""
        self._in_title_block = False
        qty = piece_count(qty_text) if qty_text else None
        refs = expand(ref_text, qty) if ref_text else _NONE
        if "(" in ref_text:
            for before, remark in _REMARKED.findall(ref_text[:5000]):
                if has_mark("not_fitted", remark) or is_mark("absent", remark):
                    self.left_off.update(expand(before).names)
        self._designators += len(refs.names)
        check_count(self._designators)
        uncounted = not qty_text or (qty is None and sum(map(bool, cells)) == 1)
        if not numbered and not uncounted and self._is_document(cells):
            self._skipped.append(row.number)
            return
        if not numbered and uncounted and self._is_remark(row, refs):
            self._remarks = f"{self._remarks[-500:]} {' '.join(filter(None, cells))}"
            return
        self._remarks = ""
        if not numbered and qty and self._is_statistic(cells, refs, qty):
            return self._leave_out(row)
        if self._open and qty and self._offers_another(self._records[-1], cells, refs, qty):
            self._skipped.append(row.number)
        elif self._open and self._continues(self._records[-1], cells, refs, qty, qty_text):
            self._join(self._records[-1], cells, refs, qty)
        elif not refs.names and self._is_title(cells):
            self._skipped.append(row.number)
        elif refs.names or self._has_text(cells) or (qty_text and self._has_drawing(cells)):
            self._records.append(Record(row.number, cells, refs, qty, self._heading, self._left_off))
            self._open = True
            self._total += qty or 0
        elif qty in (0, self._total):
            self._skipped.append(row.number)
        else:
            self._leave_out(row)

    def _has_text(self, cells: list[str]) -> bool:
        return any(cells[index] for index in self._texts)

    def _is_statistic(self, cells: list[str], refs: Designators, qty: int) -> bool:
        """A total under any name, or a figure such as "Solder joints | 612" below a list by designators."""
        if len(self._records) < _LONG_LIST or not self._records[-1].refs.names:
            return False
        if self._item is not None and cells[self._item].isdigit():
            return False
        if qty == self._total:
            return True
        words = refs.names and not any(map(str.isdigit, "".join(refs.names)))
        named_parts = qty == len(refs.names) and " " not in "".join(refs.names)
        return bool(words and self._texts and not named_parts and not self._has_text(cells))

    def _is_document(self, cells: list[str]) -> bool:
        """In a specification a drawing can have a quantity, but never an item number."""
        if self._item is None or cells[self._item]:
            return False
        return self._has_drawing(cells) and has_mark("documents", self._heading)

    def _has_drawing(self, cells: list[str]) -> bool:
        return any(cells[index] for index in self._layout.roles.get("drawing", ()))

    def _is_frame(self, row: Row, qty_text: str) -> bool:
        """Whether a row without designators belongs to a page's frame, title block or footer. Blanks margin words."""
        cells = row.cells
        kind = self._layout.first("kind")
        if kind is not None and cells[kind] and not starts_with_mark("footer", cells[kind]):
            return False
        for index, text in enumerate(cells):
            if text and (is_mark("rule", text) or (not text.isascii() and is_mark("margin", text))):
                cells[index] = ""
        filled = [text for text in cells if text]
        if not filled:
            return True
        itemised = self._item is not None and cells[self._item].isdigit() and self._has_text(cells) and bool(qty_text)
        if itemised:
            return False
        if any(not text.isascii() and starts_with_mark("title_block", text) for text in filled):
            self._in_title_block = True
        elif self._in_title_block:
            self._in_title_block = not starts_with_mark("heading", filled[0]) and not (
                self._ref is None and qty_text and self._has_text(cells)
            )
        footer = starts_with_mark("footer", filled[0]) and not has_mark("not_fitted", " ".join(filled))
        footer = footer or (len(filled) == 2 and filled[0] == qty_text and is_mark("total", filled[1]))
        if footer and len(filled) == 1 and names_a_group(filled[0]):
            return False
        if footer or self._in_title_block:
            if len(filled) > 1 or not filled[0].endswith(":"):
                self._skipped.append(row.number)
            self._open = self._open and not footer
            return True
        return False

    def _is_remark(self, row: Row, refs: Designators) -> bool:
        """Deal with a row that has neither numbered designators nor a quantity. False where it is a part after all."""
        cells, roles = row.cells, self._layout.roles
        itemised = self._item is not None and cells[self._item].isdigit()
        filled = [index for index, text in enumerate(cells) if text and not (itemised and index == self._item)]
        # Prices and notes can run down a sheet's whole length, past its headings too.
        filled = [index for index in filled if index not in self._aside] or filled
        text = " ".join(cells[index] for index in filled)
        alone = len({cells[index] for index in filled}) == 1
        only_notes = set(filled) <= {*roles.get("note", ()), *roles.get("ignored", ())}
        if not filled:
            return True
        if any(cells[index] for index in roles.get("kind", ())) or (refs.names and not alone):
            return False
        if alone and has_mark("not_fitted", text) and not itemised and self._reads_as_order(row, text, only_notes):
            return True
        if alone and text[0].islower() and self._heading and self._remarks.endswith(self._heading):
            self._heading += f" {text}"
        elif alone and not only_notes and self._is_heading(text, filled[0], itemised):
            self._heading, self._left_off, self._open = cells[filled[0]], False, False
            if not starts_with_mark("heading", text) and row is not self._table.rows[-1]:
                message = say("the row was read as a heading and is not counted: {text!r}", text=shorten(text))
                self._report(message, "warning", row.number)
        elif has_mark("documents", self._heading) or (
            self._open and not itemised and self._is_second_source(filled, text)
        ):
            self._skipped.append(row.number)
        elif self._has_text(cells) and (itemised or (self._qty is None and (self._ref is None or not alone))):
            return False
        elif self._open and self._is_wrapped(filled):
            self._join(self._records[-1], cells, _NONE, None)
        elif alone and refs.names and len(cells) == 1:
            return False
        elif alone and has_mark("standard", text) and not quantities_in(text):
            self._skipped.append(row.number)
        else:
            self._leave_out(row)
        return True

    def _reads_as_order(self, row: Row, text: str, only_notes: bool) -> bool:
        """Act on a lone remark that some parts are not fitted. False where it only ends the note of the part above."""
        if not has_mark("not_fitted", mark("condition").split(fold(text))[0]):
            return False
        if named := designators_in(text) or (text[0].islower() and designators_in(self._remarks)):
            self.left_off.update(named)
        elif self._open and not has_mark("below", text) and (only_notes or not text.isascii()):
            return False
        else:
            self._left_off = self._just_left_off = True
            self._heading, self._open = "", False
            self._report(say("the parts below this row are taken as not fitted"), "info", row.number)
        return True

    def _is_heading(self, text: str, column: int, itemised: bool) -> bool:
        if starts_with_mark("heading", text):
            return True
        if itemised or (self._ref is None and self._qty is None):
            return False
        if column in (self._ref, self._qty, self._item) and not self._layout.refs_in_notes and self._texts:
            return not any(map(str.isdigit, text))
        unfinished = self._open and self._qty is not None and not self._records[-1].cells[self._qty]
        return (
            names_a_group(text)
            and not unfinished
            and (text[0].isupper() or column not in self._texts or not self._open)
        )

    def _is_second_source(self, filled: list[int], text: str) -> bool:
        roles = self._layout.roles
        sourcing = {i for role in ("part_number", "supplier_number", "ignored", "unknown") for i in roles.get(role, ())}
        listed = self._ref is not None or self._qty is not None
        return has_mark("alternative", text) or (listed and set(filled) <= sourcing)

    def _is_wrapped(self, filled: list[int]) -> bool:
        """Whether the row has text only where a long name or note runs on."""
        roles = self._layout.roles
        wrapping = {i for role in ("name", "note", "drawing", "ignored") for i in roles.get(role, ())}
        above = self._records[-1]
        if self._qty is not None and not above.cells[self._qty] and self._table.rows[0].cells[self._qty]:
            wrapping.update(self._texts)
        return set(filled) <= wrapping

    def _leave_out(self, row: Row) -> None:
        text = shorten(" ".join(filter(None, row.cells)))
        self._report(
            say("the row was not read as a part and is not counted: {text!r}", text=text), "warning", row.number
        )
        self._open = False

    def _offers_another(self, above: Record, cells: list[str], refs: Designators, qty: int) -> bool:
        """Whether a row is a second source that repeats the quantity of the part above, and maybe its designators."""
        if qty != above.qty or not above.refs.names or refs.names not in ((), above.refs.names):
            return False
        item = cells[self._item] if self._item is not None else ""
        same_item = self._item is not None and item == above.cells[self._item] != ""
        if refs.names:
            return (same_item and cells != above.cells) or has_mark("alternative", " ".join(cells))
        filled = [index for index, text in enumerate(cells) if text and index not in (self._qty, self._item)]
        if not filled or (item and not same_item):
            return False
        numbers = {*self._layout.roles.get("part_number", ()), *self._layout.roles.get("supplier_number", ())}
        described = [index for index in self._texts if index not in numbers and above.cells[index]]
        unnamed = bool(described and numbers.intersection(filled)) and set(filled) <= numbers | self._aside
        return unnamed or starts_with_mark("alternative", cells[filled[0]])

    def _is_title(self, cells: list[str]) -> bool:
        """The document's number in a title block that has lost its other words, beside the number of the page."""
        name = self._layout.first("name")
        plain_list = self._ref is not None and not self._layout.refs_in_notes
        return plain_list and name is not None and is_mark("drawing_number", cells[name])

    def _continues(self, above: Record, cells: list[str], refs: Designators, qty: int | None, qty_text: str) -> bool:
        if above.qty is not None and qty_text:
            return False
        if self._item is not None and cells[self._item] and above.cells[self._item]:
            return False
        together = len(above.refs.names) + len(refs.names)
        alike = refs.prefixes[:1] == above.refs.prefixes[-1:]
        runs_on = self._ref is not None and above.cells[self._ref].endswith((",", ";", "-", "…", ".."))
        if above.qty is not None:
            bare = not self._has_text(cells)
            if together > above.qty:
                return alike and bare and self._ref is not None and not cells[self._ref].endswith(",")
            return bool(refs.names) and (alike or runs_on or bare)
        if self._qty is not None and above.cells[self._qty]:
            return False
        if qty is not None and not (refs.names and above.refs.names):
            return qty == together or not above.refs.names or (not refs.names and self._ends_a_name(cells))
        if qty is not None and alike and qty == together:
            return True
        awaits_count = qty is None and self._qty is not None
        return runs_on and (awaits_count or not (self._has_text(cells) and self._has_text(above.cells)))

    def _ends_a_name(self, cells: list[str]) -> bool:
        """Whether a row has only text that names no part of its own, such as a ТУ number."""
        name = self._layout.first("name")
        return name is not None and bool(cells[name]) and not names_a_group(cells[name].split()[0])

    def _join(self, above: Record, cells: list[str], refs: Designators, qty: int | None) -> None:
        broken_range = self._ref is not None and above.cells[self._ref].endswith(("-", "…", ".."))
        for index, text in enumerate(cells):
            if text and text != above.cells[index] and len(above.cells[index]) < 100_000:
                above.cells[index] = f"{above.cells[index]} {text}".strip()
        above.qty = above.qty if qty is None else qty
        self._total += qty or 0
        if self._ref is not None and refs.names and broken_range:
            above.refs = expand(above.cells[self._ref], above.qty)
        elif refs.names:
            names, prefixes, doubt = above.refs
            above.refs = Designators(
                names + refs.names, tuple(dict.fromkeys(prefixes + refs.prefixes)), doubt or refs.doubt
            )


def _moved(cells: list[str], header: list[str], other: list[str]) -> list[str]:
    """A row under another header that has the same titles, but maybe other gaps between them."""
    if header == other:
        return cells.copy()
    titled = (cell for cell, title in zip(cells, header, strict=True) if title)
    return [next(titled) if title else "" for title in other]


@lru_cache(maxsize=16384)
def _are_numbered(text: str) -> bool:
    return (
        look_like_designators(text)
        and not (text[-1].isdigit() and starts_with_mark("title_block", text))
        and not (" " in text and starts_with_mark("footer", text))
        and not text.lower().startswith("page")
    )


@lru_cache(maxsize=1024)
def piece_count(text: str) -> int | None:
    """The count in a quantity cell, or None where it holds no whole number from 0 up."""
    number = quantity_number(text)
    return int(number) if number is not None and 0 <= number <= LIMITS.quantity and number == int(number) else None


def quantity_number(text: str) -> float | None:
    found = mark("piece_count").fullmatch(fold(text[:40]))
    try:
        return parse_quantity(found[1] if found else text, "") if found or "e" in text.lower() else None
    except ValueError:
        return None


def designators_in(text: str) -> list[str]:
    return [name for found in _DESIGNATORS_IN_TEXT.findall(text[:2000]) for name in expand(found).names]
