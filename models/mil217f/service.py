"""The last step of every model: quality and environment, of the part itself or of the hybrid that holds it."""

from collections.abc import Callable

from models.lookup import Book
from models.messages import say
from models.mil217f.common import base, environment
from models.mil217f.quality import ic_quality, learning, quality
from models.parts import Parts
from models.traced import Traced, factor, first, lift, product

_HYBRID_ENVIRONMENT, _HYBRID_QUALITY = "5.10-piE/ic", "5.10-piQ/ic"


def in_hybrid(parts: Parts, book: Book) -> Traced:
    """Whether each line is a die or a part of a hybrid, for the method that has a model of hybrids."""
    return parts.stated("hybrid_function") if book.name == "mil217f" else lift(0)


def refuse_hybrids(parts: Parts, book: Book) -> None:
    text = say("{method} has no model for the parts of a hybrid: rate this line by mil217f")
    parts.guard("refusal", parts.stated("hybrid_function"), text, "method", method=book.name)


def share_of_hybrid(parts: Parts, book: Book, bare: Traced) -> Traced:
    """5.5. The hybrid's rate is linear in those of its parts, so each takes the hybrid's factors by itself."""
    severity = 1 + book.constants("5.5").environment * environment(parts, book, _HYBRID_ENVIRONMENT)
    function = factor("function", book.value("5.5-piF", parts.choice("hybrid_function")))
    return bare * severity * function * ic_quality(parts, book, _HYBRID_QUALITY) * learning(parts, book)


def packaged_or_bare(parts: Parts, book: Book, packaged: Callable[[], Traced], bare: Callable[[], Traced]) -> Traced:
    if book.name != "mil217f":
        refuse_hybrids(parts, book)
    return first((in_hybrid(parts, book), lambda: share_of_hybrid(parts, book, bare())), otherwise=packaged)


def in_service(parts: Parts, book: Book, rate: Traced) -> Traced:
    """A rate times πQ and πE, where its family has them."""

    def packaged() -> Traced:
        screened = rate * quality(parts, book) if parts.rows.quality else rate
        return screened * environment(parts, book) if parts.rows.environment else screened

    return packaged_or_bare(parts, book, packaged, lambda: rate)


def rated(parts: Parts, book: Book, **factors: Traced) -> Traced:
    """The kind's λb times these factors, πQ and πE."""
    return in_service(parts, book, product(base=base(parts, book), **factors))
