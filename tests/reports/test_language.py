import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from models.messages import InputError, say
from pipelines.reports import numbers
from pipelines.reports.language import Translator, catalogue, translator
from pipelines.reports.untranslated import labels, mismatches, templates, untranslated
from tests.reports import samples
from tests.reports.reading import page_of, plain, row_of, section

SENTENCES = {
    "{part}: {warning}": "{part}: {warning}",
    "{part} is not rated: {reason}": "{part} без расчёта: {reason}",
    "{name} is not stated: {value} is assumed": "принято {value} для {name}",
    "the load is {load:.3g}": "нагрузка {load}",
    "the load is {load:.3g} of {name}": "{name}: нагрузка {load}",
    "there is no {thing}": "нет {thing}",
    "there is no file {name}": "нет файла {name}",
    "table {table} has {n} rows": "в таблице {table} {n} {n:строка|строки|строк}",
    "{name} over rated_{name}": "{name} к rated_{name}",
    "class {name}": "класс {name:text}",
    "diodes": "диоды",
    "[W]": "Вт",
    "[years]": "год|года|лет",
}
ru = Translator("ru", SENTENCES, SENTENCES)


@pytest.mark.parametrize(
    ("english", "russian"),
    [
        ("the load is 0.75", "нагрузка 0,75"),
        ("the load is 1.5e-05 of v1.2", "v1.2: нагрузка 0,000015"),
        ("there is no file a.csv", "нет файла a.csv"),
        ("there is no file a: b.csv", "нет файла a: b.csv"),
        ("there is no file diodes", "нет файла diodes"),
        ("class diodes", "класс диоды"),
        ("table 5.3 has 22 rows", "в таблице 5.3 22 строки"),
        ("rated_power is not stated: 0.125 W is assumed", "принято 0,125 Вт для rated_power"),
        ("age is not stated: 2 years is assumed", "принято 2 года для age"),
        ("mode is not stated: diodes is assumed", "принято diodes для mode"),
        ("R1.1: power is not stated: 1 W is assumed", "R1.1: принято 1 Вт для power"),
        ("diodes is not rated: the load is 1.2", "diodes без расчёта: нагрузка 1,2"),
        ("a: {b}: the load is 2", "a: {b}: нагрузка 2"),
        ("power over rated_power", "power к rated_power"),
        ("power over rated_current", "power over rated_current"),
        ("something new: 1.5 of it", "something new: 1.5 of it"),
    ],
)
def test_finished_sentences_are_translated_and_what_users_typed_is_not(english, russian):
    assert ru.text(english) == russian


@given(st.text(max_size=40))
def test_any_name_is_carried_over(name):
    assert ru.text(say("there is no file {name}", name=name)) == f"нет файла {name}"


def test_a_label_with_a_band():
    assert ru.label("diodes: (0.5, 1] W") == "диоды: (0,5; 1] Вт"


def test_the_reports_own_templates_do_not_catch_other_sentences():
    assert translator("ru").text("the best of both") == "the best of both"


@pytest.mark.parametrize(
    ("n", "form"),
    [(1, "строка"), (2, "строки"), (5, "строк"), (11, "строк"), (14, "строк"), (21, "строка"), (104, "строки")],
)
def test_plural_forms(n, form):
    template = "{names} and {n} more {n:line|lines}"
    assert translator("ru")(template, names="R1", n=n) == f"R1 и ещё {n} {form}"
    assert translator("en")(template, names="R1", n=n).endswith("line" if n == 1 else "lines")


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        *((0, "0"), (0.0281, "0,0281"), (151.5717, "152"), (999.7, "1000"), (6597.5, "6600"), (1234567, "1 230 000")),
        *((0.000069, "0,000069"), (5.909e-7, "5,91·10⁻⁷"), (2e12, "2·10¹²"), (-2138, "−2140"), (float("inf"), "∞")),
    ],
)
def test_numbers_have_three_digits(value, shown):
    assert plain(numbers.significant(value, 3, ",")) == shown


