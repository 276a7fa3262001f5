"""How a device's new result differs from its last one, and why."""

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from models.assessment import Assessment
from models.line import label_of
from pipelines.refresh.staleness import Fingerprints
from pipelines.reports.inputs import Change, LineChange

_SHOWN = 15
TIME = "%Y-%m-%d %H:%M"


def change_since(
    last: Mapping[str, Any], result: Assessment, prints: Fingerprints, reasons: Sequence[str], under_old_tables: float
) -> Change:
    """`last` is from `warehouse.results.last_results`, and `under_old_tables` the new design's Λ under its tables.

    The design is changed first and the tables second. What is left when the design is as it was is relbase's own.
    """
    before, after = last["rate_per_1e6h"], result.indices.rate_per_1e6h
    first_step = under_old_tables - before
    same_design = prints.design == last["design_fingerprint"]
    old = _by_line(last["lines"])
    new = _by_line(
        (r.module, ", ".join(r.line.refs), r.line.part_number, r.line.description, r.line.kind, r.rate)
        for r in result.lines
    )
    moved = [
        LineChange(key[0], key[1], old.get(key), new.get(key))
        for key in {**new, **old}
        if not math.isclose(old.get(key, -1.0), new.get(key, -1.0), rel_tol=1e-12)
    ]
    moved.sort(key=lambda line: -abs((line.after or 0.0) - (line.before or 0.0)))
    return Change(
        since=last["started_at"].strftime(TIME),
        previous_rate=before,
        previous_complete=last["complete"],
        reasons=list(reasons),
        design=0.0 if same_design else first_step,
        tables=after - under_old_tables,
        code=first_step if same_design else 0.0,
        lines=moved[:_SHOWN],
        changed_lines=len(moved),
    )


def _by_line(lines: Iterable[tuple[Any, ...]]) -> dict[tuple[str, str], float]:
    rates: dict[tuple[str, str], float] = {}
    for module, refs, part_number, description, kind, rate in lines:
        if rate is not None:
            key = module, label_of(refs.split(", ") if refs else (), part_number, description, kind)
            rates[key] = rates.get(key, 0.0) + rate
    return rates


def to_json(change: Change | None) -> str | None:
    return None if change is None else json.dumps(asdict(change), ensure_ascii=False)


def from_json(text: str | None) -> Change | None:
    if text is None:
        return None
    stored = json.loads(text)
    return Change(**{**stored, "lines": [LineChange(**line) for line in stored["lines"]]})
