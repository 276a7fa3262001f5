import csv
import io

import pypdfium2
import pytest
import yaml
from reportlab.platypus import Spacer, Table

from models.messages import InputError
from pipelines.cli.extract import ExtractFormat, extract
from sources.documents import Manifest
from sources.extraction import pdf as pdf_module
from tests.extraction.typeset import GRID, RATES, by_reportlab, ruled


def test_csv_holds_the_cells_alone(tmp_path, capsys):
    path = by_reportlab(tmp_path / "a.pdf", Table(RATES, style=GRID), Spacer(1, 50), Table(RATES[:3], style=GRID))
    extract(path, 1, ExtractFormat.csv)
    assert list(csv.reader(io.StringIO(capsys.readouterr().out))) == [*RATES, [], *RATES[:3]]


def test_the_draft_is_a_valid_manifest(tmp_path, capsys):
    extract(ruled(tmp_path / "a.pdf", RATES), 1)
    shown, _, draft = capsys.readouterr().out.partition("# A draft for references/NAME/document.yaml")
    (entry,) = Manifest.model_validate(yaml.safe_load(draft)).tables
    assert "AX1002-Q1" in shown
    assert (entry.page, entry.use, entry.columns) == (1, "part_rates", {"part_number": "Part number", "fit": "FIT"})


def test_a_continued_table_is_shown_under_its_header(tmp_path, capsys):
    rows = [RATES[0]] + [[f"P{n}", *RATES[1][1:]] for n in range(50)]
    extract(ruled(tmp_path / "a.pdf", rows), 2, ExtractFormat.csv)
    out, err = capsys.readouterr()
    found = list(csv.reader(io.StringIO(out)))
    assert (found[0], found[-1]) == (rows[0], rows[-1])
    assert "goes on from page 1" in err


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.unlink(), "no such file"),
        (lambda path: path.write_bytes(b""), "is empty"),
        (lambda path: path.write_text("<html>"), "not a PDF"),
        (lambda path: path.write_bytes(path.read_bytes()[:300]), "damaged"),
        (lambda path: ruled(path, RATES, encrypt="secret"), "encrypted"),
        (lambda path: pypdfium2.PdfDocument.new().save(path), "no pages"),
    ],
)
def test_unusable_files(tmp_path, spoil, message):
    path = ruled(tmp_path / "a.pdf", RATES)
    spoil(path)
    with pytest.raises(InputError, match=f"a.pdf: .*{message}"):
        extract(path, 1)


def test_a_pdf_that_only_forbids_editing_is_read(tmp_path, capsys):
    from reportlab.lib.pdfencrypt import StandardEncryption

    extract(ruled(tmp_path / "a.pdf", RATES, encrypt=StandardEncryption("", "owner", canModify=0)), 1)
    assert "AX1001" in capsys.readouterr().out


@pytest.mark.parametrize("page", [0, 2, -1])
def test_a_missing_page(tmp_path, page):
    with pytest.raises(InputError, match=f"no page {page}: the PDF has 1"):
        extract(ruled(tmp_path / "a.pdf", RATES), page)


@pytest.mark.parametrize(("limit", "message"), [("LARGEST_FILE_MB", "too large"), ("MOST_OBJECTS", "too many")])
def test_oversized_files(tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(pdf_module, limit, 0)
    with pytest.raises(InputError, match=message):
        extract(ruled(tmp_path / "a.pdf", RATES), 1)
