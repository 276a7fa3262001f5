"""A second reading of a scan's numbers that needs no OCR engine.

The page teaches its own digits: wherever a first reading has as many characters as there are blots, each blot is
an example of that character. A number is then read again, blot by blot, from the examples in *other* numbers.
That finds a dropped or added digit, a lost point, and a digit that looks unlike its fellows.
"""

import re
from collections.abc import Sequence

import numpy as np

from sources.extraction.ink import Blot, Phrase

_SIDE = 20
#: Correlations: the least with the digit that is chosen, and its least lead over the next.
_LIKENESS, _LEAD = 0.86, 0.035
#: How many examples of a digit must resemble a blot.
_WITNESSES = 2


def _features(blot: Blot) -> np.ndarray:
    from PIL import Image, ImageFilter

    width = min(_SIDE, max(1, round(blot.width * (_SIDE - 4) / blot.height)))
    canvas = Image.new("L", (_SIDE, _SIDE))
    small = Image.fromarray(blot.mask.astype(np.uint8) * 255).resize((width, _SIDE - 4), Image.Resampling.BILINEAR)
    canvas.paste(small, ((_SIDE - width) // 2, 2))
    vector = np.asarray(canvas.filter(ImageFilter.GaussianBlur(0.8)), float).ravel()
    vector -= vector.mean()
    return vector / (np.linalg.norm(vector) or 1)


def punctuation(blot: Blot, phrase: Phrase) -> str | None:
    """A point or a comma, told by size and place; "" for any other small blot, and None for a full character."""
    height, base = phrase.height, phrase.base
    if blot.height > 0.6 * height:
        return None
    if blot.width > 0.4 * height or blot.box[3] < base - 0.15 * height:
        return ""
    return "," if blot.box[3] > base + 0.13 * height and blot.height > 1.3 * blot.width else "."


def read_by_shape(phrases: Sequence[Phrase], readings: Sequence[str]) -> list[str | None]:
    """Each phrase as a plain number, or None where any of its blots is not clearly a digit, a point or a comma."""
    marks = [
        [punctuation(blot, phrase) for blot in phrase.blots] if len(phrase.blots) < 13 else [""] for phrase in phrases
    ]
    features = [
        [_features(blot) for blot, mark in zip(phrase.blots, own, strict=True) if mark is None] if "" not in own else []
        for phrase, own in zip(phrases, marks, strict=True)
    ]
    examples = [
        (index, digit, vector)
        for index, (text, vectors) in enumerate(zip(readings, features, strict=True))
        if re.fullmatch(r"[0-9.,]+", text) and len(digits := re.sub(r"\D", "", text)) == len(vectors)
        for digit, vector in zip(digits, vectors, strict=True)
    ]
    if not examples:
        return [None] * len(phrases)
    owners, labels, matrix = (np.array(column) for column in zip(*examples, strict=True))

    def digit_of(vector: np.ndarray, index: int) -> str:
        likeness = np.where(owners == index, -1, matrix @ vector)
        scores = {
            d: np.sort(likeness[labels == d])[-_WITNESSES] for d in set(labels) if (labels == d).sum() >= _WITNESSES
        }
        (best, digit), (second, _) = sorted([*((s, str(d)) for d, s in scores.items()), (-1, ""), (-1, "")])[:-3:-1]
        return digit if best >= _LIKENESS and best - second >= _LEAD else "?"

    found: list[str | None] = []
    for index, (phrase, own, vectors) in enumerate(zip(phrases, marks, features, strict=True)):
        read = iter([digit_of(vector, index) for vector in vectors])
        text = "".join(mark or next(read) for mark in own) if vectors else "?"
        found.append(text if "?" not in text and _is_even(phrase, own) else None)
    return found


def _is_even(phrase: Phrase, marks: Sequence[str | None]) -> bool:
    """Whether the digits stand on one baseline with no gap where a faint point could have been."""
    height, blots = phrase.height, phrase.blots
    level = all(
        abs(b.box[3] - phrase.base) < 0.2 * height for b, mark in zip(blots, marks, strict=True) if mark is None
    )
    centres = [(blot.box[0] + blot.box[2]) / 2 for blot in blots]
    return level and bool((np.diff(centres) < 1.0 * height).all())
