"""Makes lines of a table's records, laying parts.csv, the row and the load sheets over what was decoded."""

import difflib
import math
import re
from dataclasses import replace
from operator import itemgetter

from models.line import NON_ELECTRICAL, Line
from models.messages import Problem, say
from sources.bom.classify import Evidence
from sources.bom.columns import TEXT_ROLES
from sources.bom.designators import prefix_of
from sources.bom.fitting import absent_by_note, marked_absent, without_placeholders
from sources.bom.kinds import UNKNOWN_CLASS, stated_kind
from sources.bom.loading import OPERATING, derive_loads
from sources.bom.marks import has_mark, is_mark, says_fitted
from sources.bom.matching import Matcher
from sources.bom.parts import Part, identify
from sources.bom.quantities import parse_quantity
from sources.bom.records import Record, quantity_number
from sources.bom.sheets import Catalog, unclear_flag
from sources.bom.stated import Statement, read_attributes
from sources.bom.tables import Table
from sources.bom.text import part_key, shorten
from sources.vocabulary import load_vocabulary

#: Classes whose value column must hold a number, in relbase's own columns.
_NUMERIC_VALUES = {"resistor", "capacitor", "inductor", "crystal"}
#: Roles of which every column counts; of the others, the first that is not blank.
_JOINED_ROLES = {"description", "note", "category", "name"}


