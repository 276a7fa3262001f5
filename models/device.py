"""A device as the calculations see it: nested modules of lines, and what is asked of the whole."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from models.line import Line
from models.messages import Problem, say
from models.vocabulary import Kind, Vocabulary

#: The origin of an attribute that a line takes from the device as a whole. A mission phase replaces only these.
FROM_DEVICE = "device"
FROM_MODULE = "module"


@dataclass(frozen=True)
class Temperature:
    """The terms of the textbook's formula 5.6, in °C. One number for all parts is `ambient` alone."""

    ambient: float
    solar: float = 0.0
    hot_zone: float = 0.0
    air: float = 0.0

    def at(self, line: Line, vocabulary: Vocabulary) -> float:
        """The air temperature at a part: the hot zone's for parts that heat themselves, else the inside air's."""
        overheat = self.air
        if self.hot_zone != self.air and _in_hot_zone(line, vocabulary.kinds.get(line.kind or "")):
            overheat = self.hot_zone
        return self.ambient + self.solar + overheat

    def __str__(self) -> str:
        if not (self.solar or self.hot_zone or self.air):
            return f"{self.ambient:g} °C"
        base = self.ambient + self.solar
        return say("{air:g} °C in the air, {hot:g} °C in the hot zone", air=base + self.air, hot=base + self.hot_zone)


def _in_hot_zone(line: Line, kind: Kind | None) -> bool:
    if kind is None or kind.hot_zone_from is None:
        return False
    return float(line.attributes.get("rated_power", 0.0)) >= kind.hot_zone_from


@dataclass
class Module:
    """`count` equal copies, of which `need` must work. A copy works while its own lines and its members do."""

    name: str
    #: The names from the top down, joined by `/`; empty for the device itself.
    path: str
    count: int = 1
    need: int = 1
    lines: list[Line] = field(default_factory=list)
    modules: list["Module"] = field(default_factory=list)
    #: How many of the nested modules must work; None for all. Each copy of a module without spares is one member.
    need_members: int | None = None

    def walk(self, outer: int = 1) -> Iterator[tuple["Module", int]]:
        """This module and all below it, each with its number of copies in the whole."""
        yield self, outer * self.count
        for module in self.modules:
            yield from module.walk(outer * self.count)

    @property
    def members(self) -> int:
        """How many members this module is to its parent's `need_members`."""
        return self.count if self.need == self.count else 1

    @property
    def redundant(self) -> bool:
        """Whether the module, or any below it, survives some failure."""
        spare_member = self.need_members is not None and self.need_members < sum(m.members for m in self.modules)
        return self.need < self.count or spare_member or any(module.redundant for module in self.modules)


@dataclass(frozen=True)
class Phase:
    """A share of the mission, in operation or in storage."""

    name: str = ""
    share: float = 1.0
    environment: str | None = None
    temperature: Temperature | None = None
    storage: bool = False
    #: In storage: the rate of the whole device, or else a fraction of each line's operating rate.
    storage_rate: float | None = None
    storage_factor: float | None = None
    test_coverage: float | None = None

    def changes(self, line: Line, vocabulary: Vocabulary) -> dict[str, float | str]:
        """The attributes that the phase gives a line: those that neither the line nor a module sets."""
        changed: dict[str, float | str] = {}
        if self.environment and line.origins.get("environment", FROM_DEVICE) == FROM_DEVICE:
            changed |= {"environment": self.environment, "equipment_group": ""}
        if self.temperature and line.origins.get("temperature", FROM_DEVICE) == FROM_DEVICE:
            changed["temperature"] = self.temperature.at(line, vocabulary)
        return changed


@dataclass(frozen=True)
class Trials:
    """What a simulation is asked for."""

    trials: int
    seed: int
    #: Ignore the life data: plain exponential lives.
    exponential: bool = False
    confidence: float = 95.0


@dataclass
class Device:
    #: The name of its folder in a workspace, which identifies it.
    id: str
    name: str
    root: Module
    mission_hours: float
    gamma: float
    description: str = ""
    #: What messages call its `device.yaml`, or its BOM where it has none.
    file: str = ""
    #: The device's own method, environment, temperature and quality, as stated, for the report's head.
    settings: dict[str, str] = field(default_factory=dict)
    requirements: dict[str, float] = field(default_factory=dict)
    phases: tuple[Phase, ...] = (Phase(),)
    #: Kи.э, the share of calendar time in use.
    usage: float | None = None
    test_coverage: float | None = None
    restoration_within_hours: float | None = None
    classification: dict[str, str] = field(default_factory=dict)
    derating: str | None = None
    simulate: Trials | None = None
    #: Defaults taken for the device as a whole.
    assumptions: list[str] = field(default_factory=list)
    #: What was found wrong in its files, other than on a line.
    problems: list[Problem] = field(default_factory=list)
    #: The SHA-256 of each file that it was read from.
    files: dict[str, str] = field(default_factory=dict)

    @property
    def operating_share(self) -> float:
        return sum(phase.share for phase in self.phases if not phase.storage)

    def in_hottest_phase(self, line: Line, vocabulary: Vocabulary) -> Line:
        """The line at the highest temperature that an operating phase gives it."""
        if not any(phase.temperature for phase in self.phases):
            return line
        own = line.attributes.get("temperature")
        stated = [phase.changes(line, vocabulary).get("temperature", own) for phase in self.phases if not phase.storage]
        hottest = max((float(value) for value in stated if value is not None), default=None)
        return line if hottest is None else replace(line, attributes=line.attributes | {"temperature": hottest})
