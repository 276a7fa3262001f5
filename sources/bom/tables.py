"""Finds the tables in a file's sheets: their headers, and the rows under each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from models.messages import InputError, say
from sources.bom.blocks import name_variants, stack_headed, stack_unheaded
from sources.bom.columns import MAPPABLE, TEXT_ROLES, Layout, are_known_designators, lay_out
from sources.bom.containers import Row, Sheet
from sources.bom.designators import look_like_designators
from sources.bom.headers import header_key, meaning_of
from sources.bom.marks import is_mark, starts_with_mark
from sources.bom.quantities import parse_quantity
from sources.vocabulary import load_vocabulary

#: How many rows from the top of a sheet the first header is looked for.
_HEADER_DEPTH = 100
_KEY_ROLES = {"ref", "maybe_ref", "qty", "kind", "part_number", "value", "name", "description"}


@dataclass
class Table:
    sheet: str | None
    #: None where the table has no header of its own.
    header_row: int | None
    layout: Layout
    rows: list[Row]
    #: The rows of the sheet above its first header.
    preamble: list[Row]


def find_tables(
    sheet: Sheet, columns: Mapping[str, str], loads: bool = False, previous: Table | None = None
) -> list[Table]:
    """The tables of a sheet. `columns` maps our names to headers, where the user has stated them."""
    wanted = {header_key(str(text)): name for name, text in columns.items()}
    rows = sheet.rows
    starts = list(_header_positions(rows, wanted, loads))
    tables: list[Table] = []
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=False):
        header, body = _whole_header(rows[start].cells, rows[start + 1 : end], loads)
        header, body = stack_headed(header, body)
        variants = name_variants(header, body)
        _close_gaps(header, body)
        mapped = {
            index: wanted[key] for index, text in enumerate(header) if wanted and (key := header_key(text)) in wanted
        }
        if not header[-1]:
            _gather_spilled_designators(header, body)
        body, others = _without_other_tables(header, body, sheet.marked_headers)
        layout = lay_out(header, body, mapped, loads)
        if variants and "qty" not in columns:
            message = say(
                "the list has variants, and the basic one is counted; "
                "for another, map qty to one of {names} in device.yaml",
                names=", ".join(variants),
            )
            layout.doubts.append((message, ""))
        for row in others:
            message = say("the table that starts in row {row} does not seem to list parts and was not counted", row=row)
            layout.doubts.append((message, ""))
        if loads or (body and _lists_parts(layout)):
            tables.append(Table(sheet.name, rows[start].number, layout, body, [] if tables else rows[:start]))
    if not loads:
        above = rows[: starts[0]] if tables else rows
        if unheaded := _without_header(sheet.name, above, previous, guess=not wanted):
            tables.insert(0, unheaded)
    return tables


def _without_other_tables(header: list[str], body: list[Row], marked: frozenset[int]) -> tuple[list[Row], list[int]]:
    """The rows that are left, and where each table starts that has an unknown header and does not carry on the list."""
    if not marked:
        return body, []
    roles = [meaning.roles if (meaning := meaning_of(text)) else () for text in header]
    checks = [(index, _starts_with_digit) for index, each in enumerate(roles) if "qty" in each][:1]
    checks += [(index, are_known_designators) for index, each in enumerate(roles) if "ref" in each][:1]
    starts = [place for place, row in enumerate(body) if row.number in marked]
    kept, others = body[: starts[0]] if starts else body, []
    for start, end in pairwise([*starts, len(body)]):
        rows = [row for row in body[start:end] if any(row.cells[1:])]
        if checks and all(sum(fits(row.cells[index]) for row in rows) >= len(rows) / 2 for index, fits in checks):
            kept += body[start:end]
        else:
            others.append(body[start].number)
    return kept, others


def _starts_with_digit(text: str) -> bool:
    return text[:1].isdigit()


def _without_header(sheet: str | None, rows: list[Row], previous: Table | None, guess: bool) -> Table | None:
    """Rows under no header: the next page of the previous table, or a list whose content must tell its columns."""
    if previous and rows and len(previous.layout.header) - 1 <= len(rows[0].cells) <= len(previous.layout.header):
        ref = previous.layout.first("ref")
        padded = [Row(row.number, [*row.cells, ""][: len(previous.layout.header)]) for row in rows]
        if ref is not None and sum(are_known_designators(row.cells[ref]) for row in padded) > len(rows) / 3:
            _close_gaps(previous.layout.header, padded)
            return Table(sheet, None, previous.layout, padded, [])
    if not guess or len(rows) < 2:
        return None
    rows = stack_unheaded(rows)
    layout = lay_out([""] * len(rows[0].cells), rows, {})
    ref = layout.first("ref")
    listed = [place for place, row in enumerate(rows) if ref is not None and are_known_designators(row.cells[ref])]
    if len(listed) < 2 or len(layout.roles) < 2:
        return None
    layout.doubts.append((say("no known header was found, so the columns were told from their content"), ""))
    return Table(sheet, None, layout, rows[listed[0] :], rows[: listed[0]])


def check_mapping(columns: Mapping[str, str], tables: list[Table] | None) -> None:
    """Refuse a stated mapping that names an unknown column of ours, or a header that the file lacks."""
    headers = [text for table in tables or () for text in table.layout.header if text]
    for name, text in columns.items():
        if name not in MAPPABLE and name not in load_vocabulary().attributes:
            raise InputError(say("`columns` names {name!r}, which is not one of relbase's columns", name=name))
        if tables is not None and header_key(str(text)) not in map(header_key, headers):
            raise InputError(
                say("`columns` maps {name} to {header!r}, but no column has that header", name=name, header=text)
            )


def _lists_parts(layout: Layout) -> bool:
    roles = layout.roles
    described = any(role in roles for role in TEXT_ROLES)
    return "ref" in roles or "kind" in roles or "part_number" in roles or (described and "qty" in roles)


def _header_positions(rows: list[Row], wanted: Mapping[str, str], loads: bool) -> Iterator[int]:
    keys: list[int] = []
    found = False
    for position, row in enumerate(rows):
        cells = row.cells
        if not found and position >= _HEADER_DEPTH:
            return
        # No header has a digit at the end of its designator or quantity cell, and nearly every other row has.
        if keys and (cells[keys[0]][-1:].isdigit() or cells[keys[-1]][-1:].isdigit()):
            continue
        if _is_header(cells, wanted, loads, first=not found):
            found = True
            meanings = [(index, meaning_of(text, loads)) for index, text in enumerate(cells)]
            known = [(index, meaning.roles) for index, meaning in meanings if meaning]
            keys = [index for index, roles in known if {"ref", "qty"} & set(roles)]
            yield position


def _is_header(cells: list[str], wanted: Mapping[str, str], loads: bool, first: bool) -> bool:
    filled = [text for text in cells if text]
    if wanted and set(wanted) <= set(map(header_key, filled)):
        return True
    if any(text.replace(".", "").isdigit() for text in filled[:3]):
        return False
    meanings = [meaning for text in filled if (meaning := meaning_of(text, loads))]
    roles = {role for meaning in meanings for role in meaning.roles}
    if not roles & _KEY_ROLES and not (loads and "item" in roles):
        return False
    if len(set(meanings)) < 2:
        return first and len(meanings) == 1 and "ref" in roles and not filled[0].endswith(":")
    if any(look_like_designators(text) and not meaning_of(text, loads) for text in filled[:2]):
        return False
    if first:
        return len(meanings) > 2 or "ref" in roles or len(meanings) >= 0.4 * len(filled)
    if roles <= {"qty", "ignored"}:
        return False  # the second line of a header, which parts the quantity
    if "ref" in roles and len(meanings) > 2:
        return True
    return len(meanings) >= 0.6 * len(filled) and bool(roles & {"ref", "maybe_ref", "qty", "part_number"})


def _whole_header(header: list[str], body: list[Row], loads: bool) -> tuple[list[str], list[Row]]:
    """The header joined with the rows that continue it, and the rows that are left."""
    while body:
        if (with_units := _with_units(header, body[0].cells, loads)) is not None:
            header, body = with_units, body[1:]
            continue
        below = [text if _can_run_on(top, loads) else "" for top, text in zip(header, body[0].cells, strict=True)]
        filled = [text for text in below if text]
        if not filled:
            break
        joined = [f"{top} {bottom}".strip() for top, bottom in zip(header, below, strict=True)]
        numbers_the_columns = len(set(filled)) == len(filled) > 2 and set(filled) <= {
            str(n + 1) for n in range(len(header))
        }
        if not numbers_the_columns:
            if any(char.isdigit() for text in filled for char in text) or starts_with_mark("heading", filled[0]):
                break
            changed = [(top, whole) for top, whole in zip(header, joined, strict=True) if top != whole]
            meanings = [(meaning_of(top, loads), meaning_of(whole, loads)) for top, whole in changed]
            hyphenated = all(top.endswith("-") for top, _ in changed)
            if not all(
                whole and (not top or hyphenated or whole.rank < 1000 or whole.attribute) for top, whole in meanings
            ):
                break
            header = joined
        body = body[1:]
    return header, body


def _with_units(header: list[str], cells: list[str], loads: bool) -> list[str] | None:
    """The header with the units that a row of them gives below it; None for any other row."""
    joined = []
    for top, cell in zip(header, cells, strict=True):
        unit, meaning = cell.strip("[]() "), meaning_of(top, loads)
        if not unit or is_mark("no_unit", unit):
            joined.append(top)
            continue
        attribute = load_vocabulary().attributes.get(meaning.attribute or "") if meaning else None
        if attribute is None or not attribute.numeric or _starts_with_digit(unit):
            return None
        try:
            scaled = parse_quantity(f"1 {unit}", attribute.unit) != 1
        except ValueError:
            return None
        joined.append(f"{top} ({unit})" if scaled else top)
    return joined


def _can_run_on(header: str, loads: bool) -> bool:
    """Whether the cell below a header can be the rest of it. Notes and unknown columns can hold anything."""
    meaning = meaning_of(header, loads)
    return not header or header.endswith("-") or (meaning is not None and "note" not in meaning.roles)


def _close_gaps(header: list[str], body: list[Row]) -> None:
    """Under a header that spans merged cells, bring each row's text to the header's first column."""
    titled = [index for index, text in enumerate(header) if text]
    for owner, following in pairwise(titled):
        if following > owner + 1:
            for row in body:
                if parts := [text for text in row.cells[owner:following] if text]:
                    row.cells[owner:following] = [" ".join(dict.fromkeys(parts))] + [""] * (following - owner - 1)


def _gather_spilled_designators(header: list[str], body: list[Row]) -> None:
    """Mend rows that are longer than the header because the commas between their designators were not quoted."""
    width = max(index for index, text in enumerate(header) if text) + 1
    ref = next((i for i, text in enumerate(header) if (meaning := meaning_of(text)) and "ref" in meaning.roles), None)
    if ref is None:
        return
    for row in body:
        cells, end = row.cells, ref + 1
        if any(cells[width:]) and look_like_designators(cells[ref]):
            stem = cells[ref].rstrip("0123456789")
            while end <= ref + len(cells) - width and cells[end].rstrip("0123456789") == stem != cells[end]:
                end += 1
            cells[ref:] = [",".join(cells[ref:end]), *cells[end:], *[""] * (end - ref - 1)]
