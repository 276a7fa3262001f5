"""Binds a table of makers' failure rates by part number."""

import math
import re
from dataclasses import replace

from models.evidence import PART_RATES
from models.handbook import Coefficient, Library
from models.messages import say
from models.parts import ZERO_CELSIUS
from sources.bom import part_key
from sources.documents.reading import Reader, Spot
from sources.extraction.cells import Cell
from sources.extraction.notation import LOWER, pattern
from sources.extraction.values import is_blank

_CONDITIONS = {"reference_temperature": "°C", "activation_energy": "eV"}
_KEYS = ("part_number", "fit", "mtbf", *_CONDITIONS)
_IN_HEADING = {
    "reference_temperature": re.compile(r"(?<![\d.,])([-+]?\d{1,3}) ?(?:[°º˚] ?[CС]|℃|C\b)"),
    "activation_energy": re.compile(r"(\d[.,]\d+) ?(?:eV|эВ)"),
}
YEAR_HOURS = 8760

#: A part's cells, by column key.
Rate = dict[str, Coefficient]


def part_numbers(cell: Cell) -> list[str]:
    """The part numbers of a cell: `A, B`, `A / B`, or one to a line.

    A comma or slash within a number (`BAV99,215`, `MCP2551-I/SN`) does not part it.
    """
    text = re.sub(r"\s*\([^)]*\s[^)]*\)|\s+\([^)]*\)", "", cell.text)
    lines = [line.strip(" ,;") for line in cell.raw_text.splitlines()]
    if len(lines) > 1 and all(_is_whole(line, lines[0]) for line in lines) and len(text.split()) == len(lines):
        text = ", ".join(text.split())
    parts = [part.strip(" ,") for part in re.split(r";|,\s|\s/\s?|/\s|\s(?:and|or|и|&)\s", text)]
    numbers = []
    for part in filter(None, parts):
        pieces = re.split(r"[,/]|\s+", part)
        numbers += (
            pieces if all(piece[:2] == pieces[0][:2] and _is_whole(piece, pieces[0]) for piece in pieces) else [part]
        )
    return list(dict.fromkeys(numbers))


def _is_whole(text: str, first: str) -> bool:
    """Whether text is a part number in its own right, and not the tail of one that was wrapped."""
    mixed = bool(re.search(r"\d", text) and re.search(r"[^\W\d]", text))
    return mixed and not text.endswith(("-", "/")) and len(text) >= max(4, 0.6 * len(first))


def check_keys(reader: Reader, keys: tuple[str, ...]) -> None:
    for key in reader.context.binding.columns:
        if key not in keys:
            text = say("unknown key {key}; use one of: {keys}", key=key, keys=", ".join(keys))
            raise reader.context.error(text, "columns", key)


def read_part_rates(reader: Reader, library: Library) -> list[Rate]:
    context, found = reader.context, reader.found
    columns = context.binding.columns
    check_keys(reader, _KEYS)
    if "part_number" not in columns or ("fit" in columns) == ("mtbf" in columns):
        raise context.error(say("part_rates needs the column part_number, and either fit or mtbf"), "columns")
    key = "fit" if "fit" in columns else "mtbf"
    heading = found.heading(columns[key])
    parts = [part.upper() for part in found.head.header_parts(found.columns[columns[key]])]
    telling = next((part for part in reversed(parts) if re.search("MT[BT]F|FIT", part)), "FIT")
    if key == "fit" and "FIT" not in telling:
        raise context.error(
            say("{heading} is a time, not a rate; give it as the column mtbf", heading=heading), "columns", key
        )
    size = reader.rate_size(columns[key], "FIT") if key == "fit" else hours_in(heading)
    general: dict[str, Coefficient] = {}
    rates, empty = [], []
    for row in found.rows:
        label = row[found.columns[columns["part_number"]]]
        spots = {
            name: Spot(row[found.columns[column]], (label,), part_key(label.text), name, column)
            for name, column in columns.items()
        }
        heads_a_group = sum(bool(cell.text) for cell in row) < 2 and len(row) > 2
        if is_blank(label.text) or pattern("total").match(label.text) or label is spots[key].cell or heads_a_group:
            if not label.text and not is_blank(spots[key].cell.text):
                reader.report(replace(spots[key], row_key="–"), say("the rate has no part number, and is left out"))
            continue
        rate = {"fit": _fit(reader, spots[key], size)}
        if rate["fit"] is None:
            empty += [label.text] * is_blank(spots[key].cell.text)
            continue
        for name, unit in _CONDITIONS.items():
            value = reader.published(spots[name]) if name in spots else None
            if value:
                rate[name] = reader.coefficient(spots[name], value, 1, reader.blank(PART_RATES, spots[name], unit))
            elif name in spots and not is_blank(spots[name].cell.text):
                rate[name] = None
            else:
                rate[name] = general[name] = general.get(name) or _general(reader, name, heading, rate["fit"], library)
        if all(rate.values()):
            rates += [
                {name: replace(cell, row_key=part_key(number), row_label=number) for name, cell in rate.items() if cell}
                for number in part_numbers(label)
            ]
    if empty:
        context.warn(say("no rate is printed for {parts}", parts=", ".join(empty[:20]) + "…" * (len(empty) > 20)))
    return rates


