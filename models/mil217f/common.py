"""What the models share: base rates, Arrhenius' law, loads, and the edges of the printed tables."""

import re
from collections import Counter
from typing import Literal

import numpy as np

from models.lookup import Book
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Choice, Traced, exp, factor, first, lift, where

RANGES = "3.4-ranges"
Beyond = Literal["edge", "formula"]


def place(key: str) -> tuple[str, str]:
    """The table and the row that `kinds.csv` names.

    >>> place("6.1/zener")
    ('6.1', 'zener')
    """
    table, _, row = key.partition("/")
    return table, row


def base(parts: Parts, book: Book) -> Traced:
    return book.value(*place(parts.rows.base))


def environment(parts: Parts, book: Book, key: str = "") -> Traced:
    return factor("environment", book.value(*place(key or parts.rows.environment), parts.environment))


def arrhenius(slope: Traced, t: Traced, reference: Traced) -> Traced:
    """exp(−B·(1/T − 1/T₀)), with `slope` B and `reference` T₀ in K, and `t` in °C."""
    return exp(-(slope * (1 / (t + ZERO_CELSIUS) - 1 / reference)))


def activated(book: Book, energy: Traced, t: Traced, reference: Traced | None = None) -> Traced:
    """The same from an activation energy in eV. The reference is 25 °C unless another is given."""
    c = book.constants("5.8-arrhenius")
    return arrhenius(energy / c.k, t, c.T0 if reference is None else reference)


def load(parts: Parts, attribute: str, actual: str, rating: str) -> Traced:
    """A load factor: as stated, else the ratio of two stated quantities, else its default."""

    def ratio() -> Traced:
        value = (parts.number(actual) / parts.number(rating)).named(attribute)
        text = say("overstressed: {actual} is above {rating}")
        return value.noted("refusal", value > 1, text, actual, actual=actual, rating=rating)

    derivable = ~parts.stated(attribute) & parts.stated(actual) & parts.stated(rating)
    return first((derivable, ratio), otherwise=lambda: parts.number(attribute))


def dissipation(parts: Parts) -> Traced:
    """Watts: as stated, else the load times the rating."""
    return first(
        (parts.stated("power"), lambda: parts.power), otherwise=lambda: (parts.stress * parts.rated_power).named("P")
    )


def times_units(parts: Parts, rate: Traced) -> Traced:
    """A rate times the like elements in one package, for the kinds that have several and the lines that say so."""
    if parts.rows.units:
        return rate * factor("units", parts.number(parts.rows.units))
    return first((parts.stated("channels"), lambda: rate * factor("units", parts.channels)), otherwise=lambda: rate)


def within(
    parts: Parts, book: Book, span: str, x: Traced, name: str, below: Beyond = "formula", above: Beyond = "formula"
) -> Traced:
    """`x`, flagged where it is outside a printed table. There it is held at the edge, or left to the formula."""
    for cell in book.table(RANGES).cells:
        if cell.row_key != span:
            continue
        edge, low = book.value(RANGES, span, cell.column_key), cell.column_key == "least"
        outside = parts.aside(x < edge if low else x > edge)
        about = {"name": name, "limit": f"{cell.value:g} {cell.unit}".removesuffix(" 1")}
        if (below if low else above) == "edge":
            text = (
                say("{name} is under {limit}, where the handbook's table starts: that edge is taken")
                if low
                else say("{name} is over {limit}, where the handbook's table ends: that edge is taken")
            )
            x = where(outside, edge.noted("warning", True, text, None, **about), x)
        else:
            text = (
                say("{name} is under {limit}, where the handbook's table starts: its formula is extended")
                if low
                else say("{name} is over {limit}, where the handbook's table ends: its formula is extended")
            )
            x = x.noted("warning", outside, text, None, **about)
    return x


def flag_outside(parts: Parts, book: Book, span: str, attribute: str) -> None:
    """Warn where a stated attribute, which the formula does not read, is past what the model is meant for."""
    most = book.value(RANGES, span, "most")
    text = say("{name} is above {most:g}, the most that this kind's model is meant for: check the kind")
    beyond = first((parts.stated(attribute), lambda: parts.number(attribute) > most), otherwise=lambda: 0)
    parts.guard("warning", beyond, text, "kind", name=attribute, most=most)


def words(text: str) -> Counter[str]:
    """The items of an attribute that is a list, in lower case.

    >>> words("Solder, kovar + solder")["solder"]
    2
    """
    return Counter(re.findall(r"[^\s,;+]+", text.lower()))


def listed_sum(book: Book, table_id: str, listed: Choice, attribute: str) -> Traced:
    """The sum of the rows of a table that each line lists. A word that is no row refuses the line."""
    keys = [key for key, _ in book.table(table_id).rows]
    total, begun = lift(0), lift(0)
    for key in keys:
        count = listed.number(lambda text, key=key: words(text)[key.lower()])  # type: ignore[misc]
        cell, here = book.value(table_id, key), count > 0
        term = where(count > 1, count * cell, cell)
        total = where(here, where(begun, total + term, term), total)
        begun = Traced(np.maximum(begun.value, here.value), "test")
    known = {key.lower() for key in keys}
    strange = listed.test(lambda text: not words(text) or words(text).keys() - known)
    text = say("{name} cannot be {value!r}; list some of: {choices}")
    return total.noted("refusal", strange, text, attribute, name=attribute, value=listed, choices=", ".join(keys))
