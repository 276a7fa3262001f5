"""Picks values and ratings out of free text such as "10uF/16V X7R" or "0,125 Вт 4,7 кОм ±5 %"."""

import re
from functools import cache, lru_cache

from models.messages import say
from sources.bom.marks import has_mark
from sources.bom.quantities import parse_quantity
from sources.bom.rules import table
from sources.bom.text import plain, shorten

#: The letters that can follow a number, in the order in which they are tried for a unit.
_UNITS = {
    "F": r"(?:[pnum]|мк|[пн]) ?[fф]|f(?![.-]?\d)",
    "Ω": r"(?:[umkg]|meg|[кмг])? ?(?:ω|ohms?|ом|欧)|r(?!\d)",
    "Hz": r"(?:[kmg]|[кмг])? ?(?:hz|гц)",
    "H": r"(?:[num]|мк|[нм]) ?(?:h|гн)|гн",
    "W": r"[mkмк]?(?:w(?:atts?)?|вт)",
    "V": r"[mkмк]?(?:v(?:dc|ac|olts?)?|в)",
    "A": r"(?:[um]|мк|м)?(?:a(?:mps?)?|а)",
    "%": r"%",
}
_NUMBER = r"[13]/\d\d?(?= ?[wв])|(?:0|[1-9]\d{0,2}),\d+|\d+(?:\.\d+)?|\.\d+"
_START = r"(?:(?<![0-9a-zа-я])|(?<=[fфvв][xх]))(?<!\d\.)"
_END = r"(?![0-9a-wyzа-фц-я])"
_QUANTITY = re.compile(
    rf"{_START}({_NUMBER}) ?(?:{'|'.join(f'({letters})' for letters in _UNITS.values())}){_END}"
    rf"|{_START}(\d{{1,2}}[vв]\d){_END}",
    re.IGNORECASE,
)
#: A value with a prefix but no unit: 4k7, 100n, 0u1, R10.
_SHORTHAND = re.compile(
    rf"{_START}((?:\d+[pnumkreпнкм]\d+|(?:{_NUMBER})(?:meg|мк|[pnumkreпнкм]"
    r"| (?:meg|[kкpnu]|(?-i:[MМ]))(?=[ ±,]|$))|r\d+)"
    rf"(?:f|h|ohms?|ω)?){_END}",
    re.IGNORECASE,
)
_DIGIT = re.compile(r"\d")
_BARE = re.compile(rf"({_NUMBER})(?=$|[ /_;(]|,(?!\d))")
_CHIP_SIZE = re.compile(r"0[2468]0[1-5]|12(?:06|10)|1812|2010|2512")
_EIA_CODE = re.compile(r"[1-9]\d[1-7]")
#: The three-digit code between its voltage and tolerance letters: 2A104J.
_TOLERANCE_CODE = re.compile(r"^(?:[123][ACEGHJ])?([1-9]\d[1-7])[JKM](?=$|[ /]|\d+V)", re.IGNORECASE)
_MILLI_OR_MICRO = re.compile(r"\d ?mf\b", re.IGNORECASE)
_DOUBTFUL = re.compile(r"^[1-9][\d.]*m$|(?<![\d.])[1-9]\d?,\d00(?!\d)")
_MEASURED = re.compile(
    r"(?<!\S)[^\s@]*@\S*|\bV(?:f|gs|th) ?[=:] ?\S+|\b[\d.]+m?V V(?:f|gs|th)\b(?! ?[\d.]+ ?m?V)|\b[\d.]+uA\b",
    re.IGNORECASE,
)
_NO_RATING = re.compile(
    r"(?<![\d.,])[\d.,]+ ?V (?:rail|line|bus|input|output|supply)|цеп\w+ \+?[\d.,]+ ?В", re.IGNORECASE
)
_PICOFARADS_FROM = 10


@cache
def _spellings() -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(row["pattern"].replace(" ", ""), re.IGNORECASE), row["becomes"].replace("_", " "))
        for row in table("spellings")
    ]


@lru_cache(maxsize=32768)
def _respelled(text: str) -> str:
    written = plain(text[:300])
    for pattern, becomes in _spellings() if _DIGIT.search(written) else ():
        if pattern.search(written):
            written = pattern.sub(becomes, written)
    return written


