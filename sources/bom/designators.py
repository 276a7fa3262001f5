"""Reference designators: lists, ranges and the letters that hint at a part's class."""

import re
from functools import lru_cache
from typing import NamedTuple

from models.messages import InputError, say
from sources.bom.limits import LIMITS
from sources.bom.text import latin, plain, shorten

_RANGE_MARK = re.compile(
    r"(?<=[\d*]) ?(?:-+|\.{2,}|\. \. \.|~|÷|\b(?:À|AL?|BIS|ПО|ДО)\b(?= [^\W\d]+\d)|\b(?:TO|THRU)\b) ?(?=\w)"
)
_COLON_RANGE = re.compile(r"\b([A-Z]+)(\d+):(?=\1\d)")
_LIST_MARK = re.compile(r"[,;、|&]|(?<=\d)(?:[/+]|\. | (?:AND|И|ТА|ET|Y|UND) )(?= ?[^\W\d])")
_DETACHED_NUMBER = re.compile(r"(?<!\w)([^\W\d_]{1,3}) (?=\d+\b)")
_REMARK = re.compile(r"\([^()]*\)?|(?<=\d)\*+|\.$")
_NUMBERED = re.compile(r"(.*?)(\d+)")
_PREFIX = re.compile(r"(?:[A-Z]+\d+[-.:/]|\d+[-.]?)?([^\W\d_]+)[_$]?(?:\d|\?|\*)")
_LETTERS = re.compile(r"#?[^\W\d_]+")
_ONE = r"\d{0,2}[^\W\d_]{1,6}[_$]? ?(?:\d{1,4}(?!\d)(?:[_.]\d{1,3}|_?[^\W\d_]|\*)?|\?)"
_LIST = re.compile(rf"{_ONE}(?:(?:[ ,;、~÷/-]|\.\.+)++(?:{_ONE}|\d{{1,4}}(?!\d)))*+[ ,;.]*")
_PLACEHOLDERS = {"", "-", "--", "---", "~", "N/A", "NA", "NONE", "?", "Б/О"}


class Designators(NamedTuple):
    names: tuple[str, ...]
    #: The letters of the designators, each once, in their order.
    prefixes: tuple[str, ...]
    doubt: str | None = None


def look_like_designators(text: str) -> bool:
    """Whether the text is nothing but numbered designators. It expands nothing, so it is safe on any cell."""
    return _LIST.fullmatch(plain(text[:2000].rpartition(",")[0] if len(text) > 2000 else text)) is not None


@lru_cache(maxsize=16384)
def prefix_of(name: str) -> str:
    """The letters that tell the class: R in R12, 2R12, A1-R12 and R_PULLUP."""
    match = _PREFIX.match(name)
    return match[1] if match else letters[0] if (letters := _LETTERS.search(name)) else ""


@lru_cache(maxsize=16384)
def expand(text: str, quantity: int | None = None) -> Designators:
    """All designators that a cell names, in upper case and Latin letters.

    The quantity settles what the text leaves open: whether J1-2 is a range, and whether BOOT RESET is one name.
    """
    written = plain(text).upper()
    if written in _PLACEHOLDERS:
        return Designators((), ())
    written = _COLON_RANGE.sub(r"\1\2-", _REMARK.sub("", written) or written)
    written = _RANGE_MARK.sub("-", _DETACHED_NUMBER.sub(r"\1", written))
    pieces = [piece.split() for piece in _LIST_MARK.split(written)]
    words = [word for piece in pieces for word in piece]
    if len(words) != quantity:
        words = [word for piece in pieces for word in (piece if _are_several(piece) else [" ".join(piece)])]
    names: list[str] = []
    prefixes: dict[str, None] = {}
    doubt = None
    for word in map(_one_alphabet, words):
        if word[0].isdigit() and re.fullmatch(r"\d+(-\d+)?", word) and names:
            before = _NUMBERED.fullmatch(names[-1])
            word = (before[1] if before else "") + word
        members, trouble = _members(word, may_be_one=len(words) == quantity)
        names += members
        prefixes[prefix_of(members[0])] = None
        doubt = doubt or trouble
        check_count(len(names))
    return Designators(tuple(names), tuple(prefixes), doubt)


def check_count(count: int) -> None:
    if count > LIMITS.designators:
        raise InputError(
            say("the file has more than {limit} designators, which is the limit", limit=LIMITS.designators)
        )


def _are_several(words: list[str]) -> bool:
    return 2 * sum(not word.isalpha() for word in words) > len(words) or not words or words[0][-1].isdigit()


def _one_alphabet(word: str) -> str:
    translated = latin(word)
    return translated if translated.isascii() else word


def _members(word: str, may_be_one: bool) -> tuple[list[str], str | None]:
    parts = word.split("-")
    first, last = (_NUMBERED.fullmatch("-".join(half)) for half in (parts[: len(parts) // 2], parts[len(parts) // 2 :]))
    if not first or not last or not first[1]:
        return [word], None
    stem = first[1]
    if last[1] not in (stem, ""):
        # A1-R2 is R2 of the group A1.
        return [word], None if may_be_one or stem == "A" else say(
            "{text} is no range and was read as one designator", text=word
        )
    if len(first[2]) > 15 or len(last[2]) > 15:
        raise _too_long(word)
    start, end = int(first[2]), int(last[2])
    if not last[1] and (end <= start or may_be_one):
        return [word], None
    if abs(end - start) >= LIMITS.range_length:
        raise _too_long(word)
    width = len(first[2]) if first[2].startswith("0") else 0
    names = [f"{stem}{number:0{width}}" for number in range(min(start, end), max(start, end) + 1)]
    return names, say("the range {text} runs backwards", text=word) if end < start else None


def _too_long(word: str) -> InputError:
    return InputError(
        say(
            "the range {text} has more than {limit} designators, which is the limit",
            text=shorten(word),
            limit=LIMITS.range_length,
        )
    )
