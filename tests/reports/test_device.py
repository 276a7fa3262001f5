"""What a device's report says. The textbook's figures are those of its section 7.3, recomputed without rounding."""

import json
import re
from dataclasses import replace

import pytest

from models.line import designators
from models.messages import InputError, Problem
from pipelines.reports.device import FORMATS, mark_stale, render_device
from tests.reports import samples
from tests.reports.reading import page_of, parsed, row_of, rows, section, words


def report_with(folder, settings, bom):
    return samples.report_of(samples.write_device(folder / "unit", f"bom: p.csv\n{settings}", {"p.csv": bom}))


def known(folder, settings, *rates):
    lines = [f"U{n},ic.logic,{rate}" for n, rate in enumerate(rates, 1)]
    return page_of(report_with(folder, settings, "\n".join(["ref,kind,rate_per_1e6h", *lines])))


def test_it_opens_with_the_verdict_and_ends_with_the_inputs(textbook):
    page = page_of(textbook)
    assert page.xpath("//section/@id") == [
        *("verdict", "contributions", "curves", "durability", "derating", "improvements", "change"),
        *("assumptions", "parts", "coefficients", "methods", "signatures"),
    ]
    verdict = section(page, "verdict")
    for text in ("All requirements are met", "151.6 ×10⁻⁶/h", "6600 h", "0.859", "338 h"):
        assert text in verdict
    assert "≤" not in verdict
    assert "incomplete" not in words(page.body.find("main"))
    for text in ("transcribed by a model", "f" * 64, *textbook.assessment.device.files.values()):
        assert text in section(page, "methods")


def test_the_parts_table_shows_every_factor_without_a_script(textbook):
    factors = "λБ 0.028 Kt 2.82 Kис 4.25 Kкорп 3 Kv 1 Kэ 2 Kп 5.5"
    assert row_of(page_of(textbook), "lines", "DA1")[2:] == ["1", "70", "", factors, "11.1", "11.1", "7.3 %"]
    assert "N₁ 489 N₂ 16" in row_of(page_of(textbook), "lines", "PCB1")[5]


def test_an_incomplete_result_is_a_bound_everywhere(rich):
    page = page_of(rich)
    figures = [words(value) for value in page.xpath("//dl[@class='figures']//dd")]
    assert [text[0] for text in figures] == ["≤", "≤", "≤", "≥", "≤"]
    assert all("at most" in text or "at least" in text for text in figures)
    assert row_of(page, "verdict", "MTBF")[4].startswith("undetermined")
    assert "overstressed" in row_of(page, "unrated", "C3")[3]
    assert "not rated: overstressed" in row_of(page, "lines", "C3")[5]
    assert row_of(page, "contributions", "Capacitors")[2].startswith("≥")
    assert not row_of(page, "contributions", "Diodes")[2].startswith("≥")
    assert row_of(page, "contributions", "supply")[4].startswith("≥")
    assert all(row[1][0] + row[2][0] + row[3][0] == "≥≤≤" for row in rows(page, "improvements"))
    assert row_of(page, "simulation", "Mean life")[1].startswith("≤")
    assert "The gains are of the rated lines only" in section(page, "improvements")
    assert "lies lower" in section(page, "curves")
    assert "≥" in words(page.xpath("//table[@id='lines']/tfoot")[0])


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("bom", ["ref,kind,temperature\nR1,resistor.film,290", "ref,kind,fitted\nR1,resistor.film,no"])
def test_a_device_with_no_rate_is_given_none(tmp_path, bom, format):
    report = report_with(tmp_path, "requirements: {mtbf_hours: 1, reliability: 0.5}", bom)
    assert render_device(report, "ru", format)
    page = page_of(report)
    assert {words(value) for value in page.xpath("//dl[@class='figures']//dd")} == {"—"}
    assert "The result is incomplete" in section(page, "verdict")


