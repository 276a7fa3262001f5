"""Transformers, chokes and coils."""

from models.cis.common import rated
from models.lookup import Book
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Choice, Traced, choose, exp, maximum, where


def _insulation_class(parts: Parts, book: Book) -> Choice:
    """The row of table 5.18: as stated, else the one for the stated top temperature, else the default."""
    taken = choose(parts.max_temperature <= book.row("5.18", "a").tmax, "a", "b")
    text = say("insulation_class is not stated: {taken} is assumed from max_temperature")
    taken = taken.noted("assumption", True, text, "insulation_class", taken=taken)
    by_top = ~parts.stated("insulation_class") & parts.stated("max_temperature")
    return choose(by_top, taken, parts.choice("insulation_class"))


def transformer_mode(parts: Parts, book: Book, t: Traced) -> Traced:
    """Kр at an air temperature, formulas 5.21 to 5.24. A stated `self_heating` is the overheat itself."""
    c = book.row("5.18", _insulation_class(parts, book))
    return c.A * exp(((t + _overheat(parts, book) + ZERO_CELSIUS) / c.TM) ** c.G)


def limit_transformer(parts: Parts, book: Book) -> None:
    """Formula 5.21 explodes past the class's temperature, so a hotter winding is refused unless it is rated for it."""
    top = book.row("5.18", _insulation_class(parts, book)).tmax
    winding = parts.temperature + _overheat(parts, book)
    parts.limit_temperature(winding, top)
    text = say(
        "the winding reaches {found:.4g} °C, past its insulation class's {top:g} °C, where formula 5.21 explodes"
    )
    parts.guard("warning", parts.stated("max_temperature") & (winding > top), text, found=winding, top=top)


def _overheat(parts: Parts, book: Book) -> Traced:
    mains, above, s = book.constants("f5.23"), book.constants("f5.24"), parts.stress
    is_power = parts.rows.quality == "power_transformer"
    at_rating = parts.number("rated_overheat", otherwise=mains.power_overheat if is_power else None)
    from_load = where(
        parts.frequency <= mains.mains,
        mains.scale * at_rating * (mains.load * s**2 + 1),
        above.scale * at_rating * (s**2 + 1),
    )
    return parts.number("self_heating", otherwise=from_load).named("tп")


def transformer(parts: Parts, book: Book) -> Traced:
    limit_transformer(parts, book)
    return rated(parts, book, mode=transformer_mode(parts, book, parts.temperature))


def choke_mode(book: Book, t: Traced, s: Traced, excess: str = "d") -> Traced:
    """Kр, formula 5.25; `s` is the current load, and `excess` the symbol of the temperature over the knee."""
    c = book.constants("f5.25")
    d = (maximum(t, c.t0) - c.t0).named(excess)
    return c.floor + c.heat * d**c.heat_power + c.load * s**c.load_power * exp(c.cross * d**c.cross_power)


def choke(parts: Parts, book: Book) -> Traced:
    parts.limit_temperature(parts.temperature)
    return rated(parts, book, mode=choke_mode(book, parts.temperature, parts.stress))
