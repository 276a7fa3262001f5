"""Puts a report's words and numbers into its language.

A catalogue is the YAML files of `locales/LANGUAGE`, each a mapping from English. It serves three kinds of text:
the reports' own templates, sentences that were worded elsewhere with `say` and arrive finished, and the labels of
the shipped data. What it lacks stays in English. `docs/reports.md` describes the placeholders' marks.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from string import Formatter

from models.messages import InputError, Problem
from pipelines.reports import numbers
from pipelines.reports.names import CLASSES, title_of_attribute, title_of_kind
from pipelines.reports.numbers import DASH, EXACT, SPACE

LOCALES = Path(__file__).with_name("locales")
#: The templates of this file are never matched against finished sentences, which short ones would fit by chance.
OWN_WORDING = "reports.yaml"
DECIMAL_MARKS = {"en": ".", "ru": ","}
#: What a translation may say that a value is: a sentence or label, a number with a unit, a unit, as typed, a result
#: to round, a line's label, or the key of a kind, a class or an attribute.
MARKS = ("text", "quantity", "unit", "typed", "rounded", "line", "kind", "class", "attribute")
#: The treatment of a placeholder that has no mark, by its name. Any other is left as typed.
_MARK_OF = dict.fromkeys(("reason", "warning", "cause", "wanted", "origin", "class_rule", "kind_rule"), "text")
_MARK_OF |= {"value": "quantity", "unit": "unit", "part": "line", "parts": "line"}

_ENGLISH_UNITS = {"years": "year|years"}

_NUMBER = r"[-+−]?(?:\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)?%?|inf|nan)"
_FITS = {"number": _NUMBER, "rounded": _NUMBER, "text": ".*?"}
_QUANTITY = re.compile(rf"({_NUMBER})(?: (.+))?")
BANDED = re.compile(r"(.*): ([\[(][^,]+, [^,]+[\])])(?: (.+))?")
_WORD = re.compile(r"[A-Za-z]+")
#: The load factor in a formula, and where the title of an attribute goes on to explain it.
_LOAD, _EXPLANATION = re.compile(r"(?<![\w.])s(?![\w.])"), re.compile("[:;,] ")
#: Longer texts quote whole files, and matching them would be slow. Nor do sentences nest deeper than this.
_LONGEST, _DEEPEST = 3000, 5


@cache
def fields(template: str) -> tuple[tuple[str, str | None, str], ...]:
    """A template as pieces of literal text, each with the name and the format of the placeholder after it."""
    return tuple((literal, name, spec or "") for literal, name, spec, _ in Formatter().parse(template))


def plural(count: float, forms: list[str]) -> str:
    """Two forms are English: one, many. Three are Russian: 1, 2 and 5 of a thing, where a fraction takes the second."""
    if len(forms) == 2:
        return forms[count != 1]
    if count % 1 or (2 <= count % 10 <= 4 and not 12 <= count % 100 <= 14):
        return forms[1]
    return forms[0] if count % 10 == 1 and count % 100 != 11 else forms[2]


@cache
def _read(path: Path) -> dict[str, str]:
    import yaml

    entries = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
    return {english: text.replace("} °C", f"}}{SPACE}°C") for english, text in entries.items() if text}


def catalogue(language: str, own: bool = True) -> dict[str, str]:
    """All the language's files as one; without `own`, less the reports' own wording, which otherwise wins."""
    files = sorted((LOCALES / language).glob("*.yaml"), key=lambda path: (path.name == OWN_WORDING, path.name))
    return {key: text for path in files if own or path.name != OWN_WORDING for key, text in _read(path).items()}


def unit_key(unit: str) -> str:
    """Units are keyed in brackets, since A and m are also the names of constants."""
    return f"[{unit}]"


def has_placeholders(text: str) -> bool:
    return bool(re.search(r"\{\w+[!:}]", text))


@dataclass(frozen=True)
class _Template:
    english: str
    translated: str

    @cached_property
    def literal(self) -> str:
        return "".join(literal for literal, _, _ in fields(self.english))

    @cached_property
    def key(self) -> str:
        """Its longest word that no placeholder touches, which every sentence made from it must hold."""
        marked = "".join(literal + ("" if name is None else "\0") for literal, name, _ in fields(self.english))
        return max(re.findall(r"(?<![A-Za-z\0])[A-Za-z]+(?![A-Za-z\0])", marked), key=len, default="")

    @cached_property
    def marks(self) -> dict[str, str]:
        found = {name: "number" if spec else _MARK_OF.get(name, "") for _, name, spec in fields(self.english) if name}
        return found | {name: spec for _, name, spec in fields(self.translated) if name and spec in MARKS}

    @cached_property
    def patterns(self) -> tuple[re.Pattern[str], re.Pattern[str]]:
        """In the first, a plain value holds no colon, so that it cannot swallow the start of an outer sentence."""
        return self._pattern("(?:(?!: ).)*?"), self._pattern(".*?")

    def _pattern(self, plain: str) -> re.Pattern[str]:
        pattern, seen = "", set()
        for literal, name, _ in fields(self.english):
            pattern += re.escape(literal)
            if name in seen:
                pattern += f"(?P={name})"
            elif name:
                seen.add(name)
                pattern += f"(?P<{name}>{_FITS.get(self.marks[name], plain)})"
        return re.compile(pattern, re.DOTALL)


class Translator:
    """Called with one of the reports' own templates, which must be a literal, it words it in its language."""

    def __init__(self, language: str, entries: Mapping[str, str], sentences: Mapping[str, str]) -> None:
        self.language, self.mark, self._entries = language, DECIMAL_MARKS[language], entries
        self._templates = sentences
        self._sentence = lru_cache(maxsize=20_000)(self._translate)

    def __call__(self, template: str, /, **values: object) -> str:
        """`{n:line|lines}` gives the form that goes with the number n."""
        words = self._entries.get(template, template)
        if not values:
            return words
        pieces = []
        for literal, name, spec in fields(words):
            value = values[name] if name else ""
            if isinstance(value, int | float):
                value = plural(value, spec.split("|")) if "|" in spec else self.exact(value)
            pieces += [literal, str(value)]
        return "".join(pieces)

    def label(self, text: str) -> str:
        """A label of the shipped data, which may end in a band. Never give it what a user wrote."""
        if text in self._entries or self.language == "en":
            return self._entries.get(text, text)
        if banded := BANDED.fullmatch(text):
            return f"{self.label(banded[1])}: {self.formula(banded[2])} {self.unit_name(banded[3] or '')}".strip()
        return text

    def text(self, sentence: str) -> str:
        """A sentence that `say` made. The values in it are carried over."""
        return self._sentence(sentence, 0)

    def name(self, label: str) -> str:
        """A line's label. A line that has no name of its own is labelled by the key of its kind."""
        return self.label(title) if "." in label and (title := title_of_kind(label)) else label

    def knows(self, sentence: str) -> bool:
        return sentence in self._entries or any(template.key for template, _ in self._matches(sentence))

    def place(self, problem: Problem) -> str:
        found = [problem.file, problem.sheet and self("sheet {name}", name=problem.sheet)]
        row, column = str(problem.row), problem.column
        if (problem.file or "").endswith((".yaml", ".yml")):
            found += [self("line {n}", n=row) if problem.row else "", column and self("key {name}", name=column)]
        else:
            found += [self("row {n}", n=row) if problem.row else "", column and self("column {name}", name=column)]
        return ", ".join(filter(None, found))

    def problem(self, problem: Problem) -> str:
        return ": ".join(filter(None, (self.place(problem), self.text(problem.message))))

    def number(self, value: float | None, digits: int = 3) -> str:
        return DASH if value is None else numbers.significant(value, digits, self.mark)

    def exact(self, value: float | None) -> str:
        """A number that somebody stated, or a count."""
        return self.number(value, EXACT)

    def percent(self, share: float | None) -> str:
        return DASH if share is None else numbers.percent(share, self.mark)

    def formula(self, text: str) -> str:
        return _LOAD.sub(self("s"), numbers.with_mark(text, self.mark))

    def unit(self, unit: str, number: str = "") -> str:
        """A unit as it follows a number, with which it agrees; nothing for a pure number."""
        if unit in ("", "1"):
            return ""
        return f"{SPACE}{'×' if unit.startswith('10') else ''}{self.unit_name(unit, number)}"

    def unit_name(self, unit: str, number: str = "") -> str:
        name = self._entries.get(unit_key(unit)) or _ENGLISH_UNITS.get(unit, unit)
        return _agreeing(number.replace(SPACE, "").replace(self.mark, "."), name) if "|" in name else name

    @cached_property
    def _index(self) -> dict[str, list[_Template]]:
        index: dict[str, list[_Template]] = {}
        for english, translated in self._templates.items():
            if has_placeholders(english):
                template = _Template(english, translated)
                index.setdefault(template.key, []).append(template)
        return index

    def _matches(self, sentence: str) -> Iterator[tuple[_Template, dict[str, str]]]:
        """The templates that could have made a sentence, the most specific first."""
        candidates = [found for word in {"", *_WORD.findall(sentence)} for found in self._index.get(word, ())]
        candidates.sort(key=lambda template: (-len(template.literal), template.english))
        for strictness in (0, 1):
            for template in candidates:
                if match := template.patterns[strictness].fullmatch(sentence):
                    yield template, match.groupdict()

    def _translate(self, sentence: str, depth: int) -> str:
        if sentence in self._entries or len(sentence) > _LONGEST or depth > _DEEPEST:
            return self._entries.get(sentence, sentence)
        for template, found in self._matches(sentence):
            values = {name: self._value(text, template.marks[name], depth) for name, text in found.items()}
            # A template of mere punctuation fits anything: it counts only if it frames a sentence that is known.
            if template.key or values != found:
                return "".join(
                    literal + (_agreeing(found[name], spec) if name and "|" in spec else values.get(name or "", ""))
                    for literal, name, spec in fields(template.translated)
                )
        return sentence if self.language == "en" else self._value(sentence, "quantity", depth)

    def _value(self, text: str, mark: str, depth: int) -> str:
        if mark == "text":
            return self._sentence(text, depth + 1)
        if mark == "unit":
            return self.unit_name(text)
        if mark == "rounded":
            return self.number(float(text.replace(",", "")))
        if mark in ("line", "kind", "class", "attribute"):
            return self._titled(text, mark)
        match = _QUANTITY.fullmatch(text) if mark in ("number", "quantity") else None
        if not match or (match[2] and unit_key(match[2]) not in self._entries and " " in match[2]):
            return text
        number = match[1].replace(",", SPACE).replace(".", self.mark)
        if "e" in number and "%" not in number:
            number = self.exact(float(match[1].replace(",", "")))
        return f"{number} {self.unit_name(match[2], number)}" if match[2] else number

    def _titled(self, key: str, mark: str) -> str:
        """An attribute keeps its key beside its title, since that is what the reader must state."""
        if mark == "line":
            return self.name(key)
        title = (
            CLASSES.get(key) if mark == "class" else title_of_kind(key) if mark == "kind" else title_of_attribute(key)
        )
        if title is None:
            return key
        if mark == "attribute":
            return self("“{title}” ({key})", title=_EXPLANATION.split(self.label(title))[0], key=key)
        return self("“{title}”", title=self.label(title))


def _agreeing(number: str, spec: str) -> str:
    try:
        return plural(abs(float(number.replace(",", ""))), spec.split("|"))
    except ValueError:
        return spec.rpartition("|")[2]


@cache
def translator(language: str) -> Translator:
    if language not in DECIMAL_MARKS:
        raise InputError(f"there are no reports in the language {language!r}; use one of: {', '.join(DECIMAL_MARKS)}")
    return Translator(language, catalogue(language), catalogue(language, own=False))
