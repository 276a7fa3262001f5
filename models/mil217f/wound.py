"""Section 11: transformers and coils."""

from models.lookup import Book
from models.mil217f.common import activated, place, within
from models.mil217f.service import in_service
from models.parts import Parts
from models.traced import Choice, Traced, choose, first, product


def _mean_rise(parts: Parts, book: Book) -> Traced:
    """ΔT of 11.3, by the most direct of its estimates that the line has the data for."""
    c, units = book.constants("11.3"), book.constants("3.4-units")
    cases = book.table("11.3-cases").rows
    case = parts.choice("case").map(str.upper)
    listed = parts.stated("case") & case.test(lambda name: (name, None) in cases)

    def by_area(square_inches: Traced) -> Traced:
        return c.by_area * parts.power_loss / within(parts, book, "radiating_area", square_inches, "radiating_area")

    def by_weight(watts: Traced) -> Traced:
        return watts / (parts.transformer_weight / units.pound) ** c.weight

    loss, weight = parts.stated("power_loss"), parts.stated("transformer_weight")
    return first(
        (parts.stated("winding_rise"), lambda: parts.winding_rise),
        (parts.stated("slash_sheet"), lambda: book.value("11.3-sheets", parts.choice("slash_sheet").map(str.upper))),
        (loss & parts.stated("radiating_area"), lambda: by_area(parts.radiating_area / units.square_inch)),
        (loss & listed, lambda: by_area(book.value("11.3-cases", case))),
        (loss & weight, lambda: by_weight(c.by_loss * parts.power_loss)),
        (parts.stated("input_power") & weight, lambda: by_weight(c.by_input * parts.input_power)),
        otherwise=lambda: parts.winding_rise,
    )


def _inductive(parts: Parts, book: Book, row: str | Choice) -> Traced:
    rise = first(
        (parts.stated("self_heating"), lambda: parts.self_heating),
        otherwise=lambda: book.constants("11.3").hot_spot * _mean_rise(parts, book),
    )
    hot = (parts.temperature + rise).named("THS")
    parts.limit_temperature(hot)
    c = book.row(place(parts.rows.base)[0], row)
    heat = activated(book, c.Ea, within(parts, book, "hot_spot", hot, "THS"))
    return in_service(parts, book, product(base=c.rate, temperature=heat))


def inductive(parts: Parts, book: Book) -> Traced:
    """11.1 and 11.2. A stated `self_heating` is the rise of the hot spot itself."""
    return _inductive(parts, book, place(parts.rows.base)[1])


def pulse_transformer(parts: Parts, book: Book) -> Traced:
    powerful = parts.stated("rated_power") & (parts.rated_power >= book.row("11.1", "power").least)
    return _inductive(parts, book, choose(powerful, "power", "pulse"))
