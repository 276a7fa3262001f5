"""Reads numbers, bands and failure-rate units from the text of cells."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from models.handbook import Band
from sources.extraction.notation import LOWER, notation, pattern

DecimalMark = Literal[".", ","]

_DIGITS = r"(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
_POWER = r"10 ?(?:[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|\^ ?\(?[-+]?\d+\)?)"
_TIMES = r" ?[x×хX*·∙⋅•] ?"
_MINUS = str.maketrans("−–‐‑\u00a0\u202f\u2009", "----   ")
_MULTIPLES = {"k": 1e3, "M": 1e6, "B": 1e9}
_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8"}


class AmbiguousNumberError(ValueError):
    """A number such as 1,234 where nothing tells whether the comma is decimal."""


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    #: One unit of the last printed digit.
    step: float
    unit: str = ""
    #: `<`, `≤`, `>` or `≥` where the cell gives only a bound.
    bound: str = ""


@cache
def _number_pattern() -> re.Pattern[str]:
    return re.compile(
        rf"(?P<bound>[<>]=?|[≤≥~≈±])? ?(?P<sign>[-+])? ?(?:(?P<alone>{_POWER})|"
        rf"(?:(?P<whole>\d+)[- ])?(?P<over>[1-9]\d?)/(?P<under>2|4|8|16|32)|"
        rf"(?P<digits>{_DIGITS})(?: ?[eEЕе](?P<e>[-+]?\d{{1,3}})|{_TIMES}(?:(?P<power>{_POWER})|10(?P<flat>-\d\d?)))?)"
        rf" ?(?P<unit>(?i:{notation()['units']}))?"
    )


@lru_cache(maxsize=4096)
def _match(text: str) -> re.Match[str] | None:
    text = text.translate(_MINUS)
    for sign, fraction in _VULGAR.items():
        text = text.replace(sign, f" {fraction}")
    return _number_pattern().fullmatch(" ".join(text.split()))


def is_blank(text: str) -> bool:
    """Whether a cell says that there is no value."""
    return not text or bool(pattern("blank").fullmatch(text))


def unit_of(text: str) -> str | None:
    """The unit of a cell that holds one number, which may be ""; None for any other cell."""
    match = _match(text)
    return None if match is None else (match["unit"] or "").replace(" ", "")


def is_value(text: str) -> bool:
    """Whether a cell holds a number, or stands in for one."""
    return bool(text) and (is_figure(text) or is_blank(text))


def is_figure(text: str) -> bool:
    """Whether a cell holds a number or the result of a test, such as 0/77."""
    return _match(text) is not None or bool(pattern("tally").fullmatch(text))


def parse_number(text: str, decimal: DecimalMark | None = None) -> Number | None:
    """The one number of a cell, or None. Raises `AmbiguousNumberError` where it takes `decimal` to tell."""
    match = _match(text)
    if match is None:
        return None
    if match["alone"]:
        value = step = float(f"1e{_exponent(match['alone'])}")
    elif match["over"]:
        value, step = int(match["whole"] or 0) + int(match["over"]) / int(match["under"]), 0.0
    else:
        digits = _plain_digits(match["digits"], decimal)
        if digits is None:
            return None
        exponent = _exponent(match["power"]) if match["power"] else int(match["e"] or match["flat"] or 0)
        value, step = float(f"{digits}e{exponent}"), float(f"1e{exponent - len(digits.partition('.')[2])}")
    unit = match["unit"] or ""
    if unit in _MULTIPLES:
        value, step, unit = value * _MULTIPLES[unit], step * _MULTIPLES[unit], ""
    if not math.isfinite(value):
        return None
    bound = {"<=": "≤", ">=": "≥", "~": "", "≈": "", "±": ""}.get(match["bound"], match["bound"] or "")
    return Number(-value if match["sign"] == "-" else value, step, unit, bound)


def _exponent(power: str) -> int:
    return int(power[2:].translate(LOWER).strip(" ^()"))


def _plain_digits(digits: str, decimal: DecimalMark | None) -> str | None:
    mark = _own_mark(digits)
    digits = re.sub(r"[ '’]", "", digits).rstrip(".")
    if mark is None and "," in digits and decimal is None:
        raise AmbiguousNumberError(digits)
    mark = mark or decimal or "."
    whole, _, fraction = digits.partition(mark)
    thousands = "," if mark == "." else "."
    if not re.fullmatch(rf"\d*|[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+", whole) or not re.fullmatch(r"\d*", fraction):
        return None
    return f"{whole.replace(thousands, '') or 0}.{fraction}"


def _own_mark(digits: str) -> DecimalMark | None:
    """The decimal mark that a number gives away by itself."""
    marks = re.findall(r"[.,]", digits.rstrip("."))
    if not marks or re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return "." if marks[0] == "," else ","
    return "." if marks[-1] == "." else ","


def decimal_mark(*scopes: Iterable[str]) -> DecimalMark | None:
    """The decimal mark that cells use, from the first scope (a column, then its table) that shows one.

    None where no scope does, or where the first that does uses both.
    """
    for texts in scopes:
        seen = {_own_mark(m["digits"]) for text in texts if (m := _match(text)) and m["digits"]} - {None}
        if seen:
            return seen.pop() if len(seen) == 1 else None
    return None


def parse_band(text: str, decimal: DecimalMark | None = None) -> Band | None:
    """A band such as `> 1 ≤ 5`, `101 to 1,000`, `up to 8`, `св. 1 до 5` or `0.1 < S ≤ 0.3`; None for other text."""
    words, text = notation(), " ".join(text.replace("−", "-").split())
    interval = re.fullmatch(r"[\[(]\s*-?[\d.]+\s*[,;]\s*(?:-?[\d.]+|inf)\s*[\])]", text)
    if interval:
        return Band.parse(text)
    number = rf"[-+]?(?:{_POWER}|{_DIGITS}(?:{_TIMES}{_POWER}|[eE][-+]?\d+)?) ?(?:{words['units']})?"
    name = r"[^\W\d]\w{0,5}"
    low = rf"(?:(?P<above>{words['above']})|{words['from']})? ?(?P<low>{number})"
    high = rf"(?:(?P<below>{words['below']})|{words['up_to']}) ?(?P<high>{number})(?: (?:incl|включ)\w*\.?)?"
    forms = (
        rf"(?P<low>{number}) ?(?:(?P<above><)|≤|<=) ?{name} ?{high}",
        rf"{low},? ?(?:(?:to|and|до) (?=[<≤]))?{high}",
        rf"(?![-–—])(?:{name} ?(?=[<≤]))?{high}",
        rf"(?:{name} ?(?=[>≥]))?(?:(?P<above>{words['above']})|{words['from']}) ?(?P<low>{number})",
        rf"(?P<low>{number}) ?(?:{words['or_more']})",
        rf"(?P<high>{number}) ?(?:{words['or_less']})",
    )
    match = next((m for form in forms if (m := re.fullmatch(form, text, re.IGNORECASE))), None)
    if match is None:
        return None
    found, edges = match.groupdict(), []
    for side, endless in (("low", -math.inf), ("high", math.inf)):
        edge = parse_number(found[side], decimal) if found.get(side) else Number(endless, 0)
        if edge is None:
            return None
        edges.append(edge.value * _prefix(edge.unit))
    if edges[0] >= edges[1]:
        return None
    included = [
        math.isfinite(edge) and not found.get(word) for edge, word in zip(edges, ("above", "below"), strict=True)
    ]
    return Band(edges[0], edges[1], included[0], included[1])


def _prefix(unit: str) -> float:
    if unit == "K":
        return 1e3
    match = re.fullmatch(r"([kкMМGmмµμunp])(?:V|A|W|Hz|F|H|Ω|[oO]hms?|В|А|Вт|Гц|Ом)", unit)
    exponents = dict(zip("kкMМGmмµμunp", (3, 3, 6, 6, 9, -3, -3, -6, -6, -6, -9, -12), strict=True))
    return 10.0 ** exponents[match[1]] if match else 1.0


def rate_unit(text: str) -> float | None:
    """The size in FIT of the failure-rate unit that a heading names; None where it names none.

    `λ·10⁶, 1/ч` and `λ, ×10⁻⁶ 1/ч` both mean that the printed 1 is 10⁻⁶ per hour.
    """
    text = text.translate(_MINUS)
    for unit, size in notation()["rate_units"]:
        if re.search(unit, text, re.IGNORECASE):
            scaled = re.search(rf"(?:FITs?,? ?\(?|λ){_TIMES}10(?![⁺⁻]?⁹|\^ ?-?9)", text, re.IGNORECASE)
            return None if scaled else float(size)
    power = re.search(rf"({_POWER})|(?:10|\b1?e)(-\d\d?)\b", text, re.IGNORECASE)
    if power and (pattern("per_hour").search(text) or "λ" in text):
        return 10.0 ** (9 - abs(_exponent(power[1]) if power[1] else int(power[2])))
    # A ten that is left over is a power whose exponent was lost, so that the unit cannot be told.
    return 1e9 if pattern("per_hour").search(text) and not re.search(r"\b10\d\b", text) else None
