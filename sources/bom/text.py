"""Makes typed text comparable: invisible characters, dashes, letter case and look-alike letters."""

import re
import unicodedata
from functools import lru_cache

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|_x000[dD]_")
_RAISED_EXPONENT = re.compile("(?<=10)[⁻⁰¹²³⁴-⁹]+")
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-") | {"⁄": "/"})
_CYRILLIC, _LATIN = "АВЕКМНОРСТУХІ", "ABEKMHOPCTYXI"
_TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
_TO_CYRILLIC = str.maketrans(_LATIN[:-1], _CYRILLIC[:-1])
_PLAIN_LETTERS = str.maketrans("áàâäãéèêëíìîïóòôöõúùûüñçёłążźćęśń", "aaaaaeeeeiiiiooooouuuuncеlazzcesn")


def clean(cell: str) -> str:
    """A cell as its author saw it: no invisible characters, and single spaces for all white space."""
    if cell.isascii() and cell.isprintable() and "  " not in cell and "_x0" not in cell:
        return cell.strip()
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())


def plain(text: str) -> str:
    """The text with one kind of dash, of micro sign and of ohm sign, and with full-width forms made narrow."""
    if text.isascii():
        return text
    text = _RAISED_EXPONENT.sub(r"^\g<0>", text)
    return unicodedata.normalize("NFKC", text.replace("º", "°").replace("№", "#")).translate(_DASHES).replace("μ", "u")


def fold(text: str) -> str:
    """Lower case without accents, for comparing words."""
    return text.lower() if text.isascii() else plain(text).lower().translate(_PLAIN_LETTERS)


def latin(text: str) -> str:
    """Upper-case text with Latin letters in place of the Cyrillic ones that look the same."""
    return text if text.isascii() else text.translate(_TO_LATIN)


def cyrillic(text: str) -> str:
    """Upper-case text with Cyrillic letters in place of the Latin ones that look the same."""
    return text.translate(_TO_CYRILLIC)


@lru_cache(maxsize=65536)
def part_key(text: str) -> str:
    """A part number without regard to case, spaces, kinds of dash and Cyrillic or Latin look-alikes."""
    return latin("".join(plain(clean(text)).upper().split()))


def shorten(text: str, length: int = 60) -> str:
    """The start of a cell, for quoting in a message."""
    return text if len(text) <= length else text[: length - 1] + "…"