def hours_in(heading: str) -> float:
    """The hours in one unit of a column of times."""
    power = re.search(r"10([³⁴⁵⁶⁷⁸⁹])|(?:10 ?\^ ?|(?<![\d.])1?E\+?0?)([3-9])(?!\d)", heading)
    zeros = re.search(r"(?:[x×(\[]|\bin) ?1((?:[ ,]?000)+)(?!\d)", heading)
    size = 10.0 ** (int((power[1] or power[2]).translate(LOWER)) if power else zeros[1].count("0") if zeros else 0)
    for word, multiple in (
        (r"million|\bM ?h|млн", 1e6),
        (r"\bk ?h|thousand|тыс", 1e3),
        (r"year|\byrs?\b|лет|год", YEAR_HOURS),
    ):
        size *= multiple if re.search(word, heading, re.IGNORECASE) else 1
    return size


def _fit(reader: Reader, spot: Spot, size: float) -> Coefficient | None:
    value = reader.published(spot)
    if value is None:
        return None
    number, text, inverse = value.number, spot.cell.text, spot.column_key == "mtbf"
    if number.value < 0:
        reader.report(spot, say("a failure rate cannot be negative: {text}", text=text), fatal=True)
        return None
    if number.value == 0 or number.bound in (("<", "≤") if inverse else (">", "≥")):
        reader.report(spot, say("{text} sets no upper limit to the rate, and is left out", text=text))
        return None
    if number.bound:
        value = replace(value, note=say("printed as {text}; the bound is taken as the value", text=text))
        reader.report(spot, say("printed as {text}; the bound is taken as the value", text=text))
    if inverse:
        hours = number.value * (hours_in(number.unit) if number.unit else size)
        value, size = (
            replace(
                value,
                number=replace(number, value=1e9 / hours),
                note=value.note or say("from an MTBF of {hours:g} h", hours=hours),
            ),
            1,
        )
    elif number.unit:
        own = reader.unit_size(spot, number.unit)
        if own is None:
            return None
        size = own
    return replace(reader.coefficient(spot, value, size, reader.blank(PART_RATES, spot, "FIT")), column_key="fit")


def _general(reader: Reader, name: str, heading: str, fit: Coefficient, library: Library) -> Coefficient:
    """A condition that holds for the whole table: from the manifest, the rate's heading, or the defaults."""
    context = reader.context
    stated, printed = getattr(context.binding, name), _IN_HEADING[name].search(heading)
    headed = float(printed[1].replace(",", ".")) if printed else None
    cell = replace(
        fit, column_key=name, column_label=name, unit=_CONDITIONS[name], printed_value=None, box=None, raw_text=None
    )
    if stated is not None:
        if headed not in (None, stated):
            context.warn(say("the heading {heading} gives another value", heading=heading), name)
        return replace(
            cell, value=stated, status="transcribed", note=say("stated in document.yaml"), seen_in=None, page=None
        )
    if headed is not None and not reader.found.head.scanned:
        return replace(cell, value=headed, status="extracted", note=say("from the heading"), raw_text=heading)
    default = library.vocabulary.default("any", "evidence", name)
    if default is None:
        raise context.error(say("state {name}, or name its column", name=name))
    note = say("{name} is not stated: {value} is assumed", name=name, value=f"{default.value:g} {cell.unit}")
    context.warn(note)
    return replace(cell, value=float(default.value), status="assumed", note=note, seen_in=None, page=None)


def highest(rates: list[Rate], library: Library) -> tuple[list[Coefficient], list[str]]:
    """The cells of one rate for each part, and the parts that are listed with different rates."""
    by_part: dict[str, list[Rate]] = {}
    for rate in rates:
        by_part.setdefault(rate["fit"].row_key, []).append(rate)
    boltzmann = library.coefficients["evidence/arrhenius/k/value"].value

    def severity(rate: Rate, common: float) -> float:
        kelvin = max(rate["reference_temperature"].value + ZERO_CELSIUS, 1)
        return math.log(rate["fit"].value) + rate["activation_energy"].value / boltzmann * (
            1 / kelvin - 1 / max(common + ZERO_CELSIUS, 1)
        )

    cells: list[Coefficient] = []
    repeated = []
    for own in by_part.values():
        common = own[0]["reference_temperature"].value
        cells += max(own, key=lambda rate: severity(rate, common)).values()
        if len({tuple(cell.value for cell in rate.values()) for rate in own}) > 1:
            repeated.append(own[0]["fit"].row_label)
    return cells, repeated
