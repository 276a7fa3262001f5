from collections import Counter

from sources.bom import read_bom, read_catalog, read_loads


def write(folder, text, name="bom.csv", encoding="utf-8"):
    path = folder / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return path


def read(folder, text, *, loads=(), catalog=None, **options):
    sheets = [read_loads(write(folder, sheet, f"loads{n}.csv")) for n, sheet in enumerate(loads, 1)]
    parts = read_catalog(write(folder, catalog, "parts.csv")) if catalog else None
    return read_bom(write(folder, text), loads=sheets, catalog=parts, **options)


def only_line(folder, text, **options):
    (line,) = read(folder, text, **options).lines
    return line


def counts(bom):
    """Fitted parts by class, and those that are not fitted."""
    found = Counter()
    for line in bom.lines:
        found[line.part_class if line.fitted else "not_fitted"] += line.qty
    return {name: count for name, count in found.items() if count}


def problems(bom, severity):
    everything = [*bom.problems, *(problem for line in bom.lines for problem in line.problems)]
    return [str(problem) for problem in everything if problem.severity == severity]
