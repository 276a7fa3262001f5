"""Numbers as engineers write them: 4k7, 0,47 мкФ, 1/8 W, 40 %."""

import math
import re
from functools import cache, lru_cache

from sources.bom.rules import items, table
from sources.bom.text import clean, plain

_EXPONENTS = {"": 0, "p": -12, "n": -9, "u": -6, "m": -3, "c": -2, "k": 3, "M": 6, "G": 9}
_PREFIX_SPELLINGS = {"п": "p", "н": "n", "мк": "u", "к": "k", "meg": "M", "g": "G", "г": "G", "с": "c", "mk": "u"}
_NUMBER = re.compile(r"([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eE]([-+]\d{1,3}|\d{1,2}$))?(?:/(\d+))? ?(.*)")
_LETTER_FOR_POINT = re.compile(r"(\d*)([^\W\d_]{1,2})(\d+) ?(\D*)")
_POWER_OF_TEN = re.compile(r" ?[·*x×х] ?10\^?([-+]\d+|(?<=\^)\d+)")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?:(?:\1\d{3})+|(?=(?!\1)[.,]\d))")


def parse_quantity(text: str, unit: str) -> float:
    """The number that the text states, in the given unit of the vocabulary. Raises ValueError on any other text.

    A lone comma is a decimal mark. Without a unit, a percentage is a ratio.
    """
    try:
        number = float(text)
    except ValueError:
        return _parse(text, unit)
    if not math.isfinite(number) or "_" in text:
        raise ValueError(f"{text!r} is not a number")
    return number


@lru_cache(maxsize=16384)
def _parse(text: str, unit: str) -> float:
    written = _with_decimal_point(plain(clean(text)))
    if unit == "%":
        written = written.removeprefix("±").removeprefix("+/-").removeprefix("+-").strip()
    if match := _NUMBER.fullmatch(written):
        digits, power, divisor, suffix = match.groups()
        exponent = _exponent(suffix, unit)
        if exponent is not None and float(divisor or 1):
            number = float(f"{digits}e{exponent + int(power or 0)}") / float(divisor or 1)
            if math.isfinite(number):
                return number
    if match := _LETTER_FOR_POINT.fullmatch(written):
        whole, letter, fraction, suffix = match.groups()
        exponent = _exponent(letter, unit)
        if exponent is not None and _exponent(suffix, unit) == 0 and (whole or unit in ("Ω", "F", "H")):
            return float(f"{whole or 0}.{fraction}e{exponent}")
    raise ValueError(f"{text!r} is not a number" + (f" in {unit}" if unit else ""))


def _with_decimal_point(text: str) -> str:
    text = _POWER_OF_TEN.sub(r"e\1", _SPACED_THOUSANDS.sub("", text))
    if grouped := _GROUPED.match(text):
        text = text.replace(grouped[1], "")
    return text.replace(",", ".")


@cache
def _units() -> dict[str, tuple[list[str], list[str]]]:
    return {row["unit"]: (row["prefixes"].split(), items(row["spellings"])) for row in table("units")}


@lru_cache(maxsize=4096)
def _exponent(suffix: str, unit: str) -> int | None:
    """The power of ten that the text after a number stands for, or None where it is not this unit."""
    if not suffix:
        return 0
    if not unit and suffix == "%":
        return -2
    if unit == "10⁻⁶/h" and suffix.lower() == "fit":
        return -3
    prefixes, spellings = _units().get(unit, ([] if unit else ["k", "M"], [plain(unit).lower()]))
    for spelling in [*spellings, ""]:
        if suffix.lower().endswith(spelling):
            prefix = _prefix(suffix[: len(suffix) - len(spelling)].strip(), suffix, prefixes)
            if not prefix or prefix in prefixes:
                return _EXPONENTS[prefix]
    return None


def _prefix(written: str, suffix: str, allowed: list[str]) -> str:
    lower = written.lower()
    if lower not in ("m", "м"):
        return _PREFIX_SPELLINGS.get(lower, lower)
    if "m" in allowed and "M" in allowed:
        # In Russian, milliohms are always written мОм, while megohms come in any case.
        return "m" if written == "m" or suffix == "мОм" else "M"
    return "m" if "m" in allowed else "M"
