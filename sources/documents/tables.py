"""Binds a printed table to rows and columns of ours: a handbook's table, derating limits, or a table of its own."""

import difflib
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from models.derating import COLUMNS, DERATING, covered_kinds
from models.handbook import Band, Coefficient, Library, Table
from models.messages import say
from sources.documents.document import Disagreement, find_table
from sources.documents.locate import Context, find_rows, squeezed
from sources.documents.reading import Reader, Spot, Value
from sources.extraction.cells import Cell
from sources.extraction.values import AmbiguousNumberError, is_blank, parse_band, rate_unit

#: From a printed label to our row key, or None.
KeyOf = Callable[[str], str | None]


def _spots(reader: Reader, key_of: KeyOf, table: Table | None = None) -> Iterator[Spot]:
    """The cells that the entry names, by `columns` with `rows`, and by `cells`."""
    context, found = reader.context, reader.found
    binding = context.binding
    values = {key: name for key, name in binding.columns.items() if key not in ("row", "band")}
    taken = {found.columns[name] for name in (*values.values(), *(place.column for place in binding.cells.values()))}
    others = [index for index in range(found.head.width) if index not in taken]
    label_column = found.columns[binding.columns["row"]] if "row" in binding.columns else min(others, default=0)
    band_column = found.columns[binding.columns["band"]] if "band" in binding.columns else label_column
    searched = [label_column] if "row" in binding.columns else list(range(found.head.width))

    def rows_named(label: str, single: bool, *keys: str) -> list[list[Cell]]:
        chosen = find_rows(
            label, found.rows, [index for index in searched if "|" in label or index not in taken], found.head.scanned
        )
        if not chosen or (single and len(chosen) > 1):
            raise context.error(
                say("{count} printed rows are labelled {label}, where one is needed", count=len(chosen), label=label),
                *keys,
            )
        return [found.rows[index] for index in chosen]

    keyed: list[tuple[str, list[Cell]]] = []
    banded = "band" in binding.columns or binding.row is not None
    if binding.rows:
        keyed = [
            (key, row) for key, label in binding.rows.items() for row in rows_named(label, not banded, "rows", key)
        ]
    elif values:
        unknown = []
        for row in (row for row in found.rows if any(not is_blank(row[index].text) for index in taken)):
            key = binding.row or key_of(row[label_column].text)
            keyed += [(key, row)] if key else []
            unknown += [] if key else [row[label_column].text or "–"]
        if unknown:
            text = say(
                "these printed rows match none of ours, and are left out: {labels}; the key rows maps them",
                labels="; ".join(unknown[:20]),
            )
            if not keyed:
                raise context.error(text)
            context.warn(text)
    for key, row in keyed:
        labels = (row[label_column], row[band_column]) if band_column != label_column else (row[label_column],)
        row_key, band = _split_key(key, table, context)
        if banded and (band := _band(reader, row[band_column], row_key, table)) is None:
            continue
        for column_key, name in values.items():
            yield Spot(row[found.columns[name]], labels, row_key, column_key, name, band)
    for address, place in binding.cells.items():
        key, _, column_key = address.rpartition("/")
        row, (row_key, band) = rows_named(place.row, True, "cells", address)[0], _split_key(key, table, context)
        yield Spot(
            row[found.columns[place.column]],
            (row[label_column],),
            row_key,
            column_key,
            place.column,
            band,
            place.number,
        )


def _split_key(key: str, table: Table | None, context: Context) -> tuple[str, Band | None]:
    """A row key, and the band that follows it as in `diode:1..3`."""
    match = re.fullmatch(r"(.+):(\S+?)\.\.(\S+)", key)
    if not match:
        return key, None
    known = {band.key: band for band in (table.bands.get(match[1], []) if table else [])}
    try:
        return match[1], known.get(f"{match[2]}..{match[3]}") or Band(float(match[2]), float(match[3]), False, True)
    except ValueError:
        raise context.error(say("{text!r} is not a band", text=key)) from None


