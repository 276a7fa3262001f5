"""Section 12: motors, synchros and elapsed-time meters."""

import re
from collections.abc import Callable

import numpy as np

from models.lookup import Book
from models.messages import say
from models.mil217f.common import place, within
from models.mil217f.service import in_service
from models.parts import ZERO_CELSIUS, Parts
from models.traced import Traced, exp, factor, first, function, maximum, product, where

MILLION_HOURS = 1e6
_rounded = function("round", lambda ratio: np.round(ratio, 2))
_STEP = re.compile(r"(\d+(?:\.\d+)?)h?@(-?\d+(?:\.\d+)?)(?:\.\.(-?\d+(?:\.\d+)?))?")


def cumulative_failures(parts: Parts, book: Book, life: Traced) -> Traced:
    """ECF of 12.1 and 16.2: the share that wears out within the design life, for a characteristic life."""
    return book.band("12.1-ECF", "wear", _rounded(parts.design_life_hours / life))


def steps(cycle: str) -> list[tuple[float, float]]:
    """The hours and the temperature of each step of a cycle; none if it cannot be read. A ramp counts at its mean.

    >>> steps("8h@30, 2h@30..60")
    [(8.0, 30.0), (2.0, 45.0)]
    """
    found = [_STEP.fullmatch(item) for item in re.findall(r"[^\s,;]+", cycle.lower())]
    read = [(float(m[1]), (float(m[2]) + float(m[3] or m[2])) / 2) for m in found if m]
    return read if len(read) == len(found) and all(hours > 0 and t > -ZERO_CELSIUS for hours, t in read) else []


def _over_cycle(parts: Parts, life: Callable[[Traced], Traced]) -> Traced:
    """A life at the line's temperature, or its harmonic mean over the line's `temperature_cycle`."""

    def mean() -> Traced:
        cycle = parts.choice("temperature_cycle")

        def column(step: int, index: int) -> Traced:
            return cycle.number(lambda text: steps(text)[step][index] if step < len(steps(text)) else 0)

        hours, used = column(0, 0), column(0, 0) / life(column(0, 1))
        for step in range(1, max(len(steps(text)) for text in cycle.labels)):
            more = column(step, 0)
            hours, used = (
                where(more > 0, hours + more, hours),
                where(more > 0, used + more / life(column(step, 1)), used),
            )
        text = say("temperature_cycle cannot be {value!r}; write hours at degrees, such as 8h@30 2h@30..60 14h@60")
        return (hours / used).noted("refusal", ~cycle.test(steps), text, "temperature_cycle", value=cycle)

    return first((parts.stated("temperature_cycle"), mean), otherwise=lambda: life(parts.temperature))


def motor(parts: Parts, book: Book) -> Traced:
    """12.1: the wear of bearings and windings, spread over the design life. There is no πE and no πQ."""
    c, kind = book.constants("12.1-lives"), book.row(*place(parts.rows.base))
    hottest = parts.choice("temperature_cycle").number(lambda text: max((t for _, t in steps(text)), default=0))
    parts.limit_temperature(where(parts.stated("temperature_cycle"), hottest, parts.temperature))

    def kelvin(t: Traced) -> Traced:
        return within(parts, book, "motor_temperature", t, "temperature") + ZERO_CELSIUS

    def bearing_life(t: Traced) -> Traced:
        return 1 / (
            10 ** (c.bearing - c.slope / kelvin(t)) + 1 / (10 ** (c.cold - c.cold_slope / kelvin(t)) + c.cold_life)
        )

    bearings = _over_cycle(parts, bearing_life).named("αB")
    windings = _over_cycle(parts, lambda t: 10 ** (c.slope / kelvin(t) - c.winding)).named("αW")
    wear = factor("bearings", cumulative_failures(parts, book, bearings)) / (kind.A * bearings)
    wear += factor("windings", cumulative_failures(parts, book, windings)) / (kind.B * windings)
    return MILLION_HOURS * wear


def synchro(parts: Parts, book: Book) -> Traced:
    """12.2."""
    c = book.constants("12.2")
    text = say("self_heating is not stated: the frame is taken {rise:g} °C above the air")
    rise = parts.number("self_heating", otherwise=c.rise.noted("assumption", True, text, "self_heating", rise=c.rise))
    frame = (parts.temperature + rise).named("TF")
    parts.limit_temperature(frame)
    rate = product(
        base=c.scale * exp(((frame + ZERO_CELSIUS) / c.T0) ** c.power),
        size=book.band("12.2-piS", parts.rows.group, parts.frame_size),
        brushes=book.band("12.2-piN", "brushes", parts.brushes),
    )
    return in_service(parts, book, rate)


def time_meter(parts: Parts, book: Book) -> Traced:
    """12.3."""
    parts.limit_temperature(parts.temperature)
    ratio = (maximum(parts.temperature, 0) / parts.max_temperature).named("t/tmax")
    rate = product(
        base=book.value("12.3", parts.choice("meter_drive")), temperature=book.band("12.3-piT", "ratio", ratio)
    )
    return in_service(parts, book, rate)
