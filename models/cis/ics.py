"""Integrated circuits."""

from models.cis.common import base, in_service
from models.lookup import Book
from models.messages import say
from models.parts import Parts
from models.traced import Traced, choose, exp, factor, product, where


def temperature_factor(parts: Parts, book: Book) -> Traced:
    """Kt, formula 5.4."""
    parts.limit_temperature(parts.temperature)
    return exp(book.row("5.4", parts.rows.mode).B * (parts.temperature - book.constants("f5.4").t0))


def ic(parts: Parts, book: Book) -> Traced:
    """Formulas 5.3 to 5.5. A stated load is Kобл, and selects the eased mode."""
    c, eased, heat = book.row("5.4", parts.rows.mode), book.constants("f5.5"), temperature_factor(parts, book)
    mode = where(
        parts.stated("stress"),
        factor("mode", eased.scale * exp(eased.slope * parts.stress) * heat),
        factor("temperature", heat),
    )
    package = choose(parts.choice("package").among("plastic"), "plastic", "other")
    cmos = parts.choice("technology").among("cmos")
    rate = factor("base", base(parts, book)) * mode
    rate *= product(
        complexity=c.A * _elements(parts, book) ** c.S,
        package=book.value("5.5", package),
        supply=where(cmos, book.band("5.6", "cmos", parts.supply_voltage), book.value("5.6", "other")),
    )
    return in_service(parts, book, rate)


def _elements(parts: Parts, book: Book) -> Traced:
    c = book.constants("f5.3")
    from_gates = (c.gate * parts.gates).noted(
        "assumption", True, say("elements are counted from the gates"), "elements"
    )
    elements = where(~parts.stated("elements") & parts.stated("gates"), from_gates, parts.elements)
    text = say(
        "an IC of {count:g} elements is far outside the handbook's data: "
        "state the maker's fit, or a known rate_per_1e6h"
    )
    parts.guard("warning", elements > c.modern, text, "fit", count=elements)
    return elements
