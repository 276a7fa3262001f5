"""The two real documents. Expected cells were read from the rendered pages."""

import csv

import pytest

from tests.extraction.typeset import grids


def expected(shared, name):
    with (shared / "documents" / name).open(encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


def body(shared, name, page):
    (grid,) = grids(shared / "documents" / name, page)
    return grid.texts[grid.header_rows :]


def test_nasa_resistors(shared):
    assert body(shared, "nasa-eee-inst-002.pdf", 256) == expected(shared, "nasa-eee-inst-002.p256.csv")


@pytest.mark.parametrize(
    ("page", "count", "position", "row"),
    [
        (44, 8, 5, ["Tantalum, Wet Slug", "CLR79, CLR81", "0.40", "110 °C"]),
        (151, 7, 4, ["3/8", "35%"]),
        (170, 7, 1, ["R", "A", "A", "+105 °C", "+85 °C"]),
        (270, 19, 7, ["Varactor", "Maximum Junction Temperature", "0.80"]),
        (271, 7, 5, ["Power MOSFETs", "Source to Drain Voltage", "0.75"]),
        (335, 17, 16, ["00", "169.0", "87.5"]),
    ],
)
def test_other_nasa_pages(shared, page, count, position, row):
    found = body(shared, "nasa-eee-inst-002.pdf", page)
    assert (len(found), found[position][: len(row)]) == (count, row)


def test_the_scan_without_an_engine(shared):
    assert body(shared, "mil-hdbk-217f-notice1.pdf", 13) == expected(shared, "mil-hdbk-217f-notice1.p13.csv")
