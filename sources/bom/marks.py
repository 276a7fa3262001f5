"""Named patterns for whole cells and rows, such as the not-fitted marks and the words of a title block."""

import re
from functools import cache, lru_cache

from sources.bom.rules import table
from sources.bom.text import fold


@cache
def mark(name: str) -> re.Pattern[str]:
    """A pattern of rules/marks.txt. It is to be tried on folded text."""
    return re.compile(next(row["pattern"] for row in table("marks") if row["mark"] == name).replace(" ", ""))


@lru_cache(maxsize=4096)
def is_mark(name: str, text: str) -> bool:
    return len(text) < 200 and mark(name).fullmatch(fold(text)) is not None


@lru_cache(maxsize=4096)
def has_mark(name: str, text: str) -> bool:
    return mark(name).search(fold(text[:500])) is not None


def starts_with_mark(name: str, text: str) -> bool:
    return mark(name).match(fold(text[:200])) is not None


@lru_cache(maxsize=1024)
def says_fitted(text: str, inverted: bool = False) -> bool | None:
    """What a cell of a Fitted column says, or with `inverted` one of a DNP column. None where it says neither."""
    if is_mark("placeholder", text):
        return None
    if has_mark("not_fitted", text) or is_mark("absent", text) or is_mark("excluded", text):
        return False
    if is_mark("no", text):
        return inverted
    if is_mark("yes", text):
        return not inverted or fold(text).startswith(("fit", "pop", "place", "mount", "install"))
    return None
