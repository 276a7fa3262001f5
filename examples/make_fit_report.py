"""Typesets the made-up maker's FIT report of the example portfolio.

    python examples/make_fit_report.py [--edition 2027] [OUTPUT.pdf]

The 2027 edition has more test hours for one part, and so a lower rate: use it to try a change of edition.
"""

import argparse
from pathlib import Path

import typst
from scipy.stats import chi2

OUTPUT = Path(__file__).parent / "portfolio/references/kestrel-fit/report.pdf"
#: Arrhenius' law at 0.7 eV, from the test's 125 °C to the reference 55 °C.
ACCELERATION = 77.9

#: Family, device, units tested for 1000 hours, failures.
TESTS = [
    ("Microcontrollers", "KS32F410", 3850, 1),
    ("Microcontrollers", "KS32L051", 2310, 0),
    ("Interface", "KS485E", 6160, 0),
    ("Interface", "KS1051, KS1051V", 4620, 1),
    ("Power", "KS7833", 7700, 1),
    ("Power", "KS5430", 3080, 2),
    ("Data conversion", "KS1118", 1540, 0),
]
LATER_TESTS = {"2026": {}, "2027": {"KS32F410": (9240, 1)}}

TEMPLATE = """
#set document(title: "Kestrel Semiconductor reliability report (made up)", date: none)
#set page(paper: "a5", flipped: true, margin: 14mm, numbering: "1",
  header: text(8pt)[MADE UP for the relbase example: no such maker, parts or tests exist.])
#set text(10pt)
= Kestrel Semiconductor: reliability report EDITION

Each device was run for 1000 hours at 125 °C. Rates are upper bounds at 60 % confidence, scaled to 55 °C with an
activation energy of 0.7 eV. One FIT is one failure in $10^9$ hours.

#table(
  columns: 6, align: (left + horizon, left, right, right, right, right), stroke: 0.5pt,
  table.header(
    table.cell(rowspan: 2)[*Family*], table.cell(rowspan: 2)[*Device*],
    table.cell(colspan: 3, align: center)[*Life test*], table.cell(rowspan: 2)[*FIT*],
    [*Units*], [*Device-hours*], [*Failures*],
  ),
  ROWS
)
"""


def typeset(edition: str) -> bytes:
    cells, families = [], [test[0] for test in TESTS]
    for position, (family, device, *result) in enumerate(TESTS):
        units, failures = LATER_TESTS[edition].get(device, result)
        fit = chi2.ppf(0.6, 2 * failures + 2) / (2 * units * 1000 * ACCELERATION) * 1e9
        if families.index(family) == position:
            cells.append(f"table.cell(rowspan: {families.count(family)})[{family}]")
        cells += [f"[{text}]" for text in (device, f"{units:,}", f"{units * 1000:,}", failures, f"{fit:.1f}")]
    source = TEMPLATE.replace("EDITION", edition).replace("ROWS", ", ".join(cells))
    return typst.compile(source.encode(), ignore_system_fonts=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("output", nargs="?", type=Path, default=OUTPUT)
    parser.add_argument("--edition", choices=LATER_TESTS, default="2026")
    arguments = parser.parse_args()
    arguments.output.write_bytes(typeset(arguments.edition))