def test_redundancy_is_kept_apart_from_the_rate_of_all_parts(tmp_path):
    settings = "modules: [{name: m, bom: p.csv, count: 3, need: 2}]"
    path = samples.write_device(tmp_path, settings, {"p.csv": "ref,kind,rate_per_1e6h\nU1,ic.logic,10"})
    page = page_of(samples.report_of(path))
    own, parts = (words(group) for group in page.xpath("//dl[@class='figures']"))
    assert "Mean life 83 300 h" in own  # 5/(6λ)
    assert "30 ×10⁻⁶/h" in parts
    assert "33 300 h" in parts
    assert row_of(page, "contributions", "m")[2] == "2 of 3 must work"


def test_rounding_never_hides_a_shortfall(tmp_path):
    page = known(tmp_path, "requirements: {mtbf_hours: 100000}", 10.001)
    assert row_of(page, "verdict", "MTBF")[1:] == ["≥ 100 000 h", "99 990 h", "−0.01 %", "not met"]
    assert "MTBF of all parts T₀ 99 990 h" in words(page.xpath("//dl[@class='figures']")[0])


def test_nor_one_in_the_later_sections(tmp_path):
    bom = "ref,kind,rate_per_1e6h,min_life_hours,gamma_life_hours\nU1,ic.logic,0.10001,10000,20000"
    settings = "restoration_hours: 4.001\nrequirements: {resource_hours: 20000, restoration_hours: 4}"
    page = page_of(report_with(tmp_path, settings, bom))
    assert row_of(page, "durability", "γ-percent resource in")[1] == "19 998 h"  # 0.001·2 / 1.0001·10⁻⁷
    assert row_of(page, "durability", "U1")[4] == "19 998"
    assert "Tв 4.001 h" in section(page, "maintainability")


def test_a_far_miss_of_a_probability_is_given_as_a_ratio(tmp_path):
    page = known(tmp_path, "mission_hours: 1000\nrequirements: {reliability: 0.9999}", 100)
    said = "not met the chance of failure is 952 times that allowed"  # (1 − e⁻⁰·¹) / 10⁻⁴
    assert row_of(page, "verdict", "Probability")[3:] == ["< −100 %", said]


@pytest.mark.parametrize("name", ["mtbf_hours", "gamma_hours", "resource_hours"])
@pytest.mark.parametrize(("slack", "tone"), [(1.05, "warn"), (1000, "good")])
def test_a_pass_that_an_assumption_could_overturn_is_not_green(tmp_path, name, slack, tone):
    bom = "ref,kind,min_life_hours,gamma_life_hours\nR1,resistor.film,10000,20000"
    (found,) = report_with(tmp_path, f"requirements: {{{name}: 1}}", bom).assessment.requirements
    page = page_of(report_with(tmp_path, f"requirements: {{{name}: {found.achieved / slack:.0f}}}", bom))
    headline = page.xpath("//section[@id='verdict']/div")[0]
    assert headline.get("class") == f"notice {tone}"
    assert words(headline).startswith("All requirements are met 100 % of Λ rests on assumed inputs")
    assert ("would then not be met" in words(headline)) == (tone == "warn")


def test_the_verdict_tells_of_wear_that_comes_first(tmp_path):
    bom = "ref,kind,rate_per_1e6h,min_life_hours,gamma_life_hours\nU1,ic.logic,0.5,10000,20000"
    verdict = section(page_of(report_with(tmp_path, "mission_hours: 5000", bom)), "verdict")
    assert "103 000 h γ = 95 %; ignores wear-out" in verdict  # −ln 0.95 / 0.5·10⁻⁶
    assert "The resource by formula 7, 4000 h, is shorter than the mission's 5000 h" in verdict


def test_the_verdict_tells_of_warnings_second_hand_values_and_unchecked_loads(tmp_path):
    bom = "ref,kind,elements,method\nU1,ic.logic,90000000,cis\nC1,capacitor.ceramic,,mil217f"
    verdict = section(page_of(report_with(tmp_path, "derating: nasa-eee-inst-002", bom)), "verdict")
    for text in ("from lines with warnings: U1.", "not be fully checked on 2 lines", "on second-hand coefficients"):
        assert text in verdict


