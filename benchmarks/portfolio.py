"""Made-up portfolios in which every line has its own stresses."""

import csv
import random
from pathlib import Path

COLUMNS = [
    "ref",
    "qty",
    "kind",
    "part_number",
    "value",
    "stress",
    "voltage_stress",
    "temperature",
    "rated_power",
    "rated_current",
    "pins",
    "elements",
]
#: A prefix, a kind, its share of the lines, and what it may state.
FAMILIES = [
    ("R", "resistor.chip", 25, {"value": [100, 4700, 47000, 220000], "rated_power": [0.1, 0.125, 0.25]}),
    ("R", "resistor.film", 8, {"value": [51, 1000, 10000], "rated_power": [0.25, 0.5, 1]}),
    ("C", "capacitor.ceramic_chip", 24, {"value": [22e-12, 1e-8, 1e-7, 1e-6]}),
    ("C", "capacitor.aluminium", 4, {"value": [47e-6, 470e-6]}),
    ("C", "capacitor.tantalum_chip", 2, {"value": [10e-6, 47e-6]}),
    ("C", "capacitor.film", 2, {"value": [1e-7, 1e-6]}),
    ("VD", "diode.switching", 4, {"rated_current": [0.2]}),
    ("VD", "diode.rectifier", 2, {"rated_current": [1, 3]}),
    ("VD", "diode.zener", 2, {"rated_power": [0.5]}),
    ("VT", "transistor.bipolar", 4, {"rated_power": [0.3, 0.6]}),
    ("VT", "transistor.mosfet", 3, {"rated_power": [0.35, 1]}),
    ("HL", "opto.led", 2, {}),
    ("DD", "ic.logic", 5, {"pins": [14, 16, 20], "elements": [200, 900, 4000]}),
    ("DA", "ic.analog", 4, {"pins": [8, 14], "elements": [60, 250]}),
    ("DD", "ic.microprocessor", 1, {"pins": [48, 100]}),
    ("DD", "ic.sram", 1, {"pins": [28], "elements": [65536, 262144]}),
    ("L", "inductor.choke", 2, {"value": [1e-5]}),
    ("XS", "connector.board", 3, {"pins": [4, 10, 40]}),
    ("K", "relay.electromagnetic", 1, {}),
    ("ZQ", "crystal", 1, {"value": [8e6, 25e6]}),
]
ENVIRONMENTS = ["ground_benign", "ground_fixed", "ground_mobile", "airborne_inhabited_cargo"]


def write_bom(path: Path, lines: int, seed: int, life: bool = False) -> Path:
    chance = random.Random(seed)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, [*COLUMNS, *(["min_life_hours", "gamma_life_hours", "storage_years"] * life)])
        writer.writeheader()
        families = chance.choices(FAMILIES, [share for _, _, share, _ in FAMILIES], k=lines)
        for n, (prefix, kind, _, options) in enumerate(families, 1):
            row: dict[str, object] = {"ref": f"{prefix}{n}", "qty": 1, "kind": kind}
            row |= {name: chance.choice(values) for name, values in options.items()}
            row["part_number"] = f"X{prefix}-{sum(map(ord, kind))}-{chance.randrange(40)}"
            row["stress"], row["temperature"] = f"{chance.uniform(0.1, 0.6):.6f}", f"{chance.uniform(30, 70):.4f}"
            if prefix in ("VD", "VT"):
                row["voltage_stress"] = f"{chance.uniform(0.1, 0.8):.6f}"
            if life:
                least = chance.randrange(20_000, 60_000)
                row |= {
                    "min_life_hours": least,
                    "gamma_life_hours": int(least * chance.uniform(1.3, 2.5)),
                    "storage_years": 25,
                }
            writer.writerow(row)
    return path


def write_portfolio(root: Path, devices: int, lines: int) -> Path:
    """Half of the devices are rated by cis and half by mil217f, in four environments."""
    for n in range(devices):
        folder = root / "devices" / f"device-{n:04}"
        folder.mkdir(parents=True)
        write_bom(folder / "bom.csv", lines, n)
        (folder / "device.yaml").write_text(
            f"method: {('cis', 'mil217f')[n % 2]}\nenvironment: {ENVIRONMENTS[n // 2 % 4]}\n"
            "requirements: {mtbf_hours: 5000}\nmodules: [{name: board, bom: bom.csv}]\n"
        )
    return root
