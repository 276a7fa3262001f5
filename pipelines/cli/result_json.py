"""An assessment as the object that `relbase predict --json` prints. Its keys are part of the public interface."""

from dataclasses import asdict
from typing import Any

from models.assessment import Assessment
from models.batch import RatedLine, Rating
from models.durability.device import Limit
from models.durability.parts import PartLife
from models.durability.simulation import Simulation
from models.line import Line


def as_object(result: Assessment) -> dict[str, Any]:
    device, upkeep, life = result.device, result.maintainability, result.durability
    lives = {part.line: part for part in life.parts}
    limits = {name: limit for name, limit in vars(life).items() if name.endswith(("_hours", "_years"))}
    return {
        "device": device.id,
        "name": device.name,
        **vars(result.indices),
        "mission_hours": device.mission_hours,
        "gamma": device.gamma,
        **{
            name: getattr(upkeep, name, None)
            for name in ("restoration_hours", "availability", "operational_availability")
        },
        **{name: limits[name] and limits[name].value for name in ("resource_hours", "service_years")},
        "verdict": result.verdict,
        "requirements": [verdict.record for verdict in result.requirements],
        "problems": [asdict(problem) for problem in result.problems],
        "assumptions": [
            *(
                {"assumption": d.text, "attribute": d.attribute, "effect": d.effect, "lines": list(d.lines)}
                for d in result.doubts
            ),
            *({"assumption": text, "attribute": None, "effect": None, "lines": []} for text in result.assumptions),
        ],
        "modules": [
            {"module": m.path, "count": m.count, "need": m.need, "need_members": m.need_members, "copies": m.copies}
            | {"rate_per_1e6h": m.rate, "reliability": m.reliability, "complete": m.complete}
            for m in result.modules
        ],
        "maintainability": upkeep and vars(upkeep),
        "durability": {
            "coverage": life.coverage,
            "usage": life.usage,
            **{name: _limit(limit, result.lines) for name, limit in limits.items()},
            "targets": life.targets and vars(life.targets),
        },
        "recommended_indices": result.recommended,
        "derating": _derating(result),
        "improvements": [vars(improvement) for improvement in result.improvements],
        "temperature_sweep": [vars(point) for point in result.sweep],
        "simulation": result.simulation and simulation_object(result.simulation, result.lines),
        "lines": [_line(line, lives.get(n)) for n, line in enumerate(result.lines)],
    }


def simulation_object(found: Simulation, lines: list[RatedLine]) -> dict[str, Any]:
    return {
        **vars(found.asked),
        "mean_life_hours": vars(found.mean_hours),
        "gamma_hours": vars(found.gamma_hours),
        "reliability": vars(found.reliability),
        "ended_by": [
            {"module": lines[c.line].module, **_named(lines[c.line].line), "cause": c.cause, "share": c.share}
            for c in found.culprits
        ],
        "survival": [{"hours": hours, "share": share} for hours, share in found.survival],
    }


def _named(line: Line) -> dict[str, Any]:
    return {"refs": list(line.refs), "kind": line.kind}


def _limit(limit: Limit | None, lines: list[RatedLine]) -> dict[str, Any] | None:
    if limit is None:
        return None
    return {"value": limit.value, "coverage": limit.coverage, "limited_by": [lines[n].line.label for n in limit.lines]}


def _derating(result: Assessment) -> dict[str, Any] | None:
    if result.derating is None:
        return None
    return {
        "rule_set": result.derating.rule_set,
        "passed": result.derating.passed,
        "findings": [
            _named(f.line)
            | {"quantity": f.quantity, "actual": f.actual, "limit": f.limit, "coefficient_id": f.source.id}
            for f in result.derating.findings
        ],
        "unchecked": [_named(entry.line) | {"reason": entry.reason} for entry in result.derating.unchecked],
    }


def _rating(rating: Rating | None) -> dict[str, Any]:
    if rating is None or rating.rate is None:
        return {"formula": None, "factors": {}, "coefficients": []}
    derivation = rating.derivation
    return {
        "formula": derivation.formula,
        "factors": {factor.name: rating.values[factor.column] for factor in derivation.factors},
        "coefficients": [cell.id for cell in derivation.coefficients],
    }


def _line(rated: RatedLine, life: PartLife | None) -> dict[str, Any]:
    line = rated.line
    found = {
        "refs": list(line.refs),
        "qty": rated.qty,
        "fitted": line.fitted,
        "class": line.part_class,
        "kind": line.kind,
        "rate_per_1e6h": rated.rate,
        "part_rate_per_1e6h": rated.part_rate,
        "method": rated.method,
        **_rating(rated.ratings[0] if rated.ratings else None),
        "assumptions": rated.assumptions,
        "warnings": rated.warnings,
        "refusals": rated.refusals,
        "module": rated.module,
        **{name: getattr(line, name) for name in ("file", "sheet", "row", "part_number", "description", "rule")},
        "attributes": line.attributes,
        "origins": line.origins,
    }
    if any(rating.phase.name for rating in rated.ratings):
        found["phases"] = [
            {"phase": r.phase.name, "share": r.phase.share, "part_rate_per_1e6h": r.rate, **_rating(r)}
            for r in rated.ratings
        ]
    if life:
        figures = {name: value for name, value in vars(life).items() if name not in ("line", "cells")}
        found["life"] = {name: value for name, value in figures.items() if value is not None}
    return found
