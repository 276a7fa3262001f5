"""Weighs all the evidence of a row to tell the class and the kind of its part."""

import re
from functools import lru_cache
from typing import NamedTuple

from models.line import NON_ELECTRICAL
from models.messages import say
from sources.bom.cases import case_in, chip_sizes
from sources.bom.families import Match, recognise
from sources.bom.marks import has_mark
from sources.bom.text import plain
from sources.bom.values import quantities_in
from sources.bom.votes import Vote, footprint_votes, known_prefix, prefix_votes, value_votes, vote, word_votes


class Evidence(NamedTuple):
    """What a row says about its part, by the roles of its columns."""

    value: str = ""
    name: str = ""
    description: str = ""
    part_number: str = ""
    footprint: str = ""
    library: str = ""
    category: str = ""
    supplier_number: str = ""
    note: str = ""
    heading: str = ""


class Verdict(NamedTuple):
    part_class: str
    #: None where only the class is known.
    kind: str | None
    guess: bool
    rule: str


class TypeName(NamedTuple):
    """A recognised part number or type name."""

    field: str
    word: str
    match: Match


#: The weight of a recognised part number in each field.
_NUMBER_WEIGHTS = {
    "part_number": 8,
    "value": 7,
    "name": 7,
    "supplier_number": 6,
    "library": 6,
    "category": 6,
    "description": 4,
    "footprint": 3,
    "heading": 2,
}
#: The share of a word's weight in each field.
_WORD_SHARES = {
    "category": 1.0,
    "name": 1.0,
    "description": 1.0,
    "library": 0.9,
    "footprint": 0.9,
    "value": 0.7,
    "part_number": 0.6,
    "heading": 0.5,
    "note": 0.2,
}
#: The value of a connector or a switch is mostly a label, such as LED or RELAY.
_LABEL_SHARE = 0.4
_BORROWED_SHARE = 0.3
_FIRM_PREFIX = 4
_UNIT_VOTES = {"F": ("capacitor", 3), "Ω": ("resistor", 2), "H": ("inductor", 3), "Hz": ("crystal", 2.5)}
#: What the other votes from one source add to its strongest.
_AGREEMENT = 0.3
#: The least total that counts as knowing the class.
_ENOUGH = 1.0
#: Which source knows the kind best.
_KIND_ORDER = {"number": 3, "word": 2, "footprint": 2, "prefix": 1, "value": 1.5, "unit": 0}
_WORD = re.compile(r"(?:[^\s,;:()\[\]_«»\"]|(?<=\d),(?=\d))+")
_SHOP_PREFIX = re.compile(r"^\d{2,3}-(?=[A-Za-z]{2}|\w{4})")
_MOST_WORDS = 6


@lru_cache(maxsize=32768)
def _type_name(text: str, field: str) -> TypeName | None:
    text = plain(text[:200])
    if field in ("footprint", "library"):
        text = text.rpartition(":")[2]
    words = _WORD.findall(text)[:_MOST_WORDS]
    if field == "supplier_number":
        # Most shops' own codes mean nothing, but some are the maker's number behind a short prefix.
        words = [
            _SHOP_PREFIX.sub("", word) for word in words[:1] if not re.fullmatch(r"[Cc]?[\d-]+(?:ND)?", word.upper())
        ]
    for place, word in enumerate(words):
        following = words[place + 1] if place + 1 < len(words) else ""
        # A type name can be typed with a space in it, as in КД 522 or TEN 8.
        spaced = (
            word.isalpha()
            and any(map(str.isdigit, following[:2]))
            and (len(words) == 2 or not (words[0] + word).isascii())
        )
        for candidate in (word, f"{word} {following}") if spaced and len(word) < 5 else (word,):
            if len(candidate) > 2 and (match := recognise(candidate.upper().replace(" ", ""))):
                return TypeName(field, candidate, match)
    return None


def type_names(evidence: Evidence) -> list[TypeName]:
    """The part numbers recognised in a row, the most trusted first."""
    return [
        name for field in _NUMBER_WEIGHTS if (text := getattr(evidence, field)) and (name := _type_name(text, field))
    ]


