"""The checks of the two papers on durability, with their exact values."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import truncnorm

from models.messages import InputError
from models.recommendation import recommended_indices
from tests.workspaces import assessed, known

#: The transistor 2Т3130А9 of Zhadnov's paper.
TRANSISTOR = known(0.171, "VT1", min_life_hours=50_000, gamma_life_hours=100_000, life_gamma=95, storage_years=25)
#: The pulse transformer of the resource paper, at a hot spot of 85 °C.
TRANSFORMER = {"ref": "T1", "kind": "transformer.pulse", "insulation_class": "b", "self_heating": 0}
TRANSFORMER |= {"min_life_hours": 15_000, "gamma_life_hours": 33_000}
AT_85 = {"method": "cis", "temperature": 85, "quality": "5"}


def test_the_life_model_of_the_papers_transistor(tmp_path):
    (part,) = assessed(tmp_path, [TRANSISTOR | {"storage_temperature_factor": 1.95}]).durability.parts
    assert part.variation == pytest.approx(0.22051, abs=5e-6)
    hours = (part.mean_resource_hours, part.sigma_hours, part.max_resource_hours, part.max_storage_hours)
    assert (*hours, part.max_standby_hours) == pytest.approx((156_920, 34_602, 263_841, 1_155_623, 592_627), abs=1)
    assert part.crossover_hours == pytest.approx(62_045, abs=1)  # Misprinted in the paper as 91 079.
    assert (part.crossover_survival, part.standby_survival) == pytest.approx((0.9979, 0), abs=5e-5)


@settings(max_examples=25)
@given(rate=st.floats(1e-3, 300), ratio=st.floats(1.05, 8), gamma=st.sampled_from([80, 90, 95, 99]))
def test_the_two_laws_cross_at_the_crossover(tmp_path_factory, rate, ratio, gamma):
    line = known(rate, min_life_hours=20_000, gamma_life_hours=20_000 * ratio, life_gamma=gamma)
    (part,) = assessed(tmp_path_factory.mktemp("life"), [line]).durability.parts
    law = truncnorm(-3.09, 3.09, part.mean_resource_hours, part.sigma_hours)
    assert law.support() == pytest.approx((20_000, part.max_resource_hours))
    assert law.cdf(part.crossover_hours) == pytest.approx(
        -math.expm1(-rate * 1e-6 * (part.crossover_hours - 20_000)), abs=1e-9
    )
    wear_leads = law.pdf(20_000.001) > rate * 1e-6
    assert (part.crossover_hours < 20_000.01) == wear_leads


def test_a_stated_load_stretches_the_resource_and_a_default_one_does_not(tmp_path):
    light, plain = assessed(tmp_path, [TRANSISTOR | {"stress": 0.5}, TRANSISTOR | {"ref": "VT2"}]).durability.parts
    assert (light.mean_resource_hours, plain.mean_resource_hours) == pytest.approx((2 * 156_920, 156_920), abs=1)
    assert light.variation == plain.variation


def test_a_short_storage_life_cuts_the_law_short(tmp_path):
    life = assessed(tmp_path, [TRANSISTOR | {"storage_environment_factor": 20}]).durability
    assert life.constant_rate_hours.value == pytest.approx(1_155_623 / 20, abs=1)
    assert life.parts[0].standby_survival == pytest.approx(truncnorm(-3.09, 3.09, 156_920, 34_602).sf(57_781), abs=1e-6)


@pytest.mark.parametrize(
    ("group", "factor"),
    [("1.1", 1), ("1.2", 2), ("1.10", 5), ("2.1.3", 6), ("2.3.5", 7), ("2.4", 9), ("3.1", 15), ("3.2", 10), ("3.4", 22),
     ("4.3_launch", 25), ("4.9_flight", 7), ("4.6_low_level", 10), ("5.2", 1), ("5.3", 4)],
)  # fmt: skip
def test_the_papers_transformer_in_each_equipment_group(tmp_path, group, factor):
    (part,) = assessed(tmp_path, [TRANSFORMER], equipment_group=group, usage=0.5, **AT_85).durability.parts
    assert part.resource_hours == pytest.approx(366_062 / factor, abs=1)
    assert part.service_years == pytest.approx(366_062 / factor / 4380, rel=1e-5)
    assert part.gamma_life_hours == 33_000


def test_other_parts_get_no_rate_in_a_group_that_their_table_lacks(tmp_path):
    result = assessed(tmp_path, [TRANSFORMER, {"ref": "F1", "kind": "fuse"}], environment="3.1", **AT_85)
    assert [line.unrated for line in result.lines] == [False, True]


def test_what_a_target_allows(tmp_path):
    wanted = {"availability": 0.975, "resource_hours": 50_000}
    aims = assessed(tmp_path, [known(20)], requirements=wanted, test_coverage=0.5).durability.targets
    assert aims.shortfall == pytest.approx(0.0253178, abs=1e-7)
    assert aims.allowed_resource_hours == pytest.approx(2531.78, abs=0.005)
    assert aims.needed_coverage == pytest.approx(0.9747, abs=5e-5)


def test_the_device_takes_its_limiting_parts_and_gives_the_coverage(tmp_path):
    short = known(1, "C1-C2", min_life_hours=10_000, gamma_life_hours=20_000, storage_years=12)
    wanted = {"resource_hours": 1500, "service_years": 1, "storage_years": 10}
    result = assessed(tmp_path, [TRANSISTOR, short, known(1, "U9")], requirements=wanted)
    life = result.durability
    assert (life.resource_hours.value, life.resource_hours.lines, life.coverage) == (pytest.approx(2000), (1,), 0.75)
    assert (life.data_sheet_resource_hours.value, life.storage_years.value) == (20_000, 12)
    assert [verdict.outcome for verdict in result.requirements] == ["undetermined", "fail", "undetermined"]


def test_missing_life_data_are_never_invented(tmp_path):
    result = assessed(tmp_path, [known(1, min_life_hours=10_000), known(1, "U2")], requirements={"resource_hours": 1})
    assert result.durability.resource_hours is None
    assert "needs both" in result.durability.parts[0].assumptions[0]
    assert (result.verdict, result.requirements[0].achieved) == ("undetermined", None)


@pytest.mark.parametrize(
    ("rate", "mission", "said"), [(0.171, 70_000, ["mission", "MTBF"]), (0.171, 1000, ["MTBF"]), (50, 1000, [])]
)
def test_a_claim_past_the_crossover_is_warned_of(tmp_path, rate, mission, said):
    warnings = assessed(tmp_path, [TRANSISTOR | {"rate_per_1e6h": rate}], mission_hours=mission).durability.warnings
    assert [text.split()[1] for text in warnings] == said


def test_a_resource_under_the_minimum_life_is_an_error(tmp_path):
    with pytest.raises(InputError, match=r"bom.csv, row 2, column gamma_life_hours: .*9000 h.* under its minimum life"):
        assessed(tmp_path, [known(1, min_life_hours=10_000, gamma_life_hours=9000)])


def test_a_resource_equal_to_the_minimum_life_has_no_spread(tmp_path):
    (part,) = assessed(tmp_path, [known(1, min_life_hours=10_000, gamma_life_hours=10_000)]).durability.parts
    assert (part.sigma_hours, part.max_resource_hours, part.crossover_hours) == (0, 10_000, 10_000)


def test_maintainability(tmp_path):
    lines = [known(100, restoration_hours=1), known(300, "U2")]
    wanted = {"restoration_hours": 5, "availability": 0.999}
    result = assessed(tmp_path, lines, restoration_hours=5, mission_hours=100, requirements=wanted)
    upkeep = result.maintainability
    assert (upkeep.restoration_hours, upkeep.availability) == pytest.approx((4, 2500 / 2504))
    assert upkeep.restoration_probability == pytest.approx(1 - math.exp(-5 / 4))
    assert upkeep.operational_availability == pytest.approx(2500 / 2504 * math.exp(-0.04))
    assert [(v.name, v.outcome) for v in result.requirements] == [
        ("availability", "fail"),
        ("restoration_hours", "pass"),
    ]
    assert [v.margin for v in result.requirements] == pytest.approx([1 - 4 / 2504 / 0.001, 0.2])


def test_restoration_times_for_some_parts_decide_nothing(tmp_path):
    result = assessed(tmp_path, [known(1, restoration_hours=9), known(3, "U2")], requirements={"restoration_hours": 5})
    assert (result.maintainability.coverage, result.verdict) == (0.25, "undetermined")


@pytest.mark.parametrize(("required", "outcome"), [(50_000, "undetermined"), (200_000, "fail")])
def test_an_incomplete_result_can_fail_a_requirement_but_not_pass_it(tmp_path, required, outcome):
    result = assessed(tmp_path, [known(10), {"ref": "V1", "kind": "tube"}], requirements={"mtbf_hours": required})
    assert result.verdict == outcome


def test_the_indices_to_state():
    classification = {"purpose": "general", "use": "cyclic", "repair": "own_parts"}
    assert recommended_indices(classification | {"limit_state": "catastrophic", "degradation": "wear"}) == [
        "MTBF T₀ and mean restoration time Tв",
        "γ-percent resource to overhaul",
        "γ-percent resource to write-off",
    ]
    assert recommended_indices({"repair": "none", "limit_state": "ordinary", "degradation": "both"}) == [
        "mean resource to write-off",
        "mean service life to write-off",
    ]
