"""The commands, queries and YAML that the docs show all work, on the example portfolio."""

import json
import re
import runpy
import shlex
import shutil
import sys

import jsonschema
import pytest
import yaml

from pipelines.starter.schemas import schemas
from sources.devices.spec import DeviceSpec
from sources.documents import Manifest
from sources.workspace import Settings
from sources.yaml_files import load_model
from tests.conftest import ROOT
from tests.workspaces import Space, relbase
from warehouse.schema import VIEWS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return [block for page in PAGES for block in pattern.findall(page.read_text(encoding="utf-8"))]


@pytest.fixture(scope="module")
def portfolio(tmp_path_factory):
    root = tmp_path_factory.mktemp("docs") / "portfolio"
    assert relbase("init", root, "--example").status == 0
    space = Space(root)
    space.run()
    return space


@pytest.mark.parametrize("block", blocks("sh"), ids=lambda block: block[8:48])
def test_commands(portfolio, monkeypatch, block):
    monkeypatch.chdir(portfolio.root.parent)
    for command in block.splitlines():
        program, *arguments = shlex.split(command, comments=True)
        ran = relbase(*arguments)
        assert (program, ran.status) == ("relbase", 0), f"{command}\n{ran.err}"
        assert ran.out.strip() or arguments[0] == "init"


@pytest.mark.parametrize("query", blocks("sql"), ids=lambda query: query[7:47])
def test_queries(portfolio, query):
    assert relbase("sql", "-w", portfolio.root, query, "--format", "json").json


@pytest.mark.parametrize("block", blocks("yaml"), ids=lambda block: block[:30])
def test_yaml(tmp_path, block):
    data = yaml.safe_load(block)
    if {"errata", "confirmed"} & set(data if isinstance(data, dict) else ()):
        data = [{"use": "part_rates", "columns": {"part_number": "Part", "fit": "FIT"}, **data}]
    if isinstance(data, list):
        data = {"tables": data}
    name, model = (
        ("document", Manifest)
        if "tables" in data
        else ("device", DeviceSpec)
        if {"modules", "bom"} & set(data)
        else ("relbase", Settings)
    )
    (tmp_path / "file.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
    load_model(tmp_path / "file.yaml", model)
    jsonschema.validate(data, json.loads(schemas()[f"{name}.schema.json"]))


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), f"{page.name}: {target}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], (
                    f"{page.name}: {anchor}"
                )


def test_every_view_is_described_as_its_file_does():
    text = (ROOT / "docs/sql.md").read_text(encoding="utf-8")
    for view in VIEWS:
        assert f"| `{view.stem}` | {view.read_text(encoding='utf-8').splitlines()[0][3:]} |" in text


def test_the_schemas_are_current_and_fit_the_examples():
    for name, text in schemas().items():
        assert (ROOT / "schemas" / name).read_text(encoding="utf-8") == text, "run: make generated"
        schema = json.loads(text)
        for path in (ROOT / "examples").rglob(name.replace("schema.json", "yaml")):
            jsonschema.validate(yaml.safe_load(path.read_text(encoding="utf-8")), schema)
        with pytest.raises(jsonschema.ValidationError, match="colour"):
            jsonschema.validate({"colour": "red"}, schema)


def test_a_new_edition_of_the_makers_report_changes_its_device_alone(portfolio, tmp_path, monkeypatch):
    space = Space(shutil.copytree(portfolio.root, tmp_path / "copy"))
    folder, before = space.root / "references/kestrel-fit", space.rates()
    crop = re.search(
        r"crop of kestrel-fit: (.*)", relbase("explain", "-w", space.root, "telemetry-unit", "KS32F410").out
    )
    assert (space.root / crop[1]).read_bytes().startswith(b"\x89PNG")
    assert "data:image/png" in space.report("telemetry-unit")

    monkeypatch.setattr(sys, "argv", ["", str(folder / "report.pdf"), "--edition", "2027"])
    runpy.run_path(str(ROOT / "examples/make_fit_report.py"), run_name="__main__")
    (folder / "document.yaml").write_text(
        (folder / "document.yaml").read_text(encoding="utf-8").replace("2026", "2027"), encoding="utf-8"
    )
    assert space.recomputed() == ["telemetry-unit"]
    assert space.rates()["telemetry-unit"] < before["telemetry-unit"]
    versions = space.sql("FROM coefficient_history WHERE row_label = 'KS32F410' AND unit = 'FIT'")
    assert [(row["edition"], row["value"]) for row in versions] == [("2026", 6.7), ("2027", 2.8)]

    (folder / "report.pdf").write_bytes((folder / "report.pdf").read_bytes()[:2000])
    assert space.recomputed(status=1) == []
    assert space.sql("FROM coefficients WHERE row_label = 'KS32F410' AND unit = 'FIT'")[0]["value"] == 2.8
