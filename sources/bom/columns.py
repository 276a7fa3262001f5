"""Decides what each column of a table holds, from its header and its content."""

import difflib
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from models.messages import InputError, say
from sources.bom.containers import Row
from sources.bom.designators import expand, look_like_designators, prefix_of
from sources.bom.headers import Meaning, header_key, meaning_of
from sources.bom.kinds import stated_kind
from sources.bom.marks import has_mark, is_mark, says_fitted
from sources.bom.quantities import parse_quantity
from sources.bom.stated import AttributeColumn
from sources.bom.votes import known_prefix, names_a_group
from sources.vocabulary import load_vocabulary

#: The roles whose cells say what a part is, in the order of the fields of `Evidence`.
TEXT_ROLES = ("value", "name", "description", "part_number", "footprint", "library", "category", "supplier_number")
#: The names that device.yaml can map, beside the attributes.
MAPPABLE = ("ref", "qty", "kind", "fitted", "not_fitted", "note", "ignored", *TEXT_ROLES)
_OWN_HEADERS = {"ref", "qty", "kind", "part_number", "fitted", "description", "note", "notes", "name"}
_RATED = {"voltage": "rated_voltage", "power": "rated_power", "current": "rated_current"}
_SAMPLE_ROWS = 80
_LONG_CHECKLIST = 10
_DECIMAL = re.compile(r"-?(?:0([.,])\d+|\d+([.,])(?:\d\d?|\d{4,}))")


@dataclass
class Layout:
    header: list[str]
    #: The columns of each role, the most trusted first.
    roles: dict[str, list[int]] = field(default_factory=dict)
    attributes: list[AttributeColumn] = field(default_factory=list)
    #: Whether the table is written in relbase's own columns, rather than exported from elsewhere.
    own: bool = False
    #: Whether the designators stand among the notes, as in a ГОСТ specification.
    refs_in_notes: bool = False
    #: Whether a header names the designators, which otherwise only the content suggests.
    refs_named: bool = False
    #: Warnings, each with its column.
    doubts: list[tuple[str, str]] = field(default_factory=list)

    def first(self, role: str) -> int | None:
        return self.roles[role][0] if role in self.roles else None

    def title(self, role: str) -> str | None:
        index = self.first(role)
        return None if index is None else self.header[index] or str(index + 1)


def lay_out(header: list[str], rows: list[Row], mapped: Mapping[int, str], loads: bool = False) -> Layout:
    """The layout of a table. `mapped` gives the columns whose meaning the user has stated."""
    return _Judge(header, rows, mapped, loads).layout


