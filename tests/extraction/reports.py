"""Random reports in many styles, each with the cells that were put into it."""

import random

STYLES = {
    "grid": "stroke: 0.5pt",
    "rows": "stroke: (x: none, y: 0.4pt)",
    "booktabs": "stroke: (x, y) => (top: if y < 2 { 0.6pt }, bottom: if y == LAST { 0.6pt })",
    "bare": "stroke: none",
    "columns": "stroke: (x, y) => (x: 0.5pt, top: if y < 2 { 0.5pt }, bottom: if y == LAST { 0.5pt })",
    "inner": "stroke: (x, y) => (left: if x > 0 { 0.5pt }, top: if y > 0 { 0.5pt })",
    "zebra": "stroke: none, fill: (x, y) => if calc.even(y) { luma(225) }",
}
FONTS = ["Libertinus Serif", "New Computer Modern", "DejaVu Sans Mono"]
DESCRIPTIONS = [
    "Diode",
    "Chip resistor",
    "Low dropout regulator with enable input and soft start",
    "Dual Operational Amplifier Rail To Rail",
    "Capacitor, ceramic, X7R, 50 V",
    "Транзистор полевой",
]
COLUMNS = {
    "Description": lambda r: r.choice(DESCRIPTIONS),
    "Package": lambda r: r.choice(["SOT-23", "QFN 32", "TO-220", "SOIC"]),
    "Sample size": lambda r: f"{r.randint(40, 90000):,}",
    "Equivalent device hours": lambda r: f"{r.uniform(1e6, 9e9):.2E}",
    "Fails": lambda r: str(r.randint(0, 3)),
    "Test temp. (°C)": lambda r: r.choice(["125", "150", "85"]),
    "Share": lambda r: f"{r.uniform(0, 40):.1f} %",
    "MTBF (h)": lambda r: r.choice([f"{r.randint(10**5, 10**9):,}"] * 4 + ["N/A", ""]),
}


def random_report(seed):
    """Typst source of one page, and the rows of its table."""
    r = random.Random(seed)
    names = [name for name in COLUMNS if r.random() < 0.45][:4]
    header = ["Part number", *names, r.choice(["FIT", "Failure rate (FIT)"])]
    rows = [header] + [
        [
            f"{r.choice(['LM', 'ADX', 'К561', 'TPS7A'])}{r.randint(1, 9999)}",
            *(COLUMNS[name](r) for name in names),
            f"{r.lognormvariate(1, 2):.{r.choice([1, 3])}f}",
        ]
        for _ in range(r.choice([2, 3, 6, 14]))
    ]
    style, size = r.choice(list(STYLES)), r.choice([7, 9, 10])
    numbers, vertical = r.choice(["left", "right", "center"]), r.choice(["top", "top", "horizon", "bottom"])
    align = [f"{'left' if name in ('Part number', 'Description') else numbers} + {vertical}" for name in header]
    widths = [f"{r.choice([13, 30])}em" if n == "Description" else "7.5em" if "device" in n else "auto" for n in header]
    bold = r.random() < 0.6
    cells = [f'strong("{text}")' if bold and row is header else f'"{text}"' for row in rows for text in row]
    source = f"""
#set page(width: 30cm, height: 40cm, header: [Acme #h(1fr) Reliability report], footer: [Rev. B #h(1fr) Page 1 of 1])
#set text({size}pt, font: "{r.choice(FONTS)}", top-edge: 0.8em, bottom-edge: -0.2em, hyphenate: false)
#set par(leading: 0.2em)
{r.choice(["#lorem(70)", "= Results", "#lorem(12)"])}

{r.choice(["Table 2. Failure rates", "", "#align(center)[*Life test summary*]"])}
#table(columns: ({", ".join(widths)}), align: ({", ".join(align)}),
  inset: (x: {r.choice([0.55, 1])}em, y: {r.choice([0.15, 0.3, 0.6])}em),
  {STYLES[style].replace("LAST", str(len(rows) - 1))}, {", ".join(cells)})
{r.choice(["#lorem(50)", "Note: 60 % confidence.", "", "= Method"])}
"""
    return source, rows


def grouped_report(seed):
    """A page whose table has headings over groups of columns, merged labels or section rows; and the table's body."""
    r = random.Random(seed)
    merged, style = r.random() < 0.5, r.choice(["grid", "rows", "bare", "inner", "zebra"])
    bold = r.choice(["strong", "text"])
    labels = ["Family", "Device"] if merged else ["Device"]
    cells = [f'table.cell(rowspan: 2, {bold}("{name}"))' for name in labels]
    cells += [
        f'table.cell(colspan: 2, align: center, {bold}("{name}"))' for name in ("Failure rate (FIT)", "Life test")
    ]
    cells += [f'{bold}("{name}")' for name in ("60% CL", "90% CL", "Units", "Fails")]
    body = []
    for family in r.sample(["Logic", "Power management", "Analog", "RF and microwave parts"], r.randint(2, 4)):
        count = r.randint(1, 4)
        if merged:
            cells.append(f'table.cell(rowspan: {count}, "{family}")')
        else:
            cells.append(f'table.cell(colspan: 5, strong("{family}"))')
            body.append([family, "", "", "", ""])
        for _ in range(count):
            fit = r.lognormvariate(1, 1)
            row = [f"QX{r.randint(1, 9999)}", f"{fit:.1f}", f"{2.5 * fit:.1f}", str(r.randint(77, 9000)), "0"]
            cells += [f'"{text}"' for text in row]
            body.append([family] * merged + row)
    align = f"{r.choice(['left', 'center', 'right'])} + {r.choice(['top', 'horizon'])}"
    source = f"""
#set text({r.choice([8, 10])}pt, font: "{r.choice(FONTS)}", top-edge: 0.8em, bottom-edge: -0.2em)
#lorem(40)

#table(columns: {len(labels) + 4}, align: (x, y) => if x == 0 {{ left + {align.split()[-1]} }} else {{ {align} }},
  inset: (x: {r.choice([0.5, 1.2])}em, y: {r.choice([0.15, 0.4])}em), {STYLES[style]}, {", ".join(cells)})
#lorem(20)
"""
    return source, body
