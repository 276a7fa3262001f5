"""The reports' names for relbase's keys, and the figures that all pages show alike."""

from typing import Literal, NamedTuple

from models.messages import say
from pipelines.reports import numbers
from pipelines.reports.blocks import Cell, Column, Tone
from pipelines.reports.language import Translator
from pipelines.reports.names import CLASSES
from pipelines.reports.numbers import DASH, SPACE
from sources.handbooks import shipped_library

#: Where the truth lies from a figure that leaves something out.
Bound = Literal["", "≥", "≤"]
RATE = "10⁻⁶/h"


class Status(NamedTuple):
    name: str
    meaning: str
    mark: str
    tone: Tone


#: From the one that most needs a reader's attention.
STATUSES = {
    "overridden": Status(say("overridden"), say("set by the user, with a reason"), "*", "bad"),
    "assumed": Status(say("assumed"), say("the source is silent; relbase chose the value"), "§", "warn"),
    "restored": Status(
        say("restored"), say("illegible or unseen; inferred from a parent handbook or from memory"), "†", "warn"
    ),
    "corrected": Status(
        say("corrected"), say("the source misprints it; the printed value and the reason are kept"), "‡", "warn"
    ),
    "secondary": Status(say("secondary"), say("from others' transcriptions; the page itself was not seen"), "¶", ""),
    "extracted": Status(say("extracted"), say("read by relbase from a cell of a document"), "", "good"),
    "transcribed": Status(
        say("transcribed"), say("copied from the source: by a model, or in a workspace's document by the user"), "", ""
    ),
}
OUTCOMES: dict[str | None, tuple[str, Tone]] = {
    "pass": (say("met"), "good"),
    "fail": (say("not met"), "bad"),
    "undetermined": (say("undetermined"), "warn"),
    None: (say("none stated"), "muted"),
}
SEVERITIES: dict[str, tuple[str, Tone]] = {
    "error": (say("error"), "bad"),
    "warning": (say("warning"), "warn"),
    "info": (say("remark"), "muted"),
}
#: The name and unit of each result that can be required.
INDICES = {
    "mtbf_hours": (say("MTBF of all parts T₀"), "h"),
    "mean_life_hours": (say("Mean life"), "h"),
    "reliability": (say("Probability of failure-free operation P(t)"), ""),
    "gamma_hours": (say("γ-percent time to failure Tγ"), "h"),
    "availability": (say("Availability Kг"), ""),
    "restoration_hours": (say("Mean restoration time Tв"), "h"),
    "resource_hours": (say("γ-percent resource Tрγ"), "h"),
    "service_years": (say("Service life"), "years"),
    "storage_years": (say("Storage life"), "years"),
}
ORIGINS = {"device": say("the device's settings"), "module": say("the module's settings")}


def is_shipped(document: str) -> bool:
    """Whether a document's words are relbase's own, and so may be translated."""
    return document in shipped_library().handbooks


def kind_title(t: Translator, kind: str | None, part_class: str) -> str:
    known = shipped_library().vocabulary.kinds.get(kind or "")
    return t.label(known.title if known else CLASSES.get(part_class, part_class))


def environment_name(key: str) -> str:
    """With the textbook's symbol, where it has one."""
    cells = shipped_library().handbooks["cis"].tables["5.22"].cells
    return next((cell.column_label for cell in cells if cell.column_key == key), key)


def worded(t: Translator, entry: tuple[str, Tone], note: str = "") -> Cell:
    return Cell(t.label(entry[0]), tone=entry[1], note=note)


def numeric(t: Translator, title: str, unit: str = "", width: float = 1.0) -> Column:
    return Column(f"{title}, {t.unit_name(unit)}" if unit else title, True, width)


def _bounded(text: str, value: float | None, bound: Bound, unit: str = "") -> Cell:
    if value is None:
        return Cell(DASH, tone="muted")
    return Cell(f"{bound}{SPACE}{text.lstrip('<>' + SPACE)}{unit}" if bound else text + unit, value)


def figure(t: Translator, value: float | None, bound: Bound = "", unit: str = "", digits: int = 3) -> Cell:
    text = t.number(value, digits)
    return _bounded(text, value, bound, t.unit(unit, text))


def stated(t: Translator, value: float | None, unit: str = "") -> Cell:
    return figure(t, value, "", unit, numbers.EXACT)


def total(t: Translator, rate: float | None, complete: bool, unit: str = "", digits: int = 4) -> Cell:
    """A sum of rates. One that is incomplete is a lower bound, and is no figure at all where nothing was rated."""
    return figure(t, rate if rate or complete else None, "" if complete else "≥", unit, digits)


def chance(t: Translator, value: float | None, bound: Bound = "", more: int = 0) -> Cell:
    text = numbers.probability(value or 0.0, t.mark, more)
    return _bounded("1" if bound == "≤" and text.startswith(">") else text, value, bound)


def judged(t: Translator, value: float | None, required: float | None, bound: Bound, unit: str | None) -> Cell:
    """A result with the digits that keep it on its own side of any requirement. A probability's unit is None."""
    more = 0 if value is None or required is None else numbers.digits_to_tell(value, required, unit is None)
    return chance(t, value, bound, more) if unit is None else figure(t, value, bound, unit, 3 + more)


def share(t: Translator, value: float | None, bar: bool = False) -> Cell:
    return Cell(t.percent(value), value, bar=value if bar else None)


def signed(t: Translator, value: float | None, as_share: bool = False, unit: str = "") -> Cell:
    if value is None:
        return Cell(DASH, tone="muted")
    text = t.percent(abs(value)) if as_share else t.number(abs(value))
    if text.startswith(("<", ">")):
        text = f"{t.number(100 * abs(value), 1 if text.startswith('<') else 6)}{SPACE}%"
    return Cell(("+" if value > 0 else "−" if value < 0 else "") + text + t.unit(unit), value)
