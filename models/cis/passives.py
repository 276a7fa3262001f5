"""Capacitors, resistors and piezoelectric parts."""

from models.cis.common import rated
from models.lookup import Book, Cells
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Traced, exp, sqrt


def capacitor_mode(c: Cells, t: Traced, s: Traced) -> Traced:
    """Kр, formula 5.11, from a row of table 5.11; `s` is the voltage load."""
    return c.A * ((s / c.Ns) ** c.H + 1) * exp(c.B * ((t + ZERO_CELSIUS) / c.NT) ** c.G)


def resistor_mode(c: Cells, t: Traced, s: Traced) -> Traced:
    """Kр, formula 5.12, from a row of table 5.13; `s` is the power load."""
    kelvin = t + ZERO_CELSIUS
    return c.A * exp(c.B * (kelvin / c.NT) ** c.G) * exp((s / c.Ns * (kelvin / ZERO_CELSIUS) ** c.J) ** c.H)


def capacitor_factors(parts: Parts, book: Book) -> dict[str, Traced]:
    """Kр and KC. Pulse electrolytics have no KC, and that of thin-film capacitors is constant."""
    parts.limit_temperature(parts.temperature)
    factors = {"mode": capacitor_mode(book.row("5.11", parts.rows.mode), parts.temperature, parts.stress)}
    if parts.rows.group:
        c = book.row("5.12", parts.rows.group)
        farads = parts.value.noted("refusal", parts.value <= 0, say("a capacitance must be above zero"), "value")
        factors["capacitance"] = c.a if parts.rows.group == "thin_film" else c.a * (farads / c.C0) ** c.b
    return factors


def capacitor(parts: Parts, book: Book) -> Traced:
    return rated(parts, book, **capacitor_factors(parts, book))


def resistor_factors(parts: Parts, book: Book) -> dict[str, Traced]:
    """Kр and KR, which every resistor has."""
    parts.limit_temperature(parts.temperature)
    return {
        "mode": resistor_mode(book.row("5.13", parts.rows.mode), parts.temperature, parts.stress),
        "resistance": book.band("5.15", parts.rows.group, parts.value),
    }


def resistor(parts: Parts, book: Book) -> Traced:
    """Metallised, composition and variable wirewound resistors."""
    return rated(parts, book, **resistor_factors(parts, book))


def film_resistor(parts: Parts, book: Book) -> Traced:
    return rated(
        parts,
        book,
        **resistor_factors(parts, book),
        power=book.band("5.14", "film", parts.rated_power),
        tolerance=book.band("5.16-tolerance", "film", parts.tolerance),
    )


def variable_resistor(parts: Parts, book: Book) -> Traced:
    """Variable non-wirewound resistors. Unless the voltage load is stated, the working voltage is √(P·R)."""
    working = sqrt(parts.stress * parts.rated_power * parts.value) / parts.rated_voltage
    load = parts.number("voltage_stress", otherwise=working.named("u"))
    voltage = book.band("5.16", "variable", load, beyond="refuse")
    return rated(parts, book, **resistor_factors(parts, book), voltage=voltage)


def piezoelectric(parts: Parts, book: Book) -> Traced:
    """Formula 5.29."""
    c = book.constants("f5.29")
    parts.limit_temperature(parts.temperature)
    return rated(parts, book, temperature=exp(c.slope * (parts.temperature - c.t0)))
