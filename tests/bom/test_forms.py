"""Whole lists: made-up ones in the shapes of many exports, the third-party samples, and each saved in other ways."""

import csv
import io
from pathlib import Path

import pytest

from sources.bom import read_bom, read_sheets
from tests.bom.helpers import counts, problems, write

FORMS = Path(__file__).parent / "forms"
EXPECTED = {
    name: {key: int(count) for key, count in (pair.split("=") for pair in pairs)}
    for name, *pairs in map(str.split, (FORMS / "expected.txt").read_text().splitlines()[1:])
}
TABLES = [name for name in EXPECTED if name.endswith((".csv", ".tsv"))]


@pytest.mark.parametrize("name", EXPECTED)
def test_a_form_gives_its_parts(name):
    bom = read_bom(FORMS / name)
    assert counts(bom) == EXPECTED[name]
    assert problems(bom, "error") == []
    assert [line.label for line in bom.lines if line.counts and not line.kind] == []
    assert [text for text in problems(bom, "warning") if "not read as a part" in text] == []


def summary(path):
    return [(line.refs, line.qty, line.fitted, line.kind, line.attributes) for line in read_bom(path).lines]


def saved(rows, separator=",", end="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end, quoting=quoting).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("name", TABLES)
def test_a_list_saved_in_another_way_reads_the_same(name, tmp_path):
    rows = [row.cells for row in read_sheets(FORMS / name)[0].rows]
    expected = summary(FORMS / name)
    spaced = [["Board 7, issue 2"], [], *(each for row in rows for each in (row, [""] * len(row)))]
    variants = {
        "semicolons": saved(rows, ";", "\r\n").encode("utf-8-sig"),
        "tabs": saved(rows, "\t", "\r").encode("utf-16"),
        "bars": saved(rows, "|").encode("utf-16-be"),
        "quoted": saved(rows, quoting=csv.QUOTE_ALL).encode("utf-32"),
        "title and gaps": saved(spaced).encode(),
        "padded": saved([[f" {cell}\u00a0" for cell in row] for row in rows]).encode(),
    }
    for page in ("cp1252", "cp1251", "cp866", "koi8-u", "gbk"):
        text = saved(rows)
        if text.encode(page, "ignore").decode(page) == text and (page != "gbk" or name == "chinese.csv"):
            variants[page] = text.encode(page)
    for variant, content in variants.items():
        assert summary(write(tmp_path, content)) == expected, variant
    for change in (str.upper, str.lower):
        found = summary(write(tmp_path, change(saved(rows).replace("µ", "u"))))
        assert [line[:4] for line in found] == [line[:4] for line in expected], change


@pytest.mark.parametrize("folder", ["real", "forms"])
def test_the_shared_samples_read_to_their_counts(shared, folder):
    parts = misplaced = 0
    with (shared / "boms" / folder / "expected.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            found = counts(read_bom(shared / "boms" / folder / row["file"]))
            assert found.pop("not_fitted", 0) == int(row["not_fitted"]), row["file"]
            assert sum(found.values()) == int(row["fitted"]), row["file"]
            parts += int(row["fitted"])
            misplaced += sum(max(0, count - int(row[name])) for name, count in found.items())
    assert misplaced <= 0.03 * parts
