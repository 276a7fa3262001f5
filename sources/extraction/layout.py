"""Turns a PDF page into words and rules, once for each direction in which its text runs."""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median
from typing import Any

from sources.extraction import fonts
from sources.extraction.cells import Box, enclosing
from sources.extraction.words import Word, lines_of, words_of

#: A filled rectangle thicker than this both ways is shading, not a rule.
THICKEST_RULE = 3.1


@dataclass(frozen=True)
class Frame:
    """A page, turned clockwise by `angle` degrees about its centre so that some of its text reads from the left."""

    width: float
    height: float
    angle: float = 0.0

    @property
    def _centre(self) -> tuple[float, float]:
        sideways = round(self.angle / 90) % 2
        return (self.height / 2, self.width / 2) if sideways else (self.width / 2, self.height / 2)

    def from_page(self, box: Box) -> Box:
        return _turn(box, (self.width / 2, self.height / 2), self._centre, self.angle)

    def to_page(self, box: Box) -> Box:
        return _turn(box, self._centre, (self.width / 2, self.height / 2), -self.angle)


def _turn(box: Box, old: tuple[float, float], new: tuple[float, float], angle: float) -> Box:
    if not angle:
        return box
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    corners = [(x - old[0], y - old[1]) for x in box[::2] for y in box[1::2]]
    points = [(round(new[0] + x * cos - y * sin, 3), round(new[1] + x * sin + y * cos, 3)) for x, y in corners]
    return enclosing((x, y, x, y) for x, y in points)


@dataclass
class Layout:
    """What stands on a page, in the coordinates of one frame. A rule is a box with no width or no height."""

    frame: Frame
    words: list[Word]
    rules: list[Box]
    shades: list[Box] = field(default_factory=list)
    scanned: bool = False


def box_of(item: dict[str, Any], page: Any) -> Box:
    left, top = page.mediabox[:2]
    return item["x0"] - left, item["top"] - top, item["x1"] - left, item["bottom"] - top


def layouts_of(page: Any, is_raised: Callable[[float, float, float], bool] | None = None) -> list[Layout]:
    """The layouts of a pdfplumber page, the one with the most text first.

    `is_raised(x, baseline, size)` tells whether the ink of the glyph there floats above its baseline.
    """
    rules, shades = _drawings(page)
    layouts = []
    for angle, glyphs in sorted(_glyphs(page).items(), key=lambda item: -len(item[1])):
        frame = Frame(float(page.width), float(page.height), angle)
        turned = [frame.from_page(rule) for rule in rules]
        if is_raised and angle == 0:
            glyphs = _lift_superior_figures(glyphs, is_raised)
        words = words_of(glyphs, [rule for rule in turned if rule[0] == rule[2]])
        layouts.append(Layout(frame, words, turned, [frame.from_page(shade) for shade in shades]))
    guests = [[word for other in layouts if other is not own for word in _as_guests(other, own)] for own in layouts]
    return [replace(layout, words=layout.words + words) for layout, words in zip(layouts, guests, strict=True)]


def _as_guests(source: Layout, host: Layout) -> list[Word]:
    """Text of another direction, such as a column's upright heading, as one word to a block of lines."""
    blocks: list[list[Any]] = []
    for phrase in (phrase for line in lines_of(source.words) for phrase in line.phrases()):
        for block in blocks[-12:]:
            last = block[-1]
            ruled = any(r[1] == r[3] and last.y < r[1] < phrase.y and r[0] < last.left < r[2] for r in source.rules)
            near = 0 < phrase.y - last.y < 1.3 * phrase.size
            if near and not ruled and phrase.left < last.right and last.left < phrase.right:
                block.append(phrase)
                break
        else:
            blocks.append([phrase])
    guests = []
    for block in blocks:
        box = enclosing(word.box for phrase in block for word in phrase.words)
        left, top, right, bottom = host.frame.from_page(source.frame.to_page(box))
        text, size = " ".join(phrase.text for phrase in block), bottom - top
        guests.append(Word(text, left, right, bottom - 0.22 * size, size, block[0].bold, turned=True))
    return guests


