"""The index and the reference page, after two real runs."""

import pytest

from pipelines.reports.portfolio import render_index
from pipelines.reports.reference import render_reference
from tests.reports.reading import parsed, row_of, rows, section, words
from tests.workspaces import known, relbase, write_device
from warehouse.store import reading


def test_the_index_gives_each_devices_verdict_state_and_trend(portfolio):
    page = parsed((portfolio / "reports" / "index.html").read_bytes())
    assert row_of(page, "devices", "a #1")[1:5] == ["not met MTBF of all parts T₀", "complete", "20", "50 000"]
    assert row_of(page, "devices", "a #1")[7].startswith("+100 %")
    assert row_of(page, "devices", "gaps")[1:5] == ["undetermined", "incomplete 1 line unrated", "≥ 4", "≤ 250 000"]
    assert row_of(page, "devices", "spoilt")[2:4] == ["stale last good result", "1"]
    assert row_of(page, "devices", "never")[2:4] == ["failed never rated", "—"]
    assert "devices/never/device.yaml" in section(page, "failures")
    assert "references/broken" in section(page, "devices")
    assert "<b>memo</b> 12" in section(page, "overrides")


def test_the_index_does_not_round_a_shortfall_away(tmp_path):
    write_device(tmp_path / "devices" / "near", [known(10.001)], requirements={"mtbf_hours": 100_000})
    relbase("run", tmp_path)
    assert row_of(parsed((tmp_path / "reports" / "index.html").read_bytes()), "devices", "near")[4] == "99 990"


def test_the_costliest_parts_are_summed_over_devices(portfolio):
    page = parsed((portfolio / "reports" / "index.html").read_bytes())
    first, second = rows(page, "costliest")
    assert [first[0], *first[2:]] == ["<i>X", "2", "2", "a #1", "24", "96.0 %"]
    assert second[0] == "Y"


def test_the_index_links_only_to_reports_that_exist(portfolio):
    with reading(portfolio / "relbase.duckdb") as con:
        html = render_index(con, "ru", ["pdf", "html"])
        assert html == render_index(con, "ru", ["pdf", "html"])
    links = {link for link in parsed(html).xpath("//a/@href") if not link.startswith("#")}
    reports = {f"{name}/report.{format}" for name in ("a%20%231", "gaps", "spoilt") for format in ("html", "pdf")}
    assert links == {"reference.html", *reports} - {"spoilt/report.pdf"}  # nothing in a stale PDF says that it is


@pytest.mark.parametrize(("language", "restored"), [("en", "restored"), ("ru", "воссоздано")])
def test_the_reference_page_has_every_value_with_its_status(portfolio, language, restored):
    with reading(portfolio / "relbase.duckdb") as con:
        page = parsed(render_reference(con, language))
        ids = {name for (name,) in con.execute("SELECT coefficient_id FROM coefficients").fetchall()}
    cells = {cell.get("title").split("\n")[0]: cell for cell in page.xpath("//td[@title]")}
    assert set(cells) == ids
    assert words(cells["cis/5.7/diode/NT"]) == "−2138†"
    assert restored in cells["cis/5.7/diode/NT"].get("title")
    assert "<b>memo</b> 12" in section(page, "overrides")
    assert row_of(page, "history", "cis/5.3/ic.digital/rate")[1].replace(",", ".").startswith("0.023")
    assert rows(page, "errata")
