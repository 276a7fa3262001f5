import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.stats import truncnorm

from tests.models.test_durability import TRANSISTOR
from tests.workspaces import assessed, known, relbase, write_device

WIDE = {"trials": 40_000, "seed": 7, "confidence": 99.9}


def within(estimate, exact):
    return estimate.low <= exact <= estimate.high and estimate.high - estimate.low < 0.25 * exact


A, B = {"name": "a", "bom": [known(30)]}, {"name": "b", "bom": [known(5, "U1-U4"), known(50, "U5")]}
STRUCTURES = {
    "series": [A | {"count": 3}, B],
    "two of three": [B | {"count": 3, "need": 2}],
    "unequal pair": [{"name": "pair", "need_members": 1, "modules": [A, B]}],
    "repeated groups": [{"name": "rack", "count": 3, "modules": [A | {"count": 2, "need": 1}, B]}],
    "nested spares": [
        {
            "name": "x",
            "count": 2,
            "need": 1,
            "need_members": 2,
            "modules": [A | {"count": 2}, B | {"count": 2, "need": 1}],
        }
    ],
}


@pytest.mark.parametrize("name", STRUCTURES)
def test_exponential_lives_agree_with_the_closed_forms(tmp_path, name):
    result = assessed(tmp_path, modules=STRUCTURES[name], simulate=WIDE)
    found, exact = result.simulation, result.indices
    assert within(found.mean_hours, exact.mean_life_hours)
    assert within(found.gamma_hours, exact.gamma_hours)
    assert within(found.reliability, exact.reliability)


def test_parts_end_a_series_life_in_proportion_to_their_rates(tmp_path):
    culprits = assessed(tmp_path, modules=STRUCTURES["series"], simulate=WIDE).simulation.culprits
    assert [(c.line, c.cause) for c in culprits] == [(0, "random"), (2, "random"), (1, "random")]
    assert [c.share for c in culprits] == pytest.approx([90 / 160, 50 / 160, 20 / 160], abs=0.01)


@pytest.mark.parametrize(("rate", "parts"), [(0.171, 1), (8, 1), (8, 5)])
def test_the_life_model_agrees_with_its_integral(tmp_path, rate, parts):
    wear = truncnorm(-3.09, 3.09, 156_920.3, 34_602.0)

    def survival(t):  # One x drives both laws, so a part outlasts t as often as the worse law lets it.
        return min(wear.sf(t), math.exp(-rate * 1e-6 * max(t - 50_000, 0))) ** parts

    line = TRANSISTOR | {"rate_per_1e6h": rate, "ref": "", "qty": parts}
    found = assessed(tmp_path, [line], simulate=WIDE).simulation
    assert within(found.mean_hours, 50_000 + quad(survival, 50_000, 263_842, limit=200)[0])
    hours, alive = np.array(found.survival).T
    assert alive == pytest.approx([survival(t) for t in hours], abs=0.01)


def test_storage_caps_the_life_and_the_option_ignores_all_life_data(tmp_path):
    line = TRANSISTOR | {"storage_environment_factor": 10}
    found = assessed(tmp_path, [line], simulate=WIDE).simulation
    assert found.culprits[0].cause == "storage"
    assert found.culprits[0].share == pytest.approx(truncnorm(-3.09, 3.09, 156_920, 34_602).sf(115_562), abs=0.01)
    assert within(assessed(tmp_path, [line], simulate=WIDE | {"exponential": True}).simulation.mean_hours, 1e6 / 0.171)


def test_the_command_is_seeded(tmp_path):
    path = write_device(tmp_path, [known(10)])
    first, again, other = (
        relbase("simulate", path, "--trials", 1000, "--seed", seed, "--json").json for seed in (1, 1, 2)
    )
    assert first == again != other
    assert first["ended_by"] == [
        {"module": "board", "refs": ["U1"], "kind": "ic.logic", "cause": "random", "share": 1.0}
    ]
    assert "Life distribution" in relbase("simulate", path, "--trials", 1000).out


def test_a_device_with_no_rated_part_is_not_simulated(tmp_path):
    ran = relbase("simulate", write_device(tmp_path, [{"ref": "V1", "kind": "tube"}]))
    assert ran.status == 2
    assert "cannot be simulated" in ran.err
