import pytest
import yaml

from sources.documents import load_document
from sources.handbooks import shipped_library


@pytest.fixture
def library():
    return shipped_library()


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "references" / "acme"
    path.mkdir(parents=True)
    return path


@pytest.fixture
def load(folder, library):
    """Load the folder with one entry. `csv` is written as its file."""

    def load(csv=None, document=None, **entry):
        if csv:
            (folder / "table.csv").write_text(csv, encoding="utf-8")
        manifest = {"title": "Acme", "edition": "2026", **(document or {}), "tables": [entry]}
        (folder / "document.yaml").write_text(yaml.safe_dump(manifest, allow_unicode=True), encoding="utf-8")
        return load_document(folder, library)

    return load