class LineMaker:
    def __init__(self, file: str, table: Table, catalog: Catalog | None, loads: Matcher, left_off: set[str]) -> None:
        self.file, self.sheet, self.layout = file, table.sheet, table.layout
        self.catalog = catalog.statements if catalog else {}
        self.loads, self.left_off = loads, left_off
        roles = self.layout.roles
        self.origin = say("BOM")
        self.kind_column, self.qty_column = self.layout.first("kind"), self.layout.first("qty")
        self.flags = [
            (index, role == "not_fitted") for role in ("fitted", "not_fitted") for index in roles.get(role, ())
        ]
        self.excluded = self.layout.first("excluded")
        self.number_column = self.layout.first("part_number")
        self.marked = roles.get("marks", [])
        columns = [index for role in (*TEXT_ROLES, "note") for index in roles.get(role, ())]
        self.texts = itemgetter(*columns) if columns else lambda cells: ()
        self._read: dict[tuple[object, str, tuple[str, ...]], tuple[Evidence, bool]] = {}

    def lines(self, record: Record) -> list[Line]:
        """One line; or several, where the row's designators differ in class, in being fitted or in their loads."""
        refs, prefixes, _ = record.refs
        key = (self.texts(record.cells), record.heading, prefixes)
        if key not in self._read:
            self._read[key] = self._evidence(record)
        evidence, absent = self._read[key]
        statement = Statement(self.origin, self.file, self.sheet, record.row)
        read_attributes(record.cells, self.layout.attributes, statement)
        if self.kind_column is not None:
            statement.kind = record.cells[self.kind_column]
        if self.layout.own:
            statement.value = evidence.value
        off = self._not_fitted(record, evidence, absent, statement)
        qty = record.qty or len(refs) or int(record.qty != 0)
        if len(prefixes) < 2 and not off and not self.loads.entries:
            lines = [self._line(refs, qty, evidence, prefixes[0] if prefixes else "", statement, ())]
        else:
            lines = self._split(record, qty, evidence, statement, off)
        if self.excluded is not None and says_fitted(record.cells[self.excluded], True) is False:
            for line in lines:
                if line.counts:
                    line.assumptions.append(say("excluded from the BOM but not marked as not fitted, so it is counted"))
        if self.number_column is not None and _is_not_applicable(record.cells[self.number_column]):
            for line in lines:
                if line.counts:
                    line.assumptions.append(say("the part number n/a was read as “none”, not as “not fitted”"))
        if record.qty != len(refs) or record.refs.doubt:
            self._check_quantity(record, lines)
        return lines

    def _evidence(self, record: Record) -> tuple[Evidence, bool]:
        texts = []
        for role in (*TEXT_ROLES, "note"):
            cells = [text for index in self.layout.roles.get(role, ()) if (text := record.cells[index])]
            if len(cells) > 1:
                cells = [text for text in cells if not is_mark("placeholder", text)] or cells
            texts.append("" if not cells else " ".join(dict.fromkeys(cells)) if role in _JOINED_ROLES else cells[0])
        raw = Evidence._make([*texts, record.heading])
        if self.layout.refs_in_notes and record.refs.names:
            raw = raw._replace(note="")
        words = (raw.name, raw.description, raw.category)
        value = raw.value or (raw.name if len(raw.name) < 12 else "")
        absent = marked_absent(value, raw.part_number, words, (*record.refs.prefixes, "")[0])
        absent = absent or any(text and is_mark("not_fitted", text) for text in (raw.supplier_number, raw.footprint))
        absent = absent or any(text and is_mark("not_fitted_code", text) for text in (*words, raw.supplier_number))
        evidence = without_placeholders(raw)
        return evidence._replace(note=raw.note) if raw.note else evidence, absent

    def _not_fitted(self, record: Record, evidence: Evidence, absent: bool, statement: Statement) -> set[str]:
        """Record whether the row is fitted. Where only some of its designators are not, return those."""
        cells, refs = record.cells, record.refs.names
        off = self.left_off.intersection(refs) if self.left_off else set()
        absent = absent or record.left_off or record.qty == 0
        if record.qty is None and self.qty_column is not None and cells[self.qty_column]:
            text = cells[self.qty_column]
            absent = absent or has_mark("not_fitted", text) or is_mark("absent", text)
            absent = absent or (text in ("-", "–", "—") and bool(refs) and not self.layout.own)
        if evidence.note and (named := absent_by_note(evidence.note, refs)) is not None:
            absent = absent or named == refs
            off.update(named)
        absent = absent or any(has_mark("not_fitted", cells[index]) for index in self.layout.roles.get("item", ()))
        for index in self.marked:
            absent = absent or is_mark("not_fitted", cells[index]) or is_mark("not_fitted_code", cells[index])
        for index, inverted in self.flags:
            if text := cells[index]:
                flags = [says_fitted(piece.strip(), inverted) for piece in text.split(",")]
                if len(flags) == len(refs) > 1:
                    off.update(ref for ref, flag in zip(refs, flags, strict=True) if flag is False)
                elif False in flags:
                    absent = True
                elif True not in flags and not is_mark("placeholder", text):
                    problem = statement.problem(unclear_flag(text), self.layout.header[index])
                    statement.errors["fitted"] = problem if self.layout.own else replace(problem, severity="warning")
        statement.fitted = not absent
        return set() if absent else off

    def _split(self, record: Record, qty: int, evidence: Evidence, statement: Statement, off: set[str]) -> list[Line]:
        refs, prefixes, _ = record.refs
        views = _views(evidence, prefixes, as_one=bool(statement.kind) or qty < len(refs))
        found = identify(*views[prefixes[0] if prefixes else ""])
        groups: dict[tuple[tuple[Evidence, str], bool, tuple[int, ...]], list[str]] = {}
        for ref in refs:
            key = (views[prefix_of(ref)], ref in off, self.loads.about(ref, found))
            groups.setdefault(key, []).append(ref)
        if not refs:
            groups[views[""], False, self.loads.about_row(record.row, found)] = []
        lines = []
        # With a quantity that the designators do not explain, the group that no sheet names takes the difference.
        each = qty // len(refs) if refs and qty % len(refs) == 0 else 1
        odd = min(groups, key=lambda key: (bool(key[2]), key[1]))
        spare = qty - each * len(refs)
        counts = {}
        for key in sorted(groups, key=lambda key: key != odd):
            counts[key] = max(0, each * len(groups[key]) + spare)
            spare += each * len(groups[key]) - counts[key]
        for key, members in groups.items():
            (view, prefix), absent, entries = key
            own = replace(statement, fitted=False) if absent else statement
            sheets = tuple(self.loads.entries[number].statement for number in entries)
            lines.append(self._line(tuple(members), counts[key], view, prefix, own, sheets))
        return lines

    def _line(
        self,
        refs: tuple[str, ...],
        qty: int,
        evidence: Evidence,
        prefix: str,
        own: Statement,
        sheets: tuple[Statement, ...],
    ) -> Line:
        statements = [own, *sheets]
        teller = next((s for s in reversed(statements) if s.kind), None) if sheets else own if own.kind else None
        known = teller is None or stated_kind(teller.kind) is not None
        part = identify(evidence, prefix, teller.kind if teller and known else "")
        listed = self.catalog.get(part.part_key)
        identity = part
        if listed:
            statements.insert(0, listed)
            if listed.kind and _may_refine(teller, listed):
                teller, known = listed, stated_kind(listed.kind) is not None
                part = identify(evidence, prefix, listed.kind) if known else part
        kind = part.kind if known else None
        line = Line(self.file, own.row, refs, qty, kind.name if kind else None, part.part_class, bool(own.fitted))
        line.sheet, line.part_number, line.part_key = self.sheet, identity.part_number, identity.part_key
        line.description = part.description
        line.rule = part.rule if teller in (None, own) else say("kind from {origin}", origin=teller.origin)
        errors = self._lay_over(line, part, statements)
        if teller and not known:
            errors["kind"] = teller.problem(_unknown_kind(teller.kind), "kind")
            line.part_class = UNKNOWN_CLASS if line.part_class == NON_ELECTRICAL else line.part_class
        elif not kind and line.counts and not {"rate_per_1e6h", "fit"} & line.attributes.keys():
            message = say("the kind of this part cannot be told from its row; state its kind or its rate")
            line.problems.append(Problem(message, "warning", self.file, own.row, None, self.sheet))
        if errors:
            line.problems += [p if line.counts else replace(p, severity="warning") for p in errors.values()]
        if kind and not OPERATING.isdisjoint(line.attributes):
            derive_loads(line, kind, statements)
        return line

    def _lay_over(self, line: Line, part: Part, statements: list[Statement]) -> dict[str, Problem]:
        """Fill the attributes, from the lowest precedence up. Returns the bad cells that nothing higher replaces."""
        attributes = line.attributes = part.attributes.copy()
        origins = line.origins = part.origins.copy()
        guesses = part.guesses.copy()
        errors: dict[str, Problem] = {}
        for statement in statements:
            values, bad = statement.values, statement.errors
            is_own = statement.origin is self.origin
            if statement.value and part.kind and part.kind.value_unit:
                values, bad = self._with_value(statement, part, is_own)
            elif is_own and part.origins.get("value") == self.origin:
                attributes["value"], origins["value"] = part.attributes["value"], self.origin
            attributes.update(values)
            origins.update(dict.fromkeys(values, statement.origin))
            if guesses or errors:
                for name in values:
                    guesses.pop(name, None)
                    if replaced := errors.pop(name, None):
                        line.problems.append(replace(replaced, severity="warning"))
            if statement.guesses:
                guesses.update(statement.guesses)
            for name, problem in bad.items():
                errors[name] = problem
                for found in (attributes, origins, guesses):
                    found.pop(name, None)
            if statement.fitted is not None and not is_own and (statement is not statements[0] or line.fitted):
                line.fitted = statement.fitted
        line.assumptions = list(guesses.values())
        return errors

    def _with_value(
        self, statement: Statement, part: Part, is_own: bool
    ) -> tuple[dict[str, float | str], dict[str, Problem]]:
        """A statement's values and errors, with its nominal value read in the unit of the part's kind."""
        unit = part.kind.value_unit if part.kind else ""
        try:
            number = parse_quantity(statement.value, unit)
            message = load_vocabulary().attributes["value"].objection(number) if number < 0 else None
        except ValueError:
            if is_own and ("value" in part.attributes or part.part_class not in _NUMERIC_VALUES or not statement.kind):
                return statement.values, statement.errors
            if is_own and part_key(statement.value) == part.part_key:
                return statement.values, statement.errors
            found = shorten(statement.value)
            message = say("{name} must be a number in {unit}, not {value!r}", name="value", unit=unit, value=found)
        if message:
            return statement.values, {**statement.errors, "value": statement.problem(message, "value")}
        if is_own and "value" in part.guesses and number >= 0.01:
            # Nobody means 100 F by a bare 100, so the reading with its recorded guess stays.
            return statement.values, statement.errors
        return {**statement.values, "value": number}, statement.errors

    def _check_quantity(self, record: Record, lines: list[Line]) -> None:
        refs, _, doubt = record.refs
        text = record.cells[self.qty_column] if self.qty_column is not None else ""
        line, column = lines[0], self.layout.title("qty")

        def problem(message: str, error: bool, column: str | None) -> Problem:
            return Problem(message, "error" if error else "warning", self.file, record.row, column, self.sheet)

        if doubt:
            line.problems.append(problem(doubt, False, self.layout.title("ref")))
        if record.qty and record.qty != len(refs) and re.fullmatch(r"\d{1,3},000", text):
            message = say(
                "the quantity {text} can be {qty} or {qty}000; write it without the comma", text=text, qty=record.qty
            )
            line.problems.append(problem(message, True, column))
        elif record.qty and refs and record.qty != len(refs):
            message = say(
                "the quantity is {qty}, but the number of designators is {count}; the quantity is used",
                qty=record.qty,
                count=len(refs),
            )
            line.problems.append(problem(message, False, column))
        elif record.qty is None and text and line.fitted and not (is_mark("placeholder", text) and text[0] not in "#="):
            number = quantity_number(text)
            if line.part_class == NON_ELECTRICAL:
                line.qty = math.ceil(number) if number and 0 < number < 1e9 else line.qty
                return
            message = say("the quantity must be a whole number from 0 to a billion, not {text!r}", text=shorten(text))
            for each in lines:
                each.problems.append(problem(message, True, column))
        elif record.qty is None and not refs:
            line.assumptions.append(say("the row has no quantity and no designator; counted as one part"))


