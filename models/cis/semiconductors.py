"""Diodes, transistors and thyristors."""

from models.cis.common import rated
from models.lookup import Book, Cells
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Traced, exp, where


def mode_factor(c: Cells, t: Traced, s: Traced) -> Traced:
    """Kр, formula 5.7, from a row of table 5.7; `t` in °C, `s` from 0 to 1."""
    junction = (ZERO_CELSIUS + t + c.dt * s).named("T")
    return c.A * exp(c.NT / junction + (junction / c.TM) ** c.L)


def mode(parts: Parts, book: Book) -> Traced:
    c = book.row("5.7", parts.rows.mode)
    parts.limit_temperature(parts.temperature + c.dt * parts.stress)
    return mode_factor(c, parts.temperature, parts.stress)


def voltage_factor(parts: Parts, book: Book, row: str) -> Traced:
    """KU, table 5.10."""
    c, u = book.row("5.10", row), parts.voltage_stress
    return where(u <= c.knee, c.low, 1 / (c.a - c.b * u))


def _junction_part(parts: Parts, book: Book, row: str, rating: Traced) -> Traced:
    return rated(
        parts,
        book,
        mode=mode(parts, book),
        function=book.value("5.8", row, parts.choice("mode")),
        rating=rating,
        voltage=voltage_factor(parts, book, row),
    )


def diode(parts: Parts, book: Book) -> Traced:
    return _junction_part(parts, book, "diode", book.band("5.9", "diode", parts.rated_current))


def varicap(parts: Parts, book: Book) -> Traced:
    """A diode whose Kд goes by power."""
    return _junction_part(parts, book, "diode", book.band("5.9", "bipolar", parts.rated_power))


def bipolar(parts: Parts, book: Book) -> Traced:
    return _junction_part(parts, book, "bipolar", book.band("5.9", "bipolar", parts.rated_power))


def zener(parts: Parts, book: Book) -> Traced:
    return rated(parts, book, mode=mode(parts, book))


def field_effect(parts: Parts, book: Book) -> Traced:
    """Table 5.8 gives GaAs transistors one value, whatever their function."""
    use = "microwave" if parts.rows.group == "gaas_fet" else parts.choice("mode")
    return rated(parts, book, mode=mode(parts, book), function=book.value("5.8", parts.rows.group, use))


def thyristor(parts: Parts, book: Book) -> Traced:
    """Thyristors, and microwave diodes, whose model is the same."""
    return rated(parts, book, mode=mode(parts, book), rating=book.band("5.9", parts.rows.mode, parts.rated_current))


def microwave_power(parts: Parts, book: Book) -> Traced:
    """Bipolar microwave power transistors, for which the book names the factors but gives no values."""
    given = parts.stated("factor_temperature") & parts.stated("factor_frequency") & parts.stated("factor_function")
    text = say("the textbook gives no factors for microwave power transistors: state them, or pick method mil217f")
    parts.guard("refusal", ~given, text, "method")
    parts.limit_temperature(parts.temperature)
    return rated(
        parts,
        book,
        temperature=parts.factor_temperature,
        frequency=parts.factor_frequency,
        function=parts.factor_function,
    )
