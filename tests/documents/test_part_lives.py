import pytest

from tests.workspaces import known, relbase

MANIFEST = """
edition: "1"
tables:
  - use: part_lives
    columns:
      part_number: Тип
      min_life_hours: Наработка, тыс. ч
      gamma_life_hours: Ресурс, ч
      storage_years: Хранение, мес
"""
HEADER = "Тип;Наработка, тыс. ч;Ресурс, ч;Хранение, мес\n"


def listed(space, rows):
    space.write("references/lives/document.yaml", MANIFEST)
    space.write("references/lives/lives.csv", HEADER + rows)


def test_a_line_takes_the_life_data_that_it_does_not_state(space):
    part = {"part_number": "2Т3130А9"}
    space.device("a", [known(0.171, "VT1", **part), known(0.171, "VT2", **part, gamma_life_hours=75_000)])
    space.device("b", [known(1)])
    space.run()
    listed(space, "2T3130A9;50;100000;300\nК10-17;15;30000;\n")
    assert space.recomputed() == ["a"]
    first, second = space.sql("FROM part_durability ORDER BY line")
    assert (first["storage_years"], first["crossover_hours"]) == pytest.approx((25, 62_045), abs=1)
    assert (second["min_life_hours"], second["gamma_life_hours"], len(second["coefficient_ids"])) == (50_000, 75_000, 2)
    listed(space, "2T3130A9;50;120000;300\nК10-17;15;30000;\n")
    assert space.recomputed() == ["a"]


def test_a_resource_under_the_minimum_life_fails_the_document(space):
    space.device("a", [known(1)])
    listed(space, "2T3130A9;50;40000;300\nК10-17;15;30000;\n")
    ran = relbase("predict", "-w", space.root, "a")
    assert ran.status == 1
    assert "gamma_life_hours = 40000 fails the check resource_reaches_minimum_life" in ran.err
