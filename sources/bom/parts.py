"""Identifies a part from a row's evidence: its kind, and every attribute that its text and numbers carry."""

import dataclasses
import math
import re
from fnmatch import fnmatchcase
from functools import cache, lru_cache

from models.line import NON_ELECTRICAL
from models.messages import say
from models.vocabulary import Kind
from sources.bom.cases import case_in, chip_sizes
from sources.bom.classify import Evidence, TypeName, Verdict, classify, type_names
from sources.bom.families import typed
from sources.bom.kinds import UNKNOWN_CLASS, class_and_kind, classes, stated_kind, surface_kinds
from sources.bom.marks import has_mark
from sources.bom.rules import table
from sources.bom.stated import Value
from sources.bom.text import cyrillic, latin, part_key, plain
from sources.bom.values import nominal_value, quantities_in, without_other_figures
from sources.vocabulary import load_vocabulary

_TEXT_FIELDS = ("value", "name", "description", "part_number", "note")
_TYPE = re.compile(r"(?=.*\d)(?=.*[^\W\d_])(?!LED\d)[\w./#+-]{4,40}", re.IGNORECASE)
_LONG_TYPE = re.compile(r"(?=.*\d{3})[^\W\d_]{2}[\w./#+-]{4,40}")
_RATED_POWER = re.compile(r"(?:(?<=\d)|(?<=[^\x00-\x7f])|(?<=[TtHhBb]))-(?:0[.,]\d+|[125]|10|25|50)$")
#: Classes whose value column holds a quantity or a label, where that of the others holds the type's name.
_VALUED_CLASSES = {"resistor", "capacitor", "inductor", "crystal", "fuse", "connector", "switch", NON_ELECTRICAL}
#: By its mounting, the capacitance from which a capacitor of no stated kind is more likely electrolytic than ceramic.
_ELECTROLYTIC_FROM: dict[object, float] = {"through_hole": 4.7e-6, None: 47e-6, "surface": 47e-6, "chip": 330e-6}


@dataclasses.dataclass(slots=True)
class Part:
    """What the evidence alone says. Shared between lines, so never changed once it is made."""

    part_class: str
    kind: Kind | None
    rule: str
    part_number: str = ""
    part_key: str = ""
    description: str = ""
    attributes: dict[str, Value] = dataclasses.field(default_factory=dict)
    origins: dict[str, str] = dataclasses.field(default_factory=dict)
    #: By attribute, or under `kind`, what was guessed.
    guesses: dict[str, str] = dataclasses.field(default_factory=dict)


@lru_cache(maxsize=32768)
def identify(evidence: Evidence, prefix: str, kind_text: str = "") -> Part:
    """The part that a row describes. `kind_text` is a valid kind or class that somebody stated, or empty."""
    names = type_names(evidence)
    verdict = _verdict(evidence, prefix, names, kind_text)
    part = Part(verdict.part_class if verdict else UNKNOWN_CLASS, None, verdict.rule if verdict else "")
    part.description = _description(evidence)
    ours = [name for name in names if class_and_kind(name.match.target.removesuffix("?"))[0] == part.part_class]
    part.part_number = evidence.part_number or _type_in_text(evidence, ours, part.part_class)
    part.part_key = part_key(part.part_number)
    if verdict and verdict.part_class != NON_ELECTRICAL:
        _Decoder(part, evidence, ours).decode(verdict, stated=bool(kind_text) and not verdict.guess)
    return part


def _verdict(evidence: Evidence, prefix: str, names: list[TypeName], kind_text: str) -> Verdict | None:
    stated = stated_kind(kind_text) if kind_text else None
    if not stated:
        return classify(evidence, prefix, names)
    part_class, kind = stated
    if kind or part_class == NON_ELECTRICAL:
        return Verdict(part_class, kind, False, say("stated kind"))
    found = classify(evidence, prefix, names, part_class) or Verdict(part_class, None, True, "")
    family = kind_text.lower() + "."
    if kind_text.lower() not in classes() and not (found.kind or "").startswith(family):
        first = next(name for name in load_vocabulary().kinds if name.startswith(family))
        found = Verdict(part_class, first, True, "")
    rule = say("stated class")
    return found._replace(
        rule=say("{class_rule}; {kind_rule}", class_rule=rule, kind_rule=found.rule)
        if found.kind and found.rule
        else rule
    )


