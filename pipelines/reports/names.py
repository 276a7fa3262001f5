"""The English titles of the keys that sentences name: kinds, classes, attributes, settings and environments."""

from functools import cache
from pathlib import Path

from models.messages import say
from sources import devices
from sources.handbooks import shipped_library
from sources.shipped import read_rows

CLASSES = {
    "resistor": say("Resistors"),
    "capacitor": say("Capacitors"),
    "inductor": say("Inductors"),
    "transformer": say("Transformers"),
    "diode": say("Diodes"),
    "transistor": say("Transistors"),
    "led_opto": say("Opto parts and displays"),
    "ic": say("Integrated circuits"),
    "crystal": say("Crystals and resonators"),
    "connector": say("Connectors"),
    "switch": say("Switches"),
    "relay": say("Relays"),
    "fuse": say("Fuses"),
    "other_electrical": say("Other electrical parts"),
    "non_electrical": say("Non-electrical items"),
}
_SETTINGS = {
    "mission_hours": say("Mission"),
    "gamma": say("Probability γ"),
    "usage": say("Share of time in use"),
    "test_coverage": say("Test coverage"),
}


@cache
def environments() -> dict[str, str]:
    """What each of the textbook's environments is like."""
    return {row["environment"]: row["title"] for row in read_rows(Path(devices.__file__).with_name("environments.csv"))}


def title_of_kind(key: str) -> str | None:
    """Of a kind, or else of a class."""
    known = shipped_library().vocabulary.kinds.get(key)
    return known.title if known else CLASSES.get(key)


def title_of_attribute(key: str) -> str | None:
    known = shipped_library().vocabulary.attributes.get(key)
    return known.title if known else _SETTINGS.get(key)
