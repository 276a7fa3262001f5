"""Numbers, designators and part keys."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from models.messages import InputError
from sources.bom import parse_quantity, part_key
from sources.bom.designators import expand


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("4k7", "Ω", 4700),
        ("0R", "Ω", 0),
        ("R47", "Ω", 0.47),
        ("2m", "Ω", 0.002),
        ("2M", "Ω", 2e6),
        ("10KOHMS", "Ω", 1e4),
        ("4,7 кОм", "Ω", 4700),
        ("5 мОм", "Ω", 0.005),
        ("1 Мом", "Ω", 1e6),
        ("1\u2126", "Ω", 1),
        ("0u1", "F", 1e-7),
        ("100NF", "F", 1e-7),
        ("2.2µF", "F", 2.2e-6),
        ("33\u00a0мкФ", "F", 33e-6),
        ("1e-9", "F", 1e-9),
        ("5V1", "V", 5.1),
        ("500MA", "A", 0.5),
        ("1/8 W", "W", 0.125),
        ("¼W", "W", 0.25),
        ("8 mhz", "Hz", 8e6),
        ("1048,576kHz", "Hz", 1048576),
        ("40%", "", 0.4),
        ("±5 %", "%", 5),
        ("−40 °C", "°C", -40),
        ("25 000 ч", "h", 25000),
        ("1,234.5", "", 1234.5),
        ("1.234,5", "", 1234.5),
        ("1,000,000", "h", 1e6),
        ("5,9·10^-7", "", 5.9e-7),
        ("5,9·10⁻⁷", "", 5.9e-7),
        ("30 cm", "m", 0.3),
        ("20 FIT", "10⁻⁶/h", 0.02),
    ],
)
def test_a_quantity_is_read(text, unit, number):
    assert parse_quantity(text, unit) == pytest.approx(number, abs=0)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("", ""),
        ("nan", ""),
        ("inf", "V"),
        ("1e999", ""),
        ("1_0", ""),
        ("5 V", "A"),
        ("300K", "°C"),
        ("1/0", "W"),
        ("1-2", ""),
        ("40%", "W"),
    ],
)
def test_other_text_is_no_quantity(text, unit):
    with pytest.raises(ValueError, match="not a number"):
        parse_quantity(text, unit)


@given(st.integers(0, 999), st.integers(1, 99))
def test_all_spellings_of_a_resistance_agree(whole, fraction):
    spellings = [f"{whole}k{fraction}", f"{whole}.{fraction}K", f"{whole},{fraction} кОм", f"{whole}.{fraction} kΩ"]
    assert {parse_quantity(text, "Ω") for text in spellings} == {float(f"{whole}.{fraction}e3")}


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("C1,C2", "C1 C2"),
        ("c1 c2;C3", "C1 C2 C3"),
        ("C1 - C3", "C1 C2 C3"),
        ("C18…C20", "C18 C19 C20"),
        ("C1..3", "C1 C2 C3"),
        ("R1–R2, R7~R8", "R1 R2 R7 R8"),
        ("R1 to R2", "R1 R2"),
        ("C2,5,9", "C2 C5 C9"),
        ("VD1, 3-4", "VD1 VD3 VD4"),
        ("С1, C2", "C1 C2"),
        ("C23_1-C23_3", "C23_1 C23_2 C23_3"),
        ("R08-R10", "R08 R09 R10"),
        ("R 1, R2*", "R1 R2"),
        ("BOOT, RESET", "BOOT RESET"),
        ("A1-R1", "A1-R1"),
        ("X1-1", "X1-1"),
        ("-", ""),
    ],
)
def test_designators_are_expanded(text, names):
    assert expand(text).names == tuple(names.split())


def test_the_quantity_settles_an_open_range():
    assert expand("J1-2", 1).names == ("J1-2",)
    assert expand("J1-2", 2).names == ("J1", "J2")


@pytest.mark.parametrize("text", ["R1-R999999999", "R1-R" + "9" * 5000, ",".join(["R1-R90000"] * 20)], ids=range(3))
def test_too_many_designators_are_refused(text):
    with pytest.raises(InputError, match="which is the limit"):
        expand(text)


def test_part_keys_ignore_case_spaces_and_alphabet():
    assert part_key("кт 3102а") == part_key("KT3102A")
    assert part_key("С2–23") == part_key("c2-23")
    assert part_key("КТ3102Б") != part_key("КТ3102В")
