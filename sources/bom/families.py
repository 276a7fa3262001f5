"""Recognises part numbers and type names, and decodes what they carry."""

import itertools
import re
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from sources.bom.quantities import parse_quantity
from sources.bom.rules import table
from sources.bom.stated import Value
from sources.bom.text import latin
from sources.vocabulary import load_vocabulary

_LITERAL_START = re.compile(r"(?:[\w-](?![?*]|\{\d))+")
_FIRST_ATOM = re.compile(
    r"(?:\{(?P<code>[a-z]\w*)\}|\(\?:(?P<group>[^()]+)\)|\[(?P<letters>\w+)\]|(?P<letter>\w)|\\d)(?P<optional>[?*]|\{0,\d\})?"
)
_CODE = re.compile(r"\{([a-z]\w*)\}")
#: Escapes, sets, codes, counts and letters that can be left out.
_UNSURE = re.compile(r"\\.|\[[^\]]*\]|[\w-](?=[?*]|\{0)|\{[^}]*\}")
_GROUP = re.compile(r"\([^()]*\)")
_LONGEST_START = 8


@dataclass
class _Family:
    target: str
    settings: str
    pattern: str
    #: Whether it holds only for text typed in Cyrillic, since its Latin double is some other maker's number.
    cyrillic_only: bool
    order: int

    @cached_property
    def needle(self) -> str:
        """The longest text that every match holds. To look for it is much quicker than to compile the pattern."""
        outline, changed = _UNSURE.sub(" ", self.pattern), 1
        while changed:
            outline, changed = _GROUP.subn(" ", outline)
        return "" if "|" in outline or "(" in outline else max(re.findall(r"[\w-]+", outline), key=len, default="")

    @cached_property
    def compiled(self) -> re.Pattern[str]:
        return re.compile(_CODE.sub(lambda code: f"(?P<{code[1]}>{_codes()[code[1]].pattern})", self.pattern))


class _Code(NamedTuple):
    attribute: str
    pattern: str
    #: The value of each code; or else how the digits are read, and their scale.
    values: dict[str, str]
    reading: str
    scale: float


class Match(NamedTuple):
    target: str
    #: The start of the text that the family's pattern covers.
    matched: str
    attributes: dict[str, Value]


def settings(text: str) -> dict[str, Value]:
    """The attributes of a rule, written as `name=value name=value`."""
    pairs = (setting.split("=") for setting in text.split())
    return {name: typed(name, value) for name, value in pairs}


def typed(name: str, text: str) -> Value:
    return float(text) if load_vocabulary().attributes[name].numeric else text


@cache
def _codes() -> dict[str, _Code]:
    codes = {}
    for row in table("codes"):
        if row["reading"] == "list":
            values = dict(pair.split("=") for pair in latin(row["codes"]).split())
            pattern = "|".join(map(re.escape, sorted(values, key=len, reverse=True)))
            codes[row["code"]] = _Code(row["attribute"], pattern, values, "list", 1)
        else:
            reading, scale = row["reading"].split()
            codes[row["code"]] = _Code(row["attribute"], latin(row["codes"]), {}, reading, float(scale))
    return codes


@cache
def families() -> dict[str, list[_Family]]:
    """The families by how their words can start, so that a look-up compiles and tries only a few."""
    index: dict[str, list[_Family]] = {}
    order = itertools.count()
    for name, extra in (("cis_types", "origin=cis"), ("passive_numbers", ""), ("part_numbers", "")):
        for row in table(name):
            for written in latin(row["patterns"]).split():
                pattern = written.removeprefix("!")
                family = _Family(
                    row["target"], f"{row['attributes']} {extra}", pattern, written != pattern, next(order)
                )
                for start in _starts(pattern):
                    index.setdefault(start[:_LONGEST_START], []).append(family)
    return index


def _starts(pattern: str) -> set[str]:
    """Texts with one of which every match starts. The empty text where the pattern is too involved to tell."""
    if literal := _LITERAL_START.match(pattern):
        return {literal[0]}
    first = _FIRST_ATOM.match(pattern)
    if not first:
        return {""}
    if first["code"]:
        starts = set(_codes()[first["code"]].values) or {""}
    elif first["group"]:
        starts = {start for branch in first["group"].split("|") for start in _starts(branch)}
    else:
        starts = set(first["letters"] or first["letter"] or "0123456789")
    return starts | _starts(pattern[first.end() :]) if first["optional"] else starts


@lru_cache(maxsize=65536)
def recognise(word: str) -> Match | None:
    """The family of an upper-case word. The pattern that covers most of it wins, then the earlier one."""
    key, index = latin(word), families()
    matches = [
        (found, family)
        for length in range(min(len(key), _LONGEST_START) + 1)
        for family in index.get(key[:length], ())
        if not (family.cyrillic_only and word.isascii())
        and family.needle in key
        and (found := family.compiled.match(key))
    ]
    if not matches:
        return None
    found, family = max(matches, key=lambda match: (match[0].end(), -match[1].order))
    attributes, target = settings(family.settings), family.target
    for name, text in found.groupdict().items():
        code = _codes()[name]
        if text and code.attribute == "kind":
            target = code.values[text]
        elif text and (value := _decode(code, text)) is not None:
            attributes[code.attribute] = value
    return Match(target, word[: found.end()], attributes)


def _decode(code: _Code, text: str) -> Value | None:
    if code.reading == "list":
        return None if code.values[text] == "-" else typed(code.attribute, code.values[text])
    try:
        if code.reading == "exponent" and text.isdigit():
            number = float(f"{text[:-1]}e{text[-1]}")
        else:
            # R, V and N stand for the point; L does so in milliohms.
            number = parse_quantity(re.sub("[VN]", "R", text).replace("L", "m"), "Ω")
    except ValueError:
        return None
    return float(f"{number * code.scale:.12g}")
