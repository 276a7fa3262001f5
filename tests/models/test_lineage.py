import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from models.parts import PartsTable
from models.rating import rate
from sources.handbooks import shipped_library
from tests.rating import line, rate_one

LIBRARY = shipped_library()
DIODE = {"method": "cis", "temperature": 70, "stress": 0.4, "voltage_stress": 0.6, "rated_current": 1, "quality": "1"}


def test_a_factor_names_every_constant_inside_its_formula():
    factors = {factor.name: factor for factor in rate_one("diode.switching", **DIODE).derivation.factors}
    assert factors["mode"].formula == "A·exp(NT/T + (T/TM)^L)"
    cells = {cell.column_key: (cell.value, cell.status) for cell in factors["mode"].coefficients}
    assert cells == {
        "A": (44.1025, "transcribed"),
        "NT": (-2138, "restored"),
        "TM": (448, "transcribed"),
        "L": (17.7, "transcribed"),
        "dt": (150, "transcribed"),
    }


def test_only_the_branch_taken_is_in_the_lineage():
    def read(u):
        derivation = rate_one("diode.switching", **DIODE | {"voltage_stress": u}).derivation
        return {cell.column_key for cell in derivation.coefficients if cell.table_id == "5.10"}

    assert (read(0.6), read(0.9)) == ({"knee", "low"}, {"knee", "a", "b"})


@pytest.mark.parametrize("method", ["cis", "mil217f", "foreign", "railway", "estimate", "mil217f-count"])
def test_a_coefficient_that_is_not_among_the_reads_cannot_move_a_rate(method):
    from dataclasses import replace

    lines = [line(kind, method=method) for kind in LIBRARY.methods[method].kinds]
    before = rate(PartsTable.of(lines), LIBRARY)
    read = frozenset().union(*(derivation.reads for derivation in before.derivations))
    others = [replace(cell, value=cell.value * 1.37) for name, cell in LIBRARY.coefficients.items() if name not in read]
    np.testing.assert_array_equal(rate(PartsTable.of(lines), LIBRARY.with_cells(others)).rate, before.rate)
    assert np.isfinite(before.rate).mean() > 0.8


any_line = st.builds(
    lambda kind, stated: line(kind, **stated),
    st.sampled_from(["ic.logic", "diode.switching", "resistor.film", "capacitor.ceramic", "relay.electromagnetic"]),
    st.fixed_dictionaries(
        {"method": st.sampled_from(["cis", "mil217f"])},
        optional={
            "stress": st.floats(0, 1),
            "voltage_stress": st.floats(0, 1),
            "temperature": st.floats(-40, 130),
            "value": st.floats(1e-9, 1e7),
            "rated_power": st.floats(0.01, 20),
            "quality": st.sampled_from(["1", "5", "commercial"]),
            "package": st.sampled_from(["plastic", "ceramic"]),
            "environment": st.sampled_from(["ground_fixed", "GM"]),
        },
    ),
)


@given(st.lists(any_line, min_size=2, max_size=25))
def test_lines_rated_together_get_what_each_gets_alone(lines):
    together = rate(PartsTable.of(lines), LIBRARY)
    values = together.values()
    for n, one in enumerate(lines):
        alone, derivation = rate_one(one.kind, **one.attributes), together.derivations[together.derivation[n]]
        assert together.rate[n] == pytest.approx(alone.rate, rel=1e-14, nan_ok=True)
        assert together.notes(n) == alone.notes
        assert (derivation.formula, derivation.reads) == (alone.derivation.formula, alone.derivation.reads)
        if not math.isnan(alone.rate):
            assert {f.name: values[n][f.column] for f in derivation.factors} == pytest.approx(alone.factors)
