import pytest
from reportlab.platypus import Table

from sources.extraction import engine
from sources.extraction.pdf import Pdf
from tests.extraction.typeset import GRID, by_reportlab, grids, scanned

ROWS = [["Pins", "Sealed", "Plastic"]] + [
    [str(n), f"{0.00137 * n:.4f}", f"{0.00731 * n:.3f}"] for n in range(11, 71, 4)
]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    path = tmp_path_factory.mktemp("scan") / "original.pdf"
    return by_reportlab(path, Table(ROWS, style=GRID), pagesize=(260, 380), topMargin=20, bottomMargin=20)


def test_a_misreading_in_the_ocr_layer_is_never_verified(original, tmp_path):
    wrong = {"0.0205": "0.0285", "0.168": "0.16", "0.0370": "00370"}
    (grid,) = grids(scanned(tmp_path / "scan.pdf", original, tilt=0.3, layer=wrong))
    pairs = [pair for found, row in zip(grid.body, ROWS[1:], strict=True) for pair in zip(found, row, strict=True)]
    assert grid.scanned
    assert [cell.text for cell, right in pairs if cell.verified and cell.text != right] == []
    assert [cell.verified for cell, right in pairs if right in wrong] == [False] * 3
    assert sum(cell.verified for cell, _ in pairs) > 35


def test_a_picture_needs_the_engine(original, tmp_path, monkeypatch):
    monkeypatch.setattr(engine, "unavailable", lambda: "the OCR engine is not installed")
    with Pdf(scanned(tmp_path / "scan.pdf", original)) as pdf:
        assert pdf.page(1).tables == []
        assert "no usable text layer, and the OCR engine is not installed" in pdf.page(1).remarks[0]


def test_the_engine_reads_a_sideways_picture(original, tmp_path):
    if reason := engine.unavailable():
        pytest.skip(reason)
    (grid,) = grids(scanned(tmp_path / "scan.pdf", original, tilt=-0.6, turn=-90), ocr=True)
    assert grid.texts == ROWS
