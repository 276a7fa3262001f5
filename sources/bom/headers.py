"""What the text of a header means, before the content of its column is considered."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from sources.bom.rules import items, table
from sources.bom.text import fold, plain
from sources.vocabulary import load_vocabulary

_BRACKETED = re.compile(r"(.+?)\s*(?:[(\[]([^()\[\]]*)[)\]]|,\s*([^,]*)|(%))\s*")
_NOT_LETTERS = re.compile(r"[^\w#]|_")


class Meaning(NamedTuple):
    #: Roles of rules/headers.txt, the likeliest first.
    roles: tuple[str, ...] = ()
    #: The header's place in its role's list; lower is more trusted.
    rank: int = 1000
    attribute: str | None = None
    #: `own`, `lenient`, or `shared` for a name that CAD libraries use for something else.
    use: str = ""
    #: The unit that the header adds, as in "Power, mW".
    unit: str = ""


def header_key(text: str) -> str:
    key = _NOT_LETTERS.sub("", fold(text))
    return key.lstrip("#") or key


@cache
def _role_headers() -> dict[str, list[tuple[str, int]]]:
    known: dict[str, list[tuple[str, int]]] = {"kind": [("kind", 0)]}
    for row in table("headers"):
        for rank, header in enumerate(items(row["headers"])):
            known.setdefault(header_key(header), []).append((row["role"], rank))
    return known


@cache
def _role_patterns() -> list[tuple[str, re.Pattern[str]]]:
    return [(row["role"], re.compile(row["pattern"].replace(" ", ""))) for row in table("headers") if row["pattern"]]


@cache
def _attribute_headers(loads: bool) -> dict[str, tuple[str, str]]:
    attributes = load_vocabulary().attributes
    rows = [row for row in table("attribute_headers") if row["attribute"] in attributes]
    known = {
        header_key(header): (row["attribute"], "own" if loads else row["use"])
        for row in sorted(rows, key=lambda row: row["use"] == "loads")
        if loads or row["use"] != "loads"
        for header in items(row["headers"])
    }
    # A name of one word, such as Length, is also an everyday header. `stress` is not.
    for name in attributes:
        known[header_key(name)] = (name, "own" if loads or "_" in name or name == "stress" else "shared")
    return known


@lru_cache(maxsize=4096)
def meaning_of(header: str, loads: bool = False) -> Meaning | None:
    """What a header stands for, in a BOM or with `loads` in a load sheet. None for an unknown one."""
    if not header or len(header) > 80:
        return None
    readings = [(header_key(header), "")]
    if bracketed := _BRACKETED.fullmatch(plain(header)):
        readings.insert(bracketed[2] is not None or bracketed[3] is not None, _without_unit(bracketed))
    for key, unit in readings:
        roles = _role_headers().get(key, [])
        attribute, use = _attribute_headers(loads).get(key, (None, ""))
        if roles or attribute:
            unit = "%" if header.rstrip(")] ").endswith("%") else unit
            return Meaning(tuple(role for role, _ in roles), roles[0][1] if roles else 1000, attribute, use, unit)
    key = header_key(header)
    return next((Meaning((role,)) for role, pattern in _role_patterns() if pattern.search(key)), None)


def _without_unit(bracketed: re.Match[str]) -> tuple[str, str]:
    return header_key(bracketed[1]), (bracketed[2] or bracketed[3] or bracketed[4] or "").strip()
