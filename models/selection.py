"""Which method and model rate each line."""

from dataclasses import dataclass

import numpy as np

from models.evidence import EVIDENCE, evidence_of
from models.handbook import Library
from models.lineage import distinct
from models.messages import say
from models.parts import PartsTable
from models.traced import Note

AUTO = "auto"
#: What `auto` tries, in order, for CIS types and for the rest.
_AUTO_ORDER = {True: ("cis", "mil217f"), False: ("mil217f", "cis")}


@dataclass(frozen=True)
class Selection:
    """A method and one of its models for a kind, with what must be said about the choice. No model: a refusal."""

    method: str
    kind: str
    model: str = ""
    notes: tuple[Note, ...] = ()


def method_names(library: Library) -> list[str]:
    """What users can ask for."""
    return [AUTO, *sorted(library.methods.keys() - {EVIDENCE})]


def select(table: PartsTable, library: Library) -> tuple[list[Selection], np.ndarray]:
    """The distinct selections, and which of them each line has."""
    words = ("kind", "method", "origin", "environment", "equipment_group")
    columns = [*(table.word(name) for name in words), evidence_of(table, library)]
    first, combination = distinct((codes for codes, _ in columns), table.size)
    numbers: dict[Selection, int] = {}
    chosen = [
        numbers.setdefault(_select(library, *(labels[codes[line]] for codes, labels in columns)), len(numbers))
        for line in first
    ]
    return list(numbers), np.array(chosen, np.int64)[combination]


def _select(
    library: Library, kind: str, asked: str, origin: str, environment: str, group: str, evidence: str
) -> Selection:
    asked = asked or AUTO
    if evidence:
        return Selection(EVIDENCE, kind, evidence)
    if not kind:
        text = say("the kind of part is not known: state its kind, or a known rate_per_1e6h")
        return Selection(asked, kind, notes=(Note("refusal", text, "kind"),))
    order = _AUTO_ORDER[origin == "cis"] if asked == AUTO else (asked, *library.methods[asked].fallbacks)
    order = tuple(name for name in order if name in library.methods)
    having = [name for name in order if kind in library.methods[name].kinds]
    by_group = [name for name in having if group and library.methods[name].kinds[kind].get("by_group")]
    usable = [
        name for name in having if not environment or library.methods[name].covers(environment) or name in by_group
    ]
    if not having:
        text = say("there is no model for {kind}: state a known rate_per_1e6h, or the maker's fit", kind=kind)
        return Selection(asked, kind, notes=(Note("refusal", text, "rate_per_1e6h"),))
    if not usable or (having[0] == asked and usable[0] != asked):
        return Selection(
            having[0], kind, notes=(Note("refusal", lacks(library, having[0], environment), "environment"),)
        )

    name, entry, notes = usable[0], library.methods[usable[0]].kinds[kind], []
    if name != order[0] and order[0] in having:
        notes.append(
            say(
                "{method} has no environment {environment}: the line is rated by {other}",
                method=order[0],
                environment=environment,
                other=name,
            )
        )
    elif name != order[0]:
        notes.append(
            say(
                "{method} has no model for {kind}: the line is rated by {other}", method=order[0], kind=kind, other=name
            )
        )
    if entry.get("stand_in"):
        notes.append(
            say(
                "{method} has no row for {kind}: that of {other} stands in",
                method=name,
                kind=kind,
                other=entry["stand_in"],
            )
        )
    return Selection(name, kind, entry["model"], tuple(Note("assumption", text) for text in notes))


def lacks(library: Library, method: str, environment: str) -> str:
    """The message for an environment that a method does not have."""
    known = ", ".join((*library.methods[method].environments, *library.methods[method].nearest_environments))
    return say(
        "method {method} has no environment {environment}; pick another method, or one of: {known}",
        method=method,
        environment=environment,
        known=known,
    )