def _band(reader: Reader, cell: Cell, row_key: str, table: Table | None) -> Band | None:
    """A printed band; ours where that is the same one written otherwise, as (100, 1000] is for `101 to 1,000`."""
    columns = reader.context.binding.columns
    column = columns.get("band") or columns.get("row") or ""
    try:
        band = parse_band(cell.text, reader.decimal(column))
    except AmbiguousNumberError:
        band = None
    if band is None:
        severity = "warning" if reader.found.head.scanned else "error"
        reader.context.report(severity, cell, row_key, column or "#1", say("{text!r} is not a band", text=cell.text))  # type: ignore[arg-type]
        return None
    ours = table.bands.get(row_key, []) if table else []
    for own in ours:
        lowest = own is ours[0] and band.low <= max(own.low, 0) + 1
        if own.high == band.high and (lowest or (band.low_included and band.low in (own.low, own.low + 1))):
            return own
    return band


def target_of(context: Context, library: Library) -> Table:
    name, _, table_id = (context.binding.table or "").partition("/")
    table = find_table(library, name, table_id)
    if table is None:
        known = [f"{book.name}/{key}" for book in library.handbooks.values() for key in book.tables]
        near = ", ".join(difflib.get_close_matches(f"{name}/{table_id}", known, 3, 0.3))
        raise context.error(say("there is no such table; the nearest are: {near}", near=near), "table")
    return table


def _key_in(table: Table) -> KeyOf:
    keys: dict[str, set[str]] = {}
    for cell in table.cells:
        keys.setdefault(squeezed(cell.row_label), set()).add(cell.row_key)
    keys |= {squeezed(cell.row_key): {cell.row_key} for cell in table.cells}
    return lambda label: next(iter(own)) if len(own := keys.get(squeezed(label), ())) == 1 else None


def _scale(reader: Reader, spot: Spot, value: Value, unit: str) -> float:
    """What turns the printed number into one in our unit."""
    ours = rate_unit(unit) if "°" not in unit else None
    if ours and reader.context.binding.use != "reconcile":
        return (rate_unit(value.number.unit) or reader.rate_size(spot.column, unit)) / ours
    heading = reader.found.heading(spot.column)
    if ours:
        return (rate_unit(reader.context.binding.unit or heading) or ours) / ours
    return (
        0.01
        if "%" not in unit and (value.number.unit == "%" or (unit == "1" and re.search(r"(?<![\d ]) ?%|^%", heading)))
        else 1.0
    )


def _missing(context: Context, table: Table, spot: Spot) -> Exception:
    row = f"{spot.row_key}:{spot.band.key}" if spot.band else spot.row_key
    rows = [f"{key}:{band.key}" if band else key for key, band in table.rows]
    near = (
        difflib.get_close_matches(spot.column_key, table.columns, 5, 0)
        if row in rows
        else difflib.get_close_matches(row, rows, 5, 0)
    )
    text = say(
        "table {table} has no cell {row}/{column}; it has {near}. use: extend adds cells",
        table=table.id,
        row=row,
        column=spot.column_key,
        near=", ".join(near),
    )
    return context.error(text)


def read_changes(reader: Reader, table: Table, basis: str | None) -> list[Coefficient]:
    """The cells that replace or extend a handbook's table."""
    context = reader.context
    extending, known = context.binding.use == "extend", _key_in(table)
    ours = {(cell.row_key, cell.band and cell.band.key, cell.column_key): cell for cell in table.cells}
    cells = []
    for spot in _spots(reader, lambda label: known(label) or (_as_key(label) if extending else None), table):
        value = reader.published(spot)
        if value is None:
            continue
        old = ours.get((spot.row_key, spot.band and spot.band.key, spot.column_key))
        like = old or next((cell for cell in table.cells if cell.column_key == spot.column_key), None)
        new_band = spot.band is not None and spot.row_key in table.bands
        if like is None or (old is None and not extending and not new_band):
            raise _missing(context, table, spot)
        if old and extending:
            reader.report(spot, say("the table already has {cell}; use: replace changes it", cell=old.id), fatal=True)
        elif (spot.row_key, None) in table.rows if spot.band else spot.row_key in table.bands:
            reader.report(
                spot, say("only one of the printed row and our row {row} has bands", row=spot.row_key), fatal=True
            )
        if value.number.bound:
            reader.report(spot, say("{text} is a bound, not a value", text=spot.cell.text), fatal=True)
        cell = reader.coefficient(spot, value, _scale(reader, spot, value, like.unit), like)
        cells.append(
            replace(cell, row_label=like.row_label if old else spot.label, basis=like.basis and (basis or like.basis))
        )
    if basis is None and (assumed := next((cell.basis for cell in cells if cell.basis), None)):
        context.warn(
            say("basis is not stated: the values are taken to share the table's, which is {basis}", basis=assumed)
        )
    return cells


