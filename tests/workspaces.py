"""Small workspaces and devices for tests, and the command line run in this process."""

import contextlib
import csv
import io
import json
import sys
from dataclasses import dataclass
from unittest import mock

import yaml

from models.assessment import assess
from pipelines.cli.main import main
from sources.devices import Context, load_device
from sources.handbooks import shipped_library
from warehouse.store import reading, rows

DIODE = {"ref": "VD1", "kind": "diode.switching", "stress": 0.4, "voltage_stress": 0.6, "rated_current": 1}
RESISTOR = {"ref": "R1", "kind": "resistor.film", "value": 510, "stress": 0.1, "rated_power": 0.125, "tolerance": 10}
CIS = {"method": "cis", "environment": "ground_mobile", "quality": "1", "temperature": 70}
#: The diode's rate under those settings, from the textbook's worked example, and its base rate's id.
DIODE_RATE, DIODE_BASE = 0.4633005 / 12, "cis/5.3/diode.switching/rate"


def known(rate, ref="U1", **more):
    return {"ref": ref, "kind": "ic.logic", "rate_per_1e6h": rate, **more}


def write_bom(path, lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for line in lines for key in line)))
        writer.writeheader()
        writer.writerows(lines)
    return path


def write_device(folder, lines=None, **spec):
    """A device of one BOM; or of `modules`, in which a `bom` may be a list of lines."""

    def with_files(module, name):
        if isinstance(module.get("bom"), list):
            module = module | {"bom": write_bom(folder / f"{name}.csv", module["bom"]).name}
        inner = [with_files(child, f"{name}-{n}") for n, child in enumerate(module.get("modules", []))]
        return module | ({"modules": inner} if inner else {})

    folder.mkdir(parents=True, exist_ok=True)
    if lines:
        spec["modules"] = [{"name": "board", "bom": write_bom(folder / "bom.csv", lines).name}]
    path = folder / "device.yaml"
    path.write_text(yaml.safe_dump(with_files(spec, "bom"), allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def assessed(folder, lines=None, **spec):
    library = shipped_library()
    return assess([load_device(write_device(folder, lines, **spec), Context(library))], library)[0]


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


def relbase(*arguments):
    streams = [io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2)]
    status = 0
    with (
        mock.patch.object(sys, "argv", ["relbase", *map(str, arguments)]),
        contextlib.redirect_stdout(streams[0]),
        contextlib.redirect_stderr(streams[1]),
    ):
        try:
            main()
        except SystemExit as stop:
            status = stop.code or 0
    return Ran(status, *(stream.buffer.getvalue().decode() for stream in streams))


class Space:
    """A workspace to edit, run and query."""

    def __init__(self, root):
        self.root = root
        (root / "devices").mkdir(parents=True, exist_ok=True)

    def device(self, name, /, lines=None, **spec):
        return write_device(self.root / "devices" / name, lines, **CIS | spec)

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    def override(self, values):
        self.write(
            "overrides.csv",
            "coefficient_id,value,reason\n" + "".join(f"{k},{v},field data\n" for k, v in values.items()),
        )

    def makers_report(self, edition, rates, name="maker"):
        self.write(f"references/{name}/rates.csv", "Device,FIT\n" + "".join(f"{k},{v}\n" for k, v in rates.items()))
        table = {"use": "part_rates", "columns": {"part_number": "Device", "fit": "FIT"}}
        table |= {"reference_temperature": 70, "activation_energy": 0.7}
        self.write(
            f"references/{name}/document.yaml",
            yaml.safe_dump({"title": "Rates", "edition": edition, "file": "rates.csv", "tables": [table]}),
        )

    def run(self, *flags, status=0):
        ran = relbase("run", self.root, *flags)
        assert ran.status == status, ran.err
        return ran

    def recomputed(self, status=0):
        """Run, and give the devices whose reports were rewritten."""
        before = self.reports()
        self.run(status=status)
        return sorted(name for name, stamp in self.reports().items() if before.get(name) != stamp)

    def reports(self):
        found = self.root.glob("reports/*/report.html")
        return {path.parent.name: (path.stat().st_ino, path.stat().st_mtime_ns) for path in found}

    def report(self, name):
        return (self.root / "reports" / name / "report.html").read_text(encoding="utf-8")

    def sql(self, query):
        with reading(self.root / "relbase.duckdb") as con:
            return rows(con, query)

    def rates(self):
        return {row["device"]: row["rate_per_1e6h"] for row in self.sql("FROM device_results")}

    def current(self):
        """Everything that must not depend on how the workspace got to its present files."""
        views = ("device_results", "line_results", "parts", "lineage", "line_inputs", "requirements", "durability")
        views += ("module_results", "improvements", "assumptions", "problems", "derating_findings", "coefficients")
        return {view: self.sql(f"FROM {view} ORDER BY ALL") for view in views}
