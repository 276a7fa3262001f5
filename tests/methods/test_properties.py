"""What must hold for every kind under every method for imported parts."""

import csv

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from models.parts import PartsTable
from models.rating import rate
from sources.bom import read_bom
from sources.handbooks import shipped_library
from tests.rating import line

LIBRARY = shipped_library()
METHODS = ["mil217f", "mil217f-count", "foreign", "railway"]
NEEDED = {"board.plated_holes": {"holes_wave": 100}, "board.discrete_wiring": {"holes_wave": 100}}
#: Where the handbook prints no πE, no default swing or no generic rate.
GAPS = {
    "mil217f": {
        "CL": {"meter.elapsed_time", "meter.panel", "relay.electromagnetic", "relay.protective", "switch.breaker"},
        "ML": {"meter.panel"},
    },
}
GAPS["mil217f-count"] = {
    "CL": GAPS["mil217f"]["CL"] | {"motor.general", "resolver"},
    "ML": {"meter.panel", "motor.general"},
    "MF": {"motor.general"},
}
for code in ("MF", "ML", "CL"):
    GAPS["mil217f"][code] = GAPS["mil217f"].get(code, set()) | {"board.surface_mount"}


def kinds_of(method):
    return [kind for kind in LIBRARY.methods[method].kinds if kind != "microwave.fixed"]


def rated(method, *variants):
    """The ratings of every kind in each variant, and their rates by variant and kind."""
    lines = [line(k, method=method, **NEEDED.get(k, {}), **v) for v in variants for k in kinds_of(method)]
    ratings = rate(PartsTable.of(lines), LIBRARY)
    return ratings, ratings.rate.reshape(len(variants), -1)


@pytest.mark.parametrize("method", METHODS)
def test_a_kind_alone_is_rated_in_every_environment_that_has_a_factor(method):
    environments = {**LIBRARY.methods[method].environments, **LIBRARY.methods[method].nearest_environments}
    _, rates = rated(method, *({"environment": name} for name in environments))
    for key, row in zip(environments.values(), rates, strict=True):
        unrated = {kind for kind, value in zip(kinds_of(method), row, strict=True) if not 0 < value < 1e5}
        assert unrated == GAPS.get(method, {}).get(key, set()), key


@pytest.mark.parametrize("method", METHODS[:3])
def test_every_level_is_taken_and_a_better_acceptance_never_raises_the_rate(method):
    families = {entry["quality"]: kind for kind, entry in LIBRARY.methods[method].kinds.items() if entry["quality"]}
    levels = LIBRARY.methods[method].qualities
    lines = [line(k, method=method, quality=name, **NEEDED.get(k, {})) for k in families.values() for name in levels]
    assert (rate(PartsTable.of(lines), LIBRARY).rate > 0).all()
    _, rates = rated(method, *({"quality": name} for name in ("commercial", "1", "3", "5", "7", "9")))
    assert (np.diff(rates, axis=0) <= 1e-12).all()


def test_every_level_has_a_grade():
    grades = {key for key, _ in LIBRARY.handbooks["mil217f"].tables["3.4-grades"].rows}
    assert all(set(LIBRARY.methods[method].qualities) <= grades for method in METHODS)


@pytest.mark.parametrize("method", ["mil217f", "foreign"])
def test_heat_and_load_never_lower_the_rate(method):
    # A motor's bearings also wear in the cold.
    steady = [not kind.startswith("motor") for kind in kinds_of(method)]
    for name, values in (("temperature", (-40, 0, 25, 40, 60)), ("stress", (0.01, 0.2, 0.5, 0.9, 1))):
        rates = rated(method, *({name: value} for value in values))[1][:, steady]
        assert (np.diff(rates, axis=0) >= -1e-12).all(), name


def drawn(name):
    attribute = LIBRARY.vocabulary.attributes[name]
    if attribute.choices:
        return st.sampled_from(attribute.choices)
    if attribute.type == "text":
        return st.sampled_from(["TO-220", "1 3B", "silicon kovar", "8h@30", "4C", "?"])
    low, high = attribute.minimum + attribute.minimum_excluded * 1e-6, min(attribute.maximum, 1e10)
    return st.integers(int(np.ceil(low)), int(high)) if attribute.type == "integer" else st.floats(low, high)


ELSEWHERE = {"method", "environment", "quality", "rate_per_1e6h", "fit", "failures", "device_hours", "holes_wave"}
NAMES = sorted(LIBRARY.vocabulary.attributes.keys() - ELSEWHERE)
descriptions = st.lists(st.sampled_from(NAMES), min_size=4, max_size=12, unique=True).flatmap(
    lambda names: st.fixed_dictionaries({name: drawn(name) for name in names})
)


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=3)
@given(st.lists(descriptions, min_size=4, max_size=4))
def test_any_possible_line_is_rated_or_refused_with_a_reason_whatever_its_neighbours(method, variants):
    ratings, rates = rated(method, *variants)
    for index, value in enumerate(ratings.rate):
        refused = any(note.level == "refusal" for note in ratings.notes(index))
        assert refused if np.isnan(value) else 0 <= value < np.inf and not refused
    alone, first = rated(method, variants[0])
    np.testing.assert_allclose(first[0], rates[0], rtol=1e-12)
    for index in range(len(first[0])):
        own, shared = (r.derivations[r.derivation[index]] for r in (alone, ratings))
        assert (alone.notes(index), own.reads) == (ratings.notes(index), shared.reads)


def test_only_what_no_handbook_covers_is_left_unrated():
    lines = [line(kind, **NEEDED.get(kind, {})) for kind in LIBRARY.vocabulary.kinds]
    rates = rate(PartsTable.of(lines), LIBRARY).rate
    unrated = {item.kind for item, value in zip(lines, rates, strict=True) if np.isnan(value)}
    assert unrated == {"module.power", "module.other", "battery", "sounder", "antenna", "tube"}


def test_real_boms_are_rated_with_no_options(shared):
    folder = shared / "boms" / "real"
    with (folder / "expected.csv").open() as file:
        lines = [item for row in csv.DictReader(file) for item in read_bom(folder / row["file"]).lines if item.counts]
    ratings = rate(PartsTable.of(lines), LIBRARY)
    quantities, unrated = np.array([item.qty for item in lines]), np.isnan(ratings.rate)
    assert quantities[~unrated].sum() >= 0.97 * quantities.sum()
    assert all(any(note.level == "refusal" for note in ratings.notes(i)) for i in np.flatnonzero(unrated))
