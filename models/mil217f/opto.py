"""Sections 6.11 to 6.13: opto parts, displays and laser diodes."""

from models.lookup import Book
from models.messages import say
from models.mil217f.common import base, environment, place, times_units, within
from models.mil217f.discretes import temperature_factor
from models.mil217f.service import in_service, packaged_or_bare
from models.mil217f.thermal import junction
from models.parts import Parts
from models.traced import Traced, choose, factor, first, product, where


def _heated(parts: Parts, book: Book, rate: Traced) -> Traced:
    return product(base=rate, temperature=temperature_factor(parts, book, junction(parts, book, "opto_junction")))


def single(parts: Parts, book: Book) -> Traced:
    """Detectors and emitters."""
    return in_service(parts, book, times_units(parts, _heated(parts, book, base(parts, book))))


def coupler(parts: Parts, book: Book) -> Traced:
    c, channels = book.row(*place(parts.rows.base)), parts.channels
    text = say("the handbook stops at dual couplers: each two channels count as one")
    several = where(channels > 2, (c.dual * channels / 2).noted("assumption", True, text), c.dual)
    return in_service(parts, book, _heated(parts, book, where(channels > 1, several, c.rate)))


def display(parts: Parts, book: Book) -> Traced:
    """6.12."""
    c = book.row(*place(parts.rows.base))
    bare = c.fixed + c.character * parts.characters
    return in_service(
        parts, book, _heated(parts, book, where(parts.choice("logic_chip").among("yes"), bare + c.chip, bare))
    )


def laser_quality(parts: Parts, book: Book) -> Traced:
    """πQ of 6.13, which goes by the package and not by the quality level."""
    hermetic = parts.stated("package") & ~parts.choice("package").among("plastic")
    coating = parts.choice("facet_coating").map({"yes": "coated", "no": "uncoated"})
    told = choose(parts.stated("facet_coating"), coating, choose(parts.stated("package"), "uncoated", "unknown"))
    text = say("facet_coating is not stated: the laser is taken to have none")
    told = told.noted("assumption", ~parts.stated("facet_coating"), text, "facet_coating")
    return factor("quality", book.value("6.13-piQ", choose(hermetic, "hermetic", told)))


def laser(parts: Parts, book: Book) -> Traced:
    """6.13. The rated power of a laser is its light's, and says nothing of its dissipation."""
    c, share = book.constants("6.13-factors"), parts.optical_stress
    text = say("overstressed: the model of laser diodes ends at an optical_stress of {most:g}")
    parts.guard("refusal", share > c.most, text, "optical_stress", most=c.most)
    peak = first((parts.stated("current"), lambda: parts.current), otherwise=lambda: parts.stress * parts.rated_current)
    peak = peak.noted(
        "refusal", peak <= 0, say("a laser diode is rated by its current: state it above zero"), "current"
    )
    rate = product(
        base=book.value("6.13", parts.choice("laser_material")),
        temperature=temperature_factor(parts, book, junction(parts, book, "laser_junction", by_rating=False)),
        current=within(parts, book, "laser_current", peak, "current") ** c.current,
        application=where(parts.choice("mode").among("pulsed"), (parts.duty / 100) ** c.duty, c.continuous),
        power=1 / (c.divisor * (1 - share)),
    )
    return packaged_or_bare(
        parts, book, lambda: rate * laser_quality(parts, book) * environment(parts, book), lambda: rate
    )
