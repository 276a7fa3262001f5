from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def shared():
    """The folder of third-party samples beside the checkout, which the project may not carry."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the third-party samples in ../shared are absent")
    return folder


@pytest.fixture
def space(tmp_path):
    """An empty workspace."""
    from tests.workspaces import Space

    return Space(tmp_path / "workspace")