def _ballots(evidence: Evidence, prefix: str, names: list[TypeName]) -> list[tuple[str, Vote, float]]:
    """Every vote with its source and its final weight."""
    by_prefix = prefix_votes(prefix) if prefix else []
    ballots = [("prefix", found, found.weight) for found in by_prefix]
    # A module is often named after its chip.
    module = has_mark("module", f"{evidence.value or evidence.name}|{evidence.footprint.rpartition(':')[2]}")
    for name in names:
        leads = name.field == "description" and evidence.description.startswith(name.word)
        field = "name" if leads and not (evidence.value or evidence.name) else name.field
        found = vote(name.match.target, _NUMBER_WEIGHTS[field], name.match.matched)
        ballots.append(
            ("number", found, found.weight * (_BORROWED_SHARE if module and found.part_class == "ic" else 1))
        )
    expected = {found.part_class for found in by_prefix if found.weight >= _FIRM_PREFIX}
    # Diodes, fuses and ferrites are often drawn on the pads of a chip resistor or capacitor.
    borrowed = (
        bool(expected and evidence.footprint) and case_in(evidence.footprint, True, True).get("case") in chip_sizes()
    )

    numbered = {found.part_class for source, found, _ in ballots if source == "number"}

    def share(field: str, found: Vote) -> float:
        if field == "heading" and numbered and found.part_class not in numbered:
            return _BORROWED_SHARE * _WORD_SHARES[field]
        if (
            found.part_class == "ic"
            and numbered
            and "ic" not in numbered
            and (field == "footprint" or found.cause == "ic")
        ):
            return _BORROWED_SHARE  # optocouplers and arrays come in the packages of ICs, and shops call them so
        if field == "footprint" and borrowed and found.part_class in ("resistor", "capacitor"):
            return _BORROWED_SHARE
        if field == "value" and expected & {"connector", "switch"} and found.part_class != NON_ELECTRICAL:
            return _LABEL_SHARE
        return 1 if field == "value" and not known_prefix(prefix) else _WORD_SHARES[field]

    for field in _WORD_SHARES:
        if text := getattr(evidence, field):
            ballots += [("word", found, found.weight * share(field, found)) for found in _words(text, field)]
            if field in ("footprint", "library"):
                ballots += [("footprint", found, found.weight * share(field, found)) for found in footprint_votes(text)]
    text = evidence.value or evidence.name or evidence.description or ("" if names else evidence.part_number)
    shapes = [("value", found, found.weight) for found in value_votes(text)]
    if unit := next((unit for unit in quantities_in(text) if unit in _UNIT_VOTES), None):
        target, weight = _UNIT_VOTES[unit]
        if all(other < weight for _, _, other in shapes):
            return [*ballots, ("unit", vote(target, weight, unit), weight)]
    return ballots + shapes


def _words(text: str, field: str) -> list[Vote]:
    """The votes of a cell's words. Inside a part number, a few letters spell a word by chance."""
    if field in ("footprint", "library") and ":" in text:
        # The name says more than the library that holds it, and what comes first weighs most.
        return word_votes(" ".join(reversed(text.split(":"))))
    coded = field in ("part_number", "value") and " " not in text and not text.isalpha() and "_" not in text
    return [
        found for found in word_votes(text) if not coded or len(found.cause) > 3 or text.lower().startswith(found.cause)
    ]


def classify(evidence: Evidence, prefix: str, names: list[TypeName], part_class: str | None = None) -> Verdict | None:
    """The class with the most weight, unless it is given, and its best attested kind. None where nothing tells."""
    ballots = _ballots(evidence, prefix, names)
    if part_class is None:
        totals: dict[str, float] = {}
        counted = set()
        for source, found, weight in sorted(ballots, key=lambda ballot: -ballot[2]):
            again = (source, found.part_class) in counted
            if (source, found.part_class, found.cause) not in counted:
                totals[found.part_class] = totals.get(found.part_class, 0) + weight * (_AGREEMENT if again else 1)
            counted.update([(source, found.part_class), (source, found.part_class, found.cause)])
        part_class = max(totals, key=totals.__getitem__, default=None)
        if part_class is None or totals[part_class] < _ENOUGH:
            return None
    ballots = [ballot for ballot in ballots if ballot[1].part_class == part_class]
    if not ballots:
        return Verdict(part_class, None, True, "")
    strongest = max(ballots, key=lambda ballot: ballot[2])
    rule = _rule(*strongest[:2])
    specific = [ballot for ballot in ballots if ballot[1].kind]
    if not specific:
        return Verdict(part_class, None, True, rule)
    source, found, _ = max(specific, key=lambda ballot: (not ballot[1].guess, _KIND_ORDER[ballot[0]]))
    if _rule(source, found) != rule:
        rule = say("{class_rule}; {kind_rule}", class_rule=rule, kind_rule=_rule(source, found))
    return Verdict(part_class, found.kind, found.guess, rule)


def _rule(source: str, found: Vote) -> str:
    return {
        "prefix": lambda: say("designator prefix {text}", text=found.cause),
        "number": lambda: say("part number {text}", text=found.cause),
        "word": lambda: say("the word “{text}”", text=found.cause),
        "footprint": lambda: say("footprint {text}", text=found.cause),
        "value": lambda: say("the value {text}", text=found.cause),
        "unit": lambda: say("a value in {text}", text=found.cause),
    }[source]()
