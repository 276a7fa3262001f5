"""Excel's old binary workbooks, down to the bare BIFF streams that Altium and P-CAD write."""

import io
from typing import Any

import xlrd

from models.messages import InputError, say
from sources.bom.containers.encoding import guess_code_page
from sources.bom.containers.sheet import Sheet, check_size, damaged, encrypted, make_sheet, noting_hidden, number_text
from sources.bom.text import clean


def read_xls(content: bytes, encoding: str | None) -> list[Sheet]:
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise encrypted()
    try:
        book = _open(content, encoding)
        if book.codepage is None and book.biff_version < 80 and not encoding:
            texts = [cell.value for sheet in book for row in sheet.get_rows() for cell in row]
            foreign = "\n".join(text for text in texts if isinstance(text, str) and not text.isascii())
            if foreign:
                book = _open(content, guess_code_page(foreign.encode("latin-1", "replace"), []))
        check_size(sum(sheet.nrows for sheet in book), 1)
        sheets = [
            make_sheet(sheet.name, ((n, [_text(book, c) for c in row]) for n, row in enumerate(sheet.get_rows(), 1)))
            for sheet in book
            if not sheet.visibility
        ]
        return noting_hidden(sheets, [sheet.name for sheet in book if sheet.visibility])
    except InputError:
        raise
    except Exception as error:  # xlrd reports a broken file with whatever exception its parser happens to meet
        if "encrypted" in str(error):
            raise encrypted() from None
        if "WordDocument".encode("utf-16-le") in content:
            raise InputError(say("an old Word file (.doc) cannot be read; save it as DOCX")) from None
        raise damaged() from None


def _open(content: bytes, encoding: str | None) -> Any:
    options = {"file_contents": content, "logfile": io.StringIO(), "ragged_rows": True, "encoding_override": encoding}
    try:
        return xlrd.open_workbook(formatting_info=True, **options)
    except Exception:  # CAD tools write format records that only Excel forgives
        return xlrd.open_workbook(**options)


def _text(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_DATE and 1 <= cell.value < 100_000:
        return str(xlrd.xldate_as_datetime(cell.value, book.datemode).date())
    if isinstance(cell.value, str):
        return clean(cell.value)
    styled = cell.xf_index is not None and 0 <= cell.xf_index < len(book.xf_list)
    number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key) if styled else None
    return number_text(cell.value, percent=bool(number_format and (number_format.format_str or "").endswith("%")))
