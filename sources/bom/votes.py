"""Turns each piece of evidence about a part into weighted votes for classes and kinds."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from sources.bom.kinds import class_and_kind
from sources.bom.rules import items, table
from sources.bom.text import fold, latin

#: Any other letter is a word of its own, as in Chinese.
_TOKEN = re.compile(r"[a-zß-žа-яіїєґ]+|\d+|[^\W_]")
_LONGEST_PHRASE = 6
_MOST_TOKENS = 40
_SHORTEST_HEAD = 5
#: Words after one of these tell what the part is for or comes with, not what it is.
_ASIDES = {"for", "with", "w", "to", "для", "под", "para", "con", "fur", "mit"}
#: What is left of a word's weight after another class was named, in an aside, and far into the text.
_SECOND, _ASIDE, _LATE, _LATE_FROM = 0.7, 0.3, 0.5, 10


class Vote(NamedTuple):
    part_class: str
    kind: str | None
    #: How strongly it speaks for the class.
    weight: float
    #: Whether the kind is only the likeliest one.
    guess: bool
    #: The prefix, word or pattern behind it.
    cause: str


def vote(target: str, weight: float, cause: str) -> Vote:
    """A vote for a rule's target: a class, a kind, or a kind with `?` after it for a guess."""
    return Vote(*class_and_kind(target.removesuffix("?")), weight, target.endswith("?"), cause)


@cache
def _prefixes() -> dict[str, list[tuple[str, float]]]:
    return {
        latin(prefix): [(target, float(weight)) for target, weight in map(str.split, items(row["votes"]))]
        for row in table("prefixes")
        for prefix in row["prefixes"].split()
    }


def known_prefix(prefix: str) -> bool:
    return latin(prefix) in _prefixes()


@lru_cache(maxsize=1024)
def prefix_votes(prefix: str) -> list[Vote]:
    if known := _prefixes().get(latin(prefix)):
        return [vote(target, weight, prefix) for target, weight in known]
    # A name such as BUZZER or LEDPWR; or RSENSE, of which only the first letter tells anything.
    if named := word_votes(prefix):
        return [found._replace(weight=found.weight * 0.7) for found in named]
    start = next((prefix[:n] for n in (3, 2, 1) if prefix[:n] in _prefixes()), "")
    share = 0.4 if len(prefix) <= 3 else 0.12
    return [vote(target, weight * share, start) for target, weight in _prefixes().get(start, ())]


class _Words(NamedTuple):
    #: By their first three letters, the longest first.
    stems: dict[str, list[str]]
    tokens: set[str]
    phrases: dict[tuple[str, ...], list[tuple[str, float]]]
    starts: set[str]


def _stemmed(token: str, stems: dict[str, list[str]]) -> str:
    for stem in stems.get(token[:3], ()):
        if token.startswith(stem):
            return stem
    return token


@cache
def _words() -> _Words:
    rows = [(row["target"], float(row["weight"]), fold(row["words"])) for row in table("words")]
    stems: dict[str, list[str]] = {}
    written = {word.rstrip("*,") for _, _, words in rows for word in words.split() if "*" in word}
    for stem in sorted(written, key=len, reverse=True):
        stems.setdefault(stem[:3], []).append(stem)
    phrases: dict[tuple[str, ...], list[tuple[str, float]]] = {}
    for target, weight, words in rows:
        for phrase in items(words):
            tokens = _TOKEN.findall(phrase)
            # Library names run words together, as in PinHeader.
            spellings = [tokens, ["".join(tokens)]] if len(tokens) > 1 and phrase.isascii() else [tokens]
            for key in {tuple(_stemmed(token, stems) for token in spelling) for spelling in spellings}:
                phrases.setdefault(key, []).append((target, weight))
    return _Words(stems, {token for key in phrases for token in key}, phrases, {key[0] for key in phrases})


@lru_cache(maxsize=16384)
def _canonical(token: str) -> str:
    words = _words()
    if token in words.tokens:
        return token
    if len(token) > 2 and token.endswith("s"):
        for singular in (token[:-1], token[:-2] if token.endswith("es") else ""):
            if singular in words.tokens and (len(singular) > 2 or singular == "ic"):
                return singular
    stem = _stemmed(token, words.stems)
    if stem == token and token.isalpha():
        # The last word of a compound tells what it is, as in Anschlussklemme.
        ends = (token[start:] for start in range(3, min(len(token), 30) - _SHORTEST_HEAD + 1))
        return next((end for end in ends if (end,) in words.phrases), token)
    return stem


def _phrases_in(written: list[str]) -> Iterator[tuple[int, int, list[tuple[str, float]]]]:
    """The longest known phrases from left to right: where each starts, its length, and its targets."""
    words, tokens, end = _words(), tuple(map(_canonical, written)), 0
    for position, token in enumerate(tokens):
        if position >= end and token in words.starts:
            for length in range(min(_LONGEST_PHRASE, len(tokens) - position), 0, -1):
                if targets := words.phrases.get(tokens[position : position + length]):
                    end = position + length
                    yield position, length, targets
                    break


@lru_cache(maxsize=32768)
def word_votes(text: str) -> list[Vote]:
    """The votes of the words of a cell, in their order."""
    tokens = _TOKEN.findall(fold(text[:300]))[:_MOST_TOKENS]
    aside = next((n for n, token in enumerate(tokens) if n and token in _ASIDES and not tokens[n - 1].isdigit()), 99)
    votes: list[Vote] = []
    named = None
    for position, length, targets in _phrases_in(tokens):
        share = _ASIDE if position > aside else _LATE if position >= _LATE_FROM else 1
        cause = " ".join(tokens[position : position + length])
        for target, weight in targets:
            if target != "-":
                found = vote(target, weight * share, cause)
                votes.append(
                    found if named in (None, found.part_class) else found._replace(weight=found.weight * _SECOND)
                )
        if named is None and votes and votes[-1].weight >= 4:
            named = votes[-1].part_class
    return votes


def names_a_group(text: str) -> bool:
    """Whether a short text is little more than the name of a class of parts."""
    short = len(text.split()) <= 3 and not any(map(str.isdigit, text))
    return short and any(found.weight >= 4 for found in word_votes(text))


@cache
def _patterns(name: str) -> list[tuple[re.Pattern[str], str, float]]:
    return [(re.compile(row["pattern"].replace(" ", "")), row["target"], float(row["weight"])) for row in table(name)]


def _pattern_votes(name: str, text: str) -> list[Vote]:
    return [
        vote(target, weight, found[0]) for pattern, target, weight in _patterns(name) if (found := pattern.match(text))
    ]


@lru_cache(maxsize=8192)
def footprint_votes(text: str) -> list[Vote]:
    """The votes of a footprint's or a symbol's name, by the naming habits of CAD libraries."""
    return _pattern_votes("footprints", latin(text.rpartition(":")[2][:100].upper()))


def value_votes(text: str) -> list[Vote]:
    return _pattern_votes("value_shapes", fold(text[:40]))
