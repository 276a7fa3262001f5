"""The IC models in which the textbook departs from the US handbook. Numbers in docstrings are the textbook's."""

from models.cis.ics import doubting_size
from models.foreign.adapted import adapted
from models.lookup import Book
from models.messages import say
from models.mil217f import ics
from models.mil217f.common import environment
from models.mil217f.quality import ic_quality
from models.mil217f.service import refuse_hybrids
from models.mil217f.thermal import junction
from models.parts import Parts
from models.traced import Traced, ln, where


def _die_rate(parts: Parts, book: Book) -> Traced:
    """λкр of table 6.3: a constant for small dice, then a curve through the US handbook's steps."""
    row, size, name = ics.die_row(parts, book)
    c = book.row("6.3", row)
    text = say("{name} is past the end of table {table}: its last band is taken")
    edge = ics.modern(c.most, True, name).noted("warning", True, text, name, name=name, table="6.3")
    n = where(parts.aside(size > c.most), edge, size)
    curve = where(book.has("6.3", row, "power"), c.scale * n**c.power, c.scale * ln(n) - c.offset)
    return doubting_size(parts, book, where(size <= c.knee, c.low, curve))


def _vlsi(parts: Parts, book: Book, hot: Traced) -> Traced:
    """Formula 6.4. Unlike the US handbook, it applies KE and KQ to the die too."""
    die, package, overstress = ics.vlsi_terms(parts, book, hot)
    return (die + package) * environment(parts, book) * ic_quality(parts, book) + overstress


@adapted
def microcircuit(parts: Parts, book: Book) -> Traced:
    """Analog ICs and programmable logic, formula 6.1."""
    return ics.silicon(parts, book, _die_rate(parts, book), junction(parts, book))


@adapted
def logic(parts: Parts, book: Book) -> Traced:
    refuse_hybrids(parts, book)
    return ics.logic_or_vlsi(parts, book, lambda: _die_rate(parts, book), lambda hot: _vlsi(parts, book, hot))


@adapted
def vlsi(parts: Parts, book: Book) -> Traced:
    refuse_hybrids(parts, book)
    return _vlsi(parts, book, junction(parts, book))


@adapted
def eeprom(parts: Parts, book: Book) -> Traced:
    """Formula 6.2, with λц of table 6.8 in proportion to the write cycles."""
    written = book.constants("6.8-A1").per_cycle * parts.write_cycles
    return ics.with_cycling(
        parts, book, lambda hot, _: written * ics.cell_factor(parts, book, "flotox", hot).named("B1")
    )