def _glyphs(page: Any) -> dict[int, list[Word]]:
    """The glyphs by direction, each in its own frame. Slanting text, which is a watermark, is left out."""
    cyrillic, sizes = fonts.cyrillic_fonts(page.chars), fonts.true_sizes(page.chars)
    found: list[tuple[int, str, Word, float]] = []
    descents: dict[str, list[float]] = defaultdict(list)
    seen: set[tuple[str, int, int, int]] = set()
    for char in page.chars:
        a, b, _, _, e, f = char["matrix"]
        slope = math.degrees(math.atan2(b, a))
        angle = round(slope / 90) * 90
        if abs(slope - angle) > 4:
            continue
        frame, box = Frame(float(page.width), float(page.height), angle % 360), box_of(char, page)
        left, top, right, bottom = frame.from_page(box)
        size, font = bottom - top, str(char["fontname"])
        y = box[1] + char["y1"] - f
        base = frame.from_page((e, y, e, y))[1]
        if font in sizes:
            size, bottom = sizes[font], base + 0.2 * sizes[font]
        if not 1 < size < 45:
            continue
        text = fonts.character(char["text"], font, (right - left) / size, font in cyrillic)
        # Bold is sometimes faked by drawing a glyph again a hair to the side.
        spots = [
            (text, angle, round(left / 0.4) + dx, round(bottom / 0.4) + dy) for dx in (0, -1, 1) for dy in (0, -1, 1)
        ]
        if not text or (right > left and not seen.isdisjoint(spots)):
            continue
        seen.add(spots[0])
        descents[font].append((bottom - base) / size)
        space = 0.95 if "mono" in font.lower() or "cour" in font.lower() else 0.62
        found.append((angle % 360, font, Word(text, left, right, base, size, fonts.is_bold(font), space=space), bottom))
    # The matrix leaves out the text rise, which shows only as a box that sits higher than the font's others.
    descent = {font: median(values) for font, values in descents.items()}
    glyphs = defaultdict(list)
    for order, (angle, font, glyph, bottom) in enumerate(found, 1):
        usual = descent[font] if -0.02 < descent[font] < 0.5 else 0.2
        glyphs[angle].append(replace(glyph, base=bottom - usual * glyph.size, order=order))
    return glyphs


def _lift_superior_figures(glyphs: list[Word], is_raised: Callable[[float, float, float], bool]) -> list[Word]:
    """OpenType's superior figures have the size and baseline of ordinary ones; only their width and ink differ."""
    lifted = list(glyphs)
    for index, glyph in enumerate(glyphs):
        narrow = 0 < glyph.right - glyph.left < 0.45 * glyph.size
        if narrow and glyph.text.isdigit() and glyph.text.isascii() and is_raised(glyph.x, glyph.base, glyph.size):
            sign = index > 0 and glyphs[index - 1].text in "-−–+("
            closed = index + 1 < len(glyphs) and glyphs[index + 1].text == ")" and not sign
            for near in range(index - sign, index + closed + 1):
                old = glyphs[near]
                if near == index or is_raised(old.x, old.base - 0.2 * old.size * (old.text in "-−–"), old.size):
                    lifted[near] = replace(old, base=old.base - 0.35 * old.size, size=0.7 * old.size)
    return lifted


def _drawings(page: Any) -> tuple[list[Box], list[Box]]:
    rules: list[Box] = []
    shades: list[Box] = []
    for item in (*page.rects, *page.lines, *page.curves):
        left, top, right, bottom = box = box_of(item, page)
        if min(right - left, bottom - top) <= THICKEST_RULE:
            rules += _as_rule(box)
        elif item.get("stroke") and not _is_white(item.get("stroking_color")):
            if item["object_type"] == "rect":
                rules += [(left, y, right, y) for y in (top, bottom)] + [(x, top, x, bottom) for x in (left, right)]
                continue
            dx, dy = page.mediabox[:2]
            for (x0, y0), (x1, y1) in pairwise(item["pts"]):
                if min(abs(x1 - x0), abs(y1 - y0)) < 0.7:
                    rules += _as_rule((min(x0, x1) - dx, min(y0, y1) - dy, max(x0, x1) - dx, max(y0, y1) - dy))
        elif item.get("fill") and not _is_white(item.get("non_stroking_color")):
            shades.append(box)
    # Some printer drivers draw rules as stretched one-pixel images.
    for box in (box_of(image, page) for image in page.images):
        if min(box[2] - box[0], box[3] - box[1]) <= 1.6:
            rules += _as_rule(box)
    return rules, shades


def _as_rule(box: Box) -> list[Box]:
    left, top, right, bottom = box
    if max(right - left, bottom - top) < 2:
        return []
    x, y = (left + right) / 2, (top + bottom) / 2
    return [(left, y, right, y) if right - left > bottom - top else (x, top, x, bottom)]


def _is_white(colour: Any) -> bool:
    parts = list(colour) if isinstance(colour, tuple | list) else [colour]
    if not parts or not all(isinstance(part, int | float) for part in parts):
        return False
    return max(parts) < 0.01 if len(parts) == 4 else min(parts) > 0.99
