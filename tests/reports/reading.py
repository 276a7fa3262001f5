"""Reads reports back with libraries that had no part in writing them."""

import io

import lxml.html
import openpyxl
import pypdfium2

from pipelines.reports.device import render_device


def plain(text):
    return " ".join(text.split())


def words(element):
    return plain(" ".join(element.itertext()))


def parsed(html):
    return lxml.html.fromstring(html.decode())


def page_of(report, language="en"):
    return parsed(render_device(report, language, "html"))


def section(page, name):
    return words(page.get_element_by_id(name))


def rows(page, name):
    found = page.get_element_by_id(name).xpath(".//tbody/tr")
    return [[words(cell) for cell in row] for row in found]


def row_of(page, name, first):
    return next(row for row in rows(page, name) if row[0].startswith(first))


def pdf_pages(content):
    return [plain(page.get_textpage().get_text_range()) for page in pypdfium2.PdfDocument(content)]


def workbook_of(report, language="en"):
    return openpyxl.load_workbook(io.BytesIO(render_device(report, language, "xlsx")))
