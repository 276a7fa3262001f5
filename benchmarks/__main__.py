"""Runs the benchmarks, and prints their table as Markdown. Progress goes to standard error."""

import argparse
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.portfolio import write_bom, write_portfolio

SCRIPTS = Path(sys.executable).parent
PEER = Path(sys.prefix) / "peer"
PEER_NEEDS = ["pypubsub==4.0.7", "toml==0.10.2", "python-dateutil", "sympy==1.14.0", "numpy==1.23.5"]
PEER_KINDS = ("ic.analog", "ic.logic", "diode.switching", "diode.rectifier", "transistor.bipolar", "transistor.mosfet")
PEER_KINDS += ("resistor.chip", "resistor.film", "capacitor.ceramic_chip", "capacitor.aluminium")

Row = tuple[str, str, str]


def relbase(*arguments: object) -> tuple[float, float]:
    """The seconds of one command, and the peak megabytes of all its processes together."""
    start, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile() as said:
        process = psutil.Popen([SCRIPTS / "relbase", *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=said)
        while process.returncode is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(one.memory_info().rss for one in (process, *process.children(recursive=True))))
                process.wait(0.25)
        if process.returncode:
            said.seek(0)
            sys.exit(said.read().decode())
    return time.perf_counter() - start, peak / 2**20


def peer_speed(parts: list[dict[str, object]]) -> float:
    if not (PEER / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", "--without-pip", PEER], check=True)
        install = [SCRIPTS / "uv", "pip", "install", "--quiet", "--python", PEER / "bin/python"]
        subprocess.run([*install, *PEER_NEEDS], check=True)
        subprocess.run([*install, "--no-deps", "ramstk==0.19.0"], check=True)
        (PEER / "ready").touch()
    command = [PEER / "bin/python", Path(__file__).with_name("peer.py")]
    return float(subprocess.run(command, input=json.dumps(parts), stdout=subprocess.PIPE, text=True, check=True).stdout)


def rating(folder: Path) -> Iterator[Row]:
    import numpy as np

    from models.parts import PartsTable
    from models.rating import rate
    from sources.bom import read_bom
    from sources.handbooks import shipped_library

    lines = [line for n in range(15) for line in read_bom(write_bom(folder / "bom.csv", 20_000, n)).lines]
    lines = [line for line in lines if line.kind in PEER_KINDS]
    for line in lines:
        line.attributes |= {"method": "mil217f", "environment": "GF"}
    library, times = shipped_library(), []
    for _ in range(3):
        start = time.perf_counter()
        table = PartsTable.of(lines)
        built = time.perf_counter()
        ratings = rate(table, library)
        times.append((built - start, time.perf_counter() - built))
    if not np.isfinite(ratings.rate).all():
        sys.exit("relbase left some parts unrated")
    building, rating_alone = map(statistics.median, zip(*times, strict=True))
    peer = statistics.median(peer_speed([{"kind": x.kind, **x.attributes} for x in lines[:30_000]]) for _ in range(3))
    ours, whole = len(lines) / rating_alone, len(lines) / (building + rating_alone)
    yield "RAMSTK 0.19.0, part stress", f"{peer:,.0f} parts/s", ""
    yield (
        f"Rating {len(lines):,} lines by `mil217f`, with lineage",
        f"{ours:,.0f} parts/s, {ours / peer:.0f} × RAMSTK",
        "30 ×",
    )
    yield "The same, with turning the lines into columns", f"{whole:,.0f} parts/s, {whole / peer:.0f} × RAMSTK", ""


def portfolio(folder: Path) -> Iterator[Row]:
    small, memory = relbase("run", write_portfolio(folder / "small", 100, 500))
    yield "100 devices of 500 lines, cold", f"{small:.1f} s, {memory:,.0f} MB", ""
    root = write_portfolio(folder / "large", 1000, 500)
    cold, memory = relbase("run", root)
    figures = f"{cold:.0f} s, {memory:,.0f} MB, {cold / small:.1f} × 100 devices"
    yield "1000 devices of 500 lines, cold, with HTML reports", figures, "180 s, 2 GB, 11 ×"
    write_bom(root / "devices/device-0500/bom.csv", 500, 10**6)
    edited, _ = relbase("run", root)
    yield "One BOM of the 1000 edited", f"{edited:.1f} s, {edited / cold:.0%} of cold", "10 s or 10 %"
    yield "Nothing to do", f"{statistics.median(relbase('run', root)[0] for _ in range(3)):.1f} s", "5 s"
    reports = sum(path.stat().st_size for path in root.glob("reports/*/*"))
    yield (
        "Their size on disk",
        f"warehouse {(root / 'relbase.duckdb').stat().st_size / 2**20:.0f} MB, reports {reports / 2**20:.0f} MB",
        "",
    )


def predict(folder: Path) -> Iterator[Row]:
    bom = write_bom(folder / "bom.csv", 100, 0)
    yield (
        "`relbase predict`, 100 lines",
        f"{statistics.median(relbase('predict', bom)[0] for _ in range(5)):.2f} s",
        "1.5 s",
    )


def simulation(folder: Path) -> Iterator[Row]:
    bom = write_bom(folder / "bom.csv", 1000, 0, life=True)
    for trials, target in ((100_000, "10 s, 1 GB"), (1_000_000, "memory flat")):
        seconds, memory = relbase("simulate", bom, "--trials", trials)
        yield (
            f"`relbase simulate`, {trials:,} trials of 1000 distinct parts",
            f"{seconds:.1f} s, {memory:,.0f} MB",
            target,
        )


BENCHMARKS: dict[str, Callable[[Path], Iterator[Row]]] = {
    b.__name__: b for b in (predict, simulation, portfolio, rating)
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; by default all")
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {unknown.pop()}")
    rows = []
    for name in (name for name in BENCHMARKS if name in names):
        with tempfile.TemporaryDirectory() as folder:
            for row in BENCHMARKS[name](Path(folder)):
                print(*row[:2], sep=": ", file=sys.stderr)
                rows.append(row)
    print(f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| case | measured | target |\n|---|---|---|")
    for row in rows:
        print("| " + " | ".join(row) + " |")


if __name__ == "__main__":
    main()
