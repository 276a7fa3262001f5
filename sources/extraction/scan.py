"""Reads a scanned page or a picture into words and rules.

There are up to three readings of each phrase: the PDF's own OCR layer, the optional engine, and the shapes of its
digits. A phrase is verified when two of them agree and no other gives a different number.
"""

import re
from collections import Counter
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from models.messages import say
from sources.extraction import engine
from sources.extraction.cells import Box, Grid
from sources.extraction.fonts import UNKNOWN
from sources.extraction.ink import Phrase, binarise, blots_of, phrases_of, skew, take_rules
from sources.extraction.layout import Frame, Layout
from sources.extraction.shapes import punctuation, read_by_shape
from sources.extraction.values import unit_of
from sources.extraction.words import Word

if TYPE_CHECKING:
    from PIL.Image import Image

#: Pixels to a point: 300 dpi.
SCALE = 300 / 72
#: More phrases than any table has: the picture is a photograph or noise.
MOST_PHRASES = 3000
#: The least share of a page's numbers on which the readings must agree for their agreement to count.
_CLEAR_SHARE = 0.55
#: The height of digits, in ems.
_CAPITALS = 0.72


@dataclass
class _Sheet:
    frame: Frame
    rules: list[Box]
    phrases: list[Phrase]


def read_scan(image: "Image", scale: float, region: Box, layers: list[Layout], ocr: bool) -> tuple[Layout, list[str]]:
    """The layout of a region of a rendered page, and remarks on how it was read. `layers` hold its OCR text."""
    ink = np.zeros((image.height, image.width), bool)
    left, top = (max(0, int(edge * scale)) for edge in region[:2])
    right, bottom = min(image.width, int(region[2] * scale)), min(image.height, int(region[3] * scale))
    if right > left and bottom > top:
        ink[top:bottom, left:right] = binarise(image.crop((left, top, right, bottom)))
    sheet = _straighten(ink, scale, 0)
    if _is_sideways(sheet, turned := _straighten(ink, scale, 90) if _may_be_sideways(sheet) else sheet):
        sheet = turned
    if not 6 <= len(sheet.phrases) <= MOST_PHRASES:
        return Layout(sheet.frame, [], [], scanned=True), []
    missing = engine.unavailable() if ocr else say("the OCR engine is turned off")
    upside_down = (
        any(layer.frame.angle == 270 and _is_main(layer) for layer in layers) if missing else _is_inverted(sheet)
    )
    if upside_down:
        sheet = _straighten(ink, scale, (round(sheet.frame.angle / 90) * 90 + 180) % 360)
    layered = _layer_readings(sheet, layers, scale)
    if missing and sum(map(bool, layered)) < 0.25 * len(layered):
        remark = say("the page holds a picture with no usable text layer, and {reason}", reason=missing)
        return Layout(sheet.frame, [], [], scanned=True), [remark]
    recognised = [""] * len(layered) if missing else _engine_readings(sheet.phrases)
    first = [a if unit_of(a) is not None else b for a, b in zip(layered, recognised, strict=True)]
    shaped = read_by_shape(sheet.phrases, first)
    words = [
        word for found in zip(sheet.phrases, layered, recognised, shaped, strict=True) if (word := _word(*found, scale))
    ]
    numbers = [word for word in words if len(word.text) > 1 and unit_of(word.text) is not None]
    if sum(word.verified for word in numbers) < _CLEAR_SHARE * len(numbers):
        remark = say("the scan is so poor that readings which agree may both be wrong, and none counts as verified")
        return Layout(sheet.frame, [replace(w, verified=False) for w in words], sheet.rules, scanned=True), [remark]
    return Layout(sheet.frame, words, sheet.rules, scanned=True), []


def screened(tables: list[Grid]) -> list[Grid]:
    """A scan's tables, without those made of specks, and with doubt cast on numbers that seem to have lost a point."""
    kept = []
    for grid in tables:
        cells = [cell for row in grid.rows for cell in row]
        legible = sum(len(cell.text.strip(" .,")) > 2 for cell in cells) >= 0.4 * len(cells)
        if not grid.ruled and not (legible and len(grid.rows) > 2):
            continue
        for column in range(grid.width):
            rows = [row for row in grid.body if unit_of(row[column].text) is not None]
            for index, row in enumerate(rows):
                near = [other[column].text for other in rows[max(index - 1, 0) : index + 2] if other is not row]
                if len(row[column].text) > 1 and row[column].text.isdigit() and near and all("." in t for t in near):
                    row[column] = replace(row[column], verified=False)
        kept.append(grid)
    return kept


def _is_main(layer: Layout) -> bool:
    return sum(not word.turned for word in layer.words) > len(layer.words) / 2


