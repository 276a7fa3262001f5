"""The pages in Chromium. Each test also checks that they logged nothing and fetched nothing."""

import shutil

import pytest

from models.messages import Problem
from pipelines.reports.device import mark_stale, render_device
from tests.reports.reading import pdf_pages, plain
from tests.reports.samples import AWKWARD, report_of, write_device


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if not chromium:
        pytest.skip("there is no chromium on the PATH")
    api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, tmp_path):
    path, noise, pages = tmp_path / "report.html", [], []

    def open_page(html, width=1200, scripts=True):
        path.write_bytes(html)
        page = browser.new_page(viewport={"width": width, "height": 800}, java_script_enabled=scripts, offline=True)
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda said: noise.append(said))
        page.on("request", lambda request: request.url == path.as_uri() or noise.append(request.url))
        page.goto(path.as_uri())
        pages.append(page)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert noise == []


def column(page, number=1, table="#lines"):
    return [plain(text) for text in page.locator(f"{table} tbody tr:visible td:nth-child({number})").all_inner_texts()]


@pytest.mark.parametrize("language", ["en", "ru"])
def test_sorting(visit, textbook, language):
    page = visit(render_device(textbook, language, "html"))
    page.click("#lines th:nth-child(8)")
    assert column(page)[:3] == ["DD2–DD11", "DD12–DD17", "DD18–DD23"]
    page.click("#lines th:nth-child(8)")
    rates = [float(text.replace(",", ".")) for text in column(page, 8)]
    assert rates == sorted(rates)
    page.press("#lines th:nth-child(1)", "Enter")
    assert column(page)[:5] == ["C1–C30", "DA1", "DD1", "DD2–DD11", "DD12–DD17"]


def test_filtering_finds_words_and_designators_inside_ranges(visit, textbook):
    page = visit(render_device(textbook, "en", "html"))
    page.fill("#parts input", "RESISTOR с2-23")
    assert column(page) == ["R53, R54"]
    assert page.inner_text("#parts output") == "1 of 17"
    page.fill("#parts input", "vt7")
    assert column(page) == ["VT1–VT12"]
    page.fill("#parts input", "")
    assert len(column(page)) == 17


def test_a_factor_leads_to_its_formula_inputs_and_source_cells(visit, textbook):
    page = visit(render_device(textbook, "en", "html"))
    page.click("#lines th:nth-child(8)")
    page.click("#l0 button:has-text('Kис')")
    shown = plain(page.inner_text("dialog"))
    for text in ("Kис = A·N^S = 4.25", "5655 BOM", "cis/5.4/analog/A 0.478 transcribed", "parts.csv, row 2"):
        assert text in shown
    page.keyboard.press("Escape")
    page.click("#l0 td > button")
    assert "λэ = λБ·Kt·Kис·Kкорп·Kv·Kэ·Kп = 11.1" in page.inner_text("dialog")
    page.click("dialog button:text-is('Kt')")
    assert "Kt = exp(B·(t − 25)) = 2.82" in page.inner_text("dialog")


def test_phases_overrides_assumptions_and_crops_are_explained(visit, rich):
    page = visit(render_device(rich, "en", "html"))

    def explained(row, phase, symbol):
        page.keyboard.press("Escape")
        page.locator("#lines tr", has_text=row).locator("div").nth(phase).locator(f"i:text-is('{symbol}')").click()
        return plain(page.inner_text("dialog"))

    assert "55 °C the device's settings" in explained("DD1", 0, "Kt")
    assert "30 °C the phase's settings" in explained("DD1", 1, "Kt")
    assert "replaces 0.023; field returns, memo 12" in explained("DD1", 1, "λБ")
    assert "0.4 not stated: assumed" in explained("C1–C8", 0, "Kр")
    assert "page 7" in explained("VD1", 0, "λБ")
    assert page.eval_on_selector("dialog img", "image => image.decode().then(() => image.naturalWidth)") == 600


def test_every_button_opens_and_users_text_stays_text(visit, awkward, rich):
    script = """() => [...document.querySelectorAll('#lines button')].map((button) => {
        button.click();
        return document.querySelector('dialog').textContent;
    })"""
    assert all(
        AWKWARD[2] in text or AWKWARD[0] in text or AWKWARD[3] in text
        for text in visit(render_device(awkward, "en", "html")).evaluate(script)
    )
    shown = visit(render_device(rich, "ru", "html")).evaluate(script)
    assert len(shown) > 100
    assert not [text for text in shown if "undefined" in text or "null" in text]


def test_the_table_is_readable_without_scripts(visit, textbook):
    page = visit(render_device(textbook, "en", "html"), scripts=False)
    assert "Kис 4.25" in column(page, 6)[0]
    assert not page.is_visible("#parts input")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_nothing_is_clipped_on_a_phone(visit, rich, language):
    page = visit(render_device(rich, language, "html"), width=375)
    clipped = """() => {
        document.querySelectorAll('details').forEach((fold) => fold.open = true);
        return [...document.querySelectorAll('html, .scroll, td, dd')]
            .filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.textContent.slice(0, 60));
    }"""
    assert page.evaluate(clipped) == []


@pytest.mark.parametrize("width", [375, 1100])
def test_long_names_push_nothing_off_the_page(visit, tmp_path, width):
    name = "W" * 120
    settings = f"name: {name}\nmodules: [{{name: {name}, bom: p.csv}}, {{name: b, bom: p.csv}}]"
    path = write_device(tmp_path, settings, {"p.csv": f"qty,kind,part_number\n1,resistor.film,{name}"})
    page = visit(render_device(report_of(path), "ru", "html"), width=width)
    outside = """() => [...document.querySelectorAll('td, svg text')].filter((box) => {
        const own = box.getBoundingClientRect(), outer = box.closest('svg, section').getBoundingClientRect();
        return own.width && (own.left < outer.left - 1 || own.right > outer.right + 1);
    }).map((box) => box.textContent)"""
    assert page.evaluate(outside) == []


def test_paper_gets_the_banner_every_line_and_the_signatures(visit, textbook):
    page = visit(mark_stale(render_device(textbook, "en", "html"), [Problem("the BOM is gone")], "en"))
    assert not page.is_visible("#signatures")
    page.fill("#parts input", "VT1")
    sheets = pdf_pages(page.pdf(prefer_css_page_size=True))
    assert "the BOM is gone" in sheets[0]
    assert all("Stale: do not sign" in sheet for sheet in sheets)
    for text in ("СНП34", "cis/5.4/analog/A", "Approved by"):
        assert text in " ".join(sheets)


def test_the_portfolios_pages(visit, portfolio):
    page = visit((portfolio / "reports" / "index.html").read_bytes())
    page.click("#devices th:nth-child(4)")
    assert column(page, table="#devices") == ["a #1", "gaps", "spoilt", "never"]
    page = visit((portfolio / "reports" / "reference.html").read_bytes())
    page.fill("#tables input", "cis/5.7/diode/")
    page.click("#tables td:visible:has-text('2138')")
    assert "cis/5.7/diode/NT restored" in plain(page.inner_text("dialog"))
