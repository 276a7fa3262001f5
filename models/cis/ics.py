"""Integrated circuits."""

from models.cis.common import base, in_service
from models.lookup import Book
from models.messages import say
from models.parts import Parts
from models.traced import Traced, choose, exp, factor, first, product, where


def temperature_factor(parts: Parts, book: Book) -> Traced:
    """Kt, formula 5.4."""
    parts.limit_temperature(parts.temperature)
    return exp(book.row("5.4", parts.rows.mode).B * (parts.temperature - book.constants("f5.4").t0))


def ic(parts: Parts, book: Book) -> Traced:
    """Formulas 5.3 to 5.5. A stated load is Kобл, and selects the eased mode."""
    c, eased, heat = book.row("5.4", parts.rows.mode), book.constants("f5.5"), temperature_factor(parts, book)
    mode = where(
        parts.stated("stress"),
        factor("mode", eased.scale * exp(eased.slope * parts.stress) * heat),
        factor("temperature", heat),
    )
    package = choose(parts.choice("package").among("plastic"), "plastic", "other")
    cmos = parts.choice("technology").among("cmos")
    rate = factor("base", base(parts, book)) * mode
    rate *= product(
        complexity=c.A * _elements(parts, book) ** c.S,
        package=book.value("5.5", package),
        supply=where(cmos, book.band("5.6", "cmos", parts.supply_voltage), book.value("5.6", "other")),
    )
    return flag_modern(parts, book, in_service(parts, book, rate))


def _elements(parts: Parts, book: Book) -> Traced:
    from_gates = (book.constants("f5.3").gate * parts.gates).noted(
        "assumption", True, say("elements are counted from the gates"), "elements"
    )
    return where(~parts.stated("elements") & parts.stated("gates"), from_gates, parts.elements)


def flag_modern(parts: Parts, book: Book, value: Traced) -> Traced:
    """The value, with the way out for an IC that is, or looks, far larger than those of the textbook's data."""
    c = Book(book.library, "cis").constants("f5.3")
    elements = parts.number("elements", otherwise=c.gate * parts.gates)
    text = say(
        "an IC of {count:g} elements is far outside the handbook's data: "
        "state the maker's fit, or a known rate_per_1e6h"
    )
    parts.guard("warning", elements > c.modern, text, "fit", count=elements)
    return doubting_size(parts, book, value)


def sized(parts: Parts) -> Traced:
    """Whether each IC states how large its die is."""
    return parts.stated("elements") | parts.stated("gates")


def doubting_size(parts: Parts, book: Book, value: Traced) -> Traced:
    """The value, with the way out for an IC of no stated size whose kind and package suggest a modern, large one.

    CAD lists seldom give the size, and every method's default is that of a part of the handbooks' time.
    """
    own = Book(book.library, "cis")
    row = parts.kind if (parts.kind, None) in own.table("modern").rows else "other"
    least = own.value("modern", row, "pins")

    def without_pins() -> Traced:
        in_grid = parts.stated("case") & parts.choice("case").test(lambda name: "BGA" in name.upper())
        old_type = parts.stated("origin") & parts.choice("origin").among("cis")
        narrow = parts.stated("word_bits") & (parts.word_bits <= own.value("modern", "ic.microprocessor", "word_bits"))
        by_kind = own.has("modern", row, "usual") & (own.value("modern", row, "usual") >= least)
        return in_grid | (by_kind & ~old_type & ~narrow)

    large = first(
        (sized(parts), lambda: 0), (parts.stated("pins"), lambda: parts.pins >= least), otherwise=without_pins
    )
    text = say(
        "the size of this IC is not stated, and today's parts of its kind and package are mostly beyond the "
        "handbook's data, so the rate is only a guess: state the maker's fit, a known rate_per_1e6h, or failures "
        "and device_hours; for a small part, state its elements"
    )
    # Only the verdict is kept, or lines would share no lineage unless they shared a case too.
    verdict = Traced(large.value, "test", (least,))
    return value.noted("warning", parts.aside(verdict), text, "fit")
