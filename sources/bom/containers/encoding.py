"""Finds the encoding of a text file: from its mark where it has one, else from how its words read in each code page."""

import codecs
import re

from models.messages import InputError, Problem, say
from sources.bom.containers.sheet import damaged
from sources.bom.rules import table

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: Of two that read equally well, the earlier wins.
_CODE_PAGES = ("cp1252", "cp1251", "cp866", "koi8-u", "gb18030", "cp1250", "cp932", "big5", "mac-roman", "cp850")
_SAMPLE_BYTES = 8000
#: The score for each byte outside ASCII below which the choice of a code page is reported as a guess.
_SURE_SCORE = 0.9
#: The same for its lead over the next best.
_SURE_LEAD = 1.0
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_ESCAPED = re.compile("[\udc80-\udcff]")
_FIELD = re.compile(r'[^\n\r,;\t"]+')


def decode(content: bytes, encoding: str | None = None) -> tuple[str, list[Problem]]:
    """The text of a file, and a warning where its code page is in doubt."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    problems: list[Problem] = []
    if encoding and not marked:
        text = _as_stated(content, encoding)
    elif wide := marked or _unmarked_utf16(content[:2000]):
        try:
            text = content.decode(wide)
        except UnicodeError:
            raise damaged() from None
    else:
        _refuse_binary(content[:4000].decode("latin-1"))
        text = _narrow(content.removeprefix(codecs.BOM_UTF8), problems)
    _refuse_binary(text[:4000])
    return text.lstrip("\ufeff").rstrip("\x00\x1a"), problems


def _refuse_binary(start: str) -> None:
    if len(_CONTROL.findall(start.rstrip("\x00"))) > max(2, len(start) // 50):
        raise InputError(say("the file is neither text nor a workbook or document that relbase reads"))


def _as_stated(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeError as error:
        row = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(say("the text is not in the encoding {encoding}", encoding=encoding), row=row) from None
    except (LookupError, ValueError):
        raise InputError(say("there is no encoding {encoding!r}; try utf-8 or cp1251", encoding=encoding)) from None


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 10 and min(even, odd) < max(even, odd) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _narrow(content: bytes, problems: list[Problem]) -> str:
    """UTF-8, a code page, or UTF-8 with some fields pasted in from a code page."""
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError as error:
        if error.reason == "unexpected end of data" and not content[: error.start].isascii():
            raise damaged() from None
    text = content.decode("utf-8", "surrogateescape")
    fields = [field for field in _FIELD.findall(text[:1_000_000]) if not field.isascii()]
    foreign = [field for field in fields if _ESCAPED.search(field)] or _ESCAPED.findall(text)[:100]
    sample = "\n".join(foreign).encode("utf-8", "surrogateescape")
    page = guess_code_page(sample, problems)
    # Two bytes of a Chinese or DOS code page are valid UTF-8 by chance too often to trust a few such fields.
    if page not in ("cp1252", "cp1251") and len(foreign) > len(fields) / 2:
        return content.decode(page, "replace")

    def mended(field: re.Match[str]) -> str:
        stray = len(_ESCAPED.findall(field[0]))
        if not stray:
            return field[0]
        if 2 * stray < sum(not char.isascii() for char in field[0]):
            return _ESCAPED.sub(recoded, field[0])
        return recoded(field)

    def recoded(found: re.Match[str]) -> str:
        return found[0].encode("utf-8", "surrogateescape").decode(page, "replace")

    return _FIELD.sub(mended, text)


def guess_code_page(sample: bytes, problems: list[Problem]) -> str:
    readings: dict[str, str] = {}
    for page in _CODE_PAGES:
        readings.setdefault(sample[:_SAMPLE_BYTES].decode(page, "replace"), page)
    scores = {page: _plausibility(text) for text, page in readings.items()}
    best, *others = sorted(scores, key=lambda page: -scores[page])
    close = others and scores[best] - scores[others[0]] < _SURE_LEAD
    if close or scores[best] < _SURE_SCORE * sum(byte > 127 for byte in sample[:_SAMPLE_BYTES]):
        message = say(
            "the file does not mark its encoding and was read as {encoding}; "
            "if its letters look wrong, save it as UTF-8 or state `encoding` in device.yaml",
            encoding=best,
        )
        problems.append(Problem(message, "warning"))
    return best


def _plausibility(text: str) -> float:
    signs = sum(float(row["weight"]) * len(re.findall(row["pattern"], text)) for row in table("encodings"))
    return signs - 5 * text.count("\ufffd")
