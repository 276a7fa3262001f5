"""Sections 9 and 10: resistors and capacitors."""

from models.lookup import Book, Cells
from models.messages import say
from models.mil217f.common import activated, dissipation, load, place, within
from models.mil217f.service import rated
from models.parts import Parts
from models.traced import Traced, exp, first


def power_stress(c: Cells, s: Traced) -> Traced:
    """πS of 9.1, from a row of its constants."""
    return c.scale * exp(c.slope * s)


def _body_temperature(parts: Parts, book: Book, s: Traced) -> Traced:
    """A small resistor is at the air's temperature, unless the line says otherwise.

    A line that states its power but no rating is rated for that power over its load.
    """
    c, t = book.constants("9.1-case"), parts.temperature
    text = say("self_heating is not stated: a resistor of {knee:g} W or more is taken {rise:g} °C warmer at rated load")
    usual = (c.rise * s).noted("assumption", True, text, "self_heating", knee=c.knee, rise=c.rise)
    only_power = parts.stated("power") & ~parts.stated("rated_power")
    large = first((only_power, lambda: parts.power >= c.knee * s), otherwise=lambda: parts.rated_power >= c.knee)
    return first(
        (parts.stated("self_heating"), lambda: (t + parts.self_heating).named("T")),
        (parts.stated("thermal_resistance"), lambda: (t + parts.thermal_resistance * dissipation(parts)).named("T")),
        (parts.aside(large), lambda: (t + usual).named("T")),
        otherwise=lambda: t,
    )


def _power_factor(parts: Parts, book: Book) -> Traced:
    """πP. Its formula holds below the printed table too, but would give an idle resistor no failures at all."""
    watts, least = dissipation(parts), book.constants("9.1-idle").power
    text = say("the formula falls to zero with the power: the power is held at {least:g} W")
    watts = first(
        (parts.aside(watts < least), lambda: least.noted("assumption", True, text, least=least)),
        otherwise=lambda: within(parts, book, "resistor_power", watts, "power"),
    )
    return watts ** book.constants("9.1-piP").power


def resistor(parts: Parts, book: Book) -> Traced:
    """9.1. Some styles have no πT or no πS."""
    s = load(parts, "stress", "power", "rated_power")
    body = _body_temperature(parts, book, s)
    parts.limit_temperature(body)
    factors = {}
    if parts.rows.heat:
        factors["temperature"] = activated(book, book.value(*place(parts.rows.heat)), body)
    factors["power"] = _power_factor(parts, book)
    if parts.rows.load:
        factors["stress"] = power_stress(book.row("9.1-piS", parts.rows.load), s)
    return rated(parts, book, **factors)


def capacitor(parts: Parts, book: Book, **more: Traced) -> Traced:
    """10.1. The load of a capacitor is its voltage's, whichever of the two attributes states it."""
    parts.limit_temperature(parts.temperature)
    v = book.row("10.1-piV", parts.rows.load)
    s = first(
        (parts.stated("voltage_stress"), lambda: parts.voltage_stress),
        otherwise=lambda: load(parts, "stress", "voltage", "rated_voltage"),
    )
    farads = parts.value.noted("refusal", parts.value <= 0, say("a capacitance must be above zero"), "value")
    microfarads = within(parts, book, "capacitance", farads, "value") / book.constants("3.4-units").uF
    return rated(
        parts,
        book,
        temperature=activated(book, book.row(*place(parts.rows.base)).Ea, parts.temperature),
        capacitance=microfarads ** book.value("10.1-piC", parts.rows.group),
        voltage=(s / v.a) ** v.n + 1,
        **more,
    )


def solid_tantalum(parts: Parts, book: Book) -> Traced:
    return capacitor(parts, book, series=book.band("10.1-piSR", "tantalum", parts.ohms_per_volt))
