"""Switches, relays and connectors."""

from models.cis.common import base, environment, in_service, quality, rated
from models.cis.wound import choke_mode
from models.lookup import Book, Cells
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Traced, choose, exp, factor, join, lg, product, where


def switch_mode(parts: Parts, book: Book) -> Traced:
    """Kр, formula 5.13, which holds from 25 °C to the top temperature."""
    c = book.constants("f5.13")
    parts.limit_temperature(parts.temperature)
    held = c.t0.noted("warning", True, say("formula 5.13 starts at {t:g} °C: that temperature is taken"), t=c.t0)
    t = where(parts.temperature < c.t0, held, parts.temperature)
    heat = ((t + ZERO_CELSIUS) / (parts.max_temperature + c.offset)) ** c.power
    return c.scale * heat * exp((c.load * parts.stress) ** c.load_power)


def _switched_contacts(parts: Parts) -> Traced:
    return where(~parts.stated("contacts") & parts.stated("poles"), parts.poles, parts.contacts)


def switch_contacts(parts: Parts, book: Book) -> Traced:
    """Kк, table 5.17."""
    if parts.rows.group == "toggle":
        return book.band("5.17", "toggle", parts.number("poles", otherwise=parts.contacts))
    if parts.rows.group == "button":
        return book.band("5.17", "button", _switched_contacts(parts))
    return book.value("5.17", parts.rows.group)


def _wear(parts: Parts, book: Book) -> Traced:
    return factor("operation", book.value("5.3", parts.rows.base, "per_operation"))


def switch(parts: Parts, book: Book) -> Traced:
    c, often = book.constants("f5.14"), parts.operations_per_hour
    standing = product(
        base=base(parts, book),
        contacts=switch_contacts(parts, book),
        frequency=where(often < c.knee, c.low, c.low + c.slope * lg(often)),
    )
    wear = _wear(parts, book) * _switched_contacts(parts) * often
    return in_service(parts, book, (standing + wear) * factor("mode", switch_mode(parts, book)))


def operations(parts: Parts) -> Traced:
    """Operations an hour, for a part whose only rate is per operation."""
    text = say("the rate of this kind is per operation: state operations_per_hour above zero")
    return parts.operations_per_hour.noted("refusal", parts.operations_per_hour <= 0, text, "operations_per_hour")


def reed_contact(parts: Parts, book: Book) -> Traced:
    """The switch model without its first term, since table 5.3 rates reed contacts per operation only."""
    wear = _wear(parts, book) * _switched_contacts(parts) * operations(parts)
    return in_service(parts, book, wear * factor("mode", switch_mode(parts, book)))


def relay_mode(c: Cells, t: Traced, s: Traced) -> Traced:
    """Kр, formula 5.26, from a row of table 5.19; `s` is the load of the contacts by current."""
    return c.A * exp(((t + ZERO_CELSIUS) / c.NT) ** c.G) * exp((s / c.Ns) ** c.H)


def _relay(parts: Parts, book: Book, **contact_factors: Traced) -> Traced:
    """Formula 5.2: the coil counts as a choke, and may have an acceptance level of its own."""
    parts.limit_temperature(parts.temperature)
    top = book.row("5.19", "125.resistive").tmax
    text = say("table 5.19 stops at {top:g} °C")
    parts.guard("refusal", parts.temperature > top, text, top=top)
    grade = choose(parts.max_temperature <= book.row("5.19", "85.resistive").tmax, "85", "125")
    text = say("table 5.19 has no lamp load: the inductive one stands in")
    load = parts.choice("load_type")
    load = load.map({"lamp": "inductive"}).noted("assumption", load.among("lamp"), text)
    c, often = book.constants("f5.27"), parts.operations_per_hour
    coil = product(
        coil_base=book.value("5.3", "choke", "rate"), coil_mode=choke_mode(book, parts.temperature, parts.coil_stress)
    )
    contacts = _wear(parts, book) * often
    contacts *= product(
        mode=relay_mode(book.row("5.19", join(grade, load)), parts.temperature, parts.stress),
        **contact_factors,
        frequency=where(often < c.knee, c.low, often / c.divisor),
    )
    coil_quality = factor("coil_quality", quality(parts, book, "choke", parts.choice("coil_quality")))
    apart = (coil * coil_quality + contacts * factor("quality", quality(parts, book))) * environment(parts, book)
    return where(parts.stated("coil_quality"), apart, in_service(parts, book, coil + contacts))


def relay(parts: Parts, book: Book) -> Traced:
    c = book.constants("f5.28")
    return _relay(parts, book, contacts=c.offset + c.slope * _switched_contacts(parts))


def breaker(parts: Parts, book: Book) -> Traced:
    """Protective relays and circuit breakers."""
    parts.guard("assumption", True, say("the book's model for this kind is illegible: the relay's is used, without Kк"))
    return _relay(parts, book)


def _connector_factors(parts: Parts, book: Book) -> dict[str, Traced]:
    """Kк and Kn, formulas 5.16 and 5.17. Both are exponential, so they are refused far from ordinary connectors."""
    parts.limit_temperature(parts.temperature)
    k, n = book.constants("f5.16"), book.constants("f5.17")
    from_pins = parts.pins.noted("assumption", True, say("every pin is taken as an active contact"), "contacts")
    contacts = where(~parts.stated("contacts") & parts.stated("pins"), from_pins, parts.contacts)
    text = say("{name} is {found:g}, but the textbook's formula is used only up to {most:g}")
    parts.guard("refusal", contacts > k.most, text, "contacts", name="contacts", found=contacts, most=k.most)
    parts.guard("refusal", parts.matings > n.most, text, "matings", name="matings", found=parts.matings, most=n.most)
    return {"contacts": exp((k.scale * (contacts - 1)) ** k.power), "matings": n.scale * exp(n.slope * parts.matings)}


def connector(parts: Parts, book: Book) -> Traced:
    """Low-frequency connectors, formula 5.15."""
    c, rise = book.constants("f5.15"), parts.contact_overheat
    text = say("contact_overheat is {found:g} °C, outside the {least:g} to {most:g} °C of formula 5.15")
    outside = (rise < c.least_overheat) | (rise > c.most_overheat)
    parts.guard("warning", outside, text, "contact_overheat", found=rise, least=c.least_overheat, most=c.most_overheat)
    contact = parts.kelvin + rise * exp(-(c.slope * (1 - parts.stress)))
    return rated(parts, book, mode=exp(c.E * (1 / (c.T0 + rise) - 1 / contact)), **_connector_factors(parts, book))


def rf_connector(parts: Parts, book: Book) -> Traced:
    """Formulas 5.18 and 5.19."""
    c = book.constants("f5.18")
    heat = exp(c.slope * (parts.temperature + book.constants("f5.19").overheat - c.t0))
    return rated(parts, book, temperature=heat, **_connector_factors(parts, book))
