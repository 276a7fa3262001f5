"""Phases, and what-if results: each must equal the device rated afresh with that change made."""

import pytest

from tests.workspaces import CIS, DIODE, DIODE_RATE, RESISTOR, assessed, known

LINES = [DIODE, RESISTOR | {"ref": "R1-R9"}]


def total(folder, lines=LINES, **spec):
    return assessed(folder, lines, **CIS | spec).indices.rate_per_1e6h


def test_phases_are_weighed_by_their_shares(tmp_path):
    phases = [
        {"name": "bench", "share": 0.5, "environment": "ground_benign"},
        {"name": "field", "share": 0.3},
        {"name": "depot", "share": 0.2, "storage_rate_per_1e6h": 0.001},
    ]
    result = assessed(tmp_path, [DIODE], phases=phases, **CIS)
    assert result.indices.rate_per_1e6h == pytest.approx(0.5 * DIODE_RATE / 3 + 0.3 * DIODE_RATE + 0.2 * 0.001)
    assert [rating.phase.name for rating in result.lines[0].ratings] == ["bench", "field"]


def test_a_phase_leaves_a_lines_own_temperature_alone(tmp_path):
    phases = [{"name": "cold", "share": 1, "temperature": 0}]
    assert total(tmp_path, [DIODE | {"temperature": 70}], phases=phases) == pytest.approx(DIODE_RATE)
    assert total(tmp_path, [DIODE], phases=phases) == total(tmp_path, [DIODE], temperature=0)


def test_storage_by_a_factor_or_by_each_lines_own_rate(tmp_path):
    lines = [known(10), known(10, "U2", storage_rate_per_1e6h=0.5)]
    on, off = {"name": "on", "share": 0.25}, {"name": "off", "share": 0.75, "storage": True}
    assert total(tmp_path, lines, phases=[on, off | {"storage_factor": 0.1}]) == pytest.approx(5 + 0.75 * 1.5)
    result = assessed(tmp_path, lines, phases=[on, off])
    assert not result.indices.complete
    assert "no storage rate" in result.lines[0].refusals[0]


def test_the_sweep(tmp_path):
    sweep = {
        point.shift: point for point in assessed(tmp_path, [*LINES, DIODE | {"ref": "VD2", "stress": 0.5}], **CIS).sweep
    }
    for shift in (-20, 0, 30):
        lines = [*LINES, DIODE | {"ref": "VD2", "stress": 0.5}]
        assert sweep[shift].rate_per_1e6h == pytest.approx(total(tmp_path, lines, temperature=70 + shift))
    assert (sweep[40].rate_per_1e6h, sweep[40].overstressed_lines) == (None, 1)


def test_improvements_are_ranked_and_true(tmp_path):
    result = assessed(tmp_path, LINES, **CIS)
    found = {best.text: best for best in result.improvements}
    expected = {
        "halve the load of R1–R9": total(tmp_path, [DIODE, LINES[1] | {"stress": 0.05}]),
        "cool the whole device by 10 °C": total(tmp_path, temperature=60),
        "buy parts of class resistor at acceptance level 5, or its equal": total(
            tmp_path, [DIODE, LINES[1] | {"quality": "5"}]
        ),
    }
    for text, rate in expected.items():
        assert (found[text].rate_per_1e6h, found[text].gain) == pytest.approx(
            (rate, result.indices.rate_per_1e6h / rate - 1)
        )
    assert found["add a spare module board"].gain == pytest.approx(0.5)
    gains = [best.gain for best in result.improvements]
    assert gains == sorted(gains, reverse=True)


def test_no_worse_quality_is_offered_as_an_improvement(tmp_path):
    assert not [
        best for best in assessed(tmp_path, LINES, **CIS | {"quality": "9"}).improvements if best.action == "quality"
    ]


def test_assumptions_are_ranked_by_their_effect(tmp_path):
    bare = {"ref": "R1-R9", "kind": "resistor.film", "value": 510, "rated_power": 0.125}
    result = assessed(tmp_path, [DIODE, bare], **CIS)
    now = result.indices.rate_per_1e6h
    effects = {doubt.attribute: doubt.effect for doubt in result.doubts}
    assert effects["stress"] == pytest.approx(total(tmp_path, [DIODE, bare | {"stress": 0.8}]) / now - 1)
    assert effects["tolerance"] == pytest.approx(total(tmp_path, [DIODE, bare | {"tolerance": 0.5}]) / now - 1)
    assert list(effects)[:2] == ["tolerance", "stress"]


def test_an_assumption_that_is_already_the_worst_case_cannot_raise_the_rate(tmp_path):
    (quality,) = [
        doubt for doubt in assessed(tmp_path, [RESISTOR], method="cis").doubts if doubt.attribute == "quality"
    ]
    assert (quality.effect, quality.rises) == (pytest.approx(0.9), (0,))
