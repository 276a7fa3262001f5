import math

import pytest

from sources.extraction.values import AmbiguousNumberError, decimal_mark, parse_band, parse_number, rate_unit


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (".0022", 0.0022),
        ("0,091", 0.091),
        ("12,5", 12.5),
        ("1 234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,230,920 h", 1230920),
        ("3.20E-09", 3.2e-9),
        ("1,5Е-3", 1.5e-3),
        ("1.12 x 10⁻¹⁴", 1.12e-14),
        ("1.12 x 10-14", 1.12e-14),
        ("1,2·10⁻³", 1.2e-3),
        ("10⁶", 1e6),
        ("−40 °C", -40),
        ("2-1/2", 2.5),
        ("3/8", 0.375),
        ("4.5M", 4.5e6),
    ],
)
def test_numbers(text, value):
    assert parse_number(text).value == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["", "N/A", "1.2.3", "12,34,5", "1 2", "0.6 0.35", "2N2222", "1.12 x 10", "1e999", "0/77"]
)
def test_other_text_is_no_number(text):
    assert parse_number(text, ".") is None


def test_a_comma_before_three_digits_needs_a_witness():
    with pytest.raises(AmbiguousNumberError):
        parse_number("1,234")
    assert parse_number("1,234", decimal_mark(["1,234", "0,5"])).value == 1.234
    assert parse_number("1,234", decimal_mark(["1,234"], ["12.5"])).value == 1234
    assert decimal_mark(["0,5", "0.5"], ["1.5"]) is None


def test_a_bound_is_kept_apart():
    number = parse_number("< 0.10")
    assert (number.bound, number.value, number.step) == ("<", 0.1, 0.01)


@pytest.mark.parametrize(
    ("text", "band"),
    [
        ("> 1 ≤ 5", "(1, 5]"),
        ("0.1 < S ≤ 0.3", "(0.1, 0.3]"),
        ("101 to 1,000", "[101, 1000]"),
        ("Up to 8", "(-∞, 8]"),
        ("< 1", "(-∞, 1)"),
        (">10", "(10, ∞)"),
        ("св. 5 до 10", "(5, 10]"),
        ("от 0,5 до 2 включ.", "[0.5, 2]"),
        ("1–5", "[1, 5]"),
        ("-20 °C to +39 °C", "[-20, 39]"),
        ("≥ 1 kΩ < 1 MΩ", "[1000, 1000000)"),
        ("50 or more", "[50, ∞)"),
    ],
)
def test_bands(text, band):
    assert str(parse_band(text, ".")) == band


@pytest.mark.parametrize("text", ["5", "-5", "5 to 1", "ceramic"])
def test_other_text_is_no_band(text):
    assert parse_band(text, ".") is None


@pytest.mark.parametrize(
    ("heading", "fit"),
    [
        ("FIT (60 % CL)", 1),
        ("Failures per 10⁹ hours", 1),
        ("Failure rate (per 10⁶ hours)", 1e3),
        ("FPMH", 1e3),
        ("λ, ×10⁻⁶ 1/ч", 1e3),
        ("λ·10⁶, 1/ч", 1e3),
        ("λ, 10⁻⁸ ч⁻¹", 10),
        ("1e-6/h", 1e3),
        ("%/1000 h", 1e4),
        ("λ (1/h)", 1e9),
    ],
)
def test_rate_units(heading, fit):
    assert math.isclose(rate_unit(heading), fit)


@pytest.mark.parametrize("heading", ["Failure rate", "Benefit", "FIT × 10⁻³", "per 106 hours", "λ·106, 1/ч"])
def test_an_unclear_unit_is_not_guessed(heading):
    assert rate_unit(heading) is None