def test_a_module_with_spare_members_is_not_said_to_be_in_series(tmp_path):
    settings = "modules: [{name: m, need_members: 1, modules: [{name: a, bom: p.csv}, {name: b, bom: p.csv}]}]"
    path = samples.write_device(tmp_path, settings, {"p.csv": "ref,kind,rate_per_1e6h\nU1,ic.logic,10"})
    assert row_of(page_of(samples.report_of(path)), "contributions", "m")[2] == "members that must work: 1"


@pytest.mark.parametrize(("language", "title"), [("en", "Wave-soldered joint"), ("ru", "Соединение пайкой волной")])
def test_kinds_and_classes_are_named_by_their_titles(tmp_path, language, title):
    bom = "ref,qty,kind,part_number\n,900,joint.wave,\nA1,1,module.power,\nF1,1,fuse.resettable,\nD1,1,opto.led,"
    page = page_of(report_with(tmp_path, "method: cis\nderating: textbook-derating", bom), language)
    assert title in section(page, "contributions")
    for name in ("verdict", "unrated", "contributions", "derating", "improvements", "assumptions", "problems"):
        assert not re.search("joint.wave|module.power|fuse.resettable|led_opto|other_electrical", section(page, name))


def test_long_tables_of_life_data_follow_the_parts(tmp_path):
    lines = [f"U{n},ic.logic,1,10000,20000" for n in range(1, 31)]
    page = page_of(
        report_with(tmp_path, "", "\n".join(["ref,kind,rate_per_1e6h,min_life_hours,gamma_life_hours", *lines]))
    )
    assert page.get_element_by_id("parts").getnext().get("id") == "lives"
    assert row_of(page, "lives", "U30")[4] == "2000"


def test_nor_one_in_a_probability(tmp_path):
    page = known(tmp_path, "mission_hours: 1\nrequirements: {reliability: 0.9999}", 104)
    assert row_of(page, "verdict", "Probability")[1:3] == ["≥ 0.9999", "0.999896"]


def test_each_phase_has_its_rate(tmp_path):
    settings = "phases: [{name: work, share: 0.25}, {name: shelf, share: 0.75, storage_factor: 0.1}]"
    page = known(tmp_path, settings, 5, 3)
    assert [(row[0], row[1], row[3]) for row in rows(page, "phases")] == [
        ("work", "25.0 %", "8"),
        ("shelf", "75.0 %", "0.8"),
    ]


def test_the_pareto_chart_accounts_for_the_whole(tmp_path):
    chart = words(known(tmp_path, "", 1, 50, *[3.5] * 14).xpath("//section[@id='contributions']//svg")[0])
    assert "U2 50.0 % U3 3.5 %" in chart
    assert "4 others 11.5 %" in chart


def test_lines_of_one_part_number_make_one_bar(tmp_path):
    bom = "ref,kind,part_number,rate_per_1e6h\nU1,ic.logic,X1,3\nU2,ic.logic,X2,4\nU3,ic.logic,X1,3"
    assert "2 × X1 60.0 % U2 40.0 %" in section(page_of(report_with(tmp_path, "", bom)), "contributions")


def test_missing_life_data_are_said_to_be_missing(textbook, rich):
    assert "A resource is known for 0 % of the parts" in section(page_of(textbook), "durability")
    page = page_of(rich)
    assert "A resource is known for 15.6 % of the parts" in section(page, "durability")  # 7 of 45
    assert row_of(page, "durability", "γ-percent resource by the data sheets")[1:3] == ["≤ 10 000 h", "15.6 %"]


def test_formula_7_stands_beside_the_data_sheet(tmp_path):
    bom = "ref,kind,rate_per_1e6h,min_life_hours,gamma_life_hours\nT1,transformer.pulse,0.01,15000,33000"
    page = page_of(report_with(tmp_path, "", bom))
    assert row_of(page, "durability", "T1")[3:5] == ["33 000", "220 000"]  # 0.001·2.2 / 10⁻⁸
    assert "missing" not in section(page, "durability")


