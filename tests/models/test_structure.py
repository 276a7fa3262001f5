"""Series and redundant structures against closed forms."""

import math
import random
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from models.device import Module
from models.structure import Structure
from tests.workspaces import CIS, DIODE, RESISTOR, assessed, known


def equal(need, count, rate=10.0):
    return Structure(Module("", "", modules=[Module("m", "m", count, need)]), {"m": rate})


@pytest.mark.parametrize(("need", "count"), [(1, 1), (1, 2), (2, 3), (3, 3), (5, 12), (1, 40), (900, 2000)])
def test_equal_members_have_the_harmonic_mean_life(need, count):
    assert equal(need, count).mean_life == pytest.approx(1e5 * sum(1 / k for k in range(need, count + 1)), rel=1e-10)


def test_two_of_three():
    p = math.exp(-0.2)
    assert equal(2, 3).reliability(20_000) == pytest.approx(3 * p**2 - 2 * p**3, rel=1e-14)
    assert equal(2, 3).mean_life == pytest.approx(5 / 6 * 1e5)


def test_the_gamma_life_of_a_pair():
    assert equal(1, 2).gamma_life(95) == pytest.approx(-1e5 * math.log(1 - math.sqrt(0.05)), rel=1e-12)


@given(st.lists(st.floats(0.01, 500), min_size=2, max_size=6), st.data())
def test_unequal_members_match_a_sum_over_all_states(rates, data):
    need = data.draw(st.integers(1, len(rates)))
    members = [Module(str(n), str(n)) for n in range(len(rates))]
    structure = Structure(Module("", "", modules=members, need_members=need), {str(n): r for n, r in enumerate(rates)})
    working = [math.exp(-rate * 5e-3) for rate in rates]
    states = (state for state in product((0, 1), repeat=len(rates)) if sum(state) >= need)
    expected = sum(math.prod(p if up else 1 - p for p, up in zip(working, state, strict=True)) for state in states)
    assert structure.reliability(5000) == pytest.approx(expected, rel=1e-12)


def test_an_unequal_pair_far_apart_in_rate(tmp_path):
    modules = [{"name": "mains", "bom": [known(1000)]}, {"name": "battery", "bom": [known(0.01)]}]
    found = assessed(tmp_path, modules=modules, need_members=1).indices
    assert found.mean_life_hours == pytest.approx(1e6 * (1 / 1000 + 1 / 0.01 - 1 / 1000.01), rel=1e-10)


def test_nested_redundancy_keeps_the_demand_for_repair_apart(tmp_path):
    channel = {"name": "channel", "count": 2, "need": 1, "modules": [{"name": "card", "count": 3, "bom": [known(10)]}]}
    result = assessed(tmp_path, modules=[{"name": "supply", "bom": [known(5)]}, channel], mission_hours=10_000)
    found, one = result.indices, math.exp(-0.3)
    assert (found.rate_per_1e6h, found.mtbf_hours) == pytest.approx((65, 1e6 / 65))
    assert found.reliability == pytest.approx(math.exp(-0.05) * (2 * one - one**2))
    assert found.mean_life_hours == pytest.approx(1e6 * (2 / 35 - 1 / 65))
    assert [(line.module, line.qty, line.rate) for line in result.lines] == [("supply", 1, 5), ("channel/card", 6, 60)]
    assert [(m.path, m.copies, m.rate) for m in result.modules] == [
        ("supply", 1, 5),
        ("channel", 2, 60),
        ("channel/card", 6, 60),
    ]


def test_a_spare_with_no_rated_part_gives_no_mean_life(tmp_path):
    modules = [{"name": "a", "bom": [known(10)]}, {"name": "b", "bom": [{"ref": "V1", "kind": "tube"}]}]
    result = assessed(tmp_path, modules=modules, need_members=1, requirements={"mean_life_hours": 1000})
    assert (result.indices.mean_life_hours, result.indices.complete, result.verdict) == (None, False, "undetermined")


@settings(max_examples=15)
@given(st.randoms(use_true_random=False))
def test_the_total_depends_neither_on_order_nor_on_grouping(tmp_path_factory, chance: random.Random):
    kinds = [chance.choice([DIODE, RESISTOR]) | {"stress": chance.randint(1, 60) / 100, "ref": ""} for _ in range(6)]
    grouped = [kind | {"qty": chance.randint(1, 5)} for kind in kinds]
    singly = [kind | {"qty": 1} for kind in grouped for _ in range(kind["qty"])]
    chance.shuffle(singly)
    singly = [kind | {"ref": f"E{n}"} for n, kind in enumerate(singly, 1)]
    cut = chance.randint(1, len(singly) - 1)
    modules = [{"name": "a", "bom": singly[:cut]}, {"name": "b", "modules": [{"name": "c", "bom": singly[cut:]}]}]
    whole = assessed(tmp_path_factory.mktemp("whole"), grouped, **CIS).indices
    split = assessed(tmp_path_factory.mktemp("split"), modules=modules, **CIS).indices
    assert split.rate_per_1e6h == pytest.approx(whole.rate_per_1e6h, rel=1e-13)
    assert split.parts == whole.parts
