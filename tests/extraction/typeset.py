"""Small PDFs of our own, from three unlike typesetters."""

import io
import shutil
import subprocess

import pypdfium2
import pytest
import typst
from PIL import Image
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import SimpleDocTemplate, Table

from sources.extraction.pdf import Pdf

GRID = [("GRID", (0, 0), (-1, -1), 0.5, "black")]
RATES = [
    ["Part number", "Process", "Sample size", "Device hours", "Failures", "FIT"],
    ["AX1001", "CMOS 180 nm", "2,310", "1.8E+08", "0", "5.1"],
    ["AX1002-Q1", "BiCMOS", "770", "6.0E+07", "1", "33.7"],
    ["BZ77", "Bipolar", "15,400", "1.2E+09", "2", "2.6"],
    ["BZ78L", "Bipolar", "480", "3.7E+07", "0", "24.8"],
    ["CQ9", "GaAs pHEMT", "96", "7.5E+06", "0", "122"],
]


def by_typst(path, source):
    path.write_bytes(typst.compile(source.encode(), ignore_system_fonts=True))
    return path


def typst_table(rows, options=""):
    cells = ", ".join(f'"{text}"' for row in rows for text in row)
    return f"#table(columns: {len(rows[0])}, {options}{',' if options else ''} {cells})\n"


def by_reportlab(path, *flowables, **options):
    SimpleDocTemplate(str(path), **options).build(list(flowables))
    return path


def ruled(path, rows, *style, **options):
    return by_reportlab(path, Table(rows, style=[*GRID, *style]), **options)


def by_canvas(path, draw):
    canvas = Canvas(str(path), pagesize=A4)
    draw(canvas)
    canvas.save()
    return path


def by_chromium(path, html):
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if browser is None:
        pytest.skip("Chromium is not installed")
    page = path.with_suffix(".html")
    page.write_text(f"<meta charset=utf-8>{html}", encoding="utf-8")
    options = [
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-background-networking",
        "--no-pdf-header-footer",
    ]
    command = [browser, *options, f"--user-data-dir={path.parent / 'profile'}", f"--print-to-pdf={path}", page.as_uri()]
    subprocess.run(command, check=True, capture_output=True, timeout=90)
    return path


def scanned(path, source, tilt=0.0, layer=None, turn=0):
    """A picture of a PDF's first page. `layer` adds hidden text, with these misreadings: {right: wrong}."""
    from reportlab.lib.utils import ImageReader

    page = pypdfium2.PdfDocument(source.read_bytes())[0]
    picture = page.render(scale=300 / 72).to_pil().convert("L")
    picture = picture.rotate(tilt, Image.Resampling.BILINEAR, fillcolor=255).rotate(turn, expand=True)
    width, height = (side * 72 / 300 for side in picture.size)
    canvas = Canvas(str(path), pagesize=(width, height))
    canvas.drawImage(ImageReader(picture), 0, 0, width, height)
    if layer is not None:
        import pdfplumber

        with pdfplumber.open(io.BytesIO(source.read_bytes())) as original:
            for word in original.pages[0].extract_words():
                text = canvas.beginText(word["x0"], height - word["bottom"] + 2)
                text.setTextRenderMode(3)
                text.setFont("Helvetica", 9)
                text.textOut(layer.get(word["text"], word["text"]))
                canvas.drawText(text)
    canvas.save()
    return path


def grids(path, page=1, ocr=False):
    with Pdf(path, ocr=ocr) as pdf:
        return pdf.page(page).tables


def texts(path, page=1):
    """The cells of the page's one table."""
    found = grids(path, page)
    assert len(found) == 1, [grid.texts for grid in found]
    return found[0].texts
