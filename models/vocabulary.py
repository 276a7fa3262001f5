"""The one vocabulary in which parts are described: kinds, attributes and their defaults."""

import math
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Literal

from models.messages import say


@dataclass(frozen=True)
class Kind:
    """A kind of part, such as `capacitor.ceramic`."""

    name: str
    part_class: str
    title: str
    #: The quantities whose operating over rated value is the load; the largest ratio counts.
    load: tuple[str, ...]
    #: The unit of the `value` attribute for this kind, if it has one.
    value_unit: str
    #: The rated power from which the part sits in the hot zone rather than in the inside air; None for never.
    hot_zone_from: float | None


@dataclass(frozen=True)
class Attribute:
    """Something that can be stated about a part."""

    name: str
    type: Literal["number", "integer", "choice", "text"]
    unit: str
    symbol: str
    title: str
    #: Limits of what is physically possible, not of any handbook's range.
    minimum: float = -math.inf
    maximum: float = math.inf
    minimum_excluded: bool = False
    choices: tuple[str, ...] = ()

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "integer")

    def objection(self, value: float | str) -> str | None:
        """Why the attribute cannot have this value, or None where it can."""
        if isinstance(value, str):
            if self.numeric:
                return say("{name} must be a number, not {value!r}", name=self.name, value=value)
            if self.choices and value not in self.choices:
                choices = ", ".join(self.choices)
                return say(
                    "{name} cannot be {value!r}; use one of: {choices}", name=self.name, value=value, choices=choices
                )
            return None
        found = f"{value:g} {self.unit}".strip()
        if not math.isfinite(value):
            return say("{name} must be a number, not {value!r}", name=self.name, value=str(value))
        if value > self.maximum:
            return say(
                "{name} is {found}, but cannot be above {limit:g}", name=self.name, found=found, limit=self.maximum
            )
        if value < self.minimum:
            return say(
                "{name} is {found}, but cannot be below {limit:g}", name=self.name, found=found, limit=self.minimum
            )
        if self.minimum_excluded and value == self.minimum:
            return say(
                "{name} is {found}, but must be above {limit:g}", name=self.name, found=found, limit=self.minimum
            )
        if self.type == "integer" and value != int(value):
            return say("{name} is {found}, but must be a whole number", name=self.name, found=found)
        return None


@dataclass(frozen=True)
class Default:
    """The value that an attribute takes where nobody states it."""

    #: A shell-style pattern of kinds.
    kinds: str
    #: The methods that it holds for; empty for all.
    methods: tuple[str, ...]
    attribute: str
    value: float | str
    reason: str


@dataclass
class Vocabulary:
    kinds: dict[str, Kind]
    attributes: dict[str, Attribute]
    defaults: list[Default]
    #: Other spellings of kinds.
    aliases: dict[str, str]
    #: For each attribute, other values that it could well have where it is assumed; see `models.variants.doubts`.
    alternatives: dict[str, tuple[str, ...]]
    _found: dict[tuple[str, str, str], Default | None] = field(default_factory=dict, repr=False)

    def default(self, kind: str, method: str, attribute: str) -> Default | None:
        """The default that applies: a method's own wins over a general one, then the longer pattern of kinds."""
        key = (kind, method, attribute)
        if key not in self._found:
            matching = [
                default
                for default in self.defaults
                if default.attribute == attribute
                and (not default.methods or method in default.methods)
                and fnmatchcase(kind, default.kinds)
            ]
            self._found[key] = max(matching, key=lambda d: (bool(d.methods), len(d.kinds)), default=None)
        return self._found[key]

    def number(self, attribute: str, kind: str = "") -> float:
        """A numeric default that holds whatever the method."""
        default = self.default(kind, "", attribute)
        if default is None:
            raise KeyError(f"{attribute} has no default for {kind or 'all kinds'}")
        return float(default.value)
