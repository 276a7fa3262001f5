"""Checks the words that name a method, an environment, a quality level or an equipment group."""

import difflib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from models.handbook import Library
from models.messages import say
from models.selection import method_names
from sources.shipped import read_rows

WORDS = ("method", "environment", "quality", "equipment_group")


@cache
def _groups() -> list[dict[str, str]]:
    return read_rows(Path(__file__).with_name("environments.csv"))


def environment_of_group(group: str) -> str:
    """The key that table 5.21 gives a ГОСТ РВ group; for the other groups, a name that no method has."""
    return next((row["environment"] for row in _groups() if group in row["groups"].split()), f"ГОСТ РВ {group}")


class Spellings:
    """The accepted words, whatever their letter case."""

    def __init__(self, library: Library) -> None:
        methods = library.methods.values()
        environments = [name for method in methods for name in (*method.environments, *method.nearest_environments)]
        groups = [key for key, _ in library.handbooks["durability"].tables["transformers"].rows]
        self._known = {
            "method": _folded(method_names(library)),
            "environment": _folded(environments),
            "quality": _folded(level for method in methods for level in method.qualities),
            "equipment_group": _folded(groups),
        }
        self._symbols = {row["symbol"].casefold(): row["environment"] for row in _groups()}

    def is_group(self, word: str) -> bool:
        return word.casefold() in self._known["equipment_group"]

    def spell(self, name: str, word: str) -> str:
        """A setting's value as the tables spell it. Raises ValueError, saying what is allowed."""
        known, folded = self._known[name], word.strip().strip("«»").casefold()
        if name == "environment" and folded in self._symbols:
            return self._symbols[folded]
        if folded in known:
            return known[folded]
        if near := difflib.get_close_matches(folded, known, 1, 0.75):
            raise ValueError(
                say("unknown {name} {word}; did you mean {near}?", name=name, word=word, near=known[near[0]])
            )
        raise ValueError(
            say("unknown {name} {word}; use one of: {known}", name=name, word=word, known=", ".join(known.values()))
        )


def _folded(words: Iterable[str]) -> dict[str, str]:
    return {word.casefold(): word for word in words}
