"""Finds the rules and the phrases on a scanned page, from its pixels alone."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from sources.extraction.cells import Box, enclosing

if TYPE_CHECKING:
    from PIL.Image import Image


@dataclass
class Blot:
    """Connected ink, which is most often one character. Its box is in pixels."""

    box: tuple[int, int, int, int]
    mask: np.ndarray

    @property
    def height(self) -> int:
        return self.box[3] - self.box[1]

    @property
    def width(self) -> int:
        return self.box[2] - self.box[0]


@dataclass
class Phrase:
    """Blots that stand close together on one line, from the left."""

    blots: list[Blot]

    @property
    def box(self) -> Box:
        return enclosing(blot.box for blot in self.blots)

    @property
    def height(self) -> float:
        """Of its capitals and digits."""
        return float(np.percentile([blot.height for blot in self.blots], 85, method="higher"))

    @property
    def base(self) -> float:
        return float(np.median([blot.box[3] for blot in self.blots if blot.height > 0.6 * self.height]))

    def picture(self) -> np.ndarray:
        """The phrase alone, black on white, with a margin."""
        left, top, right, bottom = map(int, self.box)
        margin = int(0.25 * self.height) + 1
        canvas = np.full((bottom - top + 2 * margin, right - left + 4 * margin), 255, np.uint8)
        for blot in self.blots:
            y, x = blot.box[1] - top + margin, blot.box[0] - left + 2 * margin
            canvas[y : y + blot.height, x : x + blot.width][blot.mask] = 0
        return canvas


def binarise(image: "Image") -> np.ndarray:
    """True for ink, by Otsu's threshold."""
    grey = np.asarray(image.convert("L"))
    counts = np.array(image.convert("L").histogram(), float)
    below, mass = counts.cumsum(), (counts * np.arange(256)).cumsum()
    spread = (mass[-1] * below - mass * below[-1]) ** 2 / np.maximum(below * (below[-1] - below), 1)
    ink = grey <= np.clip(spread.argmax(), 100, 190)
    # A scan that is stored in strips is rendered with white seams between them.
    rows = ink.sum(axis=1)
    for width in (1, 2):
        inner = np.max([rows[1 + k : len(rows) - width + k] for k in range(width)], axis=0)
        for y in np.flatnonzero(inner < 0.15 * np.minimum(rows[: -1 - width], rows[1 + width :])):
            ink[y + 1 : y + 1 + width] |= ink[y] & ink[y + 1 + width]
    return ink


def skew(ink: np.ndarray) -> float:
    """The clockwise turn, in degrees, that makes the page's lines level."""
    ys, xs = np.nonzero(ink[:, ::4])
    if len(ys) < 100:
        return 0.0

    def sharpness(angle: float) -> float:
        rows = np.round(ys + 4 * xs * np.tan(np.radians(angle))).astype(int)
        return float((np.bincount(rows - rows.min()).astype(float) ** 2).sum())

    coarse = max(np.arange(-12, 13) / 4, key=sharpness)
    return float(max(coarse + np.arange(-5, 6) / 25, key=sharpness))


def take_rules(ink: np.ndarray, scale: float) -> tuple[list[Box], np.ndarray]:
    """The rules, in points, and the ink without them."""
    from scipy import ndimage

    rules: list[Box] = []
    ruled = np.zeros_like(ink)
    for axis, shortest in ((1, 26), (0, 13)):
        length = int(shortest * scale) | 1
        thick = ndimage.maximum_filter1d(ink, 2, axis=1 - axis)
        long = ndimage.maximum_filter1d(ndimage.minimum_filter1d(thick, length, axis=axis), length, axis=axis)
        labels, _ = ndimage.label(long)
        for label, (rows, columns) in enumerate(ndimage.find_objects(labels), 1):
            own = labels[rows, columns] == label
            if own.sum() / own.shape[axis] > 3.5 * scale:
                continue
            left, top, right, bottom = (v / scale for v in (columns.start, rows.start, columns.stop, rows.stop))
            x, y = (left + right) / 2, (top + bottom) / 2
            # A short stroke is a bracket, or letters that touch, unless it runs from one rule to another.
            met = [rule for rule in rules if rule[1] == rule[3] and rule[0] < x < rule[2]]
            ends = sum(any(abs(rule[1] - end) < 3 for rule in met) for end in (top, bottom))
            if not axis and bottom - top < 26 and ends < 2:
                continue
            ruled[rows, columns] |= own
            rules.append((left - 2, y, right + 2, y) if axis else (x, top - 2, x, bottom + 2))
    return rules, ink & ~ndimage.maximum_filter(ruled, 3)


