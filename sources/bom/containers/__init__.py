"""Reads any file that can hold a table into sheets of text. The content tells the format, since extensions lie."""

from dataclasses import replace
from pathlib import Path

from models.messages import InputError, say
from sources.bom.containers.delimited import read_text
from sources.bom.containers.encoding import decode
from sources.bom.containers.sheet import Row, Sheet, check_size
from sources.bom.limits import LIMITS, MEGABYTE

__all__ = ["Row", "Sheet", "read_sheets"]

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BARE_BIFF = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08\x08\x00", b"\x09\x08\x10\x00")


def read_sheets(path: Path, *, name: str | None = None, encoding: str | None = None) -> list[Sheet]:
    """The sheets of a file that are not empty. An unusable file raises a one-line InputError that calls it `name`."""
    name = name or path.name
    try:
        sheets = [sheet for sheet in _read(_content(path), encoding) if sheet.rows]
        if not sheets:
            raise InputError(say("the file is empty, or holds no table"))
        check_size(sum(len(sheet.rows) for sheet in sheets), 1)
    except InputError as error:
        raise InputError.of([replace(problem, file=name) for problem in error.problems]) from None
    for sheet in sheets:
        sheet.problems = [replace(problem, file=name) for problem in sheet.problems]
    return sheets


def _content(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(say("this is not a file") if path.exists() else say("there is no such file"))
        if path.stat().st_size > LIMITS.file_bytes:
            limit = LIMITS.file_bytes // MEGABYTE
            raise InputError(say("the file is larger than {limit} MB, which is the limit", limit=limit))
        return path.read_bytes()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError(say("the file cannot be read: {cause}", cause=cause)) from None


def _read(content: bytes, encoding: str | None) -> list[Sheet]:
    if content.startswith(_ZIP):
        from sources.bom.containers.zipped import read_zipped

        return read_zipped(content)
    if content.startswith((_COMPOUND_FILE, *_BARE_BIFF)):
        from sources.bom.containers.xls import read_xls

        return read_xls(content, encoding)
    if content.startswith((b"%PDF", b"{\\rtf")):
        raise InputError(say("a PDF or RTF file cannot be read as a list; save it as CSV, XLSX or DOCX"))
    text, problems = decode(content, encoding)
    if text[:1000].lstrip().lower().startswith(("<?xml", "<!doctype", "<html", "<table", "<export", "<meta", "<head")):
        from sources.bom.containers.markup import read_markup

        sheets = read_markup(text)
    else:
        sheets = read_text(text)
    if sheets:
        sheets[0].problems += problems
    return sheets
