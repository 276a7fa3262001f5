"""Devices and report inputs for the tests."""

import io
import json
import random
from dataclasses import replace

from PIL import Image

from models.assessment import assess
from pipelines.reports.inputs import Change, LineChange, ReportInput, Source
from sources.devices import Context, load_device
from sources.handbooks import shipped_library

#: Text that means something to HTML, JSON in a script, SVG, typst, SQL, a spreadsheet or a format string.
AWKWARD = ["<script>alert(1)</script>", '#import "x.typ": *', "=1+1", "$a_b$ {0} @c &amp; '; --", "<r><t>x</t></r>"]

RICH = """
name: Power controller
description: Two channels, of which one must work, and a shared supply.
method: cis
environment: ground_fixed
quality: "3"
temperature: {ambient: 40, hot_zone: 15, air: 5}
mission_hours: 20000
usage: 0.5
test_coverage: 0.9
restoration_hours: 2
restoration_within_hours: 4
derating: textbook-derating
classification: {repair: interchangeable, purpose: special, use: continuous, limit_state: ordinary, degradation: both}
requirements: {mtbf_hours: 10000, reliability: 0.999, availability: 0.9995, resource_hours: 20000, storage_years: 10}
simulate: {trials: 2000, seed: 1}
phases:
  - {name: duty, share: 0.6}
  - {name: transport, share: 0.1, environment: ground_vehicle, temperature: 30}
  - {name: shelf, share: 0.3, storage_factor: 0.01}
modules:
  - {name: supply, bom: supply.csv}
  - {name: channel, bom: channel.csv, count: 2, need: 1}
"""
RICH_FILES = {
    "supply.csv": """\
ref,qty,kind,part_number,value,stress,min_life_hours,gamma_life_hours,storage_years,fitted,temperature
VT1,1,transistor.bipolar,2Т3130А9,,0.8,50000,100000,25,,
VD1-VD4,4,diode.rectifier,КД212А,,0.5,25000,50000,15,,
C1-C2,2,capacitor.aluminium,К50-35,470uF,0.5,5000,10000,,,
C3,1,capacitor.aluminium,К50-35,47uF,0.5,,,,,140
R1,1,resistor.film,С2-33,1k,0.3,,,,no,
T1,1,transformer.power,,,0.6,,,,,
""",
    "channel.csv": """ref,qty,kind,part_number,value,stress,elements,method
DD1-DD3,3,ic.logic,КР1533ЛА3,,,40,
DA1,1,ic.analog,LM358,,,,mil217f
"R1,R2,R3,R7",4,resistor.film,С2-33,2M,0.2,,
C1-C8,8,capacitor.ceramic,К10-17,100nF,,,
K1,1,relay.electromagnetic,РЭС49,,0.4,,
XS1,1,connector.board,СНП34,,0.2,,
""",
}
CHANGE = Change(
    since="2026-01-30 08:00",
    previous_rate=10.0,
    previous_complete=True,
    reasons=["supply.csv"],
    design=1.5,
    tables=-0.25,
    code=0.0,
    lines=[LineChange("supply", "VT1", 0.5, 2.0), LineChange("supply", "C9", 0.25, None)],
    changed_lines=7,
)
OVERRIDDEN, EXTRACTED = "cis/5.3/ic.digital/rate", "cis/5.3/diode.rectifier/rate"


def picture():
    buffer = io.BytesIO()
    Image.new("L", (600, 90), 220).save(buffer, "PNG")
    return buffer.getvalue()


def altered_library(reason="field returns, memo 12"):
    """The shipped library with one override, and one value that was read off a page."""
    library = shipped_library()
    cells = library.coefficients
    return library.with_cells(
        [
            replace(cells[OVERRIDDEN], value=0.046, status="overridden", printed_value="0.023", note=reason),
            replace(cells[EXTRACTED], status="extracted", document="our-copy", page=7, box=(1, 2, 3, 4)),
        ]
    )


def report_of(path, library=None, **more):
    library = library or shipped_library()
    (result,) = assess([load_device(path, Context(library, root=path.parent))], library)
    read = {name.split("/")[0] for name in result.reads}
    books = [book for name, book in library.handbooks.items() if name in read]
    return ReportInput(
        result,
        *("f" * 64, "d" * 64, "7" * 64, "0.1.0", "c" * 16, "2026-01-31 09:30"),
        sources={b.name: Source(b.name, b.title, b.edition, b.citation, b.provenance) for b in books},
        table_titles={f"{book.name}/{name}": table.title for book in books for name, table in book.tables.items()},
        **more,
    )


def write_device(folder, settings, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in {"device.yaml": settings, **files}.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "device.yaml"


def rich_report(folder):
    path = write_device(folder / "controller", RICH, RICH_FILES)
    return report_of(path, altered_library(), change=CHANGE, crops={EXTRACTED: picture()})


def awkward_report(folder):
    """Every place that takes a user's text holds some of `AWKWARD`."""
    quoted = ['"' + text.replace('"', '""') + '"' for text in AWKWARD]
    rows = [f"R{n},1,resistor.film,{text},1k" for n, text in enumerate(quoted, 1)]
    rows += [f",1,ic.logic,{text}," for text in quoted]
    settings = {
        "name": AWKWARD[0],
        "description": AWKWARD[1] + "<!--/stale-->",
        "method": "cis",
        "phases": [{"name": AWKWARD[0], "share": 0.5}, {"name": AWKWARD[3], "share": 0.5}],
        "modules": [{"name": AWKWARD[2], "bom": "<!--<script>.csv"}],
    }
    files = {"<!--<script>.csv": "\n".join(["ref,qty,kind,part_number,value", *rows])}
    return report_of(write_device(folder / "awkward", json.dumps(settings), files), altered_library(AWKWARD[0]))


def long_bom(lines, seed=0):
    """Lines of many kinds, each with its own load and temperature."""
    rng = random.Random(seed)
    kinds = [
        *(("R", "resistor.film"), ("R", "resistor.chip"), ("C", "capacitor.ceramic"), ("C", "capacitor.aluminium")),
        *(("VD", "diode.rectifier"), ("VD", "diode.zener"), ("VT", "transistor.bipolar"), ("VT", "transistor.mosfet")),
        *(("DD", "ic.logic"), ("DA", "ic.analog"), ("XS", "connector.board"), ("ZQ", "crystal")),
    ]
    rows = ["ref,qty,kind,part_number,stress,temperature,method"]
    for n in range(1, lines + 1):
        prefix, kind = rng.choice(kinds)
        conditions = f"{rng.uniform(0.1, 0.6):.4f},{rng.uniform(30, 70):.2f},{rng.choice(['cis', 'mil217f'])}"
        rows.append(f"{prefix}{n},1,{kind},PN-{rng.randrange(300)},{conditions}")
    return "\n".join(rows)
