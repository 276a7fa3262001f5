"""Zipped office files: XLSX here, and the way to the tables of DOCX, ODS and ODT."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from models.messages import InputError, say
from sources.bom.containers import markup
from sources.bom.containers.sheet import Sheet, check_size, damaged, encrypted, make_sheet, noting_hidden, number_text
from sources.bom.limits import LIMITS, MEGABYTE
from sources.bom.text import clean

_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*[^/<>])>")
_PLACE = re.compile(rb"""\br\s*=\s*["']([A-Za-z]+)(\d+)""")
_STYLE = re.compile(rb'\bs="(\d+)"')
_BUILT_IN_PERCENT_FORMATS = {"9", "10"}


def read_zipped(content: bytes) -> list[Sheet]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        members = archive.infolist()
        if any(member.flag_bits & 1 for member in members):
            raise encrypted()
        # zipfile never hands out more than a member declares, so the declared sizes can be relied on.
        if sum(member.file_size for member in members) > LIMITS.unpacked_bytes:
            limit = LIMITS.unpacked_bytes // MEGABYTE
            raise InputError(say("the file unpacks to more than {limit} MB, which is the limit", limit=limit))
        names = set(archive.namelist())
        if "xl/workbook.xml" in names:
            return _xlsx(archive, content)
        if "word/document.xml" in names:
            return markup.word_tables(markup.parse_xml(archive.read("word/document.xml")))
        if "content.xml" in names:
            if "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise encrypted()
            return markup.open_document_tables(markup.parse_xml(archive.read("content.xml")))
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, NotImplementedError, OSError, ValueError):
        raise damaged() from None
    raise InputError(say("the file is an archive, but no XLSX, ODS or DOCX file; unpack it or save it as one of these"))


def _xlsx(archive: zipfile.ZipFile, content: bytes) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    styles = _percent_styles(archive)
    # calamine allocates a sheet's whole rectangle and trusts the archive, so every member is vetted first.
    percents = {name: _vet(archive, name, styles) for name in archive.namelist()}
    members = _sheet_members(archive)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [
            make_sheet(
                sheet.name,
                _rows(
                    book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False),
                    percents.get(members.get(sheet.name, ""), set()),
                ),
            )
            for sheet in book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
        ]
    except CalamineError:
        raise damaged() from None
    return noting_hidden(sheets, [s.name for s in book.sheets_metadata if s.visible != SheetVisibleEnum.Visible])


def _rows(values: Sequence[Sequence[object]], percents: set[tuple[int, int]]) -> Iterator[tuple[int, list[str]]]:
    for number, row in enumerate(values, 1):
        yield number, [_text(value, (number, column) in percents) for column, value in enumerate(row, 1)]


def _text(value: object, percent: bool) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return number_text(value, percent) if isinstance(value, int | float) else clean(str(value))


def _vet(archive: zipfile.ZipFile, name: str, percent_styles: set[bytes]) -> set[tuple[int, int]]:
    """Check a member against the limits, and return the row and column of its cells that show a percentage."""
    percents: set[tuple[int, int]] = set()
    rows = columns = count = 0
    tail = b""
    with archive.open(name) as member:
        while chunk := member.read(MEGABYTE):
            chunk = tail + chunk
            tail = chunk[-300:]
            if b"<!ENTITY" in chunk:
                raise markup.entities_refused()
            count += chunk.count(b"</row>")
            for cell in _CELL.findall(chunk):
                if place := _PLACE.search(cell):
                    row, column = int(place[2][:12]), _column_number(place[1][:6].upper())
                    rows, columns = max(rows, row), max(columns, column)
                    if percent_styles and (style := _STYLE.search(cell)) and style[1] in percent_styles:
                        percents.add((row, column))
            # Rows that are only formatted can run to the end of the sheet, which is 2**20 rows long.
            check_size(count if count > 2**20 + 1000 else rows, columns)
    return percents


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number


def _part(archive: zipfile.ZipFile, name: str) -> Element:
    return markup.parse_xml(archive.read(name)) if name in archive.namelist() else Element("absent")


def _percent_styles(archive: zipfile.ZipFile) -> set[bytes]:
    styles = _part(archive, "xl/styles.xml")
    custom = {f.get("numFmtId") for f in styles.iterfind("{*}numFmts/*") if f.get("formatCode", "").endswith("%")}
    formats = _BUILT_IN_PERCENT_FORMATS | custom
    return {b"%d" % n for n, style in enumerate(styles.iterfind("{*}cellXfs/*")) if style.get("numFmtId") in formats}


def _sheet_members(archive: zipfile.ZipFile) -> dict[str, str]:
    targets = {link.get("Id"): link.get("Target", "") for link in _part(archive, "xl/_rels/workbook.xml.rels")}
    return {
        sheet.get("name", ""): "xl/" + targets.get(markup.attribute(sheet, "id"), "").removeprefix("/xl/")
        for sheet in _part(archive, "xl/workbook.xml").iterfind("{*}sheets/*")
    }
