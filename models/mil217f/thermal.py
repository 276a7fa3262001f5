"""Junction temperatures: 5.11, 5.12 and 6.14. The case is taken to be at the line's air `temperature`."""

import re
from collections.abc import Callable
from functools import lru_cache

from models.lookup import Book
from models.messages import say
from models.mil217f.common import dissipation, listed_sum, within
from models.mil217f.service import in_hybrid
from models.parts import Parts
from models.traced import Choice, Traced, choose, first, lift, where

CASES = "6.14-theta"


def junction(parts: Parts, book: Book, span: str = "junction", by_rating: bool = True) -> Traced:
    """Tj in °C. Without `by_rating`, the kind's `rated_power` is not a dissipation, and is not used as one."""
    t, rated = parts.temperature, parts.stated("rated_power") if by_rating else lift(0)
    known = parts.stated("power") | rated
    structure = parts.stated("thermal_resistance") | parts.stated("layer_resistance") | parts.stated("hybrid_layers")
    hot = first(
        (parts.stated("self_heating"), lambda: t + parts.self_heating),
        (in_hybrid(parts, book) & ~(structure & known), lambda: t + _rise_in_hybrid(parts, book)),
        (~known, lambda: t + _usual_rise(parts, book)),
        (parts.stated("thermal_resistance"), lambda: t + parts.thermal_resistance * dissipation(parts)),
        (in_hybrid(parts, book), lambda: t + _of_die(parts, book) * dissipation(parts)),
        otherwise=lambda: _by_tabulated_resistance(parts, book, rated),
    ).named("Tj")
    parts.limit_temperature(hot)
    # The US handbook's results are invalid beyond its tables (3.4); the textbook gives formulas with no lower limit.
    return within(parts, book, span, hot, "Tj", below="edge" if book.name == "mil217f" else "formula")


def _usual_rise(parts: Parts, book: Book) -> Traced:
    c = book.row("5.12-rise", parts.rows.rise)
    text = say("power is not stated: the junction is taken {rise:g} °C above the air at a load of {load:g}")
    rise = (c.rise * parts.stress / c.load).noted("assumption", True, text, "power", rise=c.rise, load=c.load)
    text = say("thermal_resistance is not used without {name}: state that too")
    return rise.noted("warning", parts.stated("thermal_resistance"), text, "power", name="power")


def _rise_in_hybrid(parts: Parts, book: Book) -> Traced:
    rise = book.value("5.12-rise", parts.rows.rise)
    text = say("the die's power or hybrid_layers is not stated: its junction is taken {rise:g} °C above the case")
    return rise.noted("assumption", True, text, "hybrid_layers", rise=rise)


def _of_die(parts: Parts, book: Book) -> Traced:
    """5.12: the layers under a die over its area, which its wire terminals give if it is not stated."""
    c = book.constants("5.12-area")
    layers = first(
        (parts.stated("layer_resistance"), lambda: parts.layer_resistance),
        otherwise=lambda: listed_sum(book, "5.12", parts.choice("hybrid_layers"), "hybrid_layers"),
    )
    area = first(
        (parts.stated("die_area"), lambda: parts.die_area / book.constants("3.4-units").square_inch),
        otherwise=lambda: (c.per_terminal * parts.pins + c.margin) ** 2,
    )
    return (layers / area).named("θJC")


def _of_ic(parts: Parts, book: Book) -> Traced:
    """5.11, unless the IC is in one of the discrete parts' cases, as regulators are."""
    styled = parts.stated("package_style") & parts.choice("package_style").among("pga", "smt")
    carrier = styled | (parts.stated("mounting") & parts.choice("mounting").among("surface"))
    package = parts.choice("package").map({"metal": "can"})
    row = choose(package.among("plastic", "flat_pack", "can"), package, choose(carrier, "carrier", "dip"))
    large = parts.stated("die_area") & (parts.die_area > book.constants("5.11-die").large)
    by_package = book.value("5.11", row, choose(large & book.has("5.11", row, "large"), "large", "small"))
    case = known_case(parts, book)
    return where(case.among("unknown"), by_package, book.value(CASES, case, "theta"))


def _by_tabulated_resistance(parts: Parts, book: Book, rated: Traced) -> Traced:
    """Tj with θJC of 5.11 or 6.14.

    Those are far too high for a power part. Where one would burn a part that is within its rated power, the junction
    is held at its top temperature, so that the rate is an upper bound and never falls as the load rises.
    """
    theta = _of_ic(parts, book) if parts.rows.rise == "ic" else book.value(CASES, known_case(parts, book), "theta")
    text = say("thermal_resistance is not stated: a tabulated θJC is taken, with the case at the air's temperature")
    t, watts, top = parts.temperature, dissipation(parts), parts.max_temperature
    hot = t + theta.noted("assumption", True, text, "thermal_resistance") * watts

    def within_rating() -> Traced:
        at_rating = t + (top - book.constants("6.14-rating").t0) * watts / parts.rated_power
        text = say(
            "the tabulated θJC is too high for a part of this rated power: the junction is taken at its top "
            "temperature, which overstates the rate; state thermal_resistance or self_heating"
        )
        held = top.noted("warning", True, text, "thermal_resistance")
        return where(parts.aside((hot > top) & (at_rating <= top)), held, hot)

    return first((rated, within_rating), otherwise=lambda: hot)


def known_case(parts: Parts, book: Book) -> Choice:
    """The row of 6.14 that each line's case or footprint names."""
    keys = tuple(key for key, _ in book.table(CASES).rows)
    return choose(parts.stated("case"), parts.choice("case").map(_case_finder(keys)), "unknown")


@lru_cache(maxsize=4)
def _case_finder(keys: tuple[str, ...]) -> Callable[[str], str]:
    """
    >>> find = _case_finder(("TO-3", "TO-220", "D-PAK"))
    >>> [find(case) for case in ("TO220AB", "Package_TO_SOT_SMD:DPAK", "TO-39", "PHOTO-3")]
    ['TO-220', 'D-PAK', 'unknown', 'unknown']
    """
    longest_first = sorted(keys, key=len, reverse=True)
    options = "|".join(f"({re.escape(key).replace(re.escape('-'), '[-_ ]?')})" for key in longest_first)
    pattern = re.compile(rf"(?<![A-Z])(?:{options})(?:(?<!\d)|(?!\d))", re.IGNORECASE)

    @lru_cache(maxsize=4096)
    def find(case: str) -> str:
        match = pattern.search(case)
        return longest_first[match.lastindex - 1] if match and match.lastindex else "unknown"

    return find


def rated_power(parts: Parts, book: Book) -> Traced:
    """A transistor's rating: as stated, else the usual one for its power case, else the default."""
    case = known_case(parts, book)

    def usual() -> Traced:
        watts = book.value(CASES, case, "rating")
        text = say("rated_power is not stated: the usual rating of a {case} case is assumed")
        return watts.noted("assumption", True, text, "rated_power", case=case)

    by_case = first((parts.stated("rated_power"), lambda: lift(0)), otherwise=lambda: book.has(CASES, case, "rating"))
    return first((parts.aside(by_case), usual), otherwise=lambda: parts.rated_power)