def _description(evidence: Evidence) -> str:
    texts: list[str] = []
    for text in (evidence.name, evidence.value, evidence.description):
        if text and not any(text in other for other in texts):
            texts.append(text)
    return ", ".join(texts)[:300] or evidence.library or evidence.category or evidence.footprint


def _type_in_text(evidence: Evidence, names: list[TypeName], part_class: str) -> str:
    """The type's name, where a row has no part number but names the type among its words."""
    for name in names:
        if name.field not in ("footprint", "heading") and not name.word.upper().endswith("-ND"):
            if part_class not in ("resistor", "capacitor", "inductor"):
                return name.word
            bare = _bare_type(name, getattr(evidence, name.field))
            return _RATED_POWER.sub("", bare) if "rated_power" in name.match.attributes else bare
    shape = _LONG_TYPE if part_class in _VALUED_CLASSES else _TYPE
    library = "" if part_class in _VALUED_CLASSES else evidence.library.rpartition(":")[2]
    for text in (evidence.value, library, *evidence.name.split()[:3]):
        if shape.fullmatch(text) and "_" not in text and not quantities_in(text):
            return text
    return next((name.word for name in names if name.field == "heading"), "")


def _bare_type(name: TypeName, text: str) -> str:
    """A type's name without the ratings that follow it, with hyphens between, in a Russian list."""
    russian = name.match.attributes.get("origin") == "cis" or re.search("[а-яА-Я]", text)
    end = name.word.find("-", len(name.match.matched) + name.word.count(" "))
    return name.word[:end] if russian and end > 0 else name.word


@cache
def _details(kind: str) -> list[tuple[re.Pattern[str], list[list[str]]]]:
    part_class = class_and_kind(kind)[0]
    return [
        (re.compile(latin(row["pattern"]).replace(" ", "")), [pair.split("=") for pair in row["attributes"].split()])
        for row in table("details")
        if any(pattern == part_class or fnmatchcase(kind, pattern) for pattern in row["kinds"].split())
    ]