@given(st.lists(st.floats(-1e12, 1e12), min_size=1, max_size=5))
def test_many_numbers_at_once_read_as_each_alone(values):
    assert numbers.several(values, 3, ",").split("|") == [numbers.significant(value, 3, ",") for value in values]


@given(st.floats(1e-15, 0.5))
def test_what_is_short_of_certain_or_whole_is_never_shown_as_such(gap):
    assert not re.fullmatch(r"1(\.0*)?", numbers.probability(1 - gap, "."))
    assert plain(numbers.percent(gap, ".")) not in ("0 %", "0.0 %")
    assert gap < 1e-8 or not numbers.percent(1 - gap, ".").startswith("100")


@given(st.floats(1e-3, 1e8), st.floats(1e-11, 0.5), st.sampled_from([-1, 1]))
def test_a_result_is_shown_on_its_own_side_of_a_limit(limit, gap, side):
    value = limit * (1 + side * gap)
    shown = numbers.significant(value, 3 + numbers.digits_to_tell(value, limit), ".")
    assert side * (float(shown.replace(numbers.SPACE, "")) - limit) > 0


def test_the_errors_of_floating_point_earn_no_digits():
    assert numbers.digits_to_tell(1 / (10 * 1e-6), 100_000) == 0


def test_russian_names_an_attribute_and_uses_the_books_symbol_of_load():
    t = translator("ru")
    assert t.text("stress is not stated: 0.4 is assumed").startswith(
        "не задан параметр «Коэффициент нагрузки» (stress)"
    )
    assert t.formula("(s/Ns)^H + 0.5·s") == "(Kн/Ns)^H + 0,5·Kн"
    assert translator("en").formula("(s/Ns)^H") == "(s/Ns)^H"


@pytest.mark.parametrize(
    "text", ["a: [1", "a: {b", "a: b: c", "a:\n\tb: 1", 'a: "b', "a: *b", "a: 1\n- b", "a: 1\nb\nc: 1"]
)
def test_the_yaml_parsers_reasons_are_translated(tmp_path, text):
    with pytest.raises(InputError) as caught:
        samples.report_of(samples.write_device(tmp_path, text, {}))
    said = translator("ru").text(caught.value.problems[0].message)
    assert "YAML" in said
    assert not re.search("[a-z]{3}", said)


def test_a_label_of_abbreviations_needs_a_translation():
    found = {text for text, _ in labels(translator("ru"))}
    assert "I²L, ISL" in found
    assert not found & {"GF", "TO-220"}


def test_a_russian_report(textbook, rich):
    page = page_of(textbook, "ru")
    for text in ("Все требования выполнены", "151,6", "Вероятность безотказной работы", "Гамма-процентная наработка"):
        assert text in section(page, "verdict")
    assert row_of(page, "lines", "DA1")[5].startswith("λБ 0,028 Kt 2,82")
    assert "вместо 0,023; field returns, memo 12" in section(page_of(rich, "ru"), "coefficients")


def test_placeholders_match():
    assert mismatches(catalogue("ru")) == mismatches(catalogue("en"), 2) == []
    assert set(catalogue("en")) <= {text for text, _ in templates()}
    wrong = {"a {x}": "а", "b {x}": "б {y}", "c {x}": "в {x:txet}", "d {x}": "г {x} {x:а|б}", "e {x}": "д {x"}
    assert mismatches(wrong | SENTENCES) == list(wrong)


def test_the_scan_finds_templates(tmp_path):
    (tmp_path / "models").mkdir()
    (tmp_path / "models" / "a.py").write_text('say("one " "{x}", x=say("two"))\nt("three")')
    assert sorted(templates(tmp_path)) == [("one {x}", "models/a.py"), ("two", "models/a.py")]


def test_the_reports_own_wording_is_translated():
    assert [text for text, place in untranslated("ru").items() if place.startswith("pipelines/reports")] == []


def test_everything_is_translated():
    missing = len(untranslated("ru"))
    assert missing == 0, "list them with: python -m pipelines.reports.untranslated"
