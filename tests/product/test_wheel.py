"""The wheel holds all that relbase needs, away from the checkout."""

import os
import re
import subprocess
import sys
import zipfile

from tests.conftest import ROOT


def test_the_wheel_starts_and_runs_the_example(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert not [name for name in wheel.namelist() if re.search(r"portfolio/(reports|\.?relbase)\b", name)]
        wheel.extractall(tmp_path / "site")
    program = "import pipelines.cli.main as m; print(m.__file__); m.main()"
    for arguments in (["init", "w", "--example"], ["run", "w"]):
        ran = subprocess.run(
            [sys.executable, "-c", program, *arguments],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(tmp_path / "site")},
            capture_output=True,
            text=True,
            check=False,
        )
        assert ran.returncode == 0, ran.stderr
        assert ran.stdout.startswith(str(tmp_path / "site"))
    assert (tmp_path / "w/.gitignore").exists()
    assert "151.6" in (tmp_path / "w/reports/textbook-module/report.html").read_text(encoding="utf-8")