class _Decoder:
    """Fills a part's attributes. What is found first stays: the row's text, then part numbers, then the case."""

    def __init__(self, part: Part, evidence: Evidence, names: list[TypeName]) -> None:
        self.part, self.evidence, self.names = part, evidence, names
        self.vocabulary = load_vocabulary()
        self.texts = {field: self._without_type(field) for field in _TEXT_FIELDS if getattr(evidence, field)}
        if evidence.note and has_mark("alternative", evidence.note):
            del self.texts["note"]
        if " " not in evidence.part_number and not any(name.field == "part_number" for name in names):
            self.texts.pop("part_number", None)
        heading = evidence.heading and classify(Evidence(name=evidence.heading), "", [])
        if heading and heading.part_class == part.part_class:
            self.texts["heading"] = self._without_type("heading")
        else:
            self.names = [name for name in names if name.field != "heading"]

    def _without_type(self, field: str) -> str:
        """A cell without the type's name, whose letters would pass for units: the В of С2-29В is no volt."""
        text = plain(getattr(self.evidence, field))
        for name in self.names:
            if name.field == field:
                text = text.replace(_bare_type(name, text), " ", 1)
        return text.strip()

    def _add(self, name: str, value: Value, origin: str | None = None, guess: str | None = None) -> None:
        part, attribute = self.part, self.vocabulary.attributes[name]
        if name not in part.attributes and not attribute.objection(value):
            part.attributes[name] = value
            part.origins[name] = origin or say("decoded")
            if guess:
                part.guesses[name] = guess

    def decode(self, verdict: Verdict, stated: bool) -> None:
        part = self.part
        kind = self.vocabulary.kinds[verdict.kind or classes()[part.part_class]["commonest"]]
        if kind.name == "inductor.ferrite" and not stated and any("H" in quantities_in(t) for t in self.texts.values()):
            # A bead is sold by its ohms. With henries, ferrite is only the core.
            kind = self.vocabulary.kinds["inductor.choke"]
        self._read_value(kind)
        self._read_ratings(kind)
        self._read_case()
        for name in self.names:
            for attribute, value in name.match.attributes.items():
                if attribute != "value" or name.match.target.removesuffix("?") == kind.name or kind.value_unit in "FΩ":
                    self._add(attribute, value)
        self._read_details(kind)
        if not stated:
            kind = self._refined(kind, verdict.guess)
            if verdict.guess and kind.name != part.part_class and not self._is_plain_chip(kind):
                part.guesses["kind"] = say("the exact kind is not stated; taken as {kind}", kind=kind.name)
        part.kind = kind
        self._read_chip_rating(kind)

    def _read_value(self, kind: Kind) -> None:
        if kind.value_unit:
            polarised = kind.name.startswith(("capacitor.aluminium", "capacitor.tantalum"))
            for field, text in self.texts.items():
                in_column = field == "value" or (field == "name" and not self.evidence.value and " " not in text)
                if text and (found := nominal_value(text, kind.value_unit, in_column, polarised)):
                    return self._add("value", found[0], say("BOM") if field == "value" else None, found[1])

    def _read_ratings(self, kind: Kind) -> None:
        conditions = kind.part_class in ("diode", "transistor")
        texts = [without_other_figures(text, conditions) for text in self.texts.values()]
        for name in classes()[kind.part_class]["ratings"].split():
            unit = self.vocabulary.attributes[name].unit
            # A zener's volts are its value, and a suppressor's watts and amperes hold only for a pulse.
            if kind.name == "diode.suppressor" or (unit == kind.value_unit == "V"):
                continue
            for text in texts:
                if numbers := quantities_in(text).get(unit):
                    self._add(name, max(numbers) if unit == "V" else numbers[0])
                    break

    def _read_case(self) -> None:
        chip = bool(classes()[self.part.part_class]["chip"])
        evidence = self.evidence
        cells = [(evidence.footprint, True), *((text, False) for text in (*self.texts.values(), evidence.category))]
        for text, is_footprint in cells:
            if text and "case" not in self.part.attributes:
                for name, value in case_in(text, chip, is_footprint).items():
                    if name not in ("package", "pins") or self.part.part_class in (
                        "ic",
                        "transistor",
                        "diode",
                        "led_opto",
                    ):
                        self._add(name, value)

    def _read_details(self, kind: Kind) -> None:
        if details := _details(kind.name):
            texts = (*self.texts.values(), self.evidence.footprint, self.evidence.library)
            written = latin(plain(" | ".join(text[:200] for text in texts if text)).upper())
            for pattern, assignments in details:
                if assignments[0][0] not in self.part.attributes and (found := pattern.search(written)):
                    groups = [group for group in found.groups() if group]
                    for name, rule in assignments:
                        if rule.startswith("*"):
                            self._add(
                                name, math.prod(float(group.replace(",", ".")) for group in groups) * float(rule[1:])
                            )
                        elif rule.startswith("$"):
                            self._add(name, cyrillic(groups[0]) if rule == "$ru" else groups[0])
                        else:
                            self._add(name, typed(name, rule))

    def _refined(self, kind: Kind, guess: bool) -> Kind:
        attributes = self.part.attributes
        surface = attributes.get("mounting") == "surface"
        name = kind.name
        if guess and name == "capacitor.ceramic" and "dielectric" not in attributes:
            limit = _ELECTROLYTIC_FROM["chip" if attributes.get("case") in chip_sizes() else attributes.get("mounting")]
            if float(attributes.get("value", 0)) >= limit:
                name = "capacitor.aluminium"
        return self.vocabulary.kinds[surface_kinds().get(name, name) if surface else name]

    def _is_plain_chip(self, kind: Kind) -> bool:
        """Whether the case or the dielectric leaves no real doubt about a kind that no word named."""
        attributes = self.part.attributes
        if kind.name == "resistor.chip":
            return attributes.get("case") in chip_sizes()
        return kind.name.startswith("capacitor.ceramic") and "dielectric" in attributes

    def _read_chip_rating(self, kind: Kind) -> None:
        size = chip_sizes().get(str(self.part.attributes.get("case")))
        if size and size["rated_power"] and kind.name == "resistor.chip":
            power = float(size["rated_power"])
            guess = say("rated power {power:g} W, as usual for the case {case}", power=power, case=size["case"])
            self._add("rated_power", power, guess=guess)
