"""Lays assessments out as the rows of the warehouse's tables."""

import hashlib
import json
import math
from collections import defaultdict
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from models.assessment import Assessment
from models.batch import RatedLine
from models.durability.device import Durability
from models.durability.simulation import Simulation
from models.lineage import Derivation, Factor
from models.messages import Problem

if TYPE_CHECKING:
    import pyarrow

_LIMITS = (
    "resource_hours",
    "data_sheet_resource_hours",
    "service_years",
    "storage_years",
    "mean_resource_hours",
    "max_resource_hours",
    "constant_rate_hours",
)
_UPKEEP = ("restoration_hours", "restoration_probability", "availability", "operational_availability")
#: The columns of the large tables, whose rows are kept as tuples.
_COLUMNS = {
    "lines": (
        "device line module copies file sheet row refs qty fitted class kind part_number description rule attributes "
        "origins method part_rate_per_1e6h rate_per_1e6h assumptions warnings refusals"
    ),
    "ratings": "device line phase share part_rate_per_1e6h derivation_id numbers",
    "terms": "derivation_id position role name symbol title unit formula word sources_id",
    "sources": "sources_id position digest",
    "reads": "device key digest",
}
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def problem_record(problem: Problem, device: str | None, stage: str) -> dict[str, Any]:
    return {"device": device, "stage": stage, **{name: getattr(problem, name) for name in Problem.__slots__}}


def _id_of(content: object) -> int:
    return int.from_bytes(hashlib.blake2b(repr(content).encode(), digest_size=8).digest(), signed=True)


class Frames:
    """Collects the rows of any number of devices."""

    def __init__(self) -> None:
        self._rows: dict[str, list[Any]] = defaultdict(list)
        self._derivations: dict[Derivation, tuple[int, list[int]]] = {}
        self._sources: dict[Factor, int | None] = {}
        self._stored: set[int] = set()

    def tables(self) -> dict[str, "pyarrow.Table"]:
        import pyarrow

        return {
            name: pyarrow.table(dict(zip(_COLUMNS[name].split(), map(list, zip(*rows, strict=True)), strict=True)))
            if name in _COLUMNS
            else pyarrow.Table.from_pylist(rows)
            for name, rows in self._rows.items()
            if rows
        }

    def add_rows(self, table: str, rows: list[Any]) -> None:
        self._rows[table] += rows

    def add(self, result: Assessment, run_id: int, fingerprint: str) -> None:
        device, own = result.device.id, {"device": result.device.id}
        self._rows["devices"].append(
            {**own, "stale": False, "run_id": run_id, "fingerprint": fingerprint, **_summary(result)}
        )
        for number, line in enumerate(result.lines):
            self._add_line(device, number, line)
        small: dict[str, list[dict[str, Any]]] = {
            "modules": [
                {"module": m.path, "count": m.count, "need": m.need, "need_members": m.need_members, "copies": m.copies}
                | {
                    "copy_rate_per_1e6h": m.copy_rate,
                    "rate_per_1e6h": m.rate,
                    "reliability": m.reliability,
                    "complete": m.complete,
                }
                for m in result.modules
            ],
            "requirements": [verdict.record for verdict in result.requirements],
            "part_lives": [
                {name: value for name, value in vars(part).items() if name != "cells"}
                | {"assumptions": list(part.assumptions), "coefficient_ids": [cell.id for cell in part.cells]}
                for part in result.durability.parts
            ],
            "improvements": [{"rank": rank, **vars(best)} for rank, best in enumerate(result.improvements, 1)],
            "assumptions": [
                *(
                    {"assumption": d.text, "attribute": d.attribute, "lines": len(d.lines), "effect": d.effect}
                    for d in result.doubts
                ),
                *(
                    {"assumption": text, "attribute": None, "lines": None, "effect": None}
                    for text in result.assumptions
                ),
            ],
            "simulations": [_simulation(result.simulation)] if result.simulation else [],
            "culprits": [asdict(culprit) for culprit in result.simulation.culprits] if result.simulation else [],
            "problems": [problem_record(problem, device, "result") for problem in result.problems],
            "findings": _findings(result),
        }
        for table, records in small.items():
            self._rows[table] += [own | record for record in records]

    def _add_line(self, device: str, number: int, rated: RatedLine) -> None:
        line = rated.line
        self._rows["lines"].append(
            (
                *(device, number, rated.module, rated.copies, line.file, line.sheet, line.row, ", ".join(line.refs)),
                *(line.qty, line.fitted, line.part_class, line.kind, line.part_number, line.description, line.rule),
                *(_encode(line.attributes), _encode(line.origins), rated.method, rated.part_rate, rated.rate),
                *(rated.assumptions, rated.warnings, rated.refusals if rated.part_rate is None else []),
            )
        )
        for rating in rated.ratings:
            derivation_id, columns = self._derivations.get(rating.derivation) or self._add_derivation(rating.derivation)
            values = rating.values
            numbers = [values[column] if column >= 0 else math.nan for column in columns]
            phase = rating.phase
            self._rows["ratings"].append((device, number, phase.name, phase.share, rating.rate, derivation_id, numbers))

    def _add_derivation(self, derivation: Derivation) -> tuple[int, list[int]]:
        """Its id, and which of a line's values go with its terms."""
        terms: list[tuple[Any, ...]] = []
        columns = []
        for factor in (derivation.whole, *derivation.factors) if derivation.whole else ():
            role = "rate" if factor is derivation.whole else "factor"
            terms.append(
                (role, factor.name, factor.symbol, factor.title, None, factor.formula, None, self._sources_of(factor))
            )
            columns.append(factor.column)
        for q in derivation.quantities:
            terms.append(
                ("intermediate" if q.formula else "input", q.name, q.symbol, None, q.unit, q.formula, q.word, None)
            )
            columns.append(-1 if q.column is None else q.column)
        derivation_id = _id_of(terms)
        self._store_once("terms", derivation_id, terms)
        self._derivations[derivation] = derivation_id, columns
        return derivation_id, columns

    def _sources_of(self, factor: Factor) -> int | None:
        if factor not in self._sources:
            digests = [(cell.digest,) for cell in factor.coefficients]
            self._sources[factor] = _id_of(digests) if digests else None
            self._store_once("sources", _id_of(digests), digests)
        return self._sources[factor]

    def _store_once(self, table: str, shared_id: int, rows: list[Any]) -> None:
        if shared_id not in self._stored:
            self._stored.add(shared_id)
            self._rows[table] += [(shared_id, position, *row) for position, row in enumerate(rows, 1)]