@pytest.mark.parametrize("ranked", [True, False])
def test_every_assumption_is_listed_and_linked_from_its_line(rich, ranked):
    result = rich.assessment if ranked else replace(rich.assessment, doubts=[])
    page = page_of(replace(rich, assessment=result))
    for n, line in enumerate(result.lines):
        links = page.get_element_by_id(f"l{n}").xpath(".//a/@href")
        assert {words(page.get_element_by_id(link[1:])[1]) for link in links} == set(line.assumptions)
    for text in (*result.assumptions, *(text for part in result.durability.parts for text in part.assumptions)):
        assert text in section(page, "assumptions")


def test_overrides_statuses_and_crops_are_shown(rich):
    page = page_of(rich)
    assert "1 value that the user overrode" in section(page, "verdict")
    assert "overridden * replaces 0.023; field returns, memo 12" in section(page, "coefficients")
    assert "λБ 0.046 *" in row_of(page, "lines", "DD1")[5]
    assert "†" in row_of(page, "lines", "VD1")[5]
    assert page.xpath("//figure[@class='crop']/img/@src")[0].startswith("data:image/png;base64,")
    assert "our-copy, undated, page 7" in section(page, "coefficients")


def test_findings_and_changes_have_their_sections(rich):
    page = page_of(rich)
    assert row_of(page, "derating", "VT1")[2:] == ["0.8", "0.6", "textbook-derating/derating/any/load"]
    assert "from the design +1.5 ×10⁻⁶/h from the reference tables −0.25 ×10⁻⁶/h" in section(page, "change")
    assert row_of(page, "change", "C9")[1:] == ["0.25", "—", "−0.25"]
    assert "Probability of restoration within 4 h 0.865" in section(page, "maintainability")  # 1 − e⁻²
    assert "mean resource to overhaul" in section(page, "verdict")


def test_the_file_is_self_contained_and_its_links_lead_somewhere(rich):
    page = page_of(rich)
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    for address in page.xpath("//@href | //@src"):
        assert address.startswith("data:") or address[1:] in ids
    factors = json.loads(page.get_element_by_id("lineage").text)["factors"]
    assert {cell for factor in factors for cell in factor[3]} <= set(ids)


def test_a_long_report_stays_small(tmp_path):
    assert len(render_device(report_with(tmp_path, "", samples.long_bom(500)), "ru", "html")) < 500_000


def test_the_stale_banner_is_replaced_and_never_doubled(awkward):
    html = render_device(awkward, "en", "html")
    first = mark_stale(html, [Problem("<b>\\1 broken", file="bom.csv", row=4)], "en")
    assert "last good result" in section(parsed(first), "stale")
    assert "bom.csv, row 4: <b>\\1 broken" in section(parsed(first), "stale")
    other = [Problem("<!--/stale--> gone", file="device.yaml", row=2)]
    second = mark_stale(first, other, "ru")
    assert second == mark_stale(html, other, "ru") == mark_stale(second, other, "ru")
    assert "device.yaml, строка 2" in section(parsed(second), "stale")
    assert section(parsed(second), "parts") == section(parsed(html), "parts")


def test_a_page_without_the_place_for_a_banner_gets_one():
    marked = mark_stale(b"<html><body class=x><p>old", [Problem("why")], "en")
    assert parsed(marked).body.find("div").get("id") == "stale"
    assert mark_stale(marked, [Problem("why")], "en") == marked


def test_unknown_languages_and_formats_are_refused(textbook):
    with pytest.raises(InputError, match="en, ru"):
        render_device(textbook, "de", "html")
    with pytest.raises(InputError, match="html, pdf, xlsx"):
        render_device(textbook, "en", "doc")


def test_only_unbroken_runs_of_designators_become_ranges():
    assert designators(["R8", "R9", "R10", "R12", "R13", "C14", "X"]) == "R8–R10, R12, R13, C14, X"
