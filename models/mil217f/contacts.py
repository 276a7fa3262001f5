"""Sections 13 to 15: relays, switches, circuit breakers, connectors and sockets."""

from models.lookup import Book
from models.messages import say
from models.mil217f.common import activated, load, place, within
from models.mil217f.quality import level
from models.mil217f.service import in_service, rated
from models.parts import Parts
from models.traced import Choice, Traced, choose, exp, first, function, product, where

_is_even = function("even", lambda count: 1 - count % 2)


def _load_factor(parts: Parts, book: Book, load_type: Choice) -> Traced:
    """πL of 13.1 and 14.1."""
    c, s = book.row("13.1-piL", load_type), load(parts, "stress", "current", "rated_current")
    text = say("the handbook does not tabulate πL for so high a {load} load: its formula, which is steep, is extended")
    return exp((s.noted("warning", parts.aside(s > c.most), text, "stress", load=load_type) / c.x) ** c.power)


def _contact_form(parts: Parts, book: Book) -> Traced:
    """πC of 13.1. From a count of contacts alone, an even count is read as changeovers, which rate higher."""
    formed = parts.stated("poles") | (parts.stated("throws") & ~parts.stated("contacts"))
    double = where(formed | parts.stated("throws"), parts.throws > 1, _is_even(parts.contacts))
    poles = where(formed, parts.poles, where(double, parts.contacts / 2, parts.contacts)).named("poles")
    form = book.band("13.1-piC", choose(double, "double", "single"), poles)
    text = say("poles and throws are not stated: an even count of contacts is read as changeovers, an odd one as makes")
    return form.noted("assumption", ~parts.stated("poles") & ~parts.stated("throws"), text, "poles")


def _cycling(parts: Parts, book: Book) -> Traced:
    """πCYC of 13.1."""
    often, commercial = parts.operations_per_hour, level(parts, book).among("commercial")
    c = book.row("13.1-piCYC", choose(commercial, "commercial", "military"))
    fast = book.row("13.1-piCYC", "commercial")
    above = where(commercial & (often > fast.fast), (often / fast.fast_divisor) ** fast.power, often / c.divisor)
    return where(often < c.knee, c.low, above)


def _application(parts: Parts, book: Book) -> Choice:
    c, amperes = book.constants("13.1-ratings"), parts.rated_current
    by_rating = choose(amperes <= c.general, "general", choose(amperes <= c.medium_power, "medium_power", "contactor"))
    text = say("relay_application is not stated: {taken} is assumed from the rated current")
    by_rating = by_rating.noted("assumption", True, text, "relay_application", taken=by_rating)
    return choose(parts.stated("relay_application"), parts.choice("relay_application"), by_rating)


def relay(parts: Parts, book: Book) -> Traced:
    """13.1."""
    parts.limit_temperature(parts.temperature)
    top, low, high = parts.max_temperature, book.row("13.1", "85").tmax, book.row("13.1", "125").tmax
    grade = choose(top < high, "85", "125")
    text = say("the handbook has no relay of this max_temperature: that rated for {taken} °C stands in")
    c = book.row("13.1", grade.noted("assumption", parts.aside((top > low) & (top < high)), text, taken=grade))
    rate = product(
        base=c.rate * activated(book, c.Ea, parts.temperature),
        load=_load_factor(parts, book, parts.choice("load_type")),
        contacts=_contact_form(parts, book),
        operations=_cycling(parts, book),
        function=book.value("13.1-piF", _application(parts, book), parts.choice("relay_construction")),
    )
    return in_service(parts, book, rate)


def switch(parts: Parts, book: Book) -> Traced:
    """14.1. A switch that is rated for its inductive load counts as under a resistive one."""
    parts.limit_temperature(parts.temperature)
    load_type = parts.choice("load_type")
    made_for_it = load_type.among("inductive") & parts.choice("inductive_rating").among("yes")
    factors = {"load": _load_factor(parts, book, choose(made_for_it, "resistive", load_type))}
    table_id, row = place(parts.rows.base)
    if book.has(table_id, row, "contacts").value:
        formed = ~parts.stated("contacts") & (parts.stated("poles") | parts.stated("throws"))
        count = where(formed, parts.poles * parts.throws, parts.contacts)
        factors["contacts"] = count ** book.value(table_id, row, "contacts")
    return rated(parts, book, **factors)


def breaker(parts: Parts, book: Book) -> Traced:
    """14.2."""
    parts.limit_temperature(parts.temperature)
    poles = where(~parts.stated("poles") & parts.stated("contacts"), parts.contacts, parts.poles)
    use = book.value("14.2-piU", parts.choice("power_switch"))
    return rated(parts, book, contacts=book.band("14.2-piC", "poles", poles), use=use)


def _connector(parts: Parts, book: Book, usual_rise: Traced) -> Traced:
    """15.1. The count of pins does not enter."""
    insert = (parts.temperature + parts.number("self_heating", otherwise=usual_rise)).named("T0")
    parts.limit_temperature(insert)
    often = parts.number("matings_per_1000h", otherwise=(1000 * parts.matings / parts.design_life_hours).named("Fm"))
    return rated(
        parts,
        book,
        temperature=activated(book, book.constants("15.1-piT").Ea, insert),
        matings=book.band("15.1-piK", "matings", often),
        share=book.value("15.1-share", parts.choice("connector_halves")),
    )


def connector(parts: Parts, book: Book) -> Traced:
    gauge = parts.contact_gauge
    amperes = first(
        (parts.stated("current"), lambda: parts.current), otherwise=lambda: parts.stress * parts.rated_current
    )
    text = say("the current is more than the handbook tabulates for contacts of this gauge: check contact_gauge")
    heavy = parts.aside(amperes > book.band("15.1-gauge", "gauge", gauge, "most"))
    parts.guard("warning", heavy & ~parts.stated("self_heating"), text, "contact_gauge")
    return _connector(
        parts, book, book.band("15.1-gauge", "gauge", gauge) * amperes ** book.constants("15.1-piT").power
    )


def rf_connector(parts: Parts, book: Book) -> Traced:
    c = book.constants("15.1-piT")
    return _connector(parts, book, where(parts.choice("high_power").among("yes"), c.rf_high, c.rf))


def active_contacts(parts: Parts) -> Traced:
    from_pins = parts.pins.noted("assumption", True, say("every pin is taken as an active contact"), "contacts")
    return where(~parts.stated("contacts") & parts.stated("pins"), from_pins, parts.contacts)


def socket(parts: Parts, book: Book) -> Traced:
    """15.2."""
    parts.limit_temperature(parts.temperature)
    c, count = book.constants("15.2-piP"), within(parts, book, "socket_contacts", active_contacts(parts), "contacts")
    return rated(parts, book, pins=exp(((count - 1) / c.divisor) ** c.power))


def terminal_block(parts: Parts, book: Book) -> Traced:
    """One connection of 17.1 for each way."""
    parts.limit_temperature(parts.temperature)
    return rated(parts, book, units=active_contacts(parts))