class _Judge:
    def __init__(self, header: list[str], rows: list[Row], mapped: Mapping[int, str], loads: bool) -> None:
        self.layout = Layout(header)
        self.loads = loads
        self.rows = rows[:: len(rows) // _SAMPLE_ROWS + 1]
        self.all_rows = rows
        self.free = {index: meaning_of(text, loads) or Meaning() for index, text in enumerate(header)}
        self.meanings = list(self.free.values())
        self.layout.own = loads or self._is_own()
        for index, name in mapped.items():
            if name in MAPPABLE:
                self._give(index, name)
            else:
                self.layout.attributes.append(self._column(index, name))
                del self.free[index]
        self.taken = set(mapped.values())
        self._find_designators()
        self._find_quantity()
        for index in sorted(self.free, key=lambda index: self.free[index].rank):
            self._place(index)
        if loads:
            self._warn_of_unknown_columns()
        else:
            self._use_unknown_columns()
        self.layout.attributes.sort(key=lambda column: (not column.strict, bool(column.guess)))
        self._find_decimal_mark()

    def _give(self, index: int, role: str) -> None:
        self.layout.roles.setdefault(role, []).append(index)
        self.free.pop(index, None)

    def _cells(self, index: int) -> list[str]:
        cells = [text for row in self.rows if (text := row.cells[index])]
        return cells or [text for row in self.all_rows if (text := row.cells[index])][:_SAMPLE_ROWS]

    def _share(self, index: int, test: Callable[[str], object]) -> float:
        cells = self._cells(index)
        return sum(1 for text in cells if test(text)) / len(cells) if cells else 0

    def _is_own(self) -> bool:
        attributes = load_vocabulary().attributes
        names = [text.lower().replace(" ", "_") for text in self.layout.header]
        known = [name for name, meaning in zip(names, self.free.values(), strict=True) if meaning != Meaning()]
        telling = "kind" in names or any(meaning.use == "own" for meaning in self.free.values())
        return telling and all(name in _OWN_HEADERS or name in attributes for name in known)

    def _find_designators(self) -> None:
        named = [self.layout.header[index] for index, meaning in self.free.items() if "ref" in meaning.roles]
        self.layout.refs_named = "ref" in self.taken or not all(is_mark("place_header", text) for text in named)
        if "ref" in self.taken:
            return
        scores = {}
        for index, meaning in self.free.items():
            if "ref" in meaning.roles:
                if self.layout.header[index].lower() == "ref" and self.layout.own:
                    return self._give(index, "ref")
                share = self._share(index, look_like_designators)
                # In French, Spanish and many shops' carts a "reference" is a part number.
                sure = has_mark("designator_header", self.layout.header[index])
                if sure or share >= 0.3 or self._share(index, _looks_like_part_number) < 0.4:
                    scores[index] = 1.0 + share - meaning.rank / 10_000
            elif "maybe_ref" in meaning.roles or "note" in meaning.roles or meaning == Meaning():
                share = self._share(index, are_known_designators)
                needed = 0.3 if "maybe_ref" in meaning.roles else 0.4 if meaning.roles else 0.6
                cells = self._cells(index)
                if share >= needed and len(set(cells)) > 0.45 * len(cells):
                    scores[index] = share + (0.7 if "maybe_ref" in meaning.roles else 0) - index / 1000
            if scores.get(index, 0) > 1.8:
                break
        if scores:
            best = max(scores, key=scores.__getitem__)
            self.layout.refs_in_notes = "note" in self.free[best].roles
            if self.layout.refs_in_notes:
                self._give(best, "note")
            self._give(best, "ref")

    def _find_quantity(self) -> None:
        if "qty" in self.taken or self.loads:
            return
        named = [index for index, meaning in self.free.items() if "qty" in meaning.roles]
        if len(named) > 1:
            named.sort(key=lambda i: (not self._cells(i), -round(self._agreement(i), 1), self.free[i].rank))
        elif not named:
            unnamed = [i for i, meaning in self.free.items() if meaning.roles in ((), ("item",)) and not meaning.use]
            named = [index for index in unnamed if self._agreement(index) > 0.8]
        for place, index in enumerate(named):
            self._give(index, "ignored" if place else "qty")

    def _agreement(self, index: int) -> float:
        """The share of rows in which the column is the number of designators."""
        ref = self.layout.first("ref")
        pairs = [(row.cells[ref], row.cells[index]) for row in self.rows if ref is not None and row.cells[index]]
        try:
            agreeing = sum(1 for refs, text in pairs if text.isdigit() and text == str(len(expand(refs).names)))
        except InputError:  # reported when its row is read
            return 0
        return agreeing / len(pairs) if pairs else 0

    def _place(self, index: int) -> None:
        meaning = self.free[index]
        roles = [role for role in meaning.roles if role not in ("maybe_ref", "qty")]
        if meaning.attribute not in (None, "value") and meaning.attribute not in self.taken:
            if "fitted" in roles and not self.layout.own and self._share(index, _is_flag_word) > 0.5:
                return self._give(index, "fitted")
            if self._place_attribute(index, meaning):
                return self._give(index, "attribute")
        for role in roles:
            if role not in self.taken and (settled := self._settle(index, role, last=role == roles[-1])):
                return self._give(index, settled)

    def _settle(self, index: int, role: str, last: bool) -> str | None:
        """The role that a column takes, given one that its header suggests. None to try the next."""
        if role == "ref":
            return "part_number" if self._share(index, look_like_designators) < 0.3 and not self.loads else "ignored"
        if role == "item":
            if self._share(
                index, lambda text: _is_number(text) or not any(map(str.isalpha, text))
            ) > 0.5 or not self._cells(index):
                return role
            return None if not last else "ignored"
        if role == "kind":
            ours = self.layout.header[index] == "kind" or self._share(index, lambda t: "." in t and stated_kind(t))
            return role if ours or self.layout.own else "category"
        if role == "fitted" and self.layout.header[index].lower() != "fitted":
            cells = self._cells(index)
            if len(cells) == len(self.rows) >= _LONG_CHECKLIST and all(is_mark("unticked", text) for text in cells):
                message = say("no box of the column is ticked, so it was taken for a checklist and not used")
                self.layout.doubts.append((message, self.layout.header[index]))
                return "ignored"
            return role if self._share(index, lambda text: says_fitted(text) is not None) > 0.5 else "note"
        if role == "value" and "value" in self.layout.roles:
            # Beside a Value column, Comment is a note, Part is the library's symbol, and Designation says what it is.
            header = header_key(self.layout.header[index])
            if header == "comment" and len(self._cells(index)) > 0.8 * len(self.rows):
                # Altium and EasyEDA fill it for every part, and leave Value blank where there is no number.
                self._give(index, "note")
                return role
            return {"comment": "note", "part": "library", "designation": "description"}.get(header, role)
        if role == "drawing" and not any({"name", "value"} & set(other.roles) for other in self.meanings):
            return "value"  # pcbnew's Russian for both Designator and Designation
        if role == "name" and "ref" not in self.layout.roles and self._share(index, _is_number) > 0.5:
            return "item"
        return role

    def _column(self, index: int, name: str, strict: bool = True) -> AttributeColumn:
        attribute, unit = load_vocabulary().attributes[name], self.free[index].unit
        try:
            parse_quantity(f"1 {unit}", attribute.unit)
        except ValueError:
            unit = ""
        return AttributeColumn(index, self.layout.header[index], attribute, strict, unit)

    def _place_attribute(self, index: int, meaning: Meaning) -> bool:
        name, header = meaning.attribute or "", self.layout.header[index]
        column = self._column(index, name, strict=meaning.use != "lenient")
        if name == "package" and not self.loads:
            if self._share(index, column.accepts) <= 0.5 and (not self.layout.own or self._share(index, _has_digit)):
                column.strict = False
                self._give(index, "footprint")
        elif name == "case" and not self.loads:
            self._give(index, "footprint")
            if not self.layout.own:
                return False
        elif meaning.use == "shared" and not self.layout.own:
            if name in _RATED and not self._has_higher_rating(column):
                column = self._column(index, _RATED[name], strict=False)
                column.guess = say(
                    "the column {column} was read as the part's rating, not as its operating value", column=header
                )
            elif name not in _RATED and not self._is_ours(column):
                return False
        elif meaning.use == "own" and name in _RATED.values() and "_" not in header:
            column.strict = self.layout.own
        if name == "mounting" and not self.loads:
            self._give(index, "category")
        self.layout.attributes.append(column)
        return True

    def _has_higher_rating(self, column: AttributeColumn) -> bool:
        """Whether another column gives the rating, so that this one is the operating value."""
        rated_name = _RATED[column.attribute.name]
        for index, header in enumerate(self.layout.header):
            meaning = meaning_of(header)
            if meaning and meaning.attribute == rated_name:
                if header.lower() == rated_name:
                    return True
                rated = AttributeColumn(index, header, load_vocabulary().attributes[rated_name])
                pairs = [(row.cells[column.index], row.cells[index]) for row in self.rows]
                lower = [
                    float(column.read(ours) or 0) < float(rated.read(theirs) or 0)
                    for ours, theirs in pairs
                    if column.accepts(ours) and rated.accepts(theirs)
                ]
                return sum(lower) > len(lower) / 2
        return False

    def _is_ours(self, column: AttributeColumn) -> bool:
        """Whether a column of a CAD export that shares an attribute's name holds that attribute."""
        index, name = column.index, column.attribute.name
        spelled_as_ours = column.header == name
        if name in ("method", "environment", "quality"):
            added = spelled_as_ours and not "".join(self.layout.header).islower()
            return added or self._share(index, lambda text: is_mark(name, text)) > 0.5
        if name == "temperature":
            if self._share(index, lambda text: has_mark("temperature_rating", text)) > (0.5 if spelled_as_ours else 0):
                return False
            if not spelled_as_ours and self._share(index, lambda text: is_mark("usual_top_temperature", text)) == 1:
                message = say("the column seems to hold ratings and was not used; map it in device.yaml if it does not")
                self.layout.doubts.append((message, column.header))
                return False
            return spelled_as_ours or self._share(index, _has_digit) > 0.5
        if not spelled_as_ours and not is_mark("plain_parameter", name):
            # A library's Length is that of the body, and its Elements are the amplifiers in a package.
            if self._share(index, column.accepts) > 0.5:
                message = say("the column was not used; name it {name} if it holds that attribute", name=name)
                self.layout.doubts.append((message, column.header))
            return False
        column.strict = (spelled_as_ours or name == "stress") and self._share(
            index, _is_number if column.attribute.numeric else column.accepts
        ) > 0.5
        return True

    def _use_unknown_columns(self) -> None:
        roles = self.layout.roles
        described = any(role in roles for role in ("kind", *TEXT_ROLES[:4]))
        for index, meaning in list(self.free.items()):
            header = self.layout.header[index]
            if meaning.attribute or meaning.roles not in ((), ("maybe_ref",)):
                continue
            if "_" in header or self.layout.own:
                self._warn_of_typo(header)
            if not described and (header or not any(self.layout.header)) and self._share(index, _is_number) < 0.8:
                self._give(index, "description" if "value" in roles else "value")
            elif header and not self.layout.own and self._share(index, names_a_group) > 0.5:
                self._give(index, "category")
            elif header:
                self._give(index, "unknown")
        marked = [index for index in roles.get("unknown", ()) if self._has_not_fitted_marks(index)]
        if {"fitted", "not_fitted"} & self.taken:
            return
        if len(marked) == 1:
            roles["marks"] = marked
        elif marked:
            message = say(
                "the columns {columns} mark parts as not fitted, perhaps for different variants, and were not used; "
                "map one of them to not_fitted in device.yaml",
                columns=", ".join(self.layout.header[index] for index in marked),
            )
            self.layout.doubts.append((message, ""))

    def _has_not_fitted_marks(self, index: int) -> bool:
        cells = {row.cells[index] for row in self.all_rows}
        return any(
            1 < len(text) < 20 and (is_mark("not_fitted", text) or is_mark("not_fitted_code", text)) for text in cells
        )

    def _warn_of_unknown_columns(self) -> None:
        for index, meaning in self.free.items():
            header = self.layout.header[index]
            if header and meaning == Meaning() and self._cells(index) and not self._warn_of_typo(header):
                self.layout.doubts.append((say("the column is not known and was not used"), header))

    def _warn_of_typo(self, header: str) -> bool:
        names = [*load_vocabulary().attributes, *MAPPABLE]
        if close := difflib.get_close_matches(header.lower(), names, 1, 0.85):
            message = say("the column is not known and was not used; did you mean {name}?", name=close[0])
            self.layout.doubts.append((message, header))
        return bool(close)

    def _find_decimal_mark(self) -> None:
        numeric = [column for column in self.layout.attributes if column.attribute.type == "number"]
        cells = {row.cells[column.index] for column in numeric for row in self.rows[:40]}
        marks = {found[1] or found[2] for found in map(_DECIMAL.fullmatch, cells) if found}
        for column in numeric:
            column.decimal_mark = "".join(marks) if len(marks) == 1 else ""


def are_known_designators(text: str) -> bool:
    return look_like_designators(text) and not text[0].isdigit() and known_prefix(prefix_of(text.upper()))


def _looks_like_part_number(text: str) -> bool:
    return bool(re.search(r"\d{4}|\d[^\W\d]+\d|^\d", text)) and not re.match(r"[^\W\d]{1,2}\d+(?:$|[-, ])", text)


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _is_number(text: str) -> bool:
    return re.fullmatch(r"[-+]?[\d.,\s]+(?:%|[eE][-+]\d+)?", text) is not None


def _is_flag_word(text: str) -> bool:
    return says_fitted(text) is not None
