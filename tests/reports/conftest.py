from pathlib import Path

import pytest

from tests.reports import samples
from tests.workspaces import known, relbase, write_device

EXAMPLES = Path(__file__).parent.parent.parent / "examples" / "portfolio" / "devices"


@pytest.fixture(scope="session")
def textbook():
    return samples.report_of(EXAMPLES / "textbook-module" / "device.yaml")


@pytest.fixture(scope="session")
def rich(tmp_path_factory):
    return samples.rich_report(tmp_path_factory.mktemp("rich"))


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    return samples.awkward_report(tmp_path_factory.mktemp("awkward"))


@pytest.fixture(scope="session")
def portfolio(tmp_path_factory):
    """A workspace after two runs, with a device in each state, a refused document and an override."""
    root = tmp_path_factory.mktemp("portfolio")
    devices, wanted = root / "devices", {"mtbf_hours": 80_000}
    write_device(devices / "a #1", [known(10, part_number="<i>X")], requirements=wanted)
    burnt = {"ref": "R1", "kind": "resistor.film", "temperature": 290}
    write_device(devices / "gaps", [known(4, part_number="<i>X"), burnt], requirements=wanted)
    spoilt = write_device(devices / "spoilt", [known(1, part_number="Y")])
    assert relbase("run", root).status == 0

    write_device(devices / "a #1", [known(20, part_number="<i>X")], requirements=wanted)
    spoilt.write_text("bom: [")
    write_device(devices / "never", bom="absent.csv")
    (root / "references" / "broken").mkdir(parents=True)
    (root / "references" / "broken" / "document.yaml").write_text("title: No file")
    (root / "overrides.csv").write_text("coefficient_id,value,reason\ncis/5.3/ic.digital/rate,0.03,<b>memo</b> 12\n")
    assert relbase("run", root).status == 1
    return root