def reconcile(reader: Reader, table: Table) -> tuple[list[Coefficient], list[Disagreement]]:
    """Compare printed cells with ours. Our transcription is itself the second reading that a scan needs."""
    context = reader.context
    ours = {(cell.row_key, cell.band and cell.band.key, cell.column_key): cell for cell in table.cells}
    agreements, disagreements = [], []
    for spot in _spots(reader, _key_in(table), table):
        old, value, cell = (
            ours.get((spot.row_key, spot.band and spot.band.key, spot.column_key)),
            reader.value(spot),
            spot.cell,
        )
        if (old is None and spot.column_key not in table.columns) or (
            old is None and (spot.row_key, spot.band) not in table.rows
        ):
            raise _missing(context, table, spot)
        if value is None or old is None:
            continue
        theirs = float(f"{value.number.value * _scale(reader, spot, value, old.unit):.12g}")
        if math.isclose(theirs, old.value, rel_tol=1e-9) or squeezed(old.printed_value or "?") == squeezed(cell.text):
            agreements.append(
                replace(old, seen_in=context.document, page=cell.page, box=cell.box, raw_text=cell.raw_text)
            )
        elif cell.verified or value.trusted:
            disagreements.append(Disagreement(old.id, old.value, theirs, cell.page, cell.raw_text, cell.box))
            reader.report(
                spot,
                say(
                    "the document gives {theirs:g}, but {cell} is {ours:g}, which stays in force",
                    theirs=theirs,
                    cell=old.id,
                    ours=old.value,
                ),
            )
        else:
            reader.report(
                spot, say("the scan is too poor to confirm {cell}: it was read as {text}", cell=old.id, text=cell.text)
            )
    return agreements, disagreements


def read_limits(reader: Reader, library: Library) -> list[Coefficient]:
    """The cells of a derating rule set."""
    context, vocabulary = reader.context, library.vocabulary
    names = {squeezed(kind.title): name for name, kind in vocabulary.kinds.items()}

    def key_of(label: str) -> str | None:
        word = label.strip().lower()
        spellings = (word, word.removesuffix("s"), vocabulary.aliases.get(word, ""))
        known = next((key for key in spellings if key and covered_kinds(key, vocabulary)), None)
        return known or names.get(squeezed(label)) or names.get(squeezed(word.removesuffix("s")))

    cells = []
    for spot in _spots(reader, key_of):
        if spot.column_key not in COLUMNS:
            raise context.error(
                say("unknown key {key}; use one of: {keys}", key=spot.column_key, keys=", ".join(COLUMNS)),
                "columns",
                spot.column_key,
            )
        if not covered_kinds(spot.row_key, vocabulary):
            raise context.error(
                say("{key} is no kind of part, nor the start of one", key=spot.row_key), "rows", spot.row_key
            )
        if (spot.band is not None) != bool(re.search(r"@\w+$", spot.row_key)):
            raise context.error(
                say(
                    "a row with bands names their attribute, as fuse@rated_current does; {key} does not fit",
                    key=spot.row_key,
                )
            )
        if value := reader.published(spot):
            unit = COLUMNS[spot.column_key]
            cells.append(
                reader.coefficient(spot, value, _scale(reader, spot, value, unit), reader.blank(DERATING, spot, unit))
            )
    return cells


def read_own_table(reader: Reader, table_id: str) -> list[Coefficient]:
    """The cells of a table that no model reads, as they are printed."""
    return [
        reader.coefficient(
            spot, value, 1, reader.blank(table_id, spot, value.number.unit or reader.context.binding.unit or "1")
        )
        for spot in _spots(reader, _as_key)
        if (value := reader.published(spot))
    ]


def _as_key(label: str) -> str | None:
    return re.sub(r"[^\w.%+-]+", "_", label.lower()).strip("_") or None
