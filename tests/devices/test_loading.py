"""device.yaml: how settings pass down, and what bad input is told."""

import pytest

from tests.workspaces import CIS, DIODE, DIODE_RATE, RESISTOR, assessed, known, relbase, write_bom, write_device

BOM = "modules:\n  - {name: a, bom: bom.csv}\n"


def nested(depth):
    return "modules: [{name: m, " * depth + "bom: bom.csv" + "}]" * depth


def laughs():
    levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    return "a0: &a0 [x]\n" + levels


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("temprature: 40\n" + BOM, "line 1, key temprature: unknown key temprature; did you mean temperature?"),
        ("modules:\n  - name: a\n    bom: bom.csv\n    cuont: 2", "line 4, key modules[1].cuont: unknown key"),
        (BOM + "requirements: {mtbf: 1}", "line 3, key requirements.mtbf: unknown key"),
        (BOM + "temperature: -300", "line 3, key temperature: a temperature of -300 °C is impossible"),
        (BOM + "temperature: {ambient: 290, air: 20}", "key temperature: a temperature of 310 °C is impossible"),
        (BOM + "temperature: warm", "key temperature: 'warm' will not do"),
        (BOM + "temperature: .nan", "key temperature"),
        (BOM + "method: cis\nenvironment: NS", "line 4, key environment: method cis has no environment NS"),
        (BOM + "environment: moon", "key environment: unknown environment moon"),
        (BOM + "method: mil217", "unknown method mil217; did you mean mil217f?"),
        (BOM + "quality: best", "key quality: unknown quality best"),
        (BOM + "derating: none", "key derating: there is no derating rule set none"),
        (BOM + "mission_hours: -5", "key mission_hours: -5 will not do"),
        (BOM + "gamma: 0.95", "key gamma: 0.95 will not do"),
        (BOM + "requirements: {reliability: 95}", "key requirements.reliability: 95 will not do"),
        (
            "modules: [{bom: bom.csv, count: 2, need: 3}]",
            "key modules[1].need: need is 3, which is more than the count of 2",
        ),
        ("modules: [{bom: bom.csv, count: 0}]", "key modules[1].count: 0 will not do"),
        ("modules: [{bom: bom.csv, count: true}]", "a number is wanted"),
        (BOM + "need_members: 2", "need_members is 2, but there are only 1"),
        (
            BOM + "phases: [{name: a, share: 0.5}, {name: b, share: 0.4}]",
            "key phases: the shares of the phases sum to 0.9",
        ),
        (BOM + "phases: [{name: a, share: 1, storage: true}]", "at least one phase must be in operation"),
        (
            BOM + "method: cis\nphases: [{name: a, share: 1, environment: ML}]",
            "phases[1].environment: method cis has no",
        ),
        ("modules: [{name: a, bom: bom.csv}, {name: a, bom: bom.csv}]", "two modules are named a"),
        ("modules: [{name: a}]", "key modules[1]: a bom or some modules are needed"),
        ("modules: [{bom: gone.csv}]", "key modules[1].bom: there is no file"),
        ("", "a bom or some modules are needed"),
        ("- a\n- b", "must hold keys"),
        ("name: [unclosed", "not valid YAML"),
        (BOM + "gamma: 90\ngamma: 95", "line 4, key gamma: the key is given twice"),
        (BOM + "name: !!python/object/apply:os.getcwd []", "line 3: YAML tags"),
        (nested(25), "nest deeper than the limit of 20"),
        (nested(5000), "deeper than the limit"),
        ("modules: &m [{modules: *m}]", "deeper than the limit"),
        (laughs(), "unfolds into more than"),
    ],
    ids=lambda value: value[-40:],
)
def test_a_bad_device_file_is_refused_with_its_place(tmp_path, text, said):
    write_bom(tmp_path / "bom.csv", [DIODE])
    (tmp_path / "device.yaml").write_text(text)
    ran = relbase("predict", tmp_path / "device.yaml", "--json")
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert ran.err.startswith(f"error: {tmp_path / 'device.yaml'}")
    assert said in ran.err


