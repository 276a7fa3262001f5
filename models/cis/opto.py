"""Light emitters, optocouplers, displays and lamps."""

from models.cis.common import in_service, rated
from models.lookup import Book
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Traced, choose, exp, factor, join, where


def _mode(parts: Parts, book: Book) -> Traced:
    """Kр, formulas 5.8 to 5.10."""
    c, simple, t = book.constants("f5.8"), book.constants("f5.10"), parts.temperature
    text = say("formula 5.8 falls to zero with the load: the load is held at {least:g}")
    s = where(
        parts.stress < c.least_load, c.least_load.noted("assumption", True, text, least=c.least_load), parts.stress
    )
    thermal = parts.stated("thermal_resistance") & parts.stated("rated_power")
    power = parts.number("power", otherwise=s * parts.rated_power)
    junction = where(thermal, power * parts.thermal_resistance + t, t + simple.rise * s).named("tп")
    at_rating = parts.rated_power * parts.thermal_resistance + book.constants("f5.9").t0
    reference = where(thermal, at_rating, simple.rated).named("tп0")
    parts.limit_temperature(junction)
    text = say("thermal_resistance is not used without {name}: state that too")
    parts.guard("warning", parts.stated("thermal_resistance") & ~thermal, text, "rated_power", name="rated_power")
    m = book.value("5.8-m", choose(parts.choice("mode").among("pulsed"), "pulsed", parts.choice("emitter_material")))
    return s**m * exp(c.Ea / c.k * (1 / (reference + ZERO_CELSIUS) - 1 / (junction + ZERO_CELSIUS)))


def emitter(parts: Parts, book: Book) -> Traced:
    """LEDs and optocouplers."""
    return rated(parts, book, mode=_mode(parts, book))


def display(parts: Parts, book: Book) -> Traced:
    """Semiconductor displays, whose base rate is for one digit."""
    return rated(parts, book, characters=parts.characters, mode=_mode(parts, book))


def fluorescent(parts: Parts, book: Book) -> Traced:
    """Vacuum fluorescent displays, formula 5.20."""
    c = book.constants("f5.20")
    parts.limit_temperature(parts.temperature)
    green = exp(c.slope * (parts.temperature - c.t0))
    return rated(parts, book, temperature=where(parts.choice("phosphor").among("green"), green, c.other))


def lamp_base(parts: Parts, book: Book) -> Traced:
    volts = parts.number("rated_voltage", otherwise=parts.value)
    return book.band("5.3", join(parts.rows.base, parts.choice("supply")), volts, "rate")


def lamp(parts: Parts, book: Book) -> Traced:
    """Table 5.1 sets Kэ = 1 for lamps, yet table 5.22 has a row for them; the row is used."""
    parts.limit_temperature(parts.temperature)
    return in_service(parts, book, factor("base", lamp_base(parts, book)))
