"""The method's formulas. Its tables keep the ids of those that they copy, so the factors of `cis` read them."""

from models.cis import contacts, ics, passives, semiconductors, wiring, wound
from models.cis.common import base
from models.lookup import Book
from models.messages import say
from models.parts import Parts
from models.traced import Traced, product, where


def _rated(parts: Parts, book: Book, **factors: Traced) -> Traced:
    """λ₀ times these factors and Ke."""
    text = say(
        "the railway method has no quality factor: the base rate, which is for acceptance «5», is taken as it is"
    )
    parts.guard("assumption", ~parts.quality.among("5"), text)
    return product(
        base=base(parts, book), **factors, environment=book.value("Ke", parts.rows.environment, parts.environment)
    )


def ic(parts: Parts, book: Book) -> Traced:
    """The line's `stress` is Kн: the loaded outputs over the fan-out."""
    least = book.constants("Kn").least
    text = say("the rate of an IC falls to zero with its load: the load is held at {least:g}")
    held = least.noted("assumption", True, text, least=least)
    load = where(parts.aside(parts.stress < least), held, parts.stress)
    rate = _rated(parts, book, temperature=ics.temperature_factor(parts, book), load=load)
    return ics.flag_modern(parts, book, rate)


def _junction(parts: Parts, book: Book, row: str, rating: Traced, **function: Traced) -> Traced:
    return _rated(
        parts,
        book,
        mode=semiconductors.mode(parts, book),
        **function,
        rating=rating,
        voltage=semiconductors.voltage_factor(parts, book, row),
    )


def _by_power(parts: Parts, book: Book) -> Traced:
    return book.band("5.9", "bipolar", parts.rated_power)


def diode(parts: Parts, book: Book) -> Traced:
    rating = _by_power(parts, book) if parts.rows.group == "varicap" else book.band("5.9", "diode", parts.rated_current)
    return _junction(parts, book, "diode", rating, function=book.value("5.8", "diode", parts.choice("mode")))


def zener(parts: Parts, book: Book) -> Traced:
    parts.guard("assumption", True, say("the tables give no Kф, Kд or Ks for zeners: each is taken as 1"))
    return _rated(parts, book, mode=semiconductors.mode(parts, book))


def bipolar(parts: Parts, book: Book) -> Traced:
    return _junction(parts, book, "bipolar", _by_power(parts, book))


def field_effect(parts: Parts, book: Book) -> Traced:
    """As bipolar transistors, whose Kд and Ks they take, times Kф."""
    use = "microwave" if parts.rows.group == "gaas_fet" else parts.choice("mode")
    return _junction(parts, book, "bipolar", _by_power(parts, book), function=book.value("5.8", parts.rows.group, use))


def thyristor(parts: Parts, book: Book) -> Traced:
    rating = book.band("5.9", "thyristor", parts.rated_current)
    return _rated(parts, book, mode=semiconductors.mode(parts, book), rating=rating)


def resistor(parts: Parts, book: Book) -> Traced:
    power = book.band("5.14", "film", parts.rated_power)
    return _rated(parts, book, **passives.resistor_factors(parts, book), power=power)


def capacitor(parts: Parts, book: Book) -> Traced:
    return _rated(parts, book, **passives.capacitor_factors(parts, book))


def switch(parts: Parts, book: Book) -> Traced:
    return _rated(parts, book, mode=contacts.switch_mode(parts, book), contacts=contacts.switch_contacts(parts, book))


def fuse(parts: Parts, book: Book) -> Traced:
    return _rated(parts, book, temperature=wiring.linear_temperature(parts, book))


def transformer(parts: Parts, book: Book) -> Traced:
    """Kt at the air's temperature over Kt at 50 °C, with Kр of `cis` as Kt."""
    wound.limit_transformer(parts, book)
    here, there = (wound.transformer_mode(parts, book, t) for t in (parts.temperature, book.constants("Kt").t0))
    return _rated(parts, book, temperature=here / there)


def choke(parts: Parts, book: Book) -> Traced:
    parts.limit_temperature(parts.temperature)
    here = wound.choke_mode(book, parts.temperature, parts.stress)
    there = wound.choke_mode(book, book.constants("Kt").t0, parts.stress, "d₀")
    return _rated(parts, book, temperature=here / there)