def blots_of(ink: np.ndarray, scale: float) -> list[Blot]:
    from scipy import ndimage

    labels, _ = ndimage.label(ink, np.ones((3, 3)))
    blots = []
    for label, (rows, columns) in enumerate(ndimage.find_objects(labels), 1):
        blot = Blot((columns.start, rows.start, columns.stop, rows.stop), labels[rows, columns] == label)
        sliver = blot.width < 0.4 * scale
        if blot.mask.sum() > 0.25 * scale**2 and blot.height < 30 * scale and not sliver:
            blots.append(blot)
    return blots


def phrases_of(blots: list[Blot], walls: list[Box], scale: float) -> list[Phrase]:
    """Chain blots into phrases. `walls` are upright rules, in points, which no phrase crosses."""
    tall = [blot.height for blot in blots if blot.height > 2.5 * scale]
    if not tall:
        return []
    usual = float(np.median(tall))
    fences = np.array([[wall[0], wall[1], wall[3]] for wall in walls]).reshape(-1, 3) * scale

    def fenced(left: float, right: float, y: float) -> bool:
        return bool(((fences[:, 0] > left) & (fences[:, 0] < right) & (fences[:, 1] < y) & (fences[:, 2] > y)).any())

    large = sorted((blot for blot in blots if blot.height > 0.55 * usual), key=lambda blot: blot.box[0])
    phrases: list[Phrase] = []
    # For each phrase: its left and right, and the top and bottom of the line at its end.
    ends = np.zeros((len(large), 4))
    for blot in large:
        left, top, right, bottom = blot.box
        known = ends[: len(phrases)]
        heights = known[:, 3] - known[:, 2]
        shared = (np.minimum(known[:, 3], bottom) - np.maximum(known[:, 2], top)) / np.minimum(heights, blot.height)
        fit = np.where(left - known[:, 1] < 1.05 * np.maximum(heights, usual), shared, 0)
        best = int(fit.argmax()) if len(fit) else -1
        if best >= 0 and fit[best] > 0.45 and not fenced(known[best, 1] - 1, left + 1, (top + bottom) / 2):
            phrases[best].blots.append(blot)
            ends[best, 1] = max(ends[best, 1], right)
            if 0.85 * heights[best] < blot.height < 1.5 * usual:
                ends[best, 2:] = top, bottom
        else:
            ends[len(phrases)] = left, right, top, bottom
            phrases.append(Phrase([blot]))
    known = ends[: len(phrases)]
    for blot in (blot for blot in blots if blot.height <= 0.55 * usual):
        x, y = (blot.box[0] + blot.box[2]) / 2, (blot.box[1] + blot.box[3]) / 2
        aside = np.maximum(np.maximum(known[:, 0] - x, x - known[:, 1]), 0)
        off = np.maximum(np.maximum(known[:, 2] - y, y - known[:, 3]), 0)
        best = int((aside + 4 * off).argmin())
        edge = known[best, 0] if x < known[best, 0] else known[best, 1]
        if (
            aside[best] < 0.75 * usual
            and off[best] < 0.25 * usual
            and not (aside[best] and fenced(min(x, edge), max(x, edge), y))
        ):
            phrases[best].blots.append(blot)
    for phrase in phrases:
        phrase.blots.sort(key=lambda blot: blot.box[0])
    return phrases
