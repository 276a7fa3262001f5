"""The sheet that closes the loop: unrated lines and assumptions, with empty cells for the user to fill in."""

import csv
import re
from dataclasses import dataclass, field
from pathlib import Path

from models.assessment import Assessment
from models.messages import InputError

_ABOUT = ("ref", "row", "part_number", "description", "qty", "effect_percent", "why")
#: Stated once for the device; a column for each would bury what differs from line to line.
_DEVICE_WIDE = ("environment", "quality", "temperature")


@dataclass
class _Entry:
    effect: float = 0.0
    why: list[str] = field(default_factory=list)
    wanted: dict[str, float] = field(default_factory=dict)


def write_sheets(result: Assessment, path: Path) -> list[Path]:
    """One sheet for each BOM, since designators repeat between modules. An existing file is never written over."""
    by_module: dict[str, dict[int, _Entry]] = {rated.module: {} for rated in result.lines}
    for n, entry in _entries(result).items():
        by_module[result.lines[n].module][n] = entry
    targets = {
        module: path.with_stem(f"{path.stem}.{re.sub(r'[^-_0-9a-zа-яё]+', '_', module, flags=re.I)}")
        if module and len(by_module) > 1
        else path
        for module in by_module
    }
    for target in targets.values():
        if target.exists() or list(targets.values()).count(target) > 1:
            raise InputError("the file is there already, and may hold your work: name another", str(target))
    for module, entries in by_module.items():
        _write(result, entries, targets[module])
    return list(targets.values())


def _entries(result: Assessment) -> dict[int, _Entry]:
    """By line: the unrated first, then by effect."""
    entries: dict[int, _Entry] = {}
    for n, rated in enumerate(result.lines):
        if rated.unrated:
            wanted = [note.attribute for note in rated.notes if note.level == "refusal" and note.attribute]
            entries[n] = _Entry(float("inf"), rated.refusals, dict.fromkeys([*wanted, "rate_per_1e6h"], float("inf")))
    for doubt in result.doubts:
        for n, effect in zip(doubt.lines, doubt.effects, strict=True) if doubt.attribute not in _DEVICE_WIDE else ():
            entry = entries.setdefault(n, _Entry())
            entry.effect += effect
            entry.why.append(doubt.text)
            if doubt.attribute:
                entry.wanted[doubt.attribute] = effect
    ranked = sorted(entries.items(), key=lambda item: -item[1].effect)
    return {n: entry for n, entry in ranked if result.lines[n].line.row is not None}


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from taking the text for a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t")) else cell


def _write(result: Assessment, entries: dict[int, _Entry], path: Path) -> None:
    weights: dict[str, float] = {}
    for entry in entries.values():
        for name, effect in entry.wanted.items():
            weights[name] = weights.get(name, 0.0) + effect
    blank = list(dict.fromkeys(["kind", *sorted(weights, key=lambda name: -weights[name]), "temperature", "quality"]))
    # With a byte-order mark, so that Excel reads the Cyrillic.
    with path.open("x", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([*_ABOUT, *blank])
        for n, entry in entries.items():
            line = result.lines[n].line
            shown = "not rated" if result.lines[n].unrated else f"{100 * entry.effect:.2f}"
            about = (
                " ".join(line.refs),
                line.row,
                line.part_number,
                line.description,
                line.qty,
                shown,
                "; ".join(entry.why),
            )
            writer.writerow([*(_as_text(str(cell)) for cell in about), *[""] * len(blank)])
