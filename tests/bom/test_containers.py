"""Workbooks, documents and XML, and the files that are refused."""

import io
import struct
import zipfile

import docx
import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from models.messages import InputError
from sources.bom import LIMITS, read_bom, read_sheets
from tests.bom.helpers import counts, problems, write

ROWS = [["Поз. обозначение", "Наименование", "Кол."], ["R1-R3", "МЛТ-0,25-1 кОм", 3], ["VD1", "КД522Б", 1]]
COUNTS = {"resistor": 3, "diode": 1}


def xlsx(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def ods(rows, row_attributes=""):
    cells = ("".join(f"<t:table-cell><x:p>{cell}</x:p></t:table-cell>" for cell in row) for row in rows)
    padding = '<t:table-cell t:number-columns-repeated="16000"/>'
    body = "".join(f"<t:table-row {row_attributes}>{row}{padding}</t:table-row>" for row in cells)
    body += f'<t:table-row t:number-rows-repeated="1048000">{padding}</t:table-row>'
    table = f'<o:body><t:table t:name="A">{body}</t:table></o:body>'
    return zipped({"content.xml": f'<o:document xmlns:o="o" xmlns:t="t" xmlns:x="x">{table}</o:document>'})


def word(rows):
    document, content = docx.Document(), io.BytesIO()
    table = document.add_table(len(rows), len(rows[0]) + 1)
    for cells, row in zip(table.rows, rows, strict=True):
        cells.cells[1].merge(cells.cells[2])
        for column, text in zip((0, 1, 3), row, strict=True):
            cells.cells[column].text = str(text)
    document.save(content)
    return content.getvalue()


def biff4(rows):
    def record(code, data):
        return struct.pack("<HH", code, len(data)) + data

    labels = [
        record(0x204, struct.pack("<4H", r, c, 0, len(str(cell))) + str(cell).encode("cp1251"))
        for r, row in enumerate(rows)
        for c, cell in enumerate(row)
    ]
    return record(0x409, struct.pack("<3H", 0, 0x10, 0)) + b"".join(labels) + record(0x0A, b"")


def excel_xml(rows):
    body = "".join("<Row>" + "".join(f"<Cell><Data>{cell}</Data></Cell>" for cell in row) + "</Row>" for row in rows)
    return f'<?xml version="1.0"?><Workbook xmlns="s"><Worksheet Name="A"><Table>{body}</Table></Worksheet></Workbook>'


@pytest.mark.parametrize("make", [lambda rows: xlsx(A=rows), ods, word, biff4, excel_xml])
def test_a_container_is_known_by_its_content(make, tmp_path):
    bom = read_bom(write(tmp_path, make(ROWS), "list.csv"))
    assert counts(bom) == COUNTS
    assert [(line.row, line.part_number) for line in bom.lines] == [(2, "МЛТ"), (3, "КД522Б")]


def test_sheets_add_up_unless_they_repeat_the_list(tmp_path):
    purchase = [["Наименование", "Кол."], *(row[1:] for row in ROWS[1:])]
    content = xlsx(
        Cover=[["Прибор"]], One=ROWS, Two=[["C1", "К10-17б", 1], ["C2", "К50-35", 1]], Copy=ROWS, Buy=purchase
    )
    path = write(tmp_path, content)
    bom = read_bom(path)
    assert counts(bom) == {**COUNTS, "capacitor": 2}
    assert [line.sheet for line in bom.lines] == ["One", "One", "Two", "Two"]
    assert sum("same parts" in text for text in problems(bom, "warning")) == 2
    assert counts(read_bom(path, sheet="copy")) == COUNTS
    with pytest.raises(InputError, match="there are: Cover, One"):
        read_bom(path, sheet="Three")


def test_a_percent_cell_keeps_its_sign(tmp_path):
    book = openpyxl.Workbook()
    for row in (["ref", "kind", "tolerance", "stress"], ["R1", "resistor.film", 0.05, 0.4]):
        book.active.append(row)
    book.active["C2"].number_format, book.active["D2"].number_format = "0%", "0.0%"
    book.save(tmp_path / "a.xlsx")
    assert read_bom(tmp_path / "a.xlsx").lines[0].attributes == {"tolerance": 5, "stress": 0.4}


def test_kicad_xml_keeps_fields_and_line_numbers(tmp_path):
    text = (
        '<?xml version="1.0"?>\n<export><components>\n'
        '<comp ref="R1"><value>1k</value><fields><field name="stress">0.2</field></fields></comp>\n'
        '<comp ref="R2"><value>1k</value><property name="dnp"/></comp>\n</components></export>'
    )
    first, second = read_bom(write(tmp_path, text)).lines
    assert (first.row, first.attributes["stress"], second.row, second.fitted) == (3, 0.2, 4, False)


def test_mixed_encodings_are_read_field_by_field(tmp_path):
    content = "Ref,Value\nC1,1µF\n".encode() + "C2,2µF\n".encode("cp1252")
    assert [line.attributes["value"] for line in read_bom(write(tmp_path, content)).lines] == [1e-6, 2e-6]


def test_a_doubtful_code_page_is_named_and_can_be_stated(tmp_path):
    path = write(tmp_path, "Ref,Value\nR1,1k ¤\n".encode("cp1252"))
    assert "does not mark its encoding" in problems(read_bom(path), "warning")[0]
    assert read_bom(path, encoding="cp1252").problems == []
    for encoding, cause in (("utf-8", "row 2: the text is not in"), ("klingon", "no encoding")):
        with pytest.raises(InputError, match=cause):
            read_bom(path, encoding=encoding)


def far_cell():
    with zipfile.ZipFile(io.BytesIO(xlsx(A=ROWS))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    return zipped({**members, sheet: members[sheet].replace(b'r="C3"', b'r="XFD1048576"')})


def declared(content, offset, field):
    """A zip file with a field of its first directory entry overwritten."""
    at = content.index(b"PK\x01\x02") + offset
    return content[:at] + field + content[at + len(field) :]


REFUSED = {
    "empty": (lambda: b"", "is empty"),
    "blank": (lambda: b"\xef\xbb\xbf\n , ,\n", "is empty"),
    "header only": (lambda: "Ref,Qty,Value\n", "no parts list"),
    "prose": (lambda: "Dear all,\nthe meeting is at 5, in room B12.\nRegards\n", "no parts list"),
    "groceries": (lambda: "Name,Qty\nApples,3\nBread,1\n", "no parts list"),
    "staff": (lambda: "id,name,age\n1,Ann,31\n2,Bob,45\n", "no parts list"),
    "payments": (lambda: "Date,Reference,Amount\n2024-01-01,Rent,500\n2024-01-02,Coffee,3\n", "no parts list"),
    "json": (lambda: '{"name": "x", "value": 3}\n', "no parts list"),
    "picture": (lambda: b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 4, "neither text"),
    "pdf": (lambda: b"%PDF-1.7\n", "PDF"),
    "open quote": (lambda: 'Ref,Qty,Value\nR1,1,1k\n"R2,R3', "row 3: a quotation mark is never closed"),
    "half a row": (lambda: "Ref,Value,Qty\nR1,1k,1\nR2,2k,1\nR3,4", "cut short"),
    "half a letter": (lambda: "Ref,Value\nR1,1k\n".encode("utf-16")[:-1], "cut short"),
    "half a workbook": (lambda: xlsx(A=ROWS)[:2000], "cut short"),
    "half an xls": (lambda: biff4(ROWS)[:-30], "cut short"),
    "half an xml": (lambda: '<export><components><comp ref="R1">', "cut short"),
    "encrypted workbook": (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "encrypted zip": (lambda: declared(ods(ROWS), 8, b"\x01\x00"), "encrypted"),
    "other zip": (lambda: zipped({"a.txt": "a"}), "archive"),
    "zip bomb": (lambda: declared(ods(ROWS), 24, struct.pack("<I", 2**31)), "unpacks to more than"),
    "far cell": (far_cell, "which is the limit"),
    "repeated rows": (lambda: ods(ROWS, 't:number-rows-repeated="999999999"'), "rows, which is the limit"),
    "rows": (lambda: "Ref,Qty\n" + "R1,1\n" * LIMITS.rows, "rows, which is the limit"),
    "columns": (lambda: "Ref," * 2000 + "\n", "columns, which is the limit"),
    "range": (lambda: "Ref,Value\nR1-R999999999,1k\n", "row 2, column Ref: the range"),
    "entities": (lambda: '<!DOCTYPE export [<!ENTITY a "aaaa">]><export>&a;</export>', "entities"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_an_unusable_file_gets_one_line(case, tmp_path):
    make, cause = REFUSED[case]
    with pytest.raises(InputError, match=cause) as refusal:
        read_bom(write(tmp_path, make()))
    assert str(refusal.value).startswith("bom.csv")
    assert "\n" not in str(refusal.value)


def test_a_huge_or_missing_file_is_not_read(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(LIMITS.file_bytes + 1)
    for name, cause in (("big.csv", "larger than 50 MB"), ("none.csv", "no such file"), (".", "not a file")):
        with pytest.raises(InputError, match=cause):
            read_sheets(tmp_path / name)


CELLS = [
    "",
    "R1",
    "C1-C3",
    "2",
    "-1",
    "0,5",
    "DNP",
    "10k",
    "Резисторы",
    "Изм.",
    "²",
    "1e400",
    "(",
    "*",
    "relay",
    "R1,",
    "…",
]
HEADERS = ["ref", "qty", "kind", "value", "stress", "Поз.", "Наименование", "Примечание", "power", "fitted", "MPN", ""]


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(st.sampled_from(HEADERS), min_size=2, max_size=5),
    st.lists(st.lists(st.sampled_from(CELLS) | st.text(max_size=6), max_size=5), max_size=6),
)
def test_any_table_gives_lines_or_a_refusal(tmp_path, header, rows):
    try:
        bom = read_bom(write(tmp_path, "".join(";".join(row) + "\n" for row in [header, *rows])))
    except InputError as error:
        assert len(error.problems) == 1
    else:
        assert all(line.qty >= 0 and line.origins.keys() == line.attributes.keys() for line in bom.lines)


def test_sheets_of_pins_and_revisions_are_no_parts(tmp_path):
    pins = [["Name", "Description"], ["PA0", "Wake up"], ["PB1", "Spare"], ["PB2", "Chip select"]]
    history = [
        ["Version", "Change", "By", "When"],
        ["V1", "First issue", "AB", "May"],
        ["V2", "New outline", "AB", "June"],
    ]
    assert counts(read_bom(write(tmp_path, xlsx(Parts=ROWS, Pins=pins, History=history)))) == COUNTS
