"""Plots as SVG. They are styled by attributes alone, so that a browser and typst draw them alike."""

import math
import re
from collections.abc import Sequence
from html import escape
from itertools import accumulate
from typing import NamedTuple

from pipelines.reports.language import Translator
from pipelines.reports.widths import ems

INK, GREY, GRID, BLUE, AMBER = "#1d2733", "#5c6875", "#e1e5ea", "#2f6496", "#a85f00"
FONT = "system-ui, sans-serif"
_WIDTH, _HEIGHT, _FONT_SIZE = 440, 250, 12
_LEFT, _RIGHT, _TOP, _BOTTOM = 54, 416, 26, 208
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
#: The least and the most room for the labels of bars.
_LABEL_ROOM = 80, 210

Point = tuple[float, float]


class Curve(NamedTuple):
    #: Named curves get a legend.
    name: str
    points: Sequence[Point]
    dots: bool = False


def _plain(text: str) -> str:
    return escape(_NOT_IN_XML.sub(" ", text))


def _text(x: float, y: float, text: str, anchor: str = "middle", fill: str = GREY) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}">{_plain(text)}</text>'


def _fitted(label: str, room: float) -> str:
    """A label that is too long loses its middle, since both its ends tell it from others."""
    if ems(label) * _FONT_SIZE <= room:
        return label
    shorter = (f"{label[:n]}…{label[-n:]}" for n in range(min(len(label) // 2, 30), 0, -1))
    return next(text for text in shorter if ems(text) * _FONT_SIZE <= room)


def _line(points: Sequence[Point], colour: str, width: float = 1, dashed: bool = False) -> str:
    path = " ".join([f"{x:.1f},{y:.1f}" for x, y in points])
    dashes = ' stroke-dasharray="5 3"' if dashed else ""
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'


def _dot(x: float, y: float, colour: str, radius: float = 2.5) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'


def _svg(title: str, height: float, shapes: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" '
        f'aria-label="{_plain(title)}" font-family="{FONT}" font-size="{_FONT_SIZE}">{"".join(shapes)}</svg>'
    )


def ticks(low: float, high: float) -> list[float]:
    """Up to seven round numbers that span the range."""
    rough = ((high - low) or abs(high) or 1.0) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))
    first = math.floor(low / step + 1e-9)
    return [n * step for n in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _axis_labels(t: Translator, marks: list[float], title: str) -> tuple[list[str], str]:
    """Long numbers would run into each other, so their power of ten goes into the axis's title."""
    top = max(map(abs, marks))
    if 1e-3 <= top < 1e5:
        return [t.number(mark, 6) for mark in marks], title
    power = 3 * math.floor(math.log10(top) / 3)
    return [t.number(mark / 10.0**power, 6) for mark in marks], f"{title} (×{t.number(10.0**power)})"


def plot(
    t: Translator, title: str, axes: tuple[str, str], curves: Sequence[Curve], marked: tuple[Point, str] | None = None
) -> str:
    """Up to two curves over a y axis from zero, with one point that may be marked and named."""
    xs = ticks(min(x for c in curves for x, _ in c.points), max(x for c in curves for x, _ in c.points))
    ys = ticks(0, max(y for curve in curves for _, y in curve.points))

    def at(x: float, y: float) -> Point:
        return _LEFT + (x - xs[0]) / (xs[-1] - xs[0]) * (_RIGHT - _LEFT), _BOTTOM - y / ys[-1] * (_BOTTOM - _TOP)

    (x_labels, x_title), (y_labels, y_title) = _axis_labels(t, xs, axes[0]), _axis_labels(t, ys, axes[1])
    shapes = [_text(4, 12, y_title, "start"), _text((_LEFT + _RIGHT) / 2, _BOTTOM + 36, x_title)]
    for y, label in zip(ys, y_labels, strict=True):
        shapes.append(_line([at(xs[0], y), at(xs[-1], y)], GRID if y else GREY))
        shapes.append(_text(_LEFT - 6, at(xs[0], y)[1] + 4, label, "end"))
    for x, label in zip(xs, x_labels, strict=True):
        across = at(x, 0)[0]
        shapes += [_line([(across, _BOTTOM), (across, _BOTTOM + 4)], GREY), _text(across, _BOTTOM + 17, label)]
    named = 0
    for curve, colour in zip(curves, (BLUE, GREY), strict=False):
        points = [at(*point) for point in curve.points]
        shapes.append(_line(points, colour, 2, colour == GREY))
        shapes += [_dot(x, y, colour) for x, y in points if curve.dots]
        if curve.name:
            y = _HEIGHT + 10 + 16 * named
            shapes.append(_line([(_LEFT, y - 4), (_LEFT + 24, y - 4)], colour, 2, colour == GREY))
            shapes.append(_text(_LEFT + 30, y, curve.name, "start", INK))
            named += 1
    if marked:
        x, y = at(*marked[0])
        shapes += [_line([(x, _BOTTOM), (x, y)], AMBER, 1, True), _dot(x, y, AMBER, 4)]
        shapes.append(_dot(_RIGHT - 4, 8, AMBER, 4) + _text(_RIGHT - 13, 12, marked[1], "end", AMBER))
    return _svg(title, _HEIGHT + 16 * named, shapes)


def pareto(t: Translator, title: str, bars: Sequence[tuple[str, float]], rest: tuple[str, float] | None) -> str:
    """Shares of a whole, from the largest down, with the line of their running total. The rest gets no bar."""
    room = min(max(_LABEL_ROOM[0], *(ems(label) * _FONT_SIZE for label, _ in bars)), _LABEL_ROOM[1])
    left, right, top, pitch = math.ceil(room) + 8, 372, 26, 20
    totals = list(accumulate(part for _, part in bars))
    marks = ticks(0, min(totals[-1], 1.0))
    scale, bottom = (right - left) / marks[-1], top + pitch * len(bars)
    shapes = [_text(_WIDTH - 2, 14, t("Share"), "end")]
    for mark in marks:
        x = left + scale * mark
        shapes += [_line([(x, top - 4), (x, bottom)], GRID if mark else GREY), _text(x, 14, t.number(100 * mark))]
    for n, (label, part) in enumerate(filter(None, (*bars, rest))):
        y, colour = top + pitch * n, INK if n < len(bars) else GREY
        shapes.append(_text(left - 6, y + 13, _fitted(label, room), "end", colour))
        shapes.append(_text(_WIDTH - 2, y + 13, t.percent(part), "end", colour))
        if n < len(bars):
            shapes.append(f'<rect x="{left}" y="{y + 2}" width="{scale * part:.1f}" height="14" fill="{BLUE}"/>')
    running = [(left + scale * so_far, top + pitch * n + 9.0) for n, so_far in enumerate(totals)]
    shapes += [_line(running, AMBER, 1.5), *(_dot(x, y, AMBER) for x, y in running)]
    bottom += pitch if rest else 0
    shapes.append(_dot(left + 3, bottom + 11, AMBER) + _text(left + 11, bottom + 15, t("running total, %"), "start"))
    return _svg(title, bottom + 22, shapes)


def sparkline(values: Sequence[float]) -> str:
    low, span = min(values), max(values) - min(values)
    points = [
        (3 + 58 * n / (len(values) - 1), 15 - 12 * (value - low) / span if span else 9)
        for n, value in enumerate(values)
    ]
    shapes = _line(points, BLUE, 1.5) + _dot(*points[-1], BLUE)
    return f'<svg class="trend" viewBox="0 0 64 18" aria-hidden="true">{shapes}</svg>'
