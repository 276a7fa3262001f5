from dataclasses import replace

import pyarrow
import pytest

from models.handbook import Band
from models.messages import InputError
from sources.handbooks import FOLDER, read_handbook, shipped_library
from warehouse import contracts, rules
from warehouse.references import coefficient_records
from warehouse.store import table_of

LIBRARY = shipped_library()


@pytest.mark.parametrize("name", LIBRARY.handbooks)
def test_a_shipped_handbook_passes_checks_that_each_look_at_something(name):
    book = LIBRARY.handbooks[name]
    assert [str(failure) for failure in rules.check_handbook(book)] == []
    assert bool(book.checks) == bool(book.tables)
    for check in book.checks:
        assert check["rule"] == "bands" or rules.RULES[check["rule"]](book, check)[0], check


@pytest.mark.parametrize(
    ("cell", "value", "check"),
    [
        ("cis/5.3/fuse/rate", -0.011, "values_are_positive"),
        ("cis/5.3/fuse/rate", 0, "values_are_positive"),
        ("cis/5.22/diode/ground_benign", 1.1, "mildest_environment_is_1"),
        ("cis/5.23/relay/5", 1.2, "level_5_is_1"),
        ("cis/5.23/relay/9", 0.6, "quality_never_raises_the_rate"),
        ("cis/5.7/diode/NT", -9138, "mode_factor_is_1_at_rated_load"),
        ("cis/5.11/ceramic/A", 5.909e-6, "mode_factor_is_1_at_rated_load"),
        ("cis/5.13/film/A", 0.28, "mode_factor_is_1_at_rated_load"),
        ("cis/5.19/85.resistive/Ns", 0.4, "mode_factor_is_1_at_rated_load"),
    ],
)
def test_a_misprint_fails_its_check_and_is_named(cell, value, check):
    wrong = replace(LIBRARY.coefficients[cell], value=value, status="overridden")
    (failure,) = rules.check_handbook(LIBRARY.with_cells([wrong]).handbooks["cis"])
    assert (failure.check, failure.suspects) == (check, (wrong,))
    assert str(failure).startswith(f"{cell} = {value:g} fails")


@pytest.mark.parametrize(
    ("band", "said"), [("[50, 60]", "overlap"), ("(40, 60]", "overlap"), ("(55, 60]", "leave a gap")]
)
def test_bands_must_join_up(band, said):
    added = replace(LIBRARY.coefficients["cis/5.9/diode:20..50/factor"], band=Band.parse(band))
    (failure,) = rules.check_handbook(LIBRARY.with_cells([added]).handbooks["cis"])
    assert said in str(failure)


def test_an_erratum_fails_when_it_no_longer_matches(tmp_path):
    (tmp_path / "tables").mkdir()
    manifest = (
        "title: t\nedition: 1\ntables: {a: {title: a}}\nerrata: [{cell: a/x/k, printed: 11, value: 1.1, reason: r}]"
    )
    (tmp_path / "handbook.yaml").write_text(manifest)
    (tmp_path / "tables/a.csv").write_text("row,k\nx,1.1‡\n", encoding="utf-8")
    (cell,) = read_handbook(tmp_path).coefficients
    assert (cell.status, cell.printed_value, cell.note) == ("corrected", "11", "r")
    (tmp_path / "tables/a.csv").write_text("row,k\nx,1.2‡\n", encoding="utf-8")
    with pytest.raises(InputError, match="erratum for a/x/k matches no cell"):
        dict(read_handbook(tmp_path).tables)


def test_every_kind_that_a_method_rates_is_in_the_vocabulary():
    assert {kind for method in LIBRARY.methods.values() for kind in method.kinds} <= LIBRARY.vocabulary.kinds.keys()
    assert {path.parent.name for path in FOLDER.glob("*/handbook.yaml")} == LIBRARY.handbooks.keys()


def test_frames_are_held_to_their_shapes():
    records = coefficient_records(LIBRARY)
    assert contracts.shape_errors("coefficients", table_of(records)) == []
    errors = contracts.shape_errors(
        "coefficients", table_of([records[0] | {"status": "guessed"}, records[1], records[1]])
    )
    assert any(records[0]["coefficient_id"] in text and "guessed" in text for text in errors)
    assert any(records[1]["coefficient_id"] in text for text in errors)
    line = {
        "device": ["d"],
        "line": [4],
        "qty": [1],
        "class": ["ic"],
        "fitted": [True],
        "rate_per_1e6h": [float("inf")],
    }
    assert contracts.shape_errors("lines", pyarrow.table(line)) == ["d/4: rate_per_1e6h is inf, which fails finite"]
