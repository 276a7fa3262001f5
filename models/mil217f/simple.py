"""Sections 17 to 23, and the other parts whose rate depends on little."""

from models.lookup import Book
from models.messages import say
from models.mil217f.common import place, within
from models.mil217f.service import in_service, rated
from models.parts import Parts
from models.traced import Traced, product, where


def plain(parts: Parts, book: Book, **factors: Traced) -> Traced:
    """λb, times πQ and πE where the family has them."""
    parts.limit_temperature(parts.temperature)
    return rated(parts, book, **factors)


def _from_rate(parts: Parts, book: Book, rate: Traced, **factors: Traced) -> Traced:
    parts.limit_temperature(parts.temperature)
    return in_service(parts, book, product(base=rate, **factors))


def panel_meter(parts: Parts, book: Book) -> Traced:
    """18.1."""
    application = book.value("18.1-factors", parts.choice("supply"))
    return plain(
        parts, book, application=application, function=book.value("18.1-factors", parts.choice("meter_function"))
    )


def crystal(parts: Parts, book: Book) -> Traced:
    """19.1."""
    c = book.constants("19.1")
    hertz = where(~parts.stated("value") & parts.stated("frequency"), parts.frequency, parts.value)
    hertz = hertz.noted("refusal", hertz <= 0, say("a frequency must be above zero"), "value")
    megahertz = within(parts, book, "crystal_frequency", hertz, "value") / book.constants("3.4-units").MHz
    return _from_rate(parts, book, c.scale * megahertz**c.power)


def oscillator(parts: Parts, book: Book) -> Traced:
    text = say("only the oscillator's crystal is rated, not its circuit: state the maker's fit for the whole")
    return crystal(parts, book).noted("assumption", True, text, "fit")


def lamp(parts: Parts, book: Book) -> Traced:
    """20.1."""
    c, volts = book.constants("20.1"), parts.number("rated_voltage", otherwise=parts.value)
    volts = volts.noted("refusal", volts <= 0, say("a lamp's rated voltage must be above zero"), "value")
    return _from_rate(
        parts,
        book,
        c.scale * within(parts, book, "lamp_voltage", volts, "rated_voltage") ** c.power,
        use=book.band("20.1-factors", "lit", parts.duty),
        application=book.value("20.1-factors", parts.choice("supply")),
    )


def vibrator(parts: Parts, book: Book) -> Traced:
    return _from_rate(parts, book, book.band(*place(parts.rows.base), parts.number("frequency", parts.value)))


def by_power(parts: Parts, book: Book) -> Traced:
    """Isolators, circulators and dummy loads."""
    return _from_rate(parts, book, book.band(*place(parts.rows.base), parts.rated_power))


def fibre(parts: Parts, book: Book) -> Traced:
    return plain(parts, book, length=parts.length / book.constants("3.4-units").km)


def negligible(parts: Parts, book: Book) -> Traced:
    return plain(parts, book).noted("assumption", True, say("the handbook counts the rate of this kind as negligible"))