def _views(evidence: Evidence, prefixes: tuple[str, ...], as_one: bool) -> dict[str, tuple[Evidence, str]]:
    """For each prefix of a row, the evidence and the prefix by which its parts are identified."""
    if len(prefixes) < 2 or as_one:
        return dict.fromkeys(prefixes or ("",), (evidence, (*prefixes, "")[0]))
    # A row that lumps unlike parts together lists their values in the same order.
    values = evidence.value.split(", ")
    lumped = len(values) >= len(prefixes) and not (evidence.part_number or evidence.footprint or evidence.description)
    views = {
        prefix: (
            evidence._replace(value=values[place * (len(values) - 1) // (len(prefixes) - 1)]) if lumped else evidence,
            prefix,
        )
        for place, prefix in enumerate(prefixes)
    }
    by_class: dict[str, tuple[Evidence, str]] = {}
    known = [view for view in views.values() if identify(*view).rule] or [views[prefixes[0]]]
    for prefix, view in views.items():
        view = view if view in known else known[0]
        views[prefix] = by_class.setdefault(identify(*view).part_class, view)
    return views if len(by_class) > 1 else dict.fromkeys(prefixes, (evidence, known[0][1]))


def _is_not_applicable(text: str) -> bool:
    return 0 < len(text) < 5 and is_mark("not_applicable", text)


def _may_refine(teller: Statement | None, listed: Statement) -> bool:
    """Whether parts.csv decides the kind: where nothing higher states one, or states only its class."""
    if teller is None:
        return True
    higher, lower = stated_kind(teller.kind), stated_kind(listed.kind)
    return bool(higher and lower and higher[1] is None and higher[0] == lower[0])


def _unknown_kind(text: str) -> str:
    if close := difflib.get_close_matches(text[:60].lower(), load_vocabulary().kinds, 1, 0.7):
        return say("there is no kind {text!r}; did you mean {kind}?", text=shorten(text), kind=close[0])
    return say("there is no kind {text!r}; use one such as resistor.chip or ic.logic", text=shorten(text))