@lru_cache(maxsize=32768)
def quantities_in(text: str) -> dict[str, list[float]]:
    """By unit, in their order, the numbers that carry one."""
    found: dict[str, list[float]] = {}
    text = _respelled(text)
    for match in _QUANTITY.finditer(text):
        place = (match.lastindex or 0) - 2
        unit = list(_UNITS)[place] if place < len(_UNITS) else "V"
        # In BUK98-100A and X5R-22R the letters are part of a code.
        coded = match[0][-1] in "AaFf" and match[0][-2].isdigit() and text[: match.start()].endswith("-")
        if not coded and not (unit in "AV" and match[0].startswith("0") and match[0][1].isdigit()):
            try:
                number = parse_quantity(match[0], unit)
            except ValueError:
                continue
            found.setdefault(unit, []).append(number)
    return found


@lru_cache(maxsize=32768)
def without_other_figures(text: str, conditions: bool) -> str:
    """A text without the volts and amperes that are no rating. With `conditions`, 1V@10mA is a measured point."""
    if " " not in text:
        return text
    return _NO_RATING.sub(" ", _MEASURED.sub(" ", text[:300]) if conditions else text[:300])


def nominal_value(text: str, unit: str, in_value_column: bool, polarised: bool) -> tuple[float, str | None] | None:
    """A part's value in a cell, with the guess that was needed to read it."""
    found = _as_written(text, unit, in_value_column, polarised)
    if found and not found[1] and (number := _likelier(found[0], unit, text)) is not None:
        return number, say(
            "the value {text} is ambiguous and was read as {number:g} {unit}",
            text=shorten(text),
            number=number,
            unit=unit,
        )
    return found


def _likelier(number: float, unit: str, text: str) -> float | None:
    """The likelier reading of a value whose M or comma can mean two things. None where nothing is in doubt."""
    if unit == "F" and (old := _MILLI_OR_MICRO.search(text)):
        return number if old[0].endswith("mF") and number >= 1e-3 else float(f"{number / 1e3:.12g}")
    if unit == "Ω" and number >= 1e6 and has_mark("shunt", text):
        return float(f"{number / 1e9:.12g}")
    return number if unit != "Hz" and _DOUBTFUL.search(text) else None


def _as_written(text: str, unit: str, in_value_column: bool, polarised: bool) -> tuple[float, str | None] | None:
    written = _respelled(text)
    if unit == "F":
        written = _TOLERANCE_CODE.sub(r"\1 ", written)
    if unit in ("Ω", "F", "H") or (unit == "Hz" and in_value_column):
        for shorthand in _SHORTHAND.finditer(written):
            if unit != "Ω" and unit != "Hz" and shorthand[1].endswith("M"):
                continue  # the tolerance letter of a code such as 100M
            if shorthand[1][0].isdigit() or (in_value_column and not shorthand.start()):
                try:
                    if not shorthand.start() or unit not in quantities_in(text):
                        return parse_quantity(shorthand[1], unit), None
                except ValueError:
                    continue
    if numbers := quantities_in(text).get(unit):
        # A lost micro sign turns 2.2µF into 2.2F, so whole farads are believed only of a supercapacitor.
        return (numbers[0], None) if unit != "F" or numbers[0] < 0.01 or polarised else None
    bare = _BARE.match(written) if in_value_column else None
    if not bare or _CHIP_SIZE.fullmatch(bare[1]) or _QUANTITY.match(written):
        return None
    number = parse_quantity(bare[1], "")
    if unit == "F":
        return _capacitance(bare[1], number, polarised)
    return (number, None) if unit == "Ω" else None


def _capacitance(text: str, number: float, polarised: bool) -> tuple[float, str]:
    if _EIA_CODE.fullmatch(text):
        # An aluminium capacitor's code counts microfarads, so 331 is 330 µF.
        picofarads = float(f"{text[:2]}e{text[2]}") * (1e6 if polarised and text[2] < "4" else 1)
        return float(f"{picofarads / 1e12:.12g}"), say(
            "the value {text} was read as the code for {pf:g} pF", text=text, pf=picofarads
        )
    if number < 1e-3:
        return number, say("the value {text} has no unit and was read as F", text=text)
    if polarised or number < _PICOFARADS_FROM:
        return float(f"{number / 1e6:.12g}"), say("the value {text} has no unit and was read as µF", text=text)
    return float(f"{number / 1e12:.12g}"), say("the value {text} has no unit and was read as pF", text=text)
