"""How much room a text takes, for the formats that do not find out by themselves."""

import math
from functools import cache, lru_cache


@cache
def _em(character: str) -> float:
    if character in "MWmw@%…—×≥≤<>=+#ЖМШЩЫЮФжшщюф" or ord(character) > 0x2E80:
        return 1.0
    if character in " \u00a0.,:;!|/()[]'-·fijlrtI":
        return 0.37
    return 0.74 if character.isupper() else 0.64


@lru_cache(maxsize=20_000)
def ems(text: str) -> float:
    """A little more than the text's width in a wide sans-serif font, in units of the font's size."""
    return sum(map(_em, text))


def lines_needed(text: str, room: float) -> int:
    """For a text that wraps at its spaces, in a column of so many ems."""
    count = 0
    for paragraph in text.split("\n"):
        used = math.inf
        for word in paragraph.split(" "):
            used += ems(" ") + ems(word)
            if used > room:
                whole, used = divmod(ems(word), room)
                count += int(whole) + 1
    return count
