"""Recovers characters from fonts whose encodings are missing or wrong."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache
from statistics import median
from typing import Any

from sources.extraction.notation import notation

UNKNOWN = "\ufffd"
#: In TrueType fonts the glyphs of the printable ASCII codes are numbered from 3, that is from the code less 29.
_GLYPH_OFFSET = 29


@cache
def _symbols() -> dict[int, str]:
    return {start + i: char for start, run in notation()["symbol_font"].items() for i, char in enumerate(run)}


@cache
def _standard_codes() -> dict[str, int]:
    """Codes by the Latin character which a reader that ignores a font's own encoding gives for them."""
    from pdfminer.encodingdb import EncodingDB

    return {char: code for tables in (EncodingDB.win2unicode, EncodingDB.std2unicode) for code, char in tables.items()}


def _misfit(char: str, width: float) -> float:
    """How far a glyph's width, in ems, is from that of this character in the Symbol font."""
    from pdfminer.fontmetrics import FONT_METRICS

    known = FONT_METRICS["Symbol"][1].get({"Δ": "∆", "Ω": "Ω", "μ": "µ", "·": "⋅"}.get(char, char))
    return abs(known / 1000 - width) if known else 1.0


def is_symbol_font(font: str) -> bool:
    return bool(re.match(r"(?:[A-Z]{6}\+)?(?:Symbol(?:MT|PS)?|StandardSym\w*)(?:$|[-,])", font))


def is_bold(font: str) -> bool:
    return bool(re.search(r"bold|black|heavy|demi|medi$|cmbx|sfbx|-bd", font, re.IGNORECASE))


def cyrillic_fonts(chars: Iterable[dict[str, Any]]) -> set[str]:
    """Fonts that hold Windows-1251 text under Western names, so that `Таблица` arrives as `Òàáëèöà`."""
    letters: Counter[str] = Counter()
    accented: Counter[str] = Counter()
    for char in chars:
        if char["text"].isalpha():
            letters[char["fontname"]] += 1
            accented[char["fontname"]] += "À" <= char["text"] <= "ÿ"
    return {font for font, count in letters.items() if count > 5 and accented[font] > 0.45 * count}


def true_sizes(chars: Iterable[dict[str, Any]]) -> dict[str, float]:
    """Sizes, judged by the widths of letters, of the fonts that state an absurd one, as Type 3 fonts may."""
    boxes: dict[str, list[tuple[float, float]]] = {}
    for char in chars:
        if char["upright"] and char["text"].isalnum() and char["width"] > 0 and char["height"] > 0:
            boxes.setdefault(str(char["fontname"]), []).append((char["width"], char["width"] / char["height"]))
    absurd = {font: own for font, own in boxes.items() if not 0.15 < median(ratio for _, ratio in own) < 3}
    return {font: 2 * median(width for width, _ in own) for font, own in absurd.items()}


def character(text: str, font: str, width: float, cyrillic: bool = False) -> str:
    """The character that a glyph shows. `width` is in ems."""
    if len(text) == 1 and 0xF020 <= ord(text) <= 0xF0FF:
        return "•" if "dings" in font.lower() else _symbols().get(ord(text) - 0xF000, UNKNOWN)
    text = {"\u2126": "Ω", "∆": "Δ", "\u00b5": "μ"}.get(text, text) if is_symbol_font(font) else text
    cid = re.fullmatch(r"\(cid:(\d+)\)", text)
    if is_symbol_font(font):
        if cid:
            candidates = [_symbols().get(int(cid[1]) + offset) for offset in (0, _GLYPH_OFFSET, 63)]
        else:
            codes = (_standard_codes().get(text, 0), ord(text[0]) if text else 0)
            candidates = [text if text in _symbols().values() else None, *map(_symbols().get, codes)]
        known = [char for char in candidates if char]
        if known:
            return min(known, key=lambda char: round(_misfit(char, width), 2)) if width else known[0]
    if cid:
        return " " if cid[1] in ("3", "9", "32", "160") else UNKNOWN
    if cyrillic and len(text) == 1 and ("À" <= text <= "ÿ" or text in "¨¸"):
        return text.encode("latin-1").decode("cp1251")
    if len(text) == 1 and ("\ufb00" <= text <= "\ufb06" or text >= "\U0001d400"):
        return unicodedata.normalize("NFKC", text)
    return {"\u2126": "Ω", "∆": "Δ", "\u2010": "-", "\u2011": "-", "\u200b": "", "\x00": UNKNOWN}.get(text, text)
