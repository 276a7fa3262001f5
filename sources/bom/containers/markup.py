"""Tables in XML and HTML: Word and OpenDocument content, KiCad's netlist, Excel 2003 XML and web pages."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from models.messages import InputError, say
from sources.bom.containers.sheet import Sheet, check_size, damaged, make_sheet, number_text
from sources.bom.limits import LIMITS
from sources.bom.text import clean

Rows = Iterator[tuple[int, list[str]]]

_DECLARATION = re.compile(r"^\s*<\?xml[^>]*>")
_HEADINGS = ("h1", "h2", "h3", "h4")
_KICAD_COLUMNS = ["Reference", "Value", "Footprint", "LibPart", "Description", "DNP"]


def entities_refused() -> InputError:
    return InputError(say("the file declares XML entities, which relbase does not expand; export it again"))


def parse_xml(content: bytes | str) -> Element:
    tags = content.count(b"<") if isinstance(content, bytes) else content.count("<")
    if tags > LIMITS.xml_tags:
        raise InputError(say("the file has more than {limit} XML tags, which is the limit", limit=LIMITS.xml_tags))
    try:
        root: Element = fromstring(content)
    except DefusedXmlException:
        raise entities_refused() from None
    except (ParseError, LookupError, ValueError):
        raise damaged() from None
    return root


def read_markup(text: str) -> list[Sheet]:
    if re.search(r"<html|^\s*<(?:table|meta|head)", text[:2000], re.IGNORECASE):
        page = _HtmlTables()
        page.feed(text)
        if page.depth > 0:
            raise damaged()
        return [make_sheet(None, enumerate(page.rows, 1))]
    root = parse_xml(_DECLARATION.sub("", text))
    if _tag(root) == "export":
        return [make_sheet(None, _kicad_rows(root, text))]
    if _tag(root) == "Workbook":
        return [make_sheet(attribute(s, "Name"), _excel_xml_rows(s)) for s in root.iterfind("{*}Worksheet")]
    if sheets := open_document_tables(root):
        return sheets
    raise InputError(say("the file is XML, but neither a KiCad export nor a spreadsheet"))


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attribute(element: Element | None, name: str) -> str:
    """An attribute in any namespace."""
    pairs = element.items() if element is not None else ()
    return next((value for key, value in pairs if key.rpartition("}")[2] == name), "")


def _count(text: str, default: int = 1) -> int:
    return int(text[:12]) if text.isascii() and text.isdigit() else default


def _kicad_rows(root: Element, text: str) -> Rows:
    parts = [_kicad_part(component) for component in root.iterfind("components/comp")]
    header = list(dict.fromkeys([*_KICAD_COLUMNS, *(name for part in parts for name in part)]))
    check_size(len(parts), len(header))
    yield 1, header
    line, seen = 1, 0
    for part, tag in zip(parts, re.finditer(r"<comp[\s>/]", text), strict=False):
        line, seen = line + text.count("\n", seen, tag.start()), tag.start()
        yield line, [clean(part.get(name, "")) for name in header]


def _kicad_part(component: Element) -> dict[str, str]:
    properties = {item.get("name", ""): item.get("value", "") for item in component.iterfind("property")}
    library = component.find("libsource")
    return {
        **{field.get("name", ""): field.text or "" for field in component.iterfind("fields/field")},
        **({"DNP": "DNP"} if "dnp" in properties else {}),
        **({"Exclude from BOM": "yes"} if "exclude_from_bom" in properties else {}),
        "Reference": component.get("ref", ""),
        "Value": component.findtext("value", ""),
        "Footprint": component.findtext("footprint", ""),
        "LibPart": f"{attribute(library, 'lib')}:{attribute(library, 'part')}".strip(":"),
        "Description": component.findtext("description") or attribute(library, "description"),
    }


def _excel_xml_rows(sheet: Element) -> Rows:
    number = 0
    for row in sheet.iterfind("{*}Table/{*}Row"):
        number = _count(attribute(row, "Index"), number + 1)
        cells: list[str] = []
        for cell in row.iterfind("{*}Cell"):
            column, merged = _count(attribute(cell, "Index"), len(cells) + 1), _count(attribute(cell, "MergeAcross"), 0)
            check_size(1, column + merged)
            data = cell.find("{*}Data")
            cells += [""] * (column - 1 - len(cells))
            cells += [clean("".join(data.itertext())) if data is not None else ""] + [""] * merged
        yield number, cells


def word_tables(root: Element) -> list[Sheet]:
    """Each table of a Word document as a sheet."""
    tables = list(root.iterfind(".//{*}tbl"))
    return [make_sheet(str(n) if len(tables) > 1 else None, _word_rows(table)) for n, table in enumerate(tables, 1)]


def _word_rows(table: Element) -> Rows:
    for number, row in enumerate(table.iterfind("{*}tr"), 1):
        if row.find("{*}trPr/{*}del") is not None:
            continue
        skipped = _count(attribute(row.find("{*}trPr/{*}gridBefore"), "val"), 0)
        cells = [""] * min(skipped, LIMITS.columns)
        for cell in [*row.iterfind("{*}tc")] or row.iterfind("{*}sdt/{*}sdtContent/{*}tc"):
            span = _count(attribute(cell.find("{*}tcPr/{*}gridSpan"), "val"))
            check_size(1, len(cells) + span)
            cells += [_word_text(cell)] + [""] * (span - 1)
        yield number, cells


def _word_text(cell: Element) -> str:
    if cell.find("{*}tbl") is not None:
        return ""
    # A page's frame and title block are often text boxes that are anchored in some cell of the list.
    boxed = {node for box in cell.iterfind(".//{*}txbxContent") for node in box.iter()}
    nodes = (node for node in cell.iter() if node not in boxed)
    marks = {"p": " ", "br": " ", "tab": " ", "noBreakHyphen": "-"}
    return clean("".join((node.text or "") if _tag(node) == "t" else marks.get(_tag(node), "") for node in nodes))


def open_document_tables(root: Element) -> list[Sheet]:
    tables = root.iterfind("{*}body//{*}table")
    return [make_sheet(attribute(table, "name") or None, _open_document_rows(table)) for table in tables]


def _open_document_rows(table: Element) -> Rows:
    number = 1
    for row in table.iterfind(".//{*}table-row"):
        cells: list[str] = []
        column = 0
        for cell in row:
            repeats = _count(attribute(cell, "number-columns-repeated"))
            if text := _open_document_text(cell):
                check_size(1, column + repeats)
                cells += [""] * (column - len(cells)) + [text] * repeats
            column += repeats
        repeats = _count(attribute(row, "number-rows-repeated"))
        if cells:
            check_size(repeats, len(cells))
            yield from ((number + n, list(cells)) for n in range(repeats))
        number += repeats


def _open_document_text(cell: Element) -> str:
    if not len(cell) and not attribute(cell, "value"):
        return ""
    for node in cell.iter():
        if _tag(node) in ("s", "line-break", "tab"):
            node.text = " "
    shown = clean(" ".join("".join(paragraph.itertext()) for paragraph in cell.iterfind("{*}p")))
    kind = attribute(cell, "value-type")
    # A leading zero, as in the case 0603, exists only in the text as shown.
    if kind in ("float", "percentage") and not re.fullmatch(r"0\d+", shown):
        try:
            return number_text(float(attribute(cell, "value")), kind == "percentage")
        except ValueError:
            return shown
    return shown


class _HtmlTables(HTMLParser):
    """Collects the rows of all tables of a page, and the headings between them as rows of one cell."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.depth = 0
        self._cell: list[str] | None = None
        self._span = 1

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "td", "th", "table"):
            self._close_cell()
        if tag == "table":
            self.depth += 1
        elif tag == "tr":
            self.rows.append([])
            check_size(len(self.rows), 1)
        elif tag in ("td", "th") and self.rows:
            self._cell, self._span = [], _count(dict(attrs).get("colspan") or "")
        elif tag in _HEADINGS and not self.depth:
            self.rows.append([])
            self._cell, self._span = [], 1
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "td", "th", "table") or (tag in _HEADINGS and not self.depth):
            self._close_cell()
        if tag == "table":
            self.depth -= 1

    def handle_data(self, data: str) -> None:
        if self._cell is not None:
            self._cell.append(data)

    def _close_cell(self) -> None:
        if self._cell is not None:
            check_size(len(self.rows), len(self.rows[-1]) + self._span)
            self.rows[-1] += [clean("".join(self._cell))] + [""] * (self._span - 1)
            self._cell = None