def _summary(result: Assessment) -> dict[str, Any]:
    device, upkeep = result.device, result.maintainability
    return {
        "name": device.name,
        "mission_hours": device.mission_hours,
        "gamma": device.gamma,
        "verdict": result.verdict,
        "recommended_indices": result.recommended,
        **vars(result.indices),
        **{name: getattr(upkeep, name, None) for name in _UPKEEP},
        **_durability(result.durability, result.lines),
    }


def _durability(life: Durability, lines: list[RatedLine]) -> dict[str, Any]:
    limiting = life.resource_hours.lines if life.resource_hours else ()
    return {
        **{name: getattr(getattr(life, name), "value", None) for name in _LIMITS},
        "life_coverage": life.coverage,
        "limiting_refs": "; ".join(lines[n].line.label for n in limiting) or None,
        "allowed_resource_hours": life.targets and life.targets.allowed_resource_hours,
        "needed_test_coverage": life.targets and life.targets.needed_coverage,
    }


def _simulation(found: Simulation) -> dict[str, Any]:
    record: dict[str, Any] = {
        "trials": found.asked.trials,
        "seed": found.asked.seed,
        "confidence": found.asked.confidence,
    }
    for name in ("mean_hours", "gamma_hours", "reliability"):
        estimate, stem = getattr(found, name), name.removesuffix("_hours")
        record |= {name: estimate.value, f"{stem}_low": estimate.low, f"{stem}_high": estimate.high}
    return record


def _findings(result: Assessment) -> list[dict[str, Any]]:
    if not result.derating or not result.derating.findings:
        return []
    position = {id(rated.line): number for number, rated in enumerate(result.lines)}
    return [
        {"line": position[id(f.line)], "rule_set": result.derating.rule_set, "quantity": f.quantity, "actual": f.actual}
        | {"allowed": f.limit, "coefficient_id": f.source.id, "message": f.message}
        for f in result.derating.findings
    ]
