"""Fuses, joints, boards and cables."""

from models.cis.common import base, in_service, rated
from models.lookup import Book
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Traced, exp, factor, join, where


def linear_temperature(parts: Parts, book: Book) -> Traced:
    """Kt, formula 5.30."""
    c = book.constants("f5.30")
    parts.limit_temperature(parts.temperature)
    return where(parts.temperature < c.t0, c.held, c.slope * parts.temperature - c.offset)


def fuse_or_joint(parts: Parts, book: Book) -> Traced:
    return rated(parts, book, temperature=linear_temperature(parts, book))


def require_holes(parts: Parts) -> None:
    text = say("a board is rated by its plated holes: state holes_wave or holes_hand")
    parts.guard("refusal", parts.holes_wave + parts.holes_hand <= 0, text, "holes_wave")


def board(parts: Parts, book: Book) -> Traced:
    """The plated holes of a board with their solder; the tracks are not rated."""
    c = book.constants("5.1")
    require_holes(parts)
    layers = factor(
        "layers", where(parts.layers <= c.plain_layers, c.plain, c.layer_scale * parts.layers**c.layer_power)
    )
    holes = parts.holes_wave * layers + parts.holes_hand * (layers + c.hand_holes)
    rate = factor("base", base(parts, book)) * holes * factor("temperature", linear_temperature(parts, book))
    return in_service(parts, book, rate)


def cable(parts: Parts, book: Book) -> Traced:
    """Formulas 5.31 to 5.34. Unless the load is stated, a current and a cross-section give it."""
    c = book.constants("f5.33")
    by_density = ~parts.stated("stress") & parts.stated("current") & parts.stated("cross_section")
    s = where(by_density, parts.current / parts.cross_section / book.constants("f5.34").density, parts.stress)
    parts.guard("refusal", s > 1, say("the current density is {load:.3g} times the rated one"), "stress", load=s)
    top = parts.number("max_temperature", book.value("5.20", join(parts.rows.group, parts.choice("insulation"))))
    working = (parts.temperature + (top - c.t0) * s**c.power).named("tр")
    parts.limit_temperature(working, top)
    heat = exp(book.value("5.31", parts.rows.group) * (1 / book.constants("f5.31").T0 - 1 / (working + ZERO_CELSIUS)))
    return rated(parts, book, length=parts.length, temperature=heat)
