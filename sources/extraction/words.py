"""Joins glyphs into words, words into lines and phrases, and lines into the text of a cell."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from sources.extraction.cells import Box, Cell, enclosing
from sources.extraction.notation import RAISE
from sources.extraction.values import unit_of

#: How wide a space that is drawn as a glyph may be stretched, in ems.
_DRAWN_SPACE = 0.9
_POWERED = re.compile(r"(?:(?<![\d.,A-WYZa-wyz])10|(?<![^\W\d])(?:[cmµμ]?m|[см]?м|in|h|hr|ч|s|I|A|χ|Χ|[Cc]hi))$")
_TRAILING_MARK = re.compile(
    r"(?:(?<=\s)\d{1,2}/,?|(?<=[\w%)])\s?[*†‡]{1,3}(?=$)|(?<=[\w%])\s?[⁽]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+⁾)(?=\s|$)"
)
_NOTE_AFTER_NUMBER = re.compile(
    r"(.+?)\s*(\(?[Nn]otes? ?\d[\d, ]*\)?|\[\d{1,2}\]|\([1-9a-z]\)|(?<=\s)[1-9]\)|[¹²³⁴⁵⁶⁷⁸⁹])"
)


@dataclass(frozen=True, slots=True)
class Word:
    """A run of text without spaces, or one glyph of it. `base` is its baseline, measured down the page."""

    text: str
    left: float
    right: float
    base: float
    size: float
    bold: bool = False
    #: With its footnote marks, where it has any.
    raw: str = ""
    marks: tuple[str, ...] = ()
    #: The widest gap after it that is still an ordinary space, in ems.
    space: float = 0.62
    verified: bool = True
    #: Set at an angle to the rest of its table, so that `size` is its length.
    turned: bool = False
    #: Its place in the order in which the page is drawn; 0 where that is not known.
    order: int = 0

    @property
    def box(self) -> Box:
        return self.left, self.base - 0.78 * self.size, self.right, self.base + 0.22 * self.size

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return self.base - 0.28 * self.size


@dataclass(frozen=True)
class Run:
    """Words that stand on one line, from the left."""

    words: tuple[Word, ...]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words if word.text)

    @property
    def raw(self) -> str:
        return " ".join(word.raw or word.text for word in self.words)

    @property
    def plain(self) -> str:
        """The text without footnote marks."""
        return without_marks(self.text)[0]

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return max(word.right for word in self.words)

    @property
    def y(self) -> float:
        return max(self.words, key=lambda word: (not word.turned, word.size, len(word.text))).y

    @property
    def size(self) -> float:
        return max((word.size for word in self.words if not word.turned), default=10.0)

    @property
    def bold(self) -> bool:
        return all(word.bold for word in self.words if any(map(str.isalnum, word.text))) and any(
            word.bold for word in self.words
        )

    def phrases(self) -> list["Run"]:
        """The line, cut wherever a gap is wider than a space."""
        groups = [[self.words[0]]]
        for word in self.words[1:]:
            last = groups[-1][-1]
            if last.turned or word.turned or word.left - last.right > last.space * max(last.size, word.size):
                groups.append([])
            groups[-1].append(word)
        return [Run(tuple(group)) for group in groups]


def lines_of(words: Iterable[Word]) -> list[Run]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.y):
        first = lines[-1][0] if lines else None
        if first is None or word.y - first.y > 0.4 * min(word.size, first.size, 14):
            lines.append([])
        lines[-1].append(word)
    return [Run(tuple(sorted(line, key=lambda word: word.left))) for line in lines]


def words_of(glyphs: Sequence[Word], walls: Sequence[Box] = ()) -> list[Word]:
    """Join glyphs, given in the order in which they were drawn. No word crosses one of the upright `walls`."""
    walls = sorted(walls)
    wall_xs = [wall[0] for wall in walls]

    def walled(a: Word, b: Word) -> bool:
        near = walls[bisect_left(wall_xs, a.right - 0.8) : bisect_left(wall_xs, b.left + 0.8)]
        return b.left - a.right > 0.06 * a.size and any(wall[1] < a.y < wall[3] for wall in near)

    pieces: list[list[Word]] = []
    broken = True
    for index, glyph in enumerate(glyphs):
        if glyph.text.isspace():
            # Justified text stretches its spaces; one drawn space still binds the words on either side.
            if not broken and index + 1 < len(glyphs) and 0.25 * glyph.size > abs(glyphs[index + 1].left - glyph.right):
                last, lone = pieces[-1][-1], not glyphs[index + 1].text.isspace()
                pieces[-1][-1] = replace(last, space=max(last.space, _DRAWN_SPACE)) if lone else last
            broken = True
        elif not broken and _adjoins(pieces[-1][-1], glyph, 0.14) and not walled(pieces[-1][-1], glyph):
            pieces[-1].append(glyph)
        else:
            pieces.append([glyph])
            broken = False

    joined: list[list[Word]] = []
    by_height: dict[int, list[list[Word]]] = {}
    for piece in sorted(pieces, key=lambda piece: piece[0].left):
        first, level = piece[0], round(piece[0].base / 8)
        for word in (word for near in (level, level + 1, level - 1) for word in by_height.get(near, ())[-3:]):
            last = word[-1]
            script = _is_raised(first, last) and all(g.size < 0.9 * last.size for g in piece) and len(piece) < 7
            if _adjoins(last, first, 0.45 if script else 0.1) and not walled(last, first):
                word.extend(piece)
                break
        else:
            joined.append(piece)
            by_height.setdefault(level, []).append(piece)
    notes = {_leading_mark(word) for word in joined}
    return _part_close_cells(_mend_exponents([_word(word, notes) for word in joined]))


def _part_close_cells(words: list[Word]) -> list[Word]:
    """On a page that draws its spaces, narrow gaps with none that line up down the page lie between cells."""
    pairs = [(a, b) for line in lines_of(words) for a, b in pairwise(line.words) if b.left - a.right < 0.62 * a.size]
    bare = [(a, b) for a, b in pairs if a.space < _DRAWN_SPACE]
    if len(bare) > 0.6 * len(pairs):
        return words
    starts, all_starts = (Counter(round(b.left) for _, b in found) for found in (bare, pairs))
    ends = {id(a) for a, b in bare if starts[round(b.left)] >= max(4, 0.7 * all_starts[round(b.left)])}
    return [replace(word, space=0.1) if id(word) in ends else word for word in words]


def _mend_exponents(words: list[Word]) -> list[Word]:
    """Join again an exponent that was broken over two lines after its sign."""
    for index, word in enumerate(words):
        if word.text.endswith("⁻"):
            small = (
                w for w in words if w.text.isdecimal() and w.size < 0.9 * word.size and 0 < w.y - word.y < 2 * word.size
            )
            rest = min((w for w in small if w.left < word.right), key=lambda w: word.right - w.left, default=None)
            if rest:
                power = rest.text.translate(RAISE)
                words[index] = replace(word, text=word.text + power, raw=word.raw + power)
                words[words.index(rest)] = replace(rest, text="")
    return [word for word in words if word.text or word.marks]


def _adjoins(a: Word, b: Word, gap: float) -> bool:
    size = max(a.size, b.size)
    drift = 0.3 if min(a.size, b.size) > 0.9 * size else 0.62
    return -0.35 * size < b.left - a.right < gap * size and abs(a.base - b.base) < drift * size + _rise(a, b)


def _rise(a: Word, b: Word) -> float:
    """Some typesetters raise an exponent without making it smaller."""
    return 0.25 * a.size if a.text == "0" and b.base < a.base and abs(b.left - a.right) < 0.05 * a.size else 0.0


def _is_raised(glyph: Word, main: Word) -> bool:
    return main.base - glyph.base > (0.15 if glyph.size < 0.9 * main.size else 0.28) * main.size


def _main(glyphs: Sequence[Word]) -> Word:
    top = max(glyph.size for glyph in glyphs)
    return next(glyph for glyph in glyphs if glyph.size > 0.93 * top)


def _leading_mark(glyphs: Sequence[Word]) -> str:
    """The raised mark with which a footnote starts."""
    return glyphs[0].text if _is_raised(glyphs[0], _main(glyphs)) else ""


def _word(glyphs: Sequence[Word], notes: set[str]) -> Word:
    main = _main(glyphs)
    text, raw, marks = "", "", []
    for raised, group in groupby(glyphs, key=lambda glyph: _is_raised(glyph, main)):
        run = "".join(glyph.text for glyph in group)
        if not raised or run in ("®", "™", "TM", "°", "st", "nd", "rd", "th"):
            text, raw = text + run, raw + run
        elif run in ("o", "O", "0", "о") and glyphs[-1].text in "CСF" and not text.endswith(("C", "С", "F")):
            text, raw = text + "°", raw + "°"
        elif _is_exponent(text, run, notes):
            power = run.translate(RAISE) if re.fullmatch(r"[-−–+]?\d*", run) else f"^{run}"
            text, raw = text + power, raw + power
        else:
            raw += run.translate(RAISE) if run.isdigit() else f"^{run}"
            marks.append(run.strip("()[],"))
    bold = sum(glyph.bold for glyph in glyphs) * 2 > len(glyphs)
    right = max(glyph.right for glyph in glyphs)
    left, space = glyphs[0].left, glyphs[-1].space
    return Word(text, left, right, main.base, main.size, bold, raw, tuple(marks), space, order=main.order)


def _is_exponent(before: str, run: str, notes: set[str]) -> bool:
    if not before or not re.fullmatch(r"[-−–+]?\d*\.?\d+|[-−–]", run):
        return False
    if not run.isdigit():
        return True
    if before.endswith("10"):
        # Nobody writes ten as 10¹, nor a hundred as 10² where the page has a footnote 2.
        return bool(_POWERED.search(before)) and not (before == "10" and (run == "1" or (run in notes and run < "5")))
    return run in ("2", "3") and bool(_POWERED.search(before) or re.fullmatch(r"\(\w+\)", before))


def without_marks(text: str) -> tuple[str, tuple[str, ...]]:
    """Take out footnote marks that stand on the line, as in `0.40 3/`, `12*` and `0.5 (Note 2)`."""
    marks = [mark.strip(" ,") for mark in _TRAILING_MARK.findall(text)]
    if marks:
        text = " ".join(_TRAILING_MARK.sub("", text).split()).removesuffix(" Note")
    noted = _NOTE_AFTER_NUMBER.fullmatch(text)
    if noted and unit_of(text) is None and unit_of(noted[1]) is not None:
        return noted[1], (*marks, noted[2])
    return text, tuple(marks)


def cell_of(lines: Sequence[Run], page: int) -> Cell:
    """The cell that holds these lines."""
    words = [word for line in lines for word in line.words]
    if not words:
        return Cell(page=page)
    text = ""
    for line in lines:
        if text.endswith("\u00ad") or (re.search(r"[а-яё]{2}-$", text) and re.match(r"[а-яё]", line.text)):
            text = text[:-1] + line.text
        else:
            text += ("" if re.search(r"\w-$", text) else " ") + line.text
    text, marks = without_marks(text.replace("\u00ad", "-").strip())
    return Cell(
        text=text,
        raw_text="\n".join(line.raw for line in lines),
        page=page,
        box=enclosing(word.box for word in words),
        marks=(*(mark for word in words for mark in word.marks), *marks),
        bold=all(line.bold for line in lines),
        verified=all(word.verified for word in words),
    )
