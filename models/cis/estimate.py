"""The early estimate, for a design whose loads are not yet known."""

from models.cis.common import base
from models.cis.contacts import operations
from models.cis.ics import flag_modern
from models.cis.opto import lamp_base
from models.cis.wiring import require_holes
from models.lookup import Book
from models.parts import Parts
from models.traced import Traced, factor, product


def estimate(parts: Parts, book: Book) -> Traced:
    """Formula 4.4: the group-mean rate times Kэ.об, whatever the load, temperature and quality."""
    return _mean_rate(parts, book) * factor("environment", book.value("4.1", parts.environment, "recommended"))


def _mean_rate(parts: Parts, book: Book) -> Traced:
    """Table 5.3's rate, times the number of holes, metres, digits or operations where it is for one of those."""
    family = parts.rows.base.partition(".")[0]
    if family == "ic":
        return flag_modern(parts, book, product(base=base(parts, book)))
    if family == "lamp":
        return product(base=lamp_base(parts, book))
    if family in ("relay", "reed"):
        return product(base=book.value("5.3", parts.rows.base, "per_operation"), units=operations(parts))
    if family == "holes":
        require_holes(parts)
        return product(base=base(parts, book), units=parts.holes_wave + parts.holes_hand)
    if family == "cable":
        return product(base=base(parts, book), units=parts.length)
    if parts.rows.base in ("display.segment", "display.matrix"):
        return product(base=base(parts, book), units=parts.characters)
    return product(base=base(parts, book))
