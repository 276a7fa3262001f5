"""Whether the parts of a row are fitted."""

from functools import lru_cache

from sources.bom.classify import Evidence
from sources.bom.marks import has_mark, is_mark, mark
from sources.bom.records import designators_in
from sources.bom.text import fold

#: Prefixes on which NC and Open describe the contacts.
_CONTACTS = {"S", "SW", "SA", "SB", "K", "RL", "RLY", "SJ"}


@lru_cache(maxsize=32768)
def marked_absent(value: str, part_number: str, words: tuple[str, ...], prefix: str) -> bool:
    """Whether a row's value, part number or other words carry a not-fitted mark."""
    if has_mark("not_fitted", f"{value} | {part_number}") or any(map(_opens_or_ends_with_mark, words)):
        return True
    if prefix not in _CONTACTS and (is_mark("absent", value) or is_mark("absent", part_number)):
        return True
    if any(map(str.isdigit, value)) and prefix in ("R", "C", "L", "D", "FB") and has_mark("not_fitted_value", value):
        return True
    if prefix not in _CONTACTS and any(has_mark("not_fitted_name", text) for text in (value, words[0])):
        return True
    # n/a also stands for "has no value" beside a part number, and for "has no part number" beside a value.
    if is_mark("not_applicable", value):
        return is_mark("placeholder", part_number)
    if not is_mark("not_applicable", part_number):
        return False
    said = "".join((value, *words))
    return not said or (prefix in ("R", "C", "L") and not value and not any(map(str.isdigit, said)))


def _opens_or_ends_with_mark(text: str) -> bool:
    """In the middle of a description, words such as "do not place" are advice on layout."""
    written = fold(text[:500]).strip("()[]*!. ")
    return any(
        not found.start() or found.end() == len(written) or len(found[0]) == 3
        for found in mark("not_fitted").finditer(written)
    )


@lru_cache(maxsize=4096)
def absent_by_note(note: str, refs: tuple[str, ...]) -> tuple[str, ...] | None:
    """The designators that a note leaves off: those that it names, or else all. None where it is no such note."""
    unconditional = mark("condition").split(fold(note[:500]))[0]
    passive = any(ref[0] in "RCL" for ref in refs[:1])
    beside_value = passive and " " not in note and has_mark("not_fitted_value", note)
    if not has_mark("not_fitted", unconditional) and not is_mark("absent", note) and not beside_value:
        return None
    named = set(designators_in(note))
    return tuple(ref for ref in refs if ref in named) or refs


@lru_cache(maxsize=32768)
def without_placeholders(evidence: Evidence) -> Evidence:
    return Evidence(
        *("" if text and (is_mark("placeholder", text) or is_mark("not_fitted", text)) else text for text in evidence)
    )
