"""Kinds and classes by name."""

from functools import cache, lru_cache

from sources.bom.rules import table
from sources.vocabulary import load_vocabulary

UNKNOWN_CLASS = "other_electrical"


@cache
def classes() -> dict[str, dict[str, str]]:
    return {row["class"]: row for row in table("classes")}


@cache
def surface_kinds() -> dict[str, str]:
    """The kind that a surface-mounted part of each leaded kind is."""
    return {row["kind"]: row["surface"] for row in table("surface_kinds")}


@cache
def class_and_kind(target: str) -> tuple[str, str | None]:
    """The class of a rule's target, and its kind unless it names only a class."""
    if target in classes():
        return target, None
    return load_vocabulary().kinds[target].part_class, target


@lru_cache(maxsize=1024)
def stated_kind(text: str) -> tuple[str, str | None] | None:
    """The class and kind that a `kind` cell names. The kind is None where it names a class or a family of kinds."""
    vocabulary = load_vocabulary()
    name = text.lower().replace(" ", "_").replace("-", "_")
    if name in vocabulary.kinds or (name in vocabulary.aliases and name not in classes()):
        kind = vocabulary.kinds[vocabulary.aliases.get(name, name)]
        return kind.part_class, kind.name
    if name in classes():
        return name, None
    family = [kind for kind in vocabulary.kinds.values() if kind.name.startswith(name + ".")]
    return (family[0].part_class, None) if family else None
