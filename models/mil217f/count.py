"""Appendix A, parts count: a generic rate for the environment, times πQ. Loads and temperatures do not enter."""

from models.lookup import Book
from models.messages import say
from models.mil217f.common import place, times_units
from models.mil217f.contacts import active_contacts
from models.mil217f.discretes import output_power
from models.mil217f.ics import banded
from models.mil217f.opto import laser_quality
from models.mil217f.quality import ic_quality, learning, quality
from models.mil217f.service import refuse_hybrids
from models.mil217f.thermal import rated_power
from models.parts import Parts
from models.traced import Choice, Traced, choose, factor, join

DERIVED = "A-derived"


def _generic(parts: Parts, book: Book, row: Choice | None = None) -> Traced:
    refuse_hybrids(parts, book)
    table_id, key = place(parts.rows.base)
    rate = factor("base", book.value(table_id, row or key, parts.environment))
    if table_id == DERIVED:
        text = say("Notice 2's generic rate for this kind was not seen: it is derived from the part-stress model")
        rate = rate.noted("assumption", True, text)
    return rate * quality(parts, book) if parts.rows.quality else rate


def generic(parts: Parts, book: Book) -> Traced:
    return _generic(parts, book)


def semiconductor(parts: Parts, book: Book) -> Traced:
    return times_units(parts, _generic(parts, book))


def microcircuit(parts: Parts, book: Book) -> Traced:
    refuse_hybrids(parts, book)
    rate = banded(parts, book, place(parts.rows.base)[0], parts.environment)
    return factor("base", rate) * ic_quality(parts, book) * learning(parts, book)


def bipolar(parts: Parts, book: Book) -> Traced:
    powerful = rated_power(parts, book) >= book.constants("A-limits").power_transistor
    return times_units(parts, _generic(parts, book, choose(powerful, "bipolar_power", "bipolar")))


def gaas_fet(parts: Parts, book: Book) -> Traced:
    return _generic(parts, book, choose(output_power(parts) < book.constants("6.8").knee, "gaas_fet", "gaas_power_fet"))


def laser(parts: Parts, book: Book) -> Traced:
    return _generic(parts, book, join("laser", parts.choice("laser_material"))) * laser_quality(parts, book)


def by_supply(parts: Parts, book: Book) -> Traced:
    """Lamps and panel meters."""
    return _generic(parts, book, join(place(parts.rows.base)[1], parts.choice("supply")))


def connector(parts: Parts, book: Book) -> Traced:
    return _generic(parts, book) * factor("share", book.value("15.1-share", parts.choice("connector_halves")))


def terminal_block(parts: Parts, book: Book) -> Traced:
    return _generic(parts, book) * factor("units", active_contacts(parts))


def fibre(parts: Parts, book: Book) -> Traced:
    return _generic(parts, book) * factor("length", parts.length / book.constants("3.4-units").km)


def plated_holes(parts: Parts, book: Book) -> Traced:
    text = say("the generic rate is for a whole board of 1000 machine-soldered holes, whatever this one has")
    return _generic(parts, book).noted("assumption", True, text)


def surface_mount(parts: Parts, book: Book) -> Traced:
    text = say("the generic rate of surface mount in ML and CL rests on one transcription, and looks too low")
    return _generic(parts, book).noted("warning", parts.environment.among("ML", "CL"), text)