@pytest.mark.parametrize(
    ("column", "value", "said"),
    [
        ("stress", 1.2, "cannot be above 1"),
        ("temperature", -300, "cannot be below"),
        ("qty", -2, "-2"),
        ("environment", "moon", "unknown environment"),
        ("method", "guess", "unknown method"),
    ],
)
def test_a_bad_cell_leaves_its_line_unrated(tmp_path, column, value, said):
    path = write_device(tmp_path, [RESISTOR, DIODE | {column: value}], requirements={"mtbf_hours": 10}, **CIS)
    ran = relbase("predict", path, "--json")
    assert (ran.json["complete"], ran.json["verdict"], ran.json["lines"][1]["rate_per_1e6h"]) == (
        False,
        "undetermined",
        None,
    )
    assert f"bom.csv, row 3, column {column}: " in ran.err
    assert said in ran.err
    assert "at most" in relbase("predict", path).out
    assert relbase("predict", path, "--strict").status == 1


def test_a_line_wins_over_its_module_and_that_over_the_device(tmp_path):
    inner = {"name": "b", "environment": "ground_benign", "bom": [DIODE, DIODE | {"ref": "VD2", "environment": "Змд"}]}
    result = assessed(tmp_path, modules=[{"name": "a", "bom": [DIODE]}, inner], **CIS)
    assert [line.rate for line in result.lines] == pytest.approx([DIODE_RATE, DIODE_RATE / 3, DIODE_RATE * 4 / 3])


def test_the_command_line_wins_over_device_and_modules(tmp_path):
    path = write_device(tmp_path, modules=[{"name": "a", "temperature": 20, "bom": [DIODE]}], method="mil217f")
    flags = ("--method", "CIS", "--environment", "ground_mobile", "--quality", "1", "--temperature", "70")
    assert relbase("predict", path, "--json", *flags).json["rate_per_1e6h"] == pytest.approx(DIODE_RATE)
    assert "--temperature: a temperature of 900" in relbase("predict", path, "--temperature", 900).err


def test_four_terms_put_warm_parts_in_the_hot_zone(tmp_path):
    lines = [DIODE, RESISTOR, RESISTOR | {"ref": "R2", "rated_power": 1}, {"ref": "C1", "kind": "capacitor.mica"}]
    result = assessed(tmp_path, lines, temperature={"ambient": 45, "solar": 10, "hot_zone": 15, "air": 10})
    assert [line.line.attributes["temperature"] for line in result.lines] == [70, 65, 70, 65]


def test_every_default_is_shown(tmp_path):
    result = assessed(tmp_path, [{"ref": "VD1", "kind": "diode.zener"}], method="cis")
    said = " ".join(result.lines[0].assumptions + result.assumptions)
    for default in ("35 °C", "0.7 is", "ground_benign", "commercial", "8760 h", "95 %"):
        assert default in said
    assert any("joints and the board are not counted" in problem.message for problem in result.problems)


def test_joints_are_estimated_from_pins(tmp_path):
    lines = [
        known(0, "U1-U2", pins=14, mounting="through_hole"),
        known(0, "U3", pins=100, mounting="surface"),
        RESISTOR,
    ]
    result = assessed(tmp_path, lines, joints="estimate", **CIS | {"temperature": 65})
    per_joint = 3.44 * 3 * 5
    assert {line.line.kind: line.rate for line in result.lines[3:]} == pytest.approx(
        {
            "joint.wave": 2 * 69e-6 * per_joint,
            "joint.reflow": 100 * 69e-6 * per_joint,
            "board.plated_holes": 28 * 17e-6 * per_joint,
        }
    )


def test_need_on_a_lone_group_is_not_taken_for_redundancy(tmp_path):
    members = [{"name": "a", "bom": [known(1)]}, {"name": "b", "bom": [known(1)]}]
    result = assessed(tmp_path, modules=[{"name": "pair", "need": 1, "modules": members}])
    assert not result.indices.redundant
    assert any("need_members" in problem.message for problem in result.problems)