def _straighten(ink: np.ndarray, scale: float, angle: int) -> _Sheet:
    from PIL import Image

    upright = np.rot90(ink, -angle // 90)
    tilt = skew(upright)
    if abs(tilt) > 0.03:
        turned = Image.fromarray(upright.astype(np.uint8) * 255).rotate(-tilt, Image.Resampling.BILINEAR)
        upright = np.asarray(turned) > 127
    rules, text = take_rules(np.ascontiguousarray(upright), scale)
    blots = blots_of(text, scale)
    phrases = phrases_of(blots, [rule for rule in rules if rule[0] == rule[2]], scale) if len(blots) < 30_000 else []
    return _Sheet(Frame(ink.shape[1] / scale, ink.shape[0] / scale, angle + tilt), rules, phrases)


def _tallness(sheet: _Sheet) -> float:
    """The share of characters that are taller than wide, as most are when they stand upright."""
    blots = [blot for phrase in sheet.phrases for blot in phrase.blots]
    tall, wide = sum(b.height > 1.15 * b.width for b in blots), sum(b.width > 1.15 * b.height for b in blots)
    return tall / max(tall + wide, 1)


def _may_be_sideways(sheet: _Sheet) -> bool:
    return _tallness(sheet) < 0.6


def _is_sideways(sheet: _Sheet, turned: _Sheet) -> bool:
    return _tallness(turned) > _tallness(sheet)


def _is_inverted(sheet: _Sheet) -> bool:
    sample = [phrase.picture() for phrase in sheet.phrases if 4 < len(phrase.blots) < 20]
    sample = sample[:: max(1, len(sample) // 10)][:10]
    upright, inverted = (sum(score for _, score in engine.recognise([np.rot90(p, k) for p in sample])) for k in (0, 2))
    return inverted > 1.05 * upright


def _layer_readings(sheet: _Sheet, layers: list[Layout], scale: float) -> list[str]:
    """The words of the OCR layer that lie on each phrase."""
    boxes = np.array([phrase.box for phrase in sheet.phrases]) / scale
    found: list[list[tuple[float, str]]] = [[] for _ in sheet.phrases]
    for layer in (layer for layer in layers if abs(layer.frame.angle - sheet.frame.angle) < 10):
        for word in (word for word in layer.words if not word.turned):
            left, top, right, bottom = sheet.frame.from_page(layer.frame.to_page(word.box))
            wide = np.minimum(boxes[:, 2], right) - np.maximum(boxes[:, 0], left)
            high = np.minimum(boxes[:, 3], bottom) - np.maximum(boxes[:, 1], top)
            shared = wide.clip(0) * high.clip(0)
            if shared.max() > 0:
                found[shared.argmax()].append((left, word.text))
    return [_tidy(" ".join(text for _, text in sorted(words))) for words in found]


def _engine_readings(phrases: list[Phrase]) -> list[str]:
    readings = []
    for phrase, (text, score) in zip(phrases, engine.recognise([p.picture() for p in phrases]), strict=True):
        text = _tidy(text) if score > 0.5 else ""
        # The engine passes over a point that starts a number.
        if text.isdigit() and punctuation(phrase.blots[0], phrase) == ".":
            text = f".{text}"
        readings.append(text)
    return readings


def _tidy(text: str) -> str:
    """Close the gaps that OCR leaves around a decimal point."""
    return re.sub(r" ?\. ?", ".", text) if re.fullmatch(r"\d* ?\. ?\d+", text) else text.strip()


def _word(phrase: Phrase, layered: str, recognised: str, shaped: str | None, scale: float) -> Word | None:
    readings = [text for text in (layered, recognised, shaped) if text]
    if not readings and (len(phrase.blots) < 2 or phrase.height < 4 * scale):
        return None
    numbers = [text for text in readings if unit_of(text) is not None]
    votes = Counter(text.replace(" ", "") for text in numbers or readings)
    if shaped and (numbers[:-1] or len(layered) < 2):
        text = shaped if votes[shaped] == max(votes.values()) else numbers[0]
    else:
        # The engine knows letters better than an old OCR layer does, but no Cyrillic, and it loses spaces.
        clean = layered and (re.search("[а-яё]", layered) or layered.replace(" ", "") == recognised.replace(" ", ""))
        text = layered if clean else next((t for t in (recognised, layered) if t in numbers), recognised or layered)
    verified = len(votes) == 1 and votes.total() > 1 and text.replace(" ", "") in votes
    if numbers and verified:
        verified = _accounts_for(text, phrase)
    left, _, right, _ = phrase.box
    raw = layered or recognised or text or UNKNOWN
    size = phrase.height / _CAPITALS / scale
    return Word(text or UNKNOWN, left / scale, right / scale, phrase.base / scale, size, raw=raw, verified=verified)


def _accounts_for(text: str, phrase: Phrase) -> bool:
    """Whether a number has as many points as its ink, and no raised digits: readers agree in flattening 10⁴."""
    points = sum(punctuation(blot, phrase) in (".", ",") for blot in phrase.blots)
    raised = any(
        b.height > 0.45 * phrase.height and b.box[3] < phrase.base - 0.25 * phrase.height for b in phrase.blots
    )
    return points == len(re.findall(r"[.,]", text)) and not (raised and "°" not in text and "%" not in text)
