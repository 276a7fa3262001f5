"""What every model of the method shares: the base rate, Kэ and Kп."""

from models.lookup import Book
from models.messages import say
from models.parts import Parts
from models.traced import Choice, Traced, choose, factor, product, where

_LEVELS = ("1", "3", "5", "7", "9")


def base(parts: Parts, book: Book) -> Traced:
    return book.value("5.3", parts.rows.base, "rate")


def environment(parts: Parts, book: Book) -> Traced:
    """Kэ from table 5.22, or from the resource paper's table for the kinds that it gives by ГОСТ РВ group."""
    value = book.value("5.22", parts.rows.environment, parts.environment)
    if getattr(parts.rows, "by_group", ""):
        value = where(
            parts.stated("equipment_group"), book.value(parts.rows.by_group, parts.choice("equipment_group")), value
        )
    return factor("environment", value)


def quality(parts: Parts, book: Book, row: str | None = None, given: Choice | None = None) -> Traced:
    """Kп. A level that the row lacks takes its worst value if it is the unknown one, else that of level 5."""
    row, given = row or parts.rows.quality, given or parts.quality
    text = say("{given} is not an acceptance level: the quality is taken as unknown")
    level = given.map(lambda name: name if name in _LEVELS else "unknown")
    level = level.noted("assumption", ~given.among(*book.method.qualities), text, "quality", given=given)
    plastic = level.among("1") & book.has("5.23", row, "1_plastic") & parts.choice("package").among("plastic")
    column = choose(plastic, "1_plastic", level)
    text = say("table 5.23 gives no value for an unknown quality here: the row's worst is taken")
    worst = book.worst("5.23", row).noted("assumption", True, text, "quality")
    text = say("table 5.23 gives no value for level {level} here: that of level 5 is taken")
    nearest = book.value("5.23", row, "5").noted("assumption", True, text, level=level)
    return where(
        book.has("5.23", row, column), book.value("5.23", row, column), where(level.among("unknown"), worst, nearest)
    )


def in_service(parts: Parts, book: Book, rate: Traced) -> Traced:
    """A rate times Kэ and Kп."""
    return rate * environment(parts, book) * factor("quality", quality(parts, book))


def rated(parts: Parts, book: Book, **factors: Traced) -> Traced:
    """λБ times these factors, Kэ and Kп."""
    return in_service(parts, book, product(base=base(parts, book), **factors))


def base_only(parts: Parts, book: Book) -> Traced:
    """Optoelectronic ICs, thermistors, CRTs, and displays that have no factor of their own."""
    parts.limit_temperature(parts.temperature)
    return rated(parts, book)


def unmodelled(parts: Parts, book: Book) -> Traced:
    """Photodetectors and delay lines, which have rates and factors in the tables but no group in table 5.1."""
    parts.guard("assumption", True, say("table 5.1 has no model for this kind: load and temperature are left out"))
    return base_only(parts, book)
