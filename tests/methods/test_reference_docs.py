from pathlib import Path

from pipelines.reference_docs import attributes_read, page
from sources.handbooks import shipped_library
from sources.shipped import read_rows
from sources.vocabulary import FOLDER


def test_the_page_of_kinds_is_up_to_date():
    written = (Path(__file__).parents[2] / "docs" / "kinds.md").read_text(encoding="utf-8")
    current = written == page(shipped_library())
    assert current, "run: python -m pipelines.reference_docs > docs/kinds.md"


def test_the_page_finds_the_attributes_of_rare_branches_and_none_is_declared_in_vain():
    read = attributes_read(shipped_library())
    assert {"feature_size", "screening", "thermal_resistance"} <= read["mil217f", "ic.logic"]
    assert "pins" not in read["mil217f", "connector.board"]
    declared = {row["attribute"] for row in read_rows(FOLDER / "attributes" / "mil217f.csv")}
    assert declared <= set().union(*read.values())
