"""Numbers as a report shows them: with only the digits that mean something."""

import math
import re
from functools import lru_cache

DASH, SPACE = "—", "\u00a0"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_POINT = re.compile(r"(?<=\d)\.(?=\d)")
#: As many digits as any table or user states.
EXACT = 10
_MOST_NINES, _MOST_MORE = 12, 12
#: Closer than this, two results differ only by the errors of floating point.
_NOISE = 1e-14


@lru_cache(maxsize=50_000)
def significant(value: float, digits: int, mark: str) -> str:
    """Rounded to so many digits, with `mark` before the decimals. Long numbers are grouped, or get a power of ten."""
    text = f"{value:.{digits}g}"
    if 1e-4 <= value < 999:
        return text.replace(".", mark)
    if not math.isfinite(value):
        return DASH if math.isnan(value) else "∞" if value > 0 else "−∞"
    rounded = abs(float(text))
    if rounded and not 1e-5 <= rounded < 1e9:
        mantissa, _, power = f"{rounded:.{digits - 1}e}".partition("e")
        text = f"{float(mantissa):.{digits}g}·10{str(int(power)).translate(_RAISED)}"
    else:
        decimals = max(digits - 1 - math.floor(math.log10(rounded or 1)), 0)
        text = f"{rounded:{',' if rounded >= 10_000 else ''}.{decimals}f}".replace(",", SPACE)
        text = text.rstrip("0").rstrip(".") if decimals else text
    return ("−" if value < 0 else "") + text.replace(".", mark)


def several(values: list[float], digits: int, mark: str) -> str:
    """Many numbers at once, parted by `|`. Those of a usual size need no more than one formatting for all."""
    text = (f"%.{digits}g|" * len(values) % tuple(values))[:-1]
    if "e" in text or "-" in text or "n" in text:
        return "|".join([significant(value, digits, mark) for value in values])
    return text.replace(".", mark)


def probability(value: float, mark: str, more: int = 0) -> str:
    """With two digits of the chance of failure, so that a probability under 1 is never shown as 1."""
    if value < 0.9 or value >= 1:
        return significant(value, 3 + more, mark)
    decimals = 1 - math.floor(math.log10(1 - value)) + more
    if decimals - more > _MOST_NINES:
        return f">{SPACE}0{mark}{'9' * (_MOST_NINES - 1)}"
    return f"{value:.{max(decimals, 3)}f}".replace(".", mark)


def digits_to_tell(value: float, limit: float, is_probability: bool = False) -> int:
    """How many digits more than usual a value needs, so that rounding carries it neither onto a limit nor across it."""
    if math.isclose(value, limit, rel_tol=_NOISE):
        value = limit
    for more in range(_MOST_MORE):
        text = probability(value, ".", more) if is_probability else f"{value:.{3 + more}g}"
        shown = value if text.startswith(">") or "·" in text else float(text)
        if (shown > limit, shown < limit) == (value > limit, value < limit):
            return more
    return _MOST_MORE


def percent(share: float, mark: str) -> str:
    """A share as a percentage. Only nothing is 0 %, and only the whole is 100 %."""
    if 0 < share < 0.0005:
        return f"<{SPACE}0{mark}1{SPACE}%"
    if 0.9995 <= share < 1 - 1e-9:
        return f">{SPACE}99{mark}9{SPACE}%"
    text = f"{100 * share:.1f}".replace(".", mark).replace("-", "−") if 0 < abs(share) < 0.9995 else None
    return f"{text or significant(100 * share, 3, mark)}{SPACE}%"


def with_mark(text: str, mark: str) -> str:
    """A formula or a band with another decimal mark. Beside decimal commas, semicolons part the arguments."""
    return text if mark == "." else _POINT.sub(mark, text.replace(", ", "; "))
